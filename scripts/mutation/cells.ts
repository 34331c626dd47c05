import { openCorpus } from '../../src/corpus/corpus.js';
import { loadRelease, releaseNames } from '../../src/corpus/load-release.js';
import { modelVector, type Vector } from '../../src/corpus/vector.js';
import type { Release } from '../../src/reference/release.js';
import type { Row, Table } from '../../src/reference/table.js';
import { findSuite } from '../../src/suites/registry.js';
import { type Outcome, outcomeOf, withTables } from './frozen.js';

const otherWords: Readonly<Record<string, string>> = {
  A: 'B',
  B: 'A',
  normal: 'extended',
  extended: 'normal',
  basic: 'enhanced',
  enhanced: 'basic',
};

/** Each number of the cell one higher and each sign of a cover code turned, one at a time. A cell with neither gets another word, or 1. */
const mutantsOf = (text: string): string[] => {
  const splice = (match: RegExpExecArray, replacement: string): string =>
    text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length);
  const mutants = /^\[.*[-+j]|^\[[1 ]+\]$/.test(text)
    ? [...text.matchAll(/[+-]?[1j]/g)].map((match) =>
        splice(match, match[0].startsWith('-') ? `+${match[0].slice(1)}` : `-${match[0].slice(-1)}`),
      )
    : [...text.matchAll(/\d+/g)].map((match) => splice(match, String(Number(match[0]) + 1)));
  return mutants.length > 0 ? mutants : [otherWords[text] ?? '1'];
};

interface Reader {
  readonly release: Release;
  readonly vector: Vector;
}

/** For the cells of each table, the vectors whose answer reads them. Releases that inherit a table share its cells. */
const readersOfTables = (releases: readonly Release[]): Map<readonly Row[], { table: Table; readers: Reader[] }> => {
  const found = new Map<readonly Row[], { table: Table; readers: Reader[] }>();
  for (const release of releases) {
    for (const table of release.kinds().flatMap((kind) => release.tables(kind))) {
      if (!found.has(table.rows)) found.set(table.rows, { table, readers: [] });
    }
    const corpus = openCorpus(release.name);
    for (const vector of release.suites.flatMap((name) => corpus.vectors(name))) {
      const read = new Set<readonly Row[]>();
      const watched = withTables(
        release,
        (table) => Object.create(table, { rows: { get: () => (read.add(table.rows), table.rows) } }) as Table,
      );
      modelVector(watched, findSuite(vector.suite), vector.input);
      for (const rows of read) found.get(rows)?.readers.push({ release, vector });
    }
  }
  return found;
};

/** The strongest way in which any vector fails. */
const outcomeWith = (original: readonly Row[], rows: readonly Row[], readers: readonly Reader[]): Outcome => {
  const mutated = new Map<Release, Release>();
  let weaker: Outcome = 'same';
  for (const { release, vector } of readers) {
    const model =
      mutated.get(release) ?? withTables(release, (table) => (table.rows === original ? { ...table, rows } : table));
    mutated.set(release, model);
    const outcome = outcomeOf(modelVector, model, findSuite(vector.suite), vector);
    if (outcome === 'answer' || outcome === 'throws') return outcome;
    if (outcome === 'provenance') weaker = outcome;
  }
  return weaker;
};

/** Whether every mutant of every cell of the published tables fails a frozen vector. */
export const mutateCells = (): boolean => {
  const counts: Record<Outcome, number> = { answer: 0, throws: 0, provenance: 0, same: 0 };
  const tables = readersOfTables(
    releaseNames()
      .map(loadRelease)
      .filter((release) => release.normative),
  );
  let cells = 0;
  for (const { table, readers } of tables.values()) {
    for (const [index, row] of table.rows.entries()) {
      for (const [column, text] of Object.entries(row)) {
        cells++;
        for (const mutant of mutantsOf(text)) {
          const outcome = outcomeWith(table.rows, table.rows.with(index, { ...row, [column]: mutant }), readers);
          counts[outcome]++;
          if (outcome === 'same')
            console.log(
              `survived: ${table.source} ${table.kind}/${table.number}, row ${index + 1}, ${column}: "${text}" to "${mutant}"`,
            );
        }
      }
    }
  }
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  console.log(
    `Cells: ${total - counts.same} of ${total} mutants fail a vector, in ${cells} cells of ${tables.size} tables.`,
  );
  console.log(
    `  ${counts.answer} change an answer, ${counts.throws} make the table unreadable, ${counts.provenance} change only a rule or citation.`,
  );
  return counts.same === 0;
};
