import { compareTableNumbers } from '../../corpus/load-tables.js';
import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Suite } from '../../suites/suite.js';
import { unanswered } from './coverage.js';
import type { Counts, Share, TableTally } from './result.js';
import { createSeenValues, type SeenValues } from './seen-values.js';

export type Column = Exclude<keyof Counts, 'total'>;
/** How much of a vector was answered. */
export type Extent = 'nothing' | 'some-outputs' | 'all';

type Counter = Record<keyof Counts, number>;
type ShareCounter = Record<keyof Share, number>;

interface Cell extends Pick<TableTally, 'suite' | 'clause' | 'table'> {
  readonly valid: Counter;
  readonly invalid: Counter;
  readonly coverage: { readonly valid: ShareCounter; readonly invalid: ShareCounter };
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

const tallyOf = ({ seen, ...cell }: Cell): TableTally => ({
  ...cell,
  get seen() {
    return seen.values();
  },
});

type Place = Pick<TableTally, 'suite' | 'clause' | 'table'>;

export const bySuiteAndTable =
  (suites: readonly string[]) =>
  (left: Place, right: Place): number =>
    suites.indexOf(left.suite) - suites.indexOf(right.suite) ||
    Number(left.table === undefined) - Number(right.table === undefined) ||
    compareTableNumbers(`${left.table} ${left.clause}`, `${right.table} ${right.clause}`);

export const placeKey = ({ suite, clause, table }: Place): string => `${suite}\n${clause}\n${table}`;

export const createTally = (): Tally => {
  const summary = newCounter();
  const cells = new Map<string, Cell>();
  let last: Cell | undefined;

  const cellOf = (suite: Suite, { clause, table }: Vector['source']): Cell => {
    if (last?.suite === suite.name && last.table === table && last.clause === clause) return last;
    const key = placeKey({ suite: suite.name, clause, table });
    last = cells.get(key);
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
    cells.set(key, last);
    return last;
  };

  return {
    add: (suite, vector, extent, column) => {
      const cell = cellOf(suite, vector.source);
      const kind = isRejected(vector) ? 'invalid' : 'valid';
      const share = cell.coverage[kind];
      share.selected++;
      if (extent !== 'nothing') share.answered++;
      if (extent === 'all') share.answeredInFull++;
      if (!column) return;
      count(summary, column);
      count(cell[kind], column);
      if (column !== 'unsupported') cell.seen.add(vector.input);
    },
    summary: () => ({ ...summary }),
    tables: (suites) => [...cells.values()].sort(bySuiteAndTable(suites)).map(tallyOf),
  };
};
