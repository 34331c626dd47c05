// Writes every generated file, or with --check fails where the committed ones differ.
// Usage: npm run generate -- [--check] [PATH-PREFIX…]
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { writeFileAtomically } from '../../src/corpus/files.js';
import { packageRoot } from '../../src/corpus/paths.js';

/** Each file in targets/ exports a list of these as `targets`. */
export interface Target {
  /** A generated file, or a folder whose own files are all generated. */
  readonly path: string;
  /** The content of each file, by its path from the root. */
  readonly files: () => ReadonlyMap<string, string> | Promise<ReadonlyMap<string, string>>;
}

const check = process.argv.includes('--check');
const prefixes = process.argv.slice(2).filter((argument) => argument !== '--check');

const committedFiles = (path: string): string[] =>
  /\.\w+$/.test(path) || !existsSync(join(packageRoot, path))
    ? []
    : readdirSync(join(packageRoot, path), { withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(packageRoot, join(entry.parentPath, entry.name)));

// Later generators read the vectors.
const generators = new URL('targets/', import.meta.url);
const modules = new Set(['vectors.ts', ...readdirSync(generators)]);

let compared = 0;
for (const module of modules) {
  const { targets } = (await import(new URL(module, generators).href)) as { targets: readonly Target[] };
  for (const target of targets) {
    if (prefixes.length > 0 && !prefixes.some((prefix) => target.path.startsWith(prefix))) continue;
    const files = await target.files();
    for (const path of new Set([...files.keys(), ...committedFiles(target.path)])) {
      const [file, content] = [join(packageRoot, path), files.get(path)];
      compared++;
      if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
      console.log(check ? `stale: ${path}; run npm run generate` : `updated ${path}`);
      if (check) process.exitCode = 1;
      else if (content === undefined) rmSync(file);
      else writeFileAtomically(file, content);
    }
  }
}
console.log(`${compared} generated files compared`);
