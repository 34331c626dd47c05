import { compareTableNumbers } from '../../corpus/load-tables.js';
import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { unanswered } from './coverage.js';
import type { Counts, CoverageCounts, TableTally } from './result.js';
import { createSeenValues, type SeenValues } from './seen-values.js';

export type Column = Exclude<keyof Counts, 'total'>;
/** How much of a vector was answered. */
export type Extent = 'nothing' | 'some-outputs' | 'all';

type Counter = Record<keyof Counts, number>;
type CoverageCounter = Record<keyof CoverageCounts, number>;

interface TableCounter extends Pick<TableTally, 'suite' | 'clause' | 'table'> {
  readonly valid: Counter;
  readonly invalid: Counter;
  readonly coverage: { readonly valid: CoverageCounter; readonly invalid: CoverageCounter };
  readonly seen: SeenValues;
}

export interface Tally {
  /** Without a column, the vector was selected and is not graded. */
  readonly add: (suite: Suite, vector: Vector, extent: Extent, column?: Column) => void;
  readonly summary: () => Counts;
  /** In the order of the suites given, then by table. */
  readonly tables: (suites: readonly string[]) => TableTally[];
}

const newCounter = (): Counter => ({ total: 0, passed: 0, failed: 0, errors: 0, unsupported: 0, known: 0 });

const count = (counter: Counter, column: Column): void => {
  counter.total++;
  counter[column]++;
};

const tallyOf = ({ seen, ...cell }: TableCounter): TableTally => ({
  ...cell,
  get seen() {
    return seen.values();
  },
});

type TableId = Pick<TableTally, 'suite' | 'clause' | 'table'>;

export const bySuiteAndTable =
  (suites: readonly string[]) =>
  (left: TableId, right: TableId): number =>
    suites.indexOf(left.suite) - suites.indexOf(right.suite) ||
    Number(left.table === undefined) - Number(right.table === undefined) ||
    compareTableNumbers(`${left.table} ${left.clause}`, `${right.table} ${right.clause}`);

export const tableKey = ({ suite, clause, table }: TableId): string => `${suite}\n${clause}\n${table}`;

export const createTally = (): Tally => {
  const summary = newCounter();
  const counters = new Map<string, TableCounter>();
  let last: TableCounter | undefined;

  const counterOf = (suite: Suite, { clause, table }: Vector['source']): TableCounter => {
    if (last?.suite === suite.name && last.table === table && last.clause === clause) return last;
    const key = tableKey({ suite: suite.name, clause, table });
    last = counters.get(key);
    if (last) return last;
    last = {
      suite: suite.name,
      clause,
      ...(table && { table }),
      valid: newCounter(),
      invalid: newCounter(),
      coverage: { valid: unanswered(0), invalid: unanswered(0) },
      seen: createSeenValues(suite),
    };
    counters.set(key, last);
    return last;
  };

  return {
    add: (suite, vector, extent, column) => {
      const counter = counterOf(suite, vector.source);
      const kind = isRejected(vector) ? 'invalid' : 'valid';
      const coverage = counter.coverage[kind];
      coverage.selected++;
      if (extent !== 'nothing') coverage.answered++;
      if (extent === 'all') coverage.answeredInFull++;
      if (!column) return;
      count(summary, column);
      count(counter[kind], column);
      if (column !== 'unsupported') counter.seen.add(vector.input);
    },
    summary: () => ({ ...summary }),
    tables: (suites) => [...counters.values()].sort(bySuiteAndTable(suites)).map(tallyOf),
  };
};
