import fc from 'fast-check';
import type { Vector } from '../../src/corpus/vector.js';
import { findSuite } from '../../src/suites/registry.js';

type Entry = [key: string, value: unknown];
type Change = (entry: Entry) => Entry[];

/** JSON.stringify cannot write the last two, so they lose their quotes afterwards. */
const oddValues = [
  null,
  '',
  [],
  {},
  0,
  1,
  true,
  false,
  2.5,
  [null],
  [[0]],
  '0',
  'NA',
  'none',
  'Reserved',
  'yes',
  'x',
  '3-Jan',
  '1E+00',
  '0100',
  'len1',
  '<NaN>',
  '<1e999>',
];

const eachItem =
  (change: (item: unknown) => unknown): Change =>
  ([key, value]) => [[key, Array.isArray(value) ? value.map(change) : change(value)]];

const plus = (step: number): Change => eachItem((item) => (typeof item === 'number' ? item + step : item));

const maskOf = (list: unknown): number => [list].flat().reduce<number>((mask, item) => mask | (1 << Number(item)), 0);

const respellings: Change[] = [
  ([key, value]) => [[key.toUpperCase(), value]],
  ([key, value]) => [[key.replace(/[A-Z]/g, '_$&').toLowerCase(), value]],
  ([key, value]) => [
    [key, value],
    [key.toUpperCase(), 1],
  ],
];

const valueChanges: Change[] = [
  ...[1, 5, 5.5, -0.004, 1000].map(plus),
  eachItem(String),
  eachItem((item) => (typeof item === 'boolean' ? Number(item) : item === 1 || item)),
  () => [],
  ([key, value]) => [[key, JSON.stringify(value)]],
  ([key, value]) => [[key, Array.isArray(value) ? value.toReversed() : [value]]],
  ([key, value]) => [[key, Array.isArray(value) ? value[0] : value]],
  ([key, value]) => [value].flat().map((item, at) => [`${key}_${at + 1}`, item]),
  ([key, value]) => [
    [key, []],
    [`${key}Mask`, maskOf(value)],
  ],
  ([key, value]) => [
    [`${key}Mask`, `0x${maskOf(value).toString(16)}`],
    [`${key}2`, 7],
  ],
];

const change = fc.oneof(
  fc.constantFrom(...respellings),
  fc.constantFrom(...valueChanges),
  fc.constantFrom(...oddValues).map((odd): Change => ([key]) => [[key, odd]]),
);

/** Up to `most` changes, each to one of these keys, which the object may lack. */
const altered = (object: object, keys: readonly string[], most: number): fc.Arbitrary<object> =>
  fc.array(fc.tuple(fc.constantFrom(...keys), change), { maxLength: most }).map((changes) =>
    changes.reduce(
      (current: Record<string, unknown>, [key, apply]) => {
        const { [key]: value = 1, ...rest } = current;
        return { ...rest, ...Object.fromEntries(apply([key, value])) };
      },
      { ...object },
    ),
  );

/** A reply to the vector as one line of JSON, with "ID" for its id: right, wrong, oddly written or malformed. */
export const alteredReply = (vector: Vector): fc.Arbitrary<string> => {
  const answer = vector.alternatives?.at(-1) ?? vector;
  const output = altered('output' in answer ? answer.output : {}, Object.keys(findSuite(vector.suite).output), 2);
  const reply = fc.tuple(output, fc.nat(9)).map(([given, form]) => {
    if (form === 0) return given;
    return 'output' in answer || form === 1 ? { output: given } : { rejected: true };
  });
  return reply
    .chain((body) => altered(body, ['output', 'rejected', 'unsupported', 'error'], 1))
    .map((body) => JSON.stringify({ id: 'ID', ...body }).replace(/"<(NaN|1e999)>"/g, '$1'));
};
