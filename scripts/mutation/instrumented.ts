// Stryker's instrumented model as one function, so that a mutant gets a fresh model without a fresh process.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Model } from './model.js';
import { bundleModel } from '../bundle-model.js';

/** A place in the code that has mutants. */
export interface Site {
  readonly file: string;
  readonly mutants: readonly string[];
  /** The file has a cache, so code that ran for one vector may change the answer to a later one. */
  readonly fileHasCache: boolean;
}

export interface Instrumented {
  readonly sites: readonly Site[];
  /** Loads the unchanged model. `reach` is called at each site that it comes to, and `step` at each turn of a loop. */
  readonly loadWatched: (step: () => void, reach: (site: number) => void) => Model;
  /** `step` is called at each turn of a loop, and at each site of the mutant's file. */
  readonly loadMutant: (mutant: string, step: () => void) => Model;
}

/** Replaces the calls of Stryker's two slow helper functions by marks, which `compileFor` fills in. */
const withMarks = (file: string, text: string, sites: Site[]): string => {
  const fileHasCache = /^(?:let |const .* = new (?:Weak)?Map\b)|\b(?:memoized|once)\(/m.test(text);
  return text
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, '$$isActive($1)')
    .replace(/stryCov_\w+\(("[^)]+)\)/g, (_, ids: string) => {
      return `$reach(${sites.push({ file, mutants: ids.match(/\d+/g) ?? [], fileHasCache }) - 1})`;
    })
    .replace(/\bfor \(let [^;]*;|\bwhile \(/g, '$& $$step(),');
};

type Loader = (mutant: number, step: () => void, reach?: (site: number) => void) => Model;

const compile = (body: string): Loader => {
  const run = compileFunction(`"use strict"; ${body}; return bundle.model;`, ['require', '$mutant', '$step', '$reach']);
  return (run as (require: unknown, ...rest: Parameters<Loader>) => Model).bind(null, createRequire(import.meta.url));
};

// Not \d: esbuild writes 1000 as 1e3.
const mutantMarks = /\$isActive\((\w+)\)/g;
const siteMarks = /\$reach\((\w+)\)/g;

/** The model with the mutants of one file. The other files run at full speed, but for the steps of their loops. */
const compileFor = (file: string, bundle: string, sites: readonly Site[]): Loader => {
  const own = new Set(sites.flatMap((site) => (site.file === file ? site.mutants.map(Number) : [])));
  return compile(
    bundle
      .replace(mutantMarks, (_, id: string) => (own.has(Number(id)) ? `($mutant === ${id})` : 'false'))
      .replace(siteMarks, (_, site: string) => (sites[Number(site)]?.file === file ? '$step()' : '0')),
  );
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
  const bundle = await bundleModel('scripts/mutation/model.ts', /\.ts$/, (path) => texts.get(path));
  // Stryker goes file by file.
  let current: { readonly file: string; readonly load: Loader } | undefined;
  return {
    sites,
    loadWatched: (step, reach) => compile(bundle.replace(mutantMarks, 'false'))(-1, step, reach),
    loadMutant: (mutant, step) => {
      const file = sites.find(({ mutants }) => mutants.includes(mutant))?.file ?? '';
      if (current?.file !== file) current = { file, load: compileFor(file, bundle, sites) };
      return current.load(Number(mutant), step);
    },
  };
};
