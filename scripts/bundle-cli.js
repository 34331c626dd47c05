// Replaces the command that tsc wrote with one file and its bytecode. Loading and compiling modules was most of the
// time of a short command.
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
// Two folders below the package's root, where src/corpus/paths.ts expects to be.
const folder = pathTo('../dist/cli');
const main = join(folder, 'main.js');

/** esbuild leaves regular expressions and comments as they are, and one wide character doubles the text in memory. */
const inAscii = (code) => code.replace(/[\x80-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

const bundle = () => {
  const { outputFiles } = buildSync({
    entryPoints: [pathTo('../src/cli/main.ts')],
    bundle: true,
    packages: 'external',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    // A script has neither import() nor import.meta, and String.raw would keep an escape as it is.
    supported: { 'dynamic-import': false, 'template-literal': false },
    define: { 'import.meta.url': 'bundleUrl' },
    minifyWhitespace: true,
    lineLimit: 200,
    write: false,
    logLevel: 'warning',
  });
  return `(function (require, bundleUrl) {'use strict';${inAscii(outputFiles[0].text).replace(/^#!.*/, '')}})\n`;
};

const source = bundle();
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'bundle.js'), source);
// Node starts a CommonJS program sooner than a module.
writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
copyFileSync(pathTo('cli/launcher.cjs'), main);
chmodSync(main, 0o755);

// Each adds the functions that it ran to the bytecode. One that fails, as on stale vectors, only leaves some out.
const rehearsals = [
  'query pdsch-dmrs-symbols mappingType=A startSymbol=0 length=14 typeAPosition=2 additionalPosition=1 frontLoadSymbols=1',
  'run --release rel15 --suite pdsch-antenna-ports -- NODE MAIN serve',
];
for (const words of rehearsals) {
  const args = words.split(' ').map((word) => ({ NODE: process.execPath, MAIN: main })[word] ?? word);
  spawnSync(process.execPath, [pathTo('cli/rehearse.cjs'), ...args], { stdio: 'ignore' });
}
