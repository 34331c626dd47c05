import { isDeepStrictEqual } from 'node:util';
import type { Release } from '../reference/release.js';
import { switchNames, uses } from '../reference/switches.js';
import type { Table } from '../reference/table.js';

const contentOf = ({ number, clause, appliesTo, bits, rows }: Table): unknown => [
  number,
  clause,
  appliesTo,
  bits,
  rows,
];

const isSameTable = (one: Table, other: Table | undefined): boolean =>
  one === other || (other !== undefined && isDeepStrictEqual(contentOf(one), contentOf(other)));

export const hasSameSwitches = (one: Release, other: Release): boolean =>
  switchNames.every((name) => uses(one, name) === uses(other, name));

/** Whether the two have the same switches, and the same tables of these kinds, and so give the same vectors. */
export const hasSameRules = (
  one: Release,
  other: Release,
  kinds: readonly string[] = [...one.kinds(), ...other.kinds()],
): boolean =>
  hasSameSwitches(one, other) &&
  kinds.every((kind) => {
    const [tables, others] = [one.tables(kind), other.tables(kind)];
    return tables.length === others.length && tables.every((table, at) => isSameTable(table, others[at]));
  });
