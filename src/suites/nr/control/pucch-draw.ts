// A sample gives a few fields. The cell and the rest of the configuration are drawn.
import { range } from '../../../reference/cells.js';
import { isTransformSize, symbolsPerSlot } from '../../../reference/nr/channel.js';
import type { PucchInput } from '../../../reference/nr/control/pucch/input.js';
import { both } from '../../domain.js';
import type { Random } from '../../random.js';

/** What is left out is drawn, and what is undefined stays absent. */
export interface PucchPlan extends Partial<PucchInput> {
  readonly format: number;
  readonly hopping?: boolean;
}

export const dftWidths = range(1, 16).filter(isTransformSize);

const maybe = <Item>(random: Random, item: Item): Item | undefined => random.pick([item, undefined]);

/** TS 38.214 7: an RB set has 100 to 110 blocks at 15 kHz, and 50 to 55 at 30 kHz. */
const drawWidth = ({ format, interlace0 }: PucchPlan, numerology: number, random: Random): number => {
  if (interlace0 !== undefined) return numerology === 0 ? random.integer(100, 110) : random.integer(50, 55);
  return format === 2 || format === 3 ? random.pick([1, 1, 2, 3]) : 1;
};

const drawFormatFields = ({ format }: PucchPlan, random: Random): Partial<PucchInput> => {
  if (format === 1) return { initialCyclicShift: random.integer(0, 11), timeDomainOcc: 0 };
  if (format === 2) return {};
  const additionalDmrs = maybe(random, true);
  if (format === 3) return { additionalDmrs };
  const occLength = random.pick([2, 4]);
  return { additionalDmrs, occLength, occIndex: random.integer(0, occLength - 1) };
};

export const completePucch = (plan: PucchPlan, random: Random): PucchInput => {
  const isInterlaced = plan.interlace0 !== undefined;
  const {
    extendedCyclicPrefix = false,
    numerology = extendedCyclicPrefix ? 2 : random.pick(isInterlaced ? [0, 1] : [0, 1, 1, 1, 2, 3]),
    length = random.pick(plan.format === 2 ? [1, 2] : range(4, symbolsPerSlot(extendedCyclicPrefix))),
    prbs = drawWidth(plan, numerology, random),
    bwpStartPrb = random.pick([0, random.integer(1, 60)]),
    hopping = !isInterlaced && length > 1 && random.pick(both),
    ...given
  } = plan;
  const drawPrb = (): number => bwpStartPrb + random.integer(0, random.pick([3, 51, 273 - prbs]));
  const lastStart = Math.max(0, symbolsPerSlot(extendedCyclicPrefix) - length);
  return {
    physCellId: random.integer(0, 1007),
    numerology,
    slot: random.integer(0, 10 * 2 ** numerology - 1),
    startSymbol: random.pick([lastStart, random.integer(0, lastStart)]),
    length,
    startPrb: drawPrb(),
    prbs,
    groupHopping: random.pick(['neither', 'enable', 'disable']),
    secondHopPrb: hopping ? drawPrb() : undefined,
    hoppingId: maybe(random, random.integer(0, 1023)),
    scramblingId: maybe(random, random.integer(0, 65535)),
    extendedCyclicPrefix,
    bwpStartPrb,
    pi2Bpsk: false,
    lowPaprDmrs: false,
    ...drawFormatFields(plan, random),
    ...given,
  };
};

/** A plan from the whole schema. Some are invalid, or ask for what a release lacks. */
export const drawPucchPlan = (random: Random): PucchPlan => {
  const format = random.integer(1, 4);
  const isInterlaced = format < 4 && random.integer(0, 2) === 0;
  const numerology = random.pick(isInterlaced ? [0, 1] : [0, 1, 2, 3, 5, 6]);
  const pi2Bpsk = format > 2 && random.pick(both);
  const drawInterlace = (): number => random.integer(0, numerology === 0 ? 9 : 4);
  const occLength = random.pick([2, 4]);
  const spreading = [{ occLength, occIndex: random.integer(0, occLength - 1) }, { interlace1: drawInterlace() }, {}];
  const isWide = format === 2 || format === 3 || (numerology >= 3 && random.pick(both));
  return {
    format,
    numerology,
    extendedCyclicPrefix: numerology === 2 && random.pick(both),
    bwpStartPrb: random.integer(0, random.pick([60, 2200])),
    typeAScramblingId: maybe(random, random.integer(0, 65535)),
    pi2Bpsk,
    lowPaprDmrs: (pi2Bpsk || format <= 2) && random.pick(both),
    ...(format === 1 && { timeDomainOcc: random.integer(0, 6) }),
    ...(format > 2 && { additionalDmrs: maybe(random, random.pick(both)) }),
    ...(isInterlaced
      ? { interlace0: drawInterlace(), ...(format > 1 && random.pick(spreading)) }
      : { prbs: isWide ? random.integer(1, 16) : 1 }),
  };
};
