import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, unknownChoice } from '../src/errors.js';
import { benchCheck } from './check.js';
import { benchDocumentDiff, benchDraftDiff } from './diff.js';

import { benchImport } from './import.js';
import type { Figure } from './measure.js';
import { benchQuery } from './query.js';
import { benchRun } from './run.js';

type Benchmark = (folder: string) => Iterable<Figure>;

const named = new Map<string, Benchmark>([
  ['run', benchRun],
  ['query', benchQuery],
  ['check', benchCheck],
  ['diff', benchDraftDiff],
]);

const isDocument = (word: string): boolean => /\.(docx|zip)$/i.test(word);

const choose = (words: readonly string[]): Benchmark[] => {
  const chosen = words
    .filter((word) => !isDocument(word))
    .map((word): Benchmark => {
      const benchmark = named.get(word);
      if (!benchmark) throw unknownChoice('benchmark', word, [...named.keys(), 'or the paths of two .docx files']);
      return benchmark;
    });
  const documents = words.filter(isDocument);
  const ofDocuments: Benchmark[] = [(folder) => benchImport(folder, documents), () => benchDocumentDiff(documents)];
  return [...(chosen.length > 0 ? chosen : named.values()), ...ofDocuments];
};

const printFigures = (benchmark: Benchmark): void => {
  const folder = mkdtempSync(join(tmpdir(), 'dmrs-bench-'));
  try {
    for (const { what, measured, target, isMet } of benchmark(folder)) {
      console.log(`| ${what} | ${measured} | ${target} | ${isMet ? 'yes' : '**no**'} |`);
      if (!isMet) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

try {
  const benchmarks = choose(process.argv.slice(2));
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${process.platform} ${process.arch}`;
  console.log(`Node ${process.version} on ${machine}, load ${loadavg()[0]?.toFixed(1)} at the start.\n`);

  console.log('| What | Measured | Target | Met |\n| --- | --- | --- | --- |');
  benchmarks.forEach(printFigures);
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 2;
}
