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

/** An input, trait or table that `--where` can filter by. */
interface Property {
  readonly shape: Shape;
  readonly optional?: boolean;
  /** For an input: reads the text in any spelling that the input accepts, such as an RRC word. */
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
    // A port number from 1000 selects only PDSCH vectors, even in a suite that has both channels.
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
    const suitesWithName = suites.flatMap((suite) => {
      const property = propertyOf(corpus, suite, name);
      return property ? [{ suite, property, tests: texts.map((text) => testOf(property, text)) }] : [];
    });
    if (suitesWithName.length === 0) {
      const names = suites.flatMap((each) => [...Object.keys(each.input), ...derivedProperties(corpus, each).keys()]);
      throw unknownChoice('--where field', name, new Set(names));
    }
    const invalidText = texts.find((_, at) => suitesWithName.every(({ tests }) => !tests[at]));
    if (invalidText !== undefined) {
      const expected =
        describeShapes(suitesWithName.map(({ property }) => property.shape)) || 'a suite that cites tables';
      const problem = leadingZeroProblem(invalidText) ?? `expected ${expected}, got ${JSON.stringify(invalidText)}`;
      throw new UsageError(`--where ${name}: ${problem}`);
    }
    for (const { suite, tests } of suitesWithName) {
      testsBySuite.get(suite.name)?.push((vector) => tests.some((test) => test?.(vector)));
    }
  }
  return (vector) => testsBySuite.get(vector.suite)?.every((test) => test(vector)) ?? false;
};
