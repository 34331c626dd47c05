import { type Answer, isRejected } from '../../reference/answer.js';
import { type Coscheduling, coschedulingVerdicts, type Ue } from '../../reference/nr/coscheduling.js';
import type { Release } from '../../reference/release.js';
import { product } from '../domain.js';
import { type Field, flag, type InputFields, integer, listOf } from '../field.js';
import { seededRandom } from '../random.js';
import { isRowOf } from './samples/eras.js';
import * as port from './fields/port.js';
import { pdschRows } from './samples/port-rows.js';
import * as time from './fields/time.js';
import { defineSuite, type Suite } from '../suite.js';

/** The fields of both UEs, flat: dmrsType1, dmrsType2 and so on. */
type Pair<Type> = { readonly [Name in keyof Type & string as `${Name}${1 | 2}`]: Type[Name] };
type Input = Pair<Ue> & { readonly typeAPosition: number };

const ueFields: InputFields<Ue> = {
  dmrsType: port.dmrsType,
  maxLength: port.maxLength,
  antennaPorts: { tag: 'v', shape: port.value.shape, about: port.value.about },
  codewords: { ...port.codewords, default: 1 },
  dmrsTypeEnh: { ...port.dmrsTypeEnh, needs: 'dmrsTypeEnh' },
  twoTciStates: { ...port.twoTciStates, needs: 'twoTciStates' },
  additionalPosition: { ...time.additionalPosition, default: 1 },
  mappingType: { ...time.mappingType, default: 'A' },
  startSymbol: { tag: 's', shape: time.startSymbol.shape, default: 0, about: 'S.' },
  length: { tag: 'l', shape: time.length.shape, default: 14, about: 'L, in symbols.' },
  ptrs: { tag: 'ptrs', shape: flag, default: false, about: 'PT-RS is sent to the UE.' },
  fdOccDisabled: {
    tag: 'nofdocc',
    shape: flag,
    default: false,
    needs: 'fdOccDisabling',
    about: 'dmrs-FD-OCC-DisabledForRank1-PDSCH is configured.',
  },
};

const names = Object.keys(ueFields) as (keyof Ue)[];
const numbered = <Item>(itemOf: (name: keyof Ue, ue: 1 | 2) => Item): Record<string, Item> =>
  Object.fromEntries(([1, 2] as const).flatMap((ue) => names.map((name) => [`${name}${ue}`, itemOf(name, ue)])));

const pairOf = (first: Ue, second: Ue): Input =>
  ({ ...numbered((name, ue) => (ue === 1 ? first : second)[name]), typeAPosition: 2 }) as Input;

const ueOf = (input: Input, ue: 1 | 2): Ue =>
  Object.fromEntries(names.map((name) => [name, input[`${name}${ue}`]])) as unknown as Ue;

const plain = {
  additionalPosition: 1,
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  ptrs: false,
  fdOccDisabled: false,
} as const;

const uesOf = (release: Release): (Ue & { readonly frontLoadSymbols: number })[] =>
  pdschRows(release).map((row) => ({ ...row, ...plain, antennaPorts: row.value }));

const rulesBrokenBy = (release: Release, one: Ue, other: Ue): string[] =>
  coschedulingVerdicts(release, one, other, 2).flatMap((verdict) => (isRejected(verdict) ? [verdict.rule] : []));

/**
 * For each table row, a partner that may share with it, and one that may not and breaks as few rules as can be. No
 * partner is a single-user row itself, so that every entry of those lists is the cause of some refusal.
 */
const partnersForEveryRow = (release: Release): Input[] => {
  const ues = uesOf(release);
  const partners = ues.filter(
    (ue) => ue.codewords === 1 && !rulesBrokenBy(release, ue, ue).includes('single-user-row'),
  );
  return ues.flatMap((ue) => {
    // Each row has a seed of its own, so a change to one row draws no other row's partners anew.
    const random = seededRandom(
      Number([ue.dmrsType, ue.maxLength, Number(ue.twoTciStates), Number(ue.dmrsTypeEnh), ue.antennaPorts].join('')),
    );
    const era = { second: ue.twoTciStates || ue.dmrsTypeEnh, enhanced: ue.dmrsTypeEnh };
    const alike = partners.filter(
      (other) =>
        other.dmrsType === ue.dmrsType && other.frontLoadSymbols === ue.frontLoadSymbols && isRowOf(era, other),
    );
    const tried = Array.from({ length: alike.length > 0 ? 16 : 0 }, () => random.pick(alike))
      .map((other) => ({ other, rules: rulesBrokenBy(release, ue, other) }))
      .sort((left, right) => new Set(left.rules).size - new Set(right.rules).size);
    const allowed = tried.find(({ rules }) => rules.length === 0);
    const singleUser = tried.find(({ rules }) => rules[0] === 'single-user-row');
    const refused = singleUser ?? tried.find(({ rules }) => rules.length > 0);
    return [allowed, refused].flatMap((found) => {
      if (!found) return [];
      return [found === singleUser || random.integer(0, 1) ? pairOf(ue, found.other) : pairOf(found.other, ue)];
    });
  });
};

