import { leadingZeroProblem, parseCellText } from '../../input/cell-text.js';
import type { Corpus } from '../../corpus/corpus.js';
import { inputValue, isBlank } from '../../input/field-value.js';
import { maskedList, type Term, withListsJoined } from '../../input/list-terms.js';
import { compareTableNumbers } from '../../corpus/load-tables.js';
import { firstPdschPort } from '../../input/rrc-words.js';
import type { Vector } from '../../corpus/vector.js';
import { unknownChoice, UsageError } from '../../errors.js';
import type { Scalar, Value } from '../../reference/answer.js';
import { flag, integer, type Shape, word } from '../../suites/field.js';
import { isIntegerList } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';
import { describeShape, fits, sameValue } from '../../suites/values.js';

/** Something that `--where` can ask of a suite's vectors. */
interface Property {
  readonly shape: Shape;
  readonly optional?: boolean;
  /** For an input, which has more spellings than its shape: what the text means. */
  readonly read?: (text: string) => Value;
  readonly of: (vector: Vector) => Value | undefined;
}

type Test = (vector: Vector) => boolean;

const shapeOf = (values: readonly Scalar[]): Shape => {
  if (values.every((value) => typeof value === 'boolean')) return flag;
  if (values.every((value) => typeof value === 'number')) return integer(Math.min(...values), Math.max(...values));
  return word(...values.map(String));
};

/** Traits and tables declare no shape, so theirs comes from the vectors. */
const derivedProperties = (corpus: Corpus, suite: Suite): Map<string, Property> => {
  const derive = ({ input, source, flags }: Vector): Readonly<Record<string, Scalar | undefined>> => ({
    table: source.table,
    flagged: flags !== undefined,
    ...suite.traits?.(input),
  });
  const seen = new Map<string, Set<Scalar>>();
  for (const vector of corpus.vectors(suite.name)) {
    for (const [name, value] of Object.entries(derive(vector))) {
      if (value !== undefined) seen.set(name, (seen.get(name) ?? new Set<Scalar>()).add(value));
    }
  }
  return new Map(
    [...seen].map(([name, values]) => [name, { shape: shapeOf([...values]), of: (vector) => derive(vector)[name] }]),
  );
};

/** A suite that cites no table has no vector in the table asked for. */
const noTable: Property = { shape: word(), of: () => undefined };

/** A mask has no order, so it picks every list of those items. */
const maskOf = (list: Value | undefined): number | undefined =>
  isIntegerList(list) ? [...new Set(list)].reduce((mask, item) => mask + 2 ** item, 0) : undefined;

const propertyOf = (corpus: Corpus, suite: Suite, name: string): Property | undefined => {
  const field = Object.hasOwn(suite.input, name) ? suite.input[name] : undefined;
  const read = (text: string): Value => inputValue(suite, name, { [name]: text });
  if (field) return { ...field, read, of: (vector) => vector.input[name] };
  const list = maskedList(suite.input, name);
  if (list) return { shape: integer(0, Number.MAX_SAFE_INTEGER), of: (vector) => maskOf(vector.input[list]) };
  if (name === 'table') return derivedProperties(corpus, suite).get(name) ?? noTable;
  return derivedProperties(corpus, suite).get(name);
};

/** No test if the text is not a value of the property. Empty text or `NA` asks for an absent optional field. */
const testOf = ({ shape, optional, read, of }: Property, text: string): Test | undefined => {
  if (optional && isBlank(text, shape)) return (vector) => of(vector) === undefined;
  try {
    const wanted = read ? read(text) : parseCellText(shape, text);
    if (!fits(shape, wanted)) return undefined;
    // A port from 1000 is the PDSCH's, in a suite that has both channels too.
    const isPdschOnly = typeof wanted === 'number' && Number(text) === wanted + firstPdschPort;
    return (vector) => sameValue(of(vector), wanted) && !(isPdschOnly && vector.input.channel === 'pusch');
  } catch {
    return undefined;
  }
};

/** What several suites allow for one name, with their choices merged. */
const describeShapes = (shapes: readonly Shape[]): string => {
  const choices = new Set(shapes.flatMap((shape) => ('enum' in shape ? shape.enum.map(String) : [])));
  const listed = choices.size > 0 ? [word(...[...choices].sort(compareTableNumbers))] : [];
  return [...new Set([...listed, ...shapes.filter((shape) => !('enum' in shape))].map(describeShape))].join(', or ');
};

const splitTerm = (term: string): Term => {
  const [, name, text = ''] = /^\s*([^=\s]+)\s*=(.*)$/.exec(term) ?? [];
  if (!name) throw new UsageError(`--where: expected name=value, got ${JSON.stringify(term)}`);
  return [name, text.trim()];
};

const textsByName = (suites: readonly Suite[], terms: readonly string[]): Map<string, string[]> => {
  const texts = new Map<string, string[]>();
  const fields = Object.fromEntries(suites.flatMap(({ input }) => Object.entries(input)));
  for (const [name, text] of withListsJoined('--where', fields, terms.map(splitTerm))) {
    texts.set(name, [...(texts.get(name) ?? []), text]);
  }
  return texts;
};

/** Every name must hold, in any of the values given for it. A suite that lacks a name is not narrowed by it. */
export const whereFilter = (corpus: Corpus, suites: readonly Suite[], terms: readonly string[]): Test => {
  const testsBySuite = new Map<string, Test[]>(suites.map((suite) => [suite.name, []]));
  for (const [name, texts] of textsByName(suites, terms)) {
    const owners = suites.flatMap((suite) => {
      const property = propertyOf(corpus, suite, name);
      return property ? [{ suite, property, tests: texts.map((text) => testOf(property, text)) }] : [];
    });
    if (owners.length === 0) {
      const names = suites.flatMap((each) => [...Object.keys(each.input), ...derivedProperties(corpus, each).keys()]);
      throw unknownChoice('--where field', name, new Set(names));
    }
    const misfit = texts.find((_, at) => owners.every(({ tests }) => !tests[at]));
    if (misfit !== undefined) {
      const expected = describeShapes(owners.map(({ property }) => property.shape)) || 'a suite that cites tables';
      const problem = leadingZeroProblem(misfit) ?? `expected ${expected}, got ${JSON.stringify(misfit)}`;
      throw new UsageError(`--where ${name}: ${problem}`);
    }
    for (const { suite, tests } of owners) {
      testsBySuite.get(suite.name)?.push((vector) => tests.some((test) => test?.(vector)));
    }
  }
  return (vector) => testsBySuite.get(vector.suite)?.every((test) => test(vector)) ?? false;
};
