import { compareTableNumbers } from '../corpus/load-tables.js';
import type { Vector } from '../corpus/vector.js';
import { isRejected, type Scalar, type Values } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { formatValue } from '../suites/values.js';
import type { Counts, TableTally } from './result.js';

export type Column = Exclude<keyof Counts, 'total'>;
type Counter = Record<keyof Counts, number>;

interface Cell extends Pick<TableTally, 'suite' | 'clause' | 'table'> {
  readonly valid: Counter;
  readonly invalid: Counter;
  readonly seen: Map<string, Set<Scalar>>;
}

export interface Tally {
  readonly add: (suite: Suite, vector: Vector, column: Column) => void;
  readonly summary: () => Counts;
  /** In the order of the suites given, then by table. */
  readonly tables: (suites: readonly string[]) => TableTally[];
}

const mostSeen = 64;

const newCounter = (): Counter => ({ total: 0, passed: 0, failed: 0, errors: 0, unsupported: 0, known: 0 });

const count = (counter: Counter, column: Column): void => {
  counter.total++;
  counter[column]++;
};

const see = (seen: Cell['seen'], values: Values): void => {
  for (const name in values) {
    const value = values[name];
    let known = seen.get(name);
    if (!known) seen.set(name, (known = new Set()));
    if (value === undefined || known.size > mostSeen) continue;
    known.add(typeof value === 'object' ? formatValue(value) : value);
  }
};

const ascending = (left: Scalar, right: Scalar): number => Number(left > right) - Number(left < right);

const tallyOf = ({ seen, ...cell }: Cell): TableTally => ({
  ...cell,
  seen: Object.fromEntries(
    [...seen].flatMap(([name, values]) => (values.size > mostSeen ? [] : [[name, [...values].sort(ascending)]])),
  ),
});

const byTable = (left: Cell, right: Cell): number =>
  Number(left.table === undefined) - Number(right.table === undefined) ||
  compareTableNumbers(`${left.table} ${left.clause}`, `${right.table} ${right.clause}`);

export const createTally = (): Tally => {
  const summary = newCounter();
  const cells = new Map<string, Cell>();
  let last: Cell | undefined;

  const cellOf = ({ suite, source: { clause, table } }: Vector): Cell => {
    if (last?.suite === suite && last.table === table && last.clause === clause) return last;
    const key = `${suite}\n${clause}\n${table}`;
    last = cells.get(key);
    if (last) return last;
    last = { suite, clause, ...(table && { table }), valid: newCounter(), invalid: newCounter(), seen: new Map() };
    cells.set(key, last);
    return last;
  };

  return {
    add: (suite, vector, column) => {
      const cell = cellOf(vector);
      count(summary, column);
      count(isRejected(vector) ? cell.invalid : cell.valid, column);
      if (column === 'unsupported') return;
      see(cell.seen, vector.input);
      if (suite.traits) see(cell.seen, suite.traits(vector.input));
    },
    summary: () => ({ ...summary }),
    tables: (suites) =>
      [...cells.values()]
        .sort((left, right) => suites.indexOf(left.suite) - suites.indexOf(right.suite) || byTable(left, right))
        .map(tallyOf),
  };
};
