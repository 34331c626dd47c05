import { deepStrictEqual } from 'node:assert';
import type { Release } from '../../../src/reference/release.js';
import type { Table } from '../../../src/reference/table.js';
import { pdsch, pusch } from '../../../src/spec/tables/antenna-ports/applies-to.js';
import { messageOf } from '../../../src/errors.js';

export const antennaPortTables = (release: Release): Table[] => [pusch, pdsch].flatMap((kind) => release.tables(kind));

/** Throws with the first difference, under the name of what was compared. */
export const requireEqual = (what: string, fromDocument: unknown, committed: unknown): void => {
  try {
    deepStrictEqual(fromDocument, committed);
  } catch (error) {
    throw new Error(`${what}: the document (+) differs from what is committed (-). ${messageOf(error)}`, {
      cause: error,
    });
  }
};

const comparable = ({ kind, clause, bits, appliesTo, columns, rows }: Table): object => ({
  kind,
  clause,
  bits,
  appliesTo,
  columns,
  rows,
});

/** All but `source` and `knownSlips` must agree: a release inherits those with an unchanged table. */
export const requireSameTables = (release: Release, tables: readonly Table[]): void => {
  const committed = antennaPortTables(release);
  const numbers = (list: readonly Table[]): string[] => list.map(({ number }) => number).sort();
  requireEqual(`${release.name} table numbers`, numbers(tables), numbers(committed));
  for (const table of committed) {
    const read = tables.find(({ number }) => number === table.number);
    requireEqual(`${release.name} Table ${table.number}`, read && comparable(read), comparable(table));
  }
};
