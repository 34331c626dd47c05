import { finished } from 'node:stream/promises';
import { Parser } from 'csv-parse';
import {
  csvOptions,
  csvProblem,
  headerSearchLines,
  isBlankRow,
  joinBracketed,
  swallowedRowsProblem,
  swallowsRows,
  tooManyCellsProblem,
} from '../../input/csv-layout.js';
import { unreadableMark } from '../../input/spreadsheet.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { type Columns, findColumns } from './csv-columns.js';
import { possibleInputsAt, valuesAt } from './flat-row.js';
import { longestRecord, type ReaderContext, type Row, type RowReader } from './row.js';

const rowOf = (name: string, line: number, columns: Columns, cells: readonly string[]): Row => {
  let readAs: Suite | undefined;
  const columnOf = (field: string): number | undefined => {
    const { input = [], output = [] } = (readAs && columns.fields(readAs)) ?? {};
    return [new Map([...columns.metaColumns, ...input, ...output]).get(field)].flat()[0];
  };
  return {
    location: `${name}:${line}`,
    isFromCsv: true,
    place: (field) => {
      if (field === undefined) return `${name}, line ${line}`;
      const at = columnOf(field);
      return `${name}, line ${line}, column ${at === undefined ? field : `${at + 1} (${field})`}`;
    },
    meta: (field) => {
      const at = columns.metaColumns.get(field);
      const cell = at === undefined ? undefined : cells[at];
      if (cell?.startsWith(unreadableMark)) throw new UsageError(`${name}, line ${line}: ${cell.slice(1)}`);
      return cell;
    },
    values: (suite, side) => {
      readAs = suite;
      return valuesAt(columns.fields(suite)[side], cells, '');
    },
    possibleInputs: (suite) => possibleInputsAt('column', columns.fields(suite).nearInputs, cells),
  };
};

/** Reads the rows under the header. */
const bodyReader = ({ name, onRow }: ReaderContext, columns: Columns): RowReader => {
  const { header, headerLine, delimiter } = columns;
  let line = headerLine + 1;
  let first: { readonly line: number; readonly width: number } | undefined;

  /** A list without quotes shifts the cells after it. Only a delimiter that ends every row is harmless. */
  const requireAligned = (cells: readonly string[]): void => {
    const row = { line, width: Math.max(cells.length, header.length) };
    first ??= row;
    if (row.width === first.width && (row.width === header.length || isBlankRow(cells.slice(header.length)))) return;
    const wider = row.width >= first.width ? row : first;
    throw new UsageError(`${name}, line ${wider.line}: ${tooManyCellsProblem(wider.width, header.length)}`);
  };

  /** A formula in a column of notes may have been filled down past the last row. */
  const isUnused = (cell: string, at: number): boolean =>
    cell === '' || (cell.startsWith(unreadableMark) && !columns.isKnown[at]);

  const readRecord = (record: readonly string[]): void => {
    if (record.some((cell) => swallowsRows(cell, delimiter))) {
      throw new UsageError(`${name}, line ${line}: ${swallowedRowsProblem}`);
    }
    // Files that were joined repeat their header.
    if (record.every(isUnused) || header.every((column, at) => column === record[at])) return;
    const cells = record.length > header.length ? joinBracketed(record) : record;
    requireAligned(cells);
    onRow(rowOf(name, line, columns, cells));
  };

  // Records are taken as the parser pushes them: its `on_record` and `info` options cost more than the parsing.
  const parser = new (class extends Parser {
    override push(record: string[] | null): boolean {
      if (record === null) return super.push(null);
      readRecord(record);
      line = headerLine + this.info.lines + 1;
      return true;
    }
  })({ ...csvOptions(delimiter), max_record_size: longestRecord });

  const failure = (error: unknown): UsageError =>
    error instanceof UsageError ? error : new UsageError(`${name}, line ${line}: ${csvProblem(error)}`);
  const done = finished(parser.resume()).catch(() => undefined);
  const throwParserError = (): void => {
    if (parser.errored) throw failure(parser.errored);
  };

  return {
    write: (text) => {
      parser.write(text);
      throwParserError();
    },
    end: async () => {
      parser.end();
      await done;
      throwParserError();
    },
  };
};

export const csvRows = (context: ReaderContext): RowReader => {
  let head = '';
  let body: RowReader | undefined;
  let [line, lineLength] = [1, 0];

  const requireShortLines = (text: string): void => {
    for (let start = 0, end = 0; end >= 0; start = end + 1) {
      end = text.indexOf('\n', start);
      lineLength += (end < 0 ? text.length : end) - start;
      if (lineLength > longestRecord) {
        throw new UsageError(`${context.name}, line ${line}: longer than ${longestRecord} characters`);
      }
      if (end >= 0) [line, lineLength] = [line + 1, 0];
    }
  };

  const startBody = (): RowReader => {
    const lines = head.split('\n');
    const columns = findColumns(lines, context);
    body = bodyReader(context, columns);
    body.write(lines.slice(columns.headerLine).join('\n'));
    return body;
  };

  return {
    write: (text) => {
      requireShortLines(text);
      if (body) return body.write(text);
      head += text;
      if (line > headerSearchLines || head.length > 2 * longestRecord) startBody();
    },
    end: () => (body ?? startBody()).end(),
  };
};
