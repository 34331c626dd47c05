// Stryker's instrumented model as one function, so that a mutant gets a fresh model without a fresh process.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import type { Model } from './model.js';

/** A place in the code that has mutants. */
export interface Site {
  readonly file: string;
  readonly mutants: readonly string[];
  /** Its file keeps a cache, so what it does for one vector may show in another. */
  readonly nearCache: boolean;
}

export interface Instrumented {
  readonly sites: readonly Site[];
  /** Loads the unchanged model. `reach` is called at each site that it comes to, and `turn` at each turn of a loop. */
  readonly loadWatched: (reach: (site: number) => void, turn: () => void) => Model;
  readonly loadMutant: (mutant: string, turn: () => void) => Model;
}

/** Stryker's two helpers would take most of the time, so their calls become marks that `compile` fills in. */
const withMarks = (file: string, text: string, sites: Site[]): string => {
  const nearCache = /^(?:let |const .* = new (?:Weak)?Map\b)/m.test(text);
  return text
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '$$isActive($1)')
    .replace(/stryCov_\w+\(("[^)]+)\)/g, (_, ids: string) => {
      return `$reach(${sites.push({ file, mutants: ids.match(/\d+/g) ?? [], nearCache }) - 1})`;
    })
    .replace(/\bfor \(let [^;]*;|\bwhile \(/g, '$& $$turn(),');
};

type Loader = (mutant: number, turn: () => void, reach?: (site: number) => void) => Model;

/** Only the `switchable` mutants cost a test when the model runs. */
const compile = (bundle: string, switchable: readonly string[]): Loader => {
  const body = bundle.replace(/\$isActive\((\w+)\)/g, (_, id: string) =>
    // esbuild writes 1000 as 1e3.
    switchable.includes(String(Number(id))) ? `($mutant === ${id})` : 'false',
  );
  const run = compileFunction(`"use strict"; ${body}; return bundle.model;`, ['require', '$mutant', '$turn', '$reach']);
  return (run as (require: unknown, ...rest: Parameters<Loader>) => Model).bind(null, createRequire(import.meta.url));
};

/** Bundles the sandbox that Stryker starts this process in. Every process numbers the sites alike. */
export const instrumentedModel = async (): Promise<Instrumented> => {
  const sites: Site[] = [];
  const texts = new Map(
    readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .sort()
      .map((name) => resolve('src', name))
      .map((file) => [file, withMarks(file, readFileSync(file, 'utf8'), sites)]),
  );
  const { outputFiles } = await build({
    // esbuild would keep to the folder that the process started in.
    absWorkingDir: process.cwd(),
    entryPoints: ['scripts/mutation/model.ts'],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'iife',
    globalName: 'bundle',
    plugins: [
      {
        name: 'switches',
        setup: (bundler) =>
          bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: texts.get(path), loader: 'ts' })),
      },
    ],
  });
  const bundle = outputFiles[0]?.text ?? '';
  const unwatched = bundle.replace(/\$reach\(\w+\)/g, '0');
  // Stryker goes file by file.
  let current: { readonly mutants: readonly string[]; readonly load: Loader } | undefined;
  return {
    sites,
    loadWatched: (reach, turn) => compile(bundle, [])(-1, turn, reach),
    loadMutant: (mutant, turn) => {
      if (!current?.mutants.includes(mutant)) {
        const home = sites.find(({ mutants }) => mutants.includes(mutant));
        const mutants = sites.flatMap((site) => (site.file === home?.file ? site.mutants : []));
        current = { mutants, load: compile(unwatched, mutants) };
      }
      return current.load(Number(mutant), turn);
    },
  };
};
