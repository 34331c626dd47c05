import { parse } from 'csv-parse/sync';
import { UsageError } from '../errors.js';
import type { Table } from '../reference/table.js';
import {
  csvOptions,
  csvProblem,
  isBlankRow,
  joinBracketed,
  type Layout,
  layoutByNames,
  layoutByShape,
  nameKey,
  surplusProblem,
  withUnixLineEnds,
} from './csv-layout.js';
import { dateProblem, looksLikeDate, looksLikeDateSerial, plainNumbers } from './spreadsheet.js';
import { readTextFile } from './text-file.js';

export type TableCells = Pick<Table, 'columns' | 'rows'>;

interface NumberedRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The header's names, in the parent's spelling where they are the parent's. */
const nameColumns = (place: string, header: readonly string[], expected: readonly string[]): string[] => {
  const names = header.map((name) =>
    expected.includes(name) ? name : (expected.find((each) => nameKey(each) === nameKey(name)) ?? name),
  );
  const repeated = names.find((name, at) => name !== '' && names.indexOf(name) < at);
  if (repeated) throw new UsageError(`${place}: two columns are named ${repeated}`);
  // A misspelt optional column would otherwise be ignored.
  const missing = expected.find((name) => !names.includes(name));
  const unknown = names.find((name) => name !== '' && !expected.includes(name));
  if (missing && unknown) {
    const choices = `the table that this one replaces has ${expected.join(', ')}`;
    throw new UsageError(`${place}: no column ${missing}, and an unknown one, ${JSON.stringify(unknown)}; ${choices}`);
  }
  return names;
};

const readRows = (path: string, lines: readonly string[], { delimiter, headerLine, header }: Layout): NumberedRow[] => {
  const rows: NumberedRow[] = [];
  let line = headerLine + 1;
  const keep = (record: string[], { lines: read }: { lines: number }): null => {
    if (!isBlankRow(record)) rows.push({ line, cells: record.length > header.length ? joinBracketed(record) : record });
    line = headerLine + read + 1;
    return null;
  };
  try {
    parse(lines.slice(headerLine).join('\n'), { ...csvOptions(delimiter), on_record: keep });
  } catch (error) {
    throw new UsageError(`${path}, line ${line}: ${csvProblem(error)}`);
  }
  return rows;
};

/** Undoes what a spreadsheet or a word processor does to a cell: `2.0`, `TRUE`, `0 – 3`. */
const plainCell = (text: string): string => {
  if (/^[\d,-]*$/.test(text)) return text;
  if (text === 'TRUE' || text === 'FALSE') return text.toLowerCase();
  const plain = plainNumbers(text);
  return /^(?=.*\d)[-+\d\s,;.[\]{}]+$/.test(plain) ? plain.replace(/^(-?\d+)\.0+$/, '$1') : text;
};

const checkRow = (path: string, { line, cells }: NumberedRow, names: readonly string[], rows: NumberedRow[]): void => {
  const width = names.findLastIndex(Boolean) + 1;
  cells.forEach((text, at) => {
    // A remark beside the table is harmless. A number there has been pushed out by a list without quotes.
    if (at >= width && text !== '' && (at >= names.length || /^[-+\d]+$/.test(text)))
      throw new UsageError(`${path}, line ${line}: ${surplusProblem(cells.length, width)}`);
    const isAmongSmall = (): boolean => rows.some((row) => /^\d\d?(?:[-,]|$)/.test(row.cells[at] ?? ''));
    if (names[at] && (looksLikeDate(text) || (looksLikeDateSerial(text) && isAmongSmall()))) {
      throw new UsageError(`${path}, line ${line}, column ${at + 1} (${names[at]}): ${dateProblem(text)}`);
    }
  });
};

/** `expectedColumns` are those of the parent release's table, where the file replaces one. */
export const readTableFile = (path: string, expectedColumns: readonly string[] = []): TableCells => {
  const lines = withUnixLineEnds(readTextFile(path)).split('\n');
  const keys = expectedColumns.map(nameKey);
  const named = keys.length > 0 ? layoutByNames(lines, (name) => keys.includes(nameKey(name))) : undefined;
  const layout = named ?? layoutByShape(lines);
  if (!layout) throw new UsageError(`${path} is empty; expected a header and the table's rows`);
  const names = nameColumns(`${path}, line ${layout.headerLine}`, layout.header, expectedColumns);
  const rows = readRows(path, lines, layout);
  for (const row of rows) checkRow(path, row, names, rows);
  const columns = names.flatMap((name, at) => (name ? [{ name, at }] : []));
  return {
    columns: columns.map(({ name }) => name),
    rows: rows.map(({ cells }) =>
      Object.fromEntries(columns.map(({ name, at }) => [name, plainCell(cells[at] ?? '')])),
    ),
  };
};
