// The cells of a vector file that have a syntax of their own. docs/corpus.md describes it.
import {
  type Alternative,
  type Answer,
  type Citation,
  isRejected,
  type Provenance,
  type Scalar,
  type Value,
  type Values,
} from '../reference/answer.js';
import { raise } from '../reference/cells.js';
import type { FieldSet, Shape } from '../suites/field.js';
import { excerpt, formatValue, sameValue } from '../suites/values.js';

const malformed = (expected: string, text: string): never =>
  raise(new Error(`expected ${expected}, got ${JSON.stringify(excerpt(text))}`));

const integers = /^\[[-\d ]*\]$/;
const numbers = /^\[[-\d. ]*\]$/;

/** JSON's parser reads a long list many times faster than a loop here, and refuses what is no number. */
const parseNumbers = (text: string): number[] => {
  try {
    return JSON.parse(text.replaceAll(' ', ',')) as number[];
  } catch {
    return malformed('a list of numbers', text);
  }
};

/** Strict, unlike the readers of answer files: only tooling writes a vector file. */
export const parseValue = (shape: Shape, text: string): Value => {
  const { type } = shape;
  if (type === 'string') return text;
  if (type === 'integer' && ((text.length === 1 && text >= '0' && text <= '9') || /^-?\d+$/.test(text)))
    return Number(text);
  if (type === 'number' && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  if (type !== 'array' || !text.startsWith('[') || !text.endsWith(']')) return malformed(type, text);
  if (text === '[]') return [];
  const { items } = shape;
  if ((items.type === 'integer' && integers.test(text)) || (items.type === 'number' && numbers.test(text)))
    return parseNumbers(text);
  return text
    .slice(1, -1)
    .split(' ')
    .map((item) => parseValue(items, item) as Scalar);
};

/** `corrected-later (TS 38.214 V16.4.0)`, `both-shifts + shifted-past-limit`. */
export const formatReadings = ({ readings, versions }: Alternative): string =>
  readings.join(' + ') + (versions ? ` (${versions.join(' + ')})` : '');

/** `name=value` for each output that differs from `base`, and `name=` for one that is absent. */
export const formatDifferences = (fields: FieldSet, output: Values, base: Values = {}): string =>
  Object.keys(fields)
    .filter((name) => !sameValue(output[name], base[name]))
    .map((name) => `${name}=${formatValue(output[name] ?? '')}`)
    .join(' ');

/** `READINGS: rejected RULE` or `READINGS: name=value …`, with only the outputs that differ from the vector's own. */
export const formatAlternatives = (fields: FieldSet, answer: Answer): string | undefined =>
  answer.alternatives
    ?.map((other) => {
      const base = isRejected(answer) ? undefined : answer.output;
      const text = 'rule' in other ? `rejected ${other.rule}` : formatDifferences(fields, other.output, base);
      return `${formatReadings(other)}: ${text}`;
    })
    .join('; ');

const parseDifferences = (fields: FieldSet, text: string, base: Values): Values => {
  const output: Record<string, Value | undefined> = { ...base };
  for (const term of text.split(/ (?=\w+=)/)) {
    const [name = '', value] = term.split('=');
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!field || value === undefined) return malformed('an output as name=value', term);
    output[name] = value ? parseValue(field.shape, value) : undefined;
  }
  return Object.fromEntries(Object.entries(output).filter(([, value]) => value !== undefined)) as Values;
};

export const parseAlternatives = (fields: FieldSet, cell: string, base: Values = {}): Alternative[] =>
  cell.split('; ').map((entry) => {
    const [, readings = '', versions, rule, differences = ''] =
      /^([^:(]+)(?: \((.+)\))?: (?:rejected (\S+)|(.+))$/.exec(entry) ?? malformed('READINGS: ANSWER', entry);
    return {
      readings: readings.split(' + '),
      ...(versions && { versions: versions.split(' + ') }),
      ...(rule ? { rejected: true, rule } : { output: parseDifferences(fields, differences, base) }),
    };
  });

/** `FIELD FIELD: CLAUSE|TABLE|ROW`, once for each place. */
export const formatSources = (sources: Provenance['sources'] = {}): string => {
  const fieldsAt = new Map<string, string[]>();
  for (const [name, { clause, table, row }] of Object.entries(sources)) {
    const place = [clause, table, row].join('|').replace(/\|+$/, '');
    fieldsAt.set(place, [...(fieldsAt.get(place) ?? []), name]);
  }
  return [...fieldsAt].map(([place, names]) => `${names.join(' ')}: ${place}`).join('; ');
};

export const parseSources = (cell: string): Record<string, Citation> =>
  Object.fromEntries(
    cell.split(/; (?=[\w ]+: )/).flatMap((entry) => {
      const [, names = '', place = ''] = /^([\w ]+): (.+)$/.exec(entry) ?? malformed('FIELDS: CLAUSE|TABLE|ROW', entry);
      const [clause = '', table, row] = place.split('|');
      return names.split(' ').map((name) => [name, { clause, ...(table && { table }), ...(row && { row }) }]);
    }),
  );
