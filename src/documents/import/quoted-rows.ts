// An excerpt may quote a few rows of a table. The others stay as they were.
import { isDeepStrictEqual } from 'node:util';
import { compareTableNumbers } from '../../corpus/load-tables.js';
import { formatRanges } from '../../number-ranges.js';
import { range } from '../../reference/cells.js';
import type { Row, Table } from '../../reference/table.js';
import { clauseOfTable } from '../structure/caption.js';

/** The fewest leading columns that tell the rows apart. */
const keyColumns = ({ columns, rows }: Table): readonly string[] => {
  const tellsApart = (names: readonly string[]): boolean =>
    new Set(rows.map((row) => names.map((name) => row[name]).join())).size === rows.length;
  return columns.slice(0, columns.findIndex((_, at) => tellsApart(columns.slice(0, at + 1))) + 1 || columns.length);
};

/** A key such as `12-15` or `5 6` stands for several. */
const valuesOf = (cell = ''): string[] =>
  /^\d{1,4}(-\d{1,4})?( \d{1,4})*$/.test(cell)
    ? cell.split(' ').flatMap((part) => {
        const [first = 0, last = first] = part.split('-').map(Number);
        return range(first, last).map(String);
      })
    : [cell];

/** A part of a row for several values. An index that rises with them, as in `TPMI=0-5`, is cut to match. */
const partOf = (row: Row, column: string, part: string): Row => {
  const [all, own] = [valuesOf(row[column]), valuesOf(part)];
  const cut = (_: string, first: string): string => {
    const start = Number(first) + all.indexOf(own[0] ?? '');
    return own.length > 1 ? `=${start}-${start + own.length - 1}` : `=${start}`;
  };
  return Object.fromEntries(
    Object.entries(row).map(([name, cell]) => [name, name === column ? part : cell.replace(/=(\d+)-\d+$/, cut)]),
  );
};

/** `former` holds the rows that the excerpt quotes before its tracked changes: those that it then lacks are deleted. */
export const withRowsLeftOut = (quoted: Table, base: Table, former: readonly Row[]): Table => {
  const columns = keyColumns(base);
  const [leading, last = ''] = [columns.slice(0, -1), columns.at(-1)];
  const keyOf = (row: Row, value: string | undefined): string => [...leading.map((name) => row[name]), value].join();
  const keysOf = (row: Row): string[] => valuesOf(row[last]).map((value) => keyOf(row, value));
  const covered = new Set([...quoted.rows, ...former].flatMap(keysOf));
  const baseRows = new Map(base.rows.map((row) => [keyOf(row, row[last]), row]));

  // A sentence that is not quoted leaves a dash in a table that comes from the running text.
  const isFromText = quoted.number === clauseOfTable(quoted.number);
  const filled = (row: Row): Row => ({
    ...baseRows.get(keyOf(row, row[last])),
    ...Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== '-')),
  });
  const own = isFromText ? quoted.rows.map((row) => ({ ...row, ...filled(row) })) : quoted.rows;

  const kept = base.rows.flatMap((row) => {
    const values = valuesOf(row[last]);
    const left = values.filter((value) => !covered.has(keyOf(row, value)));
    if (left.length === values.length) return [row];
    return left.length === 0
      ? []
      : formatRanges(left.map(Number))
          .split(', ')
          .map((text) => partOf(row, last, text));
  });
  if (kept.length === 0) return { ...quoted, rows: own };
  if (!isDeepStrictEqual(quoted.columns, base.columns))
    throw new Error('it quotes only some rows, and has other columns');

  // Each row takes the place of the one that had its key. A new one goes after the rows with its leading cells.
  const places = new Map(base.rows.flatMap((row, at) => keysOf(row).map((key) => [key, at] as const)));
  const placeOf = (row: Row): number =>
    places.get(keysOf(row).at(-1) ?? '') ??
    (base.rows.findLastIndex((each) => keyOf(each, '') === keyOf(row, '')) + 1 || base.rows.length) - 0.5;
  const rows = [...own, ...kept].sort(
    (one, other) => placeOf(one) - placeOf(other) || compareTableNumbers(one[last] ?? '', other[last] ?? ''),
  );
  return { ...quoted, rows };
};
