import { stringify } from 'csv-stringify/sync';
import { messageOf, UsageError } from '../errors.js';
import { isRejected, type Provenance, type Value, type Values } from '../reference/answer.js';
import type { FieldSet } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { formatValue } from '../suites/values.js';
import { formatAlternatives, formatSources, parseAlternatives, parseSources, parseValue } from './vector-cells.js';
import { recordsOf } from './vector-lines.js';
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

/** A long text is a list of pilots, which seldom recurs. */
const longestRemembered = 400;

/** Most cells repeat from line to line, and the vectors then share what is read from them. */
const remembering = <Read>(read: (text: string) => Read): ((text: string) => Read) => {
  const known = new Map<string, Read>();
  return (text) => {
    if (text.length > longestRemembered) return read(text);
    let found = known.get(text);
    if (found === undefined) known.set(text, (found = read(text)));
    return found;
  };
};

/** Goes by column name, so a file from before a field was added gets that field's default. */
const fieldReader = (fields: FieldSet, header: readonly string[]): ((cells: readonly string[]) => Values) => {
  const columns = Object.entries(fields).map(([name, field]) => ({
    name,
    at: header.indexOf(name),
    fallback: field.default,
    parse: remembering((text) => parseValue(field.shape, text)),
  }));
  return (cells) => {
    const values: Record<string, Value> = {};
    columns.forEach(({ name, at, fallback, parse }) => {
      const text = at < 0 ? undefined : cells[at];
      const value = text ? parse(text) : fallback;
      if (value !== undefined) values[name] = value;
    });
    return values;
  };
};

type Draft<Type> = { -readonly [Key in keyof Type]: Type[Key] };

const vectorReader = (suite: Suite, header: readonly string[]): ((cells: readonly string[]) => Vector) => {
  const [readInput, readOutput] = [fieldReader(suite.input, header), fieldReader(suite.output, header)];
  const at = Object.fromEntries(['id', ...provenanceColumns].map((name) => [name, header.indexOf(name)]));
  const { id = -1, rejected = -1, rule = -1, clause = -1, table = -1, row = -1 } = at;
  const { related = -1, flags = -1, alternatives = -1, sources = -1 } = at;
  const [listOf, sourcesOf] = [remembering((text) => text.split('; ')), remembering(parseSources)];
  return (cells) => {
    const source: Draft<Provenance['source']> = { clause: cells[clause] ?? '' };
    if (cells[table]) source.table = cells[table];
    if (cells[row]) source.row = cells[row];
    const input = readInput(cells);
    const output = cells[rejected] === 'true' ? undefined : readOutput(cells);
    // Spreading the optional members in would take longer than all the rest.
    const vector: Draft<Vector> = output
      ? { id: cells[id] ?? '', suite: suite.name, input, output, source }
      : { id: cells[id] ?? '', suite: suite.name, input, rejected: true, rule: cells[rule] ?? '', source };
    if (cells[related]) vector.related = listOf(cells[related]);
    if (cells[sources]) vector.sources = sourcesOf(cells[sources]);
    if (cells[flags]) vector.flags = listOf(cells[flags]);
    if (cells[alternatives]) vector.alternatives = parseAlternatives(suite.output, cells[alternatives], output);
    return vector;
  };
};

export function* vectorsInFile(suite: Suite, content: string | Buffer, path: string): Generator<Vector, undefined> {
  let line: number | undefined;
  try {
    const records = recordsOf(content.toString());
    const header = records.next().value ?? [];
    const known = ['id', ...Object.keys(suite.input), ...Object.keys(suite.output), ...provenanceColumns];
    const unknown = header.find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new Error(`unknown column ${JSON.stringify(unknown)}; it may need a newer version`);
    const readVector = vectorReader(suite, header);
    line = 2;
    for (const cells of records) {
      if (cells.length !== header.length) throw new Error(`expected ${header.length} cells, got ${cells.length}`);
      yield readVector(cells);
      line++;
    }
  } catch (error) {
    throw new UsageError(`${line ? `${path}, line ${line}` : path}: ${messageOf(error)}`);
  }
}

export const parseVectorFile = (suite: Suite, content: string | Buffer, path: string): Vector[] => [
  ...vectorsInFile(suite, content, path),
];
