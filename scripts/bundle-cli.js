// Replaces the command that tsc wrote with one file. Loading several hundred modules is most of a short command's time.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url));
// Two folders below the package's root, where src/corpus/paths.ts expects to be.
const folder = pathTo('../dist/cli');

rmSync(folder, { recursive: true, force: true });
buildSync({
  entryPoints: [pathTo('../src/cli/main.ts')],
  outfile: join(folder, 'main.js'),
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  // In CommonJS a dependency is loaded only when a command needs it. An ES module would import them all at its start.
  format: 'cjs',
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  logLevel: 'warning',
});
writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
