import { range } from '../../../reference/cells.js';
import type { PucchInput } from '../../../reference/nr/control/pucch/input.js';
import { both, product } from '../../domain.js';
import { seededRandom } from '../../random.js';
import { completePucch, dftWidths, type PucchPlan } from './pucch-draw.js';

const longLengths = range(4, 14);
const groupHopping = ['neither', 'enable', 'disable'] as const;
const coverCodes = [2, 4].flatMap((occLength) =>
  product({ occLength: [occLength], occIndex: range(0, occLength - 1) }),
);

/** Nothing optional is configured, so the cell identity stands in for the others. */
const plain = {
  physCellId: 1,
  numerology: 1,
  slot: 0,
  startSymbol: 0,
  startPrb: 0,
  prbs: 1,
  bwpStartPrb: 0,
  groupHopping: 'neither',
  hopping: false,
  hoppingId: undefined,
  scramblingId: undefined,
} as const;

const ordinary: readonly PucchPlan[] = [
  ...product({ format: [1, 3, 4], length: [14], groupHopping, secondHopPrb: [undefined, 50, 105, 272] }),
  ...product({ format: [2], length: [1, 2], startSymbol: [12], startPrb: range(0, 4), prbs: [1, 4] }),
].map((plan) => ({ ...plain, ...plan }));

const format1: readonly PucchPlan[] = [
  // Every cell of the table of cover codes, the empty ones too.
  ...product({ format: [1], length: [4, 6, 8, 10, 12, 14], hopping: [false], timeDomainOcc: range(0, 6) }),
  ...product({ format: [1], length: [4], hopping: [true], timeDomainOcc: range(0, 6) }),
  // Every length, with the first and last codes that it has, and the first that it lacks.
  ...product({ length: longLengths, hopping: both }).flatMap((point) => {
    const codes = Math.floor(point.length / (point.hopping ? 4 : 2));
    return [0, codes - 1, Math.min(codes, 6)].map((timeDomainOcc) => ({ format: 1, ...point, timeDomainOcc }));
  }),
  ...product({ format: [1], initialCyclicShift: range(0, 11) }),
];

const format2: readonly PucchPlan[] = [
  ...product({ format: [2], prbs: range(1, 16), length: [1, 2] }),
  ...product({ format: [2], bwpStartPrb: [0, 5], startPrb: range(5, 12) }),
  ...product({ format: [2], typeAScramblingId: [77], scramblingId: [undefined, 0, 65535] }),
  ...product({ format: [2], length: [2], hopping: [true], prbs: [1, 3, 16] }),
];

const formats3And4: readonly PucchPlan[] = [
  ...product({ format: [3, 4], length: longLengths, hopping: both, additionalDmrs: [undefined, true] }),
  ...product({ format: [3], prbs: dftWidths, groupHopping, hopping: [true], additionalDmrs: [false] }),
  // Several slots, since sequence hopping leaves every second sequence as it is.
  ...product({ format: [3], prbs: [3, 5, 6, 6, 6, 8], groupHopping: ['disable'] as const, hopping: both, length: [6] }),
  ...product({ format: [4], occLength: [2, 4], occIndex: range(0, 3), hopping: both }),
  ...product({ format: [3, 4], pi2Bpsk: [true], hopping: both }),
  { format: 3, pi2Bpsk: true, prbs: 4 },
];

const corners: readonly PucchPlan[] = [
  ...product({ format: [1, 2, 3, 4], extendedCyclicPrefix: [true], groupHopping }),
  {
    ...plain,
    format: 1,
    numerology: 2,
    extendedCyclicPrefix: true,
    length: 12,
    slot: 1,
    hoppingId: 1,
    initialCyclicShift: 0,
  },
  ...product({ format: [1, 3], hoppingId: [0, 29, 30, 1023], groupHopping, physCellId: [1007], length: [5] }),
  // A second hop on the same resource blocks still counts as hopping.
  ...[1, 3, 4].map((format) => ({ ...plain, format, length: 4, groupHopping: 'enable' as const, secondHopPrb: 0 })),
  ...product({ format: [1, 2, 3], numerology: [3], slot: [79], bwpStartPrb: [2200] }),
];

const invalid: readonly PucchPlan[] = [
  ...product({ format: [1, 3, 4], length: [3, 15] }),
  ...product({ format: [2], length: [0, 3] }),
  ...product({ format: [3], prbs: [7, 11, 13, 14, 18] }),
  { format: 2, prbs: 17 },
  { format: 2, length: 1, secondHopPrb: 9 },
  { format: 1, startSymbol: 1 },
  { format: 1, numerology: 2, extendedCyclicPrefix: true, length: 13 },
  { format: 1, extendedCyclicPrefix: true, length: 12 },
  { format: 1, slot: 20 },
  { format: 1, bwpStartPrb: 1 },
  { format: 1, bwpStartPrb: 1, startPrb: 1, secondHopPrb: 0 },
  { format: 4, occLength: undefined, occIndex: undefined },
].map((plan) => ({ ...plain, length: plan.format === 2 ? 2 : 14, ...plan }));

