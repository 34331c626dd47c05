import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { messageOf, UsageError } from '../errors.js';
import { isRejected, type Value, type Values } from '../reference/answer.js';
import type { FieldSet } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { formatValue } from '../suites/values.js';
import { formatAlternatives, formatSources, parseAlternatives, parseSources, parseValue } from './vector-cells.js';
import type { Vector } from './vector.js';

export const provenanceColumns = [
  'rejected',
  'rule',
  'clause',
  'table',
  'row',
  'related',
  'flags',
  'alternatives',
  'sources',
] as const;

/** One cell for each field; an absent field is an empty cell. */
export const fieldCells = (fields: FieldSet, values: Values): string[] =>
  Object.keys(fields).map((name) => (values[name] === undefined ? '' : formatValue(values[name])));

export const formatVectorFile = (suite: Suite, vectors: readonly Vector[]): string =>
  stringify([
    ['id', ...Object.keys(suite.input), ...Object.keys(suite.output), ...provenanceColumns],
    ...vectors.map((vector) => [
      vector.id,
      ...fieldCells(suite.input, vector.input),
      ...fieldCells(suite.output, isRejected(vector) ? {} : vector.output),
      ...(isRejected(vector) ? ['true', vector.rule] : ['', '']),
      vector.source.clause,
      vector.source.table,
      vector.source.row,
      vector.related?.join('; '),
      vector.flags?.join('; '),
      formatAlternatives(suite.output, vector),
      formatSources(vector.sources),
    ]),
  ]);

/** Goes by column name, so a file from before a field was added gets that field's default. */
const fieldReader = (fields: FieldSet, header: readonly string[]): ((cells: readonly string[]) => Values) => {
  const columns = Object.entries(fields).map(([name, field]) => ({ name, field, at: header.indexOf(name) }));
  return (cells) => {
    const values: Record<string, Value> = {};
    for (const { name, field, at } of columns) {
      const text = at < 0 ? undefined : cells[at];
      const value = text ? parseValue(field.shape, text) : field.default;
      if (value !== undefined) values[name] = value;
    }
    return values;
  };
};

/** Most lines have no quotes, and splitting those here is much quicker than the parser. */
const parseRecords = (text: string): string[][] => {
  const lines = text.trimEnd().split('\n');
  const quoted = lines.filter((line) => line.includes('"'));
  const breaksInsideQuotes = quoted.some((line) => line.split('"').length % 2 === 0);
  if (breaksInsideQuotes || text.includes('\r')) return parse(text) as string[][];
  const parsed = parse(quoted.join('\n'), { relax_column_count: true }) as string[][];
  let next = 0;
  return lines.map((line) => (line.includes('"') ? (parsed[next++] as string[]) : line.split(',')));
};

export const parseVectorFile = (suite: Suite, content: string | Buffer, path: string): Vector[] => {
  let line: number | undefined;
  try {
    const [header = [], ...records] = parseRecords(content.toString());
    const known = ['id', ...Object.keys(suite.input), ...Object.keys(suite.output), ...provenanceColumns];
    const unknown = header.find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new Error(`unknown column ${JSON.stringify(unknown)}; it may need a newer version`);
    const [readInput, readOutput] = [fieldReader(suite.input, header), fieldReader(suite.output, header)];
    const columns = ['id', ...provenanceColumns].map((name) => header.indexOf(name));
    return records.map((cells, index) => {
      line = index + 2;
      if (cells.length !== header.length) throw new Error(`expected ${header.length} cells, got ${cells.length}`);
      const [id = '', rejected, rule = '', clause = '', table, row, related, flags, alternatives, sources] =
        columns.map((at) => cells[at]);
      const output = rejected === 'true' ? undefined : readOutput(cells);
      return {
        id,
        suite: suite.name,
        input: readInput(cells),
        ...(output ? { output } : { rejected: true as const, rule }),
        source: { clause, ...(table && { table }), ...(row && { row }) },
        ...(related && { related: related.split('; ') }),
        ...(sources && { sources: parseSources(sources) }),
        ...(flags && { flags: flags.split('; ') }),
        ...(alternatives && { alternatives: parseAlternatives(suite.output, alternatives, output) }),
      };
    });
  } catch (error) {
    throw new UsageError(`${line ? `${path}, line ${line}` : path}: ${messageOf(error)}`);
  }
};
