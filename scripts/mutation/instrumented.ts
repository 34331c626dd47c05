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
  /** Loads the model with one mutant, or none. `reach` is called at each site that it comes to. */
  readonly load: (mutant: string | undefined, reach: (site: number) => void) => Model;
}

/** Stryker's two helpers would take most of the time, so their calls are replaced. */
const withSwitches = (file: string, text: string, sites: Site[]): string => {
  const nearCache = /^(?:let |const .* = new (?:Weak)?Map\b)/m.test(text);
  return text
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, (_, id: string) => `($mutant === ${id})`)
    .replace(/stryCov_\w+\(("[^)]+)\)/g, (_, ids: string) => {
      return `$reach(${sites.push({ file, mutants: ids.match(/\d+/g) ?? [], nearCache }) - 1})`;
    });
};

/** Bundles the sandbox that Stryker starts this process in. Every process numbers the sites alike. */
export const instrumentedModel = async (): Promise<Instrumented> => {
  const sites: Site[] = [];
  const texts = new Map(
    readdirSync('src', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.ts'))
      .sort()
      .map((name) => resolve('src', name))
      .map((file) => [file, withSwitches(file, readFileSync(file, 'utf8'), sites)]),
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
  const body = `"use strict"; ${outputFiles[0]?.text}; return bundle.model;`;
  const run = compileFunction(body, ['$mutant', '$reach', 'require']) as (...values: unknown[]) => Model;
  return { sites, load: (mutant, reach) => run(Number(mutant ?? -1), reach, createRequire(import.meta.url)) };
};
