import { range } from '../../reference/cells.js';
import { symbolsPerSlot } from '../../reference/nr/channel.js';
import {
  dmrsSequence,
  scramblingFault,
  type Sequence,
  type SequenceInput,
  slotsPerFrameAtMost,
} from '../../reference/nr/sequence.js';
import { type Axes, both, drawPoint, drawUntil, pairwise, product } from '../domain.js';
import { flag, integer, oneOf } from '../field.js';
import { transformPrecoding } from './fields/port.js';
import { scramblingFields } from './fields/scrambling.js';
import { extendedCyclicPrefix } from './fields/time.js';
import { defineSuite, type Suite } from '../suite.js';

const cpOfdm: Axes<SequenceInput> = {
  slot: [0, 1, 9, 19, 39, 79, 159],
  symbol: range(0, 13),
  scramblingId: [0, 1, 500, 1007, 1008, 32767, 32768, 65535],
  nScid: [0, 1],
  count: [1, 6, 16, 24],
  extendedCyclicPrefix: both,
  perCdmGroupInit: [false],
  cdmGroup: [0],
  transformPrecoding: [false],
  groupHopping: [false],
  sequenceHopping: [false],
  secondOfPair: [false],
};

const perCdmGroup: Axes<SequenceInput> = {
  ...cpOfdm,
  count: [16],
  perCdmGroupInit: [true],
  cdmGroup: [0, 1, 2],
  otherScramblingId: [undefined, 0, 77, 65535],
};

// M_ZC is 6 a PRB, so 60 and 72 stand either side of the least length with sequence hopping.
const precoded: Axes<SequenceInput> = {
  ...cpOfdm,
  scramblingId: [0, 1, 29, 30, 59, 500, 1007],
  nScid: [0],
  count: [6, 60, 72, 90, 1620],
  transformPrecoding: [true],
  secondOfPair: both,
};

const modes = [precoded, { ...precoded, groupHopping: [true] }, { ...precoded, sequenceHopping: [true] }];

/** Extended cyclic prefix exists at µ = 2 alone, which has 40 slots a frame. */
const isPossible = ({ symbol, slot, extendedCyclicPrefix, secondOfPair }: SequenceInput): boolean =>
  symbol < symbolsPerSlot(extendedCyclicPrefix) &&
  (slot < 40 || !extendedCyclicPrefix) &&
  (symbol > 0 || !secondOfPair);

const first = <Point>(axes: Axes<Point>): Point =>
  drawPoint(axes, { integer: (least) => least, pick: (items) => items[0] as never });

const boundaries = (): SequenceInput[] => [
  ...product({
    ...cpOfdm,
    slot: [0, 1, 159],
    symbol: [0, 2, 13],
    scramblingId: [0, 1, 65535],
    count: [24],
    extendedCyclicPrefix: [false],
  }),
  ...product({
    ...perCdmGroup,
    slot: [1],
    symbol: [2],
    scramblingId: [1],
    perCdmGroupInit: both,
    otherScramblingId: [undefined],
    extendedCyclicPrefix: [false],
  }),
  { ...first(cpOfdm), count: 300 },
  { ...first(cpOfdm), symbol: 14 },
  { ...first(cpOfdm), symbol: 12, extendedCyclicPrefix: true },
  ...[80, 639].map((slot) => ({ ...first(cpOfdm), slot })),
  { ...first(cpOfdm), slot: 40, extendedCyclicPrefix: true },
  { ...first(precoded), scramblingId: 1008 },
  { ...first(precoded), secondOfPair: true },
  { ...first(precoded), groupHopping: true, sequenceHopping: true },
];

export const dmrsSequenceSuite: Suite = defineSuite<SequenceInput, Sequence>({
  name: 'dmrs-sequence',
  about:
    'c_init and the Gold bits of one DM-RS symbol (TS 38.211 5.2.1, 6.4.1.1.1.1 and 7.4.1.1.1); with transform precoding, the group and sequence numbers (6.4.1.1.1.2).',
  coverage: 'sampled: the boundaries of slot, symbol and identity, and a seeded pairwise cover of each mode',
  input: {
    slot: scramblingFields.slot,
    symbol: { tag: 'sym', shape: integer(0, 15), about: 'The symbol number within the slot.' },
    scramblingId: {
      ...scramblingFields.scramblingId,
      about: 'The N_ID that nScid selects; with transform precoding, n_ID^RS.',
    },
    nScid: scramblingFields.nScid,
    count: {
      tag: 'n',
      shape: integer(1, 1650),
      about: 'How many sequence values; with transform precoding, the length M_ZC.',
    },
    extendedCyclicPrefix,
    perCdmGroupInit: scramblingFields.perCdmGroupInit,
    cdmGroup: { tag: 'cdm', shape: integer(0, 2), default: 0, about: 'λ. Only perCdmGroupInit reads it.' },
    otherScramblingId: scramblingFields.otherScramblingId,
    transformPrecoding: { ...transformPrecoding, default: false },
    groupHopping: { tag: 'gh', shape: flag, default: false, about: 'Group hopping is enabled.' },
    sequenceHopping: { tag: 'sh', shape: flag, default: false, about: 'Sequence hopping is enabled.' },
    secondOfPair: {
      tag: 'second',
      shape: flag,
      default: false,
      about: 'With transform precoding: the symbol is the second of a double-symbol DM-RS.',
    },
  },
  output: {
    cInit: { shape: integer(0, 2 ** 31 - 1), optional: true, about: 'c_init. Absent with transform precoding.' },
    bits: {
      shape: { type: 'string', pattern: '^[01]+$' },
      optional: true,
      about: 'c(0) to c(2·count − 1). Absent with transform precoding.',
    },
    u: { shape: integer(0, 29), optional: true, about: 'The sequence group. Only with transform precoding.' },
    v: { shape: oneOf(0, 1), optional: true, about: 'The sequence number. Only with transform precoding.' },
  },
  answer: (release, input) => scramblingFault(release, input) ?? dmrsSequence(input),
  domain: () => [
    ...boundaries(),
    ...[cpOfdm, perCdmGroup, ...modes].flatMap((axes, seed) => pairwise(axes, seed, isPossible, 2000)),
  ],
  draw: (release, random) =>
    drawUntil(() => {
      const point = drawPoint(random.pick([cpOfdm, cpOfdm, perCdmGroup, ...modes]), random);
      return {
        ...point,
        slot: random.integer(0, slotsPerFrameAtMost(release, point.extendedCyclicPrefix) - 1),
        scramblingId: random.integer(0, point.transformPrecoding ? 1007 : 65535),
      };
    }, isPossible),
  admits: (_release, { transformPrecoding, count, secondOfPair }) =>
    transformPrecoding ? count % 6 === 0 : !secondOfPair,
});