const type2 = { pi2Bpsk: true, lowPaprDmrs: true };

const lowPaprType2: readonly PucchPlan[] = [
  ...product({ format: [3], prbs: [1, 2], groupHopping, hopping: both }),
  ...product({ format: [3], prbs: dftWidths.slice(2) }),
  ...product({ format: [3], prbs: [3], typeAScramblingId: [77], scramblingId: [undefined, 0, 65535] }),
  { format: 3, prbs: 4, extendedCyclicPrefix: true },
  ...coverCodes.map((code) => ({ format: 4, ...code })),
  ...product({ format: [1, 2], pi2Bpsk: [false] }),
].map((plan) => ({ ...type2, ...plan }));

const rbSet = { ...plain, prbs: 51, interlace0: 0 };

const interlaced: readonly PucchPlan[] = [
  ...product({ format: [1, 2, 3], numerology: [1], interlace0: range(0, 4) }),
  ...product({ format: [1, 2, 3], numerology: [0], interlace0: [0, 3, 7, 9] }),
  // Eleven blocks, in the first RB set and in a later one, of a BWP that starts off the interlace.
  ...product({ format: [1, 2, 3], startPrb: [3, 58], bwpStartPrb: [3] }).map((plan) => ({
    ...rbSet,
    ...plan,
    interlace0: 3,
  })),
  ...[2, 3].flatMap((format) => coverCodes.map((code) => ({ format, interlace0: code.occIndex + 1, ...code }))),
  ...product({ format: [2, 3], numerology: [1], interlace0: [0], interlace1: range(0, 5) }),
  ...product({ format: [2, 3], numerology: [0], interlace0: [9], interlace1: [0, 4, 7, 8] }),
  ...product({ format: [3], interlace0: [1], occIndex: [1, 2, 3] }),
  { format: 3, interlace0: 1, occLength: 2, occIndex: 2 },
  { format: 3, interlace0: 1, occLength: 2, occIndex: 3 },
  { format: 1, interlace0: 2, length: 14, timeDomainOcc: 5 },
  { format: 3, interlace0: 2, ...type2 },
  { format: 3, interlace0: 2, interlace1: 3, ...type2 },
  ...[
    { format: 1, length: 8, secondHopPrb: 20 },
    { format: 3, length: 4, secondHopPrb: 20 },
    { format: 3, prbs: 55, interlace1: 1 },
    { format: 4 },
    { format: 1, numerology: 2 },
    { format: 1, interlace1: 1 },
    { format: 2, interlace1: 1, occLength: 2, occIndex: 0 },
    { format: 2, interlace0: undefined, interlace1: 1, prbs: 1 },
    { format: 2, interlace0: 5 },
    { format: 2, prbs: 45 },
    { format: 2, prbs: 56 },
    // Ten blocks in the first interlace, and nine in the second.
    { format: 2, prbs: 46, interlace1: 1 },
    { format: 3, interlace1: 1, occLength: 4, occIndex: 1 },
    { format: 1, length: 10, secondHopPrb: 20, timeDomainOcc: 1 },
  ].map((plan) => ({ ...rbSet, ...plan })),
];

const above52Ghz: readonly PucchPlan[] = [
  ...range(2, 16).map((prbs) => ({ format: 1, prbs, numerology: [3, 5, 6][prbs % 3], length: 4 + (prbs % 4) })),
  { format: 1, prbs: 6, numerology: 3, length: 14, hopping: true, timeDomainOcc: 2, groupHopping: 'disable' },
  ...[...dftWidths.slice(1), 7].map((prbs) => ({ format: 4, prbs, numerology: [3, 5, 6][prbs % 3] })),
  ...product({ format: [4], prbs: [2, 4], numerology: [3], pi2Bpsk: [true], lowPaprDmrs: both }),
  ...product({ format: [1, 2, 3, 4], numerology: [6], slot: [639], groupHopping: ['enable'] as const }),
  ...product({ format: [1, 4], numerology: [2], prbs: [2] }),
];

/** Each list has a seed of its own, so that one can grow and leave the others' vectors as they are. */
export const pucchDomain = (): PucchInput[] =>
  [ordinary, format1, format2, formats3And4, corners, invalid, lowPaprType2, interlaced, above52Ghz].flatMap(
    (plans, seed) => {
      const random = seededRandom(seed);
      return plans.map((plan) => completePucch(plan, random));
    },
  );
