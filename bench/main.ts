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
  const chosen = words.map((word): Benchmark => {
    const benchmark = isDocument(word) ? (folder: string) => benchImport(folder, word) : named.get(word);
    if (!benchmark) throw unknownChoice('benchmark', word, [...named.keys(), 'or the path of a .docx']);
    return benchmark;
  });
  chosen.push(() => benchDocumentDiff(words.filter(isDocument)));
  return words.every(isDocument) ? [...named.values(), ...chosen] : chosen;
};

const report = (benchmark: Benchmark): void => {
  const folder = mkdtempSync(join(tmpdir(), 'dmrs-bench-'));
  try {
    for (const { what, measured, target, isMet } of benchmark(folder)) {
      console.log(`| ${what} | ${measured} | ${target ?? ''} | ${target ? (isMet ? 'yes' : '**no**') : ''} |`);
      if (isMet === false) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

try {
  const benchmarks = choose(process.argv.slice(2));
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${process.platform} ${process.arch}`;
  console.log(`Node ${process.version} on ${machine}, load ${loadavg()[0]?.toFixed(1)} at the start.\n`);
  if (process.env.NODE_EXTRA_CA_CERTS)
    console.log('NODE_EXTRA_CA_CERTS is set, which slows the start of every Node.\n');
  console.log('| What | Measured | Target | Met |\n| --- | --- | --- | --- |');
  benchmarks.forEach(report);
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 2;
}
