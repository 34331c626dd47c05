import { parse } from 'csv-parse/sync';
import { messageOf, UsageError } from '../errors.js';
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
  requireNoRowAbove,
  swallowedRowsProblem,
  swallowsRows,
  tooManyCellsProblem,
  withUnixLineEnds,
} from '../input/csv-layout.js';
import { dateProblem, looksLikeDate, looksLikeDateSerial } from '../input/spreadsheet.js';
import { draftCell, valuesInRanges } from '../input/table-cell.js';
import { type Column, type ExpectedColumns, tableColumns } from '../input/table-header.js';
import { readBoundedFile, readTextFile } from '../input/text-file.js';
import { readWorkbook } from '../input/workbook.js';

export type TableCells = Pick<Table, 'columns' | 'rows'>;

interface NumberedRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** The widest table of the specifications takes 10 kB and a few hundred rows. */
const limits = { bytes: 1 << 20, rows: 5000, columns: 200, cellLength: 4000, valuesInRanges: 100_000 };

const readRows = (path: string, lines: readonly string[], { delimiter, headerLine, header }: Layout): NumberedRow[] => {
  const rows: NumberedRow[] = [];
  let line = headerLine + 1;
  const keep = (record: string[], { lines: read }: { lines: number }): null => {
    if (rows.length >= limits.rows && !isBlankRow(record))
      throw new UsageError(`more rows than the limit of ${limits.rows}`);
    if (record.some((cell) => swallowsRows(cell, delimiter))) throw new UsageError(swallowedRowsProblem);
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

const checkRow = (path: string, { line, cells }: NumberedRow, names: readonly string[], rows: NumberedRow[]): void => {
  const width = names.findLastIndex(Boolean) + 1;
  cells.forEach((text, at) => {
    // A remark beside the table is harmless. A number there has been pushed out by a list without quotes.
    if (at >= width && text !== '' && (at >= names.length || /^[-+\d]+$/.test(text)))
      throw new UsageError(`${path}, line ${line}: ${tooManyCellsProblem(cells.length, width)}`);
    if (text.length > limits.cellLength) {
      throw new UsageError(
        `${path}, line ${line}, column ${at + 1}: longer than the limit of ${limits.cellLength} characters`,
      );
    }
    const isAmongSmall = (): boolean => rows.some((row) => /^\d\d?(?:[-,]|$)/.test(row.cells[at] ?? ''));
    if (names[at] && (looksLikeDate(text) || (looksLikeDateSerial(text) && isAmongSmall()))) {
      throw new UsageError(`${path}, line ${line}, column ${at + 1} (${names[at]}): ${dateProblem(text)}`);
    }
  });
};

const textOf = (path: string): string => {
  if (!/\.xlsx$/i.test(path)) return readTextFile(path, limits.bytes);
  const sheets = readWorkbook(readBoundedFile(path, limits.bytes), path);
  const [{ csv = '', problem } = {}] = sheets;
  if (sheets.length > 1)
    throw new UsageError(`${path}: expected one sheet with the table, got ${sheets.length} sheets`);
  if (problem) throw new UsageError(`${path}, ${problem}`);
  if (csv.length > limits.bytes)
    throw new UsageError(`${path} holds more than the limit of ${limits.bytes} characters`);
  return csv;
};

/** A table as a user saved it, in CSV or as a workbook. */
export const readTableFile = (path: string, expectation: ExpectedColumns = {}): TableCells => {
  const lines = withUnixLineEnds(textOf(path)).split('\n');
  const keys = expectation.columns?.map(nameKey) ?? [];
  const named = keys.length > 0 ? layoutByNames(lines, (name) => keys.includes(nameKey(name))) : undefined;
  const layout = named ?? layoutByShape(lines);
  if (!layout) throw new UsageError(`${path} is empty; expected a header and the table's rows`);
  requireNoRowAbove(path, lines, layout);
  const place = `${path}, line ${layout.headerLine}`;
  const header = layout.header.slice(0, Math.max(limits.columns, layout.header.findLastIndex(Boolean) + 1));
  if (header.length > limits.columns)
    throw new UsageError(`${place}: more columns than the limit of ${limits.columns}`);
  const columns = tableColumns(place, header, expectation);
  const rows = readRows(path, lines, layout);
  for (const row of rows) checkRow(path, row, header, rows);

  let values = 0;
  const cellOf = (column: Column, { line, cells }: NumberedRow): string => {
    try {
      const text = draftCell(column, cells, expectation.kind);
      if ((values += valuesInRanges(text)) <= limits.valuesInRanges) return text;
      throw new UsageError(`the table's ranges hold more than the limit of ${limits.valuesInRanges} values`);
    } catch (error) {
      throw new UsageError(
        `${path}, line ${line}, column ${Number(column.at[0]) + 1} (${column.name}): ${messageOf(error)}`,
      );
    }
  };
  return {
    columns: columns.map(({ name }) => name),
    rows: rows.map((row) => Object.fromEntries(columns.map((column) => [column.name, cellOf(column, row)]))),
  };
};

/** The package's own tables are written by program, and are taken as they are. */
export const readShippedTable = (path: string): TableCells => {
  const [columns = [], ...rows] = parse(readTextFile(path), { skip_empty_lines: true, trim: true }) as string[][];
  return { columns, rows: rows.map((cells) => Object.fromEntries(columns.map((name, at) => [name, cells[at] ?? '']))) };
};
