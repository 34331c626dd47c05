import type { Answer } from '../../reference/answer.js';
import { type Coscheduling, coschedulingAnswers, type Ue } from '../../reference/nr/coscheduling.js';
import { type Field, flag, type InputFields, integer, listOf } from '../field.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';
import * as port from './fields/port.js';
import * as time from './fields/time.js';
import { pdschRows } from './samples/port-rows.js';
import { plain, samplePairs } from './samples/ue-pairs.js';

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
    coschedulingAnswers(release, ueOf(input, 1), ueOf(input, 2), input.typeAPosition)[0] as Answer<Coscheduling>,
  domain: (release) => samplePairs(release).map(([first, second]) => pairOf(first, second)),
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
  admits: anyInput,
});
