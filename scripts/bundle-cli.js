// Replaces the command that tsc wrote with a few large files: loading 200 modules one by one was half of its start-up.
import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const outdir = fileURLToPath(new URL('../dist/cli', import.meta.url));

for (const file of readdirSync(outdir)) if (file.startsWith('chunk-')) rmSync(join(outdir, file));
buildSync({
  entryPoints: [fileURLToPath(new URL('../src/cli/main.ts', import.meta.url))],
  // The chunks stay two folders below the package's root, where src/corpus/paths.ts expects to be.
  outdir,
  chunkNames: 'chunk-[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});
chmodSync(join(outdir, 'main.js'), 0o755);
