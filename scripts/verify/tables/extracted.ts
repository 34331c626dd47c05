import { isDeepStrictEqual } from 'node:util';
import { loadRelease } from '../../../src/corpus/load-release.js';
import type { Table } from '../../../src/reference/table.js';

export interface Extracted extends Pick<Table, 'kind' | 'number' | 'rows'> {
  /** Compared only where the document's captions and headings state it. */
  readonly appliesTo?: Table['appliesTo'];
}

export const layerColumns = (name: string): string[] => [0, 1, 2, 3].map((layer) => `${name}Layer${layer}`);

/** Compares the tables that a release adds to its `base` with those extracted. Returns a line on what it compared. */
export const compareWithRelease = (name: string, extracted: readonly Extracted[], base?: string): string => {
  const release = loadRelease(name);
  const inherited = (table: Table): boolean =>
    base !== undefined && loadRelease(base).tables(table.kind).includes(table);
  const committed = release.kinds().flatMap((kind) => release.tables(kind).filter((table) => !inherited(table)));
  const pathOf = ({ kind, number }: Extracted): string => `${kind}/${number}`;
  const requireEqual = (place: string, printed: unknown, found: unknown): void => {
    if (isDeepStrictEqual(printed, found)) return;
    throw new Error(`${name}, ${place}: expected ${JSON.stringify(printed)}, got ${JSON.stringify(found)}`);
  };

  requireEqual('tables', extracted.map(pathOf).sort(), committed.map(pathOf).sort());
  for (const printed of extracted) {
    const table = committed.find((each) => pathOf(each) === pathOf(printed));
    if (printed.appliesTo) requireEqual(`${pathOf(printed)}, appliesTo`, printed.appliesTo, table?.appliesTo);
    requireEqual(`${pathOf(printed)}, rows`, printed.rows.length, table?.rows.length);
    printed.rows.forEach((row, at) => requireEqual(`${pathOf(printed)}, row ${at + 1}`, row, table?.rows[at]));
  }
  return `${name}, ${extracted.flatMap(({ rows }) => rows).length} rows in ${extracted.length} tables`;
};
