import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { messageOf, UsageError } from '../errors.js';
import { memoized } from '../memoized.js';
import { isRejected, type Provenance, type Value, type Values } from '../reference/answer.js';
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

/** A PDU has outputs with the name of an input. Their columns have a prefix, so that each heading stands once. */
export const outputColumn = (suite: Suite, name: string): string => (name in suite.input ? `output.${name}` : name);

export const vectorColumns = (suite: Suite): string[] => [
  'id',
  ...Object.keys(suite.input),
  ...Object.keys(suite.output).map((name) => outputColumn(suite, name)),
  ...provenanceColumns,
];

export const formatVectorFile = (suite: Suite, vectors: readonly Vector[]): string =>
  stringify([
    vectorColumns(suite),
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

/** Columns are found by name. In an older file that lacks an input's column, the input gets its default. */
const fieldReader = (
  suite: Suite,
  side: 'input' | 'output',
  header: readonly string[],
): ((cells: readonly string[]) => Values) => {
  const columns = Object.entries(suite[side]).map(([name, field]) => ({
    name,
    at: header.indexOf(side === 'input' ? name : outputColumn(suite, name)),
    fallback: side === 'input' ? field.default : undefined,
    // Most cells repeat from line to line, so the vectors share their values.
    read: memoized((text: string) => parseValue(field.shape, text)),
  }));
  return (cells) => {
    const values: Record<string, Value> = {};
    columns.forEach(({ name, at, fallback, read }) => {
      const text = at < 0 ? undefined : cells[at];
      const value = text ? read(text) : fallback;
      if (value !== undefined) values[name] = value;
    });
    return values;
  };
};

type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const vectorReader = (suite: Suite, header: readonly string[]): ((cells: readonly string[]) => Vector) => {
  const [readInput, readOutput] = [fieldReader(suite, 'input', header), fieldReader(suite, 'output', header)];
  const at = Object.fromEntries(['id', ...provenanceColumns].map((name) => [name, header.indexOf(name)]));
  const { id = -1, rejected = -1, rule = -1, clause = -1, table = -1, row = -1 } = at;
  const { related = -1, flags = -1, alternatives = -1, sources = -1 } = at;
  const [listOf, sourcesOf] = [memoized((text: string) => text.split('; ')), memoized(parseSources)];
  return (cells) => {
    const source: Mutable<Provenance['source']> = { clause: cells[clause] ?? '' };
    if (cells[table]) source.table = cells[table];
    if (cells[row]) source.row = cells[row];
    const input = readInput(cells);
    const output = cells[rejected] === 'true' ? undefined : readOutput(cells);
    // Spreading the optional members in would take longer than all the rest.
    const vector: Mutable<Vector> = output
      ? { id: cells[id] ?? '', suite: suite.name, input, output, source }
      : { id: cells[id] ?? '', suite: suite.name, input, rejected: true, rule: cells[rule] ?? '', source };
    if (cells[related]) vector.related = listOf(cells[related]);
    if (cells[sources]) vector.sources = sourcesOf(cells[sources]);
    if (cells[flags]) vector.flags = listOf(cells[flags]);
    if (cells[alternatives]) vector.alternatives = parseAlternatives(suite.output, cells[alternatives], output);
    return vector;
  };
};

export const parseVectorFile = (suite: Suite, content: string | Buffer, path: string): Vector[] => {
  let line: number | undefined;
  try {
    // Options that call back for each record or cell would make csv-parse several times slower.
    const [header = [], ...records] = parse(content, { relax_column_count: true, skip_empty_lines: true });
    const known = vectorColumns(suite);
    const unknown = header.find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new Error(`unknown column ${JSON.stringify(unknown)}; it may need a newer version`);
    const readVector = vectorReader(suite, header);
    return records.map((cells, index) => {
      line = index + 2;
      if (cells.length !== header.length) throw new Error(`expected ${header.length} cells, got ${cells.length}`);
      return readVector(cells);
    });
  } catch (error) {
    throw new UsageError(`${line ? `${path}, line ${line}` : path}: ${messageOf(error)}`);
  }
};