const first: Ue = {
  ...plain,
  dmrsType: 1,
  maxLength: 1,
  antennaPorts: 3,
  codewords: 1,
  dmrsTypeEnh: false,
  twoTciStates: false,
};

/** Changes to the second UE, and to both, around the rules that no table row reaches. */
const ruleBoundaries = (): Input[] => {
  const differences: Partial<Ue>[] = [
    { dmrsType: 2 },
    { additionalPosition: 0 },
    { additionalPosition: 2 },
    { length: 13 },
    { length: 12 },
    { mappingType: 'B', startSymbol: 2, length: 7 },
    { maxLength: 2 },
    { maxLength: 2, antennaPorts: 13 },
    { antennaPorts: 12 },
    { dmrsTypeEnh: true, fdOccDisabled: true },
  ];
  const shortOnes = product({ additionalPosition: [0, 1], length: [7] });
  const doubles = product({ own: [12, 14, 16], other: [13, 15, 16, 18], ptrs: [true, false] });
  const len2 = { ...first, maxLength: 2 };
  return [
    ...differences.map((change): [Ue, Ue] => [first, { ...first, antennaPorts: 4, ...change }]),
    ...shortOnes.map((change): [Ue, Ue] => [
      { ...first, length: 7 },
      { ...first, antennaPorts: 4, ...change },
    ]),
    ...product({ own: [3, 4, 7], other: [3, 4, 5, 6] }).map(({ own, other }): [Ue, Ue] => [
      { ...first, antennaPorts: own, fdOccDisabled: true },
      { ...first, antennaPorts: other },
    ]),
    ...doubles.map(({ own, other, ptrs }): [Ue, Ue] => [
      { ...len2, antennaPorts: own, ptrs, fdOccDisabled: !ptrs },
      { ...len2, antennaPorts: other },
    ]),
    ...[16, 17].map((antennaPorts): [Ue, Ue] => [
      { ...len2, antennaPorts: 20, fdOccDisabled: true },
      { ...len2, antennaPorts },
    ]),
    ...[13, 17].map((antennaPorts): [Ue, Ue] => [
      { ...len2, antennaPorts: 24, fdOccDisabled: true },
      { ...len2, antennaPorts },
    ]),
  ].flatMap(([one, other]) => [pairOf(one, other), pairOf(other, one)]);
};

const smallestTablePairs = (release: Release): Input[] => {
  const ues = uesOf(release).filter(
    (ue) => ue.dmrsType === 1 && ue.maxLength === 1 && !ue.dmrsTypeEnh && !ue.twoTciStates,
  );
  return ues.flatMap((ue) => ues.map((other) => pairOf(ue, other)));
};

export const pdschCoschedulingSuite: Suite = defineSuite<Input, Coscheduling>({
  name: 'pdsch-coscheduling',
  about:
    "Whether two UEs' DCI 1_1 grants, with the same scrambling, may share resource blocks (TS 38.214 5.1.6.2). A pair that may not is rejected, and the vector names the rule.",
  coverage:
    'sampled: every pair of Table 7.3.1.2.2-1, seeded allowed and refused partners for every other row, and the boundaries of each rule',
  input: {
    ...(numbered<Field>((name, ue) => {
      const field = ueFields[name];
      return { ...field, tag: `ue${ue}-${field.tag}`, about: `UE ${ue}: ${field.about}` };
    }) as InputFields<Pair<Ue>>),
    typeAPosition: { ...time.typeAPosition, default: 2 },
  },
  output: {
    sharedCdmGroups: {
      shape: listOf(integer(0, 2), 3),
      about: 'The CDM groups in which both UEs have a port, ascending.',
    },
  },
  answer: (release, input) =>
    coschedulingVerdicts(release, ueOf(input, 1), ueOf(input, 2), input.typeAPosition)[0] as Answer<Coscheduling>,
  domain: (release) => [...smallestTablePairs(release), ...ruleBoundaries(), ...partnersForEveryRow(release)],
  draw: (release, random) => {
    const rows = pdschRows(release);
    const one = random.pick(rows);
    const other = random.pick(
      rows.filter((row) => row.dmrsType === one.dmrsType && row.frontLoadSymbols === one.frontLoadSymbols),
    );
    const ptrs = random.integer(0, 3) === 0;
    return pairOf(
      { ...one, ...plain, ptrs, antennaPorts: one.value },
      { ...other, ...plain, antennaPorts: other.value },
    );
  },
});
