import { loadRelease, releaseNames } from '../../src/corpus/load-release.js';
import type { Release } from '../../src/reference/release.js';
import type { Row, Table } from '../../src/reference/table.js';
import { type FrozenVector, frozenVectors, tableIdOf, type Outcome, outcomeOf, repeatFinder } from './frozen.js';
import { model } from './model.js';

const otherWords: Readonly<Record<string, string>> = {
  A: 'B',
  B: 'A',
  normal: 'extended',
  extended: 'normal',
  basic: 'enhanced',
  enhanced: 'basic',
};

/** Each number of the cell one higher and each sign of a cover code inverted, one at a time. A cell with neither gets another word, or 1. */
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

/** The release with each table passed through `change`, once. A new table object has nothing cached on it. */
const withTables = (release: Release, change: (table: Table) => Table): Release => {
  const changed = new Map<string, readonly Table[]>();
  return {
    ...release,
    tables: (kind) => {
      const tables = changed.get(kind) ?? release.tables(kind).map(change);
      changed.set(kind, tables);
      return tables;
    },
  };
};

/** The vectors of one suite that read a table. */
interface Readers {
  readonly vectors: FrozenVector[];
  milliseconds: number;
  /** The vector that the last mutant failed. Vectors are mostly in row order, so the next mutant fails one near it. */
  lastFailed: number;
}

interface TableWithReaders {
  readonly table: Table;
  readonly bySuite: Map<string, Readers>;
}

/** Each table, with the vectors whose answer reads it. Releases that inherit a table share its cells. */
const tablesWithReaders = (releases: readonly Release[]): TableWithReaders[] => {
  const targets = new Map<readonly Row[], TableWithReaders>();
  for (const table of releases.flatMap((release) => release.kinds().flatMap(release.tables))) {
    if (!targets.has(table.rows)) targets.set(table.rows, { table, bySuite: new Map() });
  }
  const isRepeat = repeatFinder();
  for (const { release, vector } of frozenVectors(releases.map(({ name }) => name))) {
    const read = new Set<readonly Row[]>();
    const watched = withTables(
      release,
      (table) => Object.create(table, { rows: { get: () => (read.add(table.rows), table.rows) } }) as Table,
    );
    const start = performance.now();
    const outcome = outcomeOf(model, { release: watched, vector });
    const milliseconds = performance.now() - start;
    if (outcome !== 'same') throw new Error(`${release.name} ${vector.id} is stale: run npm run generate`);
    if (isRepeat(vector, [...read].map(tableIdOf).join())) continue;
    for (const { bySuite } of [...read].flatMap((rows) => targets.get(rows) ?? [])) {
      const readers = bySuite.get(vector.suite) ?? { vectors: [], milliseconds: 0, lastFailed: 0 };
      bySuite.set(vector.suite, readers);
      readers.vectors.push({ release, vector });
      readers.milliseconds += milliseconds;
    }
  }
  return [...targets.values()];
};

/** How the vectors fail with these rows, in the first suite where any does. A changed answer outranks a changed citation. */
const outcomeWith = (original: readonly Row[], rows: readonly Row[], suites: readonly Readers[]): Outcome => {
  const mutated = new Map<Release, Release>();
  for (const readers of suites) {
    const { vectors, lastFailed } = readers;
    let citationOnly: Outcome = 'same';
    for (let tried = 0; tried < vectors.length; tried++) {
      const at = (lastFailed + tried) % vectors.length;
      const { release, vector } = vectors[at] as FrozenVector;
      const changed =
        mutated.get(release) ?? withTables(release, (table) => (table.rows === original ? { ...table, rows } : table));
      mutated.set(release, changed);
      const outcome = outcomeOf(model, { release: changed, vector });
      if (outcome === 'same') continue;
      readers.lastFailed = at;
      if (outcome !== 'provenance') return outcome;
      citationOnly = outcome;
    }
    if (citationOnly !== 'same') return citationOnly;
  }
  return 'same';
};

/** Whether every mutant of every cell of the published tables fails a frozen vector. */
export const mutateCells = (): boolean => {
  const counts: Record<Outcome, number> = { answer: 0, throws: 0, provenance: 0, same: 0 };
  const targets = tablesWithReaders(
    releaseNames()
      .map(loadRelease)
      .filter((release) => release.normative),
  );
  let cells = 0;
  for (const { table, bySuite } of targets) {
    const timePerVector = ({ milliseconds, vectors }: Readers): number => milliseconds / vectors.length;
    const suites = [...bySuite.values()].sort((left, right) => timePerVector(left) - timePerVector(right));
    for (const [index, row] of table.rows.entries()) {
      for (const [column, text] of Object.entries(row)) {
        cells++;
        for (const mutant of mutantsOf(text)) {
          const outcome = outcomeWith(table.rows, table.rows.with(index, { ...row, [column]: mutant }), suites);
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
    `Cells: ${total - counts.same} of ${total} mutants fail a vector, in ${cells} cells of ${targets.length} tables.`,
  );
  console.log(
    `  ${counts.answer} change an answer, ${counts.throws} make the table unreadable, ${counts.provenance} change only a rule or citation.`,
  );
  return counts.same === 0;
};
