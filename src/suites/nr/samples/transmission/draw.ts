// What the draws of both directions share. A draw knows only a release's number, such as 16, so each release keeps
// the draws of the one before it.
import { range } from '../../../../reference/cells.js';
import { symbolsPerSlot } from '../../../../reference/nr/channel.js';
import { slotsPerFrame } from '../../../../reference/nr/pdu/settings.js';
import type { TransmissionInput } from '../../../../reference/nr/pdu/types.js';
import type { Allocation } from '../../../../reference/nr/symbols/allocation.js';
import type { Random } from '../../../random.js';

/** The value in one draw of `count`. */
export const oneIn = <Value>(count: number, random: Random, value: Value): Value | undefined =>
  random.integer(1, count) === 1 ? value : undefined;

export const drawIdentity = (random: Random): number | undefined =>
  random.pick([undefined, random.integer(0, 1007), random.integer(0, 65535), random.integer(0, 65535)]);

/** Sizes of a BWP for each µ. */
const bwpSizes: Readonly<Record<number, readonly number[]>> = {
  0: [25, 52, 106, 270],
  1: [24, 51, 106, 273],
  2: [24, 51, 135],
  3: [32, 66, 264],
  5: [66, 248],
  6: [33, 148],
};

/** `widths` are the numbers of resource blocks to choose from. */
export const drawCell = (
  releaseNumber: number,
  widths: readonly number[],
  random: Random,
): Omit<TransmissionInput, 'searchSpace' | 'perCdmGroupInit' | 'separateTypeB'> => {
  const numerology = random.pick([0, 0, 1, 1, 1, 2, 3, ...(releaseNumber === 17 ? [5, 6] : [])]);
  const extendedCyclicPrefix = numerology === 2 && random.integer(0, 1) === 1;
  const bwpPrbs = random.pick(bwpSizes[numerology] as number[]);
  const bwpStartPrb = random.pick([
    0,
    random.integer(1, 275 - bwpPrbs),
    random.integer(1, 60),
    random.integer(1, 2199),
  ]);
  const prbs = random.pick(widths.filter((width) => width <= bwpPrbs));
  return {
    ...drawAllocation(extendedCyclicPrefix, random),
    physCellId: random.integer(0, 1007),
    numerology,
    slot: random.integer(0, slotsPerFrame(numerology) - 1),
    bwpStartPrb,
    bwpPrbs,
    startPrb: bwpStartPrb + random.integer(0, bwpPrbs - prbs),
    prbs,
    rnti: random.integer(1, 65519),
  };
};

const drawAllocation = (extendedCyclicPrefix: boolean, random: Random): Allocation => {
  const mappingType = random.pick(['A', 'A', 'B'] as const);
  const startSymbol = mappingType === 'A' ? random.pick([0, 0, 1, 2]) : random.integer(0, 10);
  const room = symbolsPerSlot(extendedCyclicPrefix) - startSymbol;
  const length = random.pick([mappingType === 'A' ? room : random.pick([2, 4, 7]), random.integer(1, room)]);
  return { mappingType, startSymbol, length, typeAPosition: random.pick([2, 2, 3]), extendedCyclicPrefix };
};

/** dmrs-Type, maxLength and dmrs-AdditionalPosition as RRC writes them. */
export const drawDmrsConfig = (random: Random): readonly [number?, number?, number?] => {
  const maxLength = oneIn(4, random, 2);
  return [oneIn(3, random, 2), maxLength, random.pick(maxLength ? [0, 1] : [undefined, 0, 1, 1, 3])];
};

export const drawDmrsSettings = (releaseNumber: number, random: Random): Partial<TransmissionInput> => {
  const [dmrsType, maxLength, additionalPosition] = drawDmrsConfig(random);
  const [typeBDmrsType, typeBMaxLength, typeBAdditionalPosition] = drawDmrsConfig(random);
  return {
    dmrsType,
    maxLength,
    additionalPosition,
    ...oneIn(3, random, { separateTypeB: true, typeBDmrsType, typeBMaxLength, typeBAdditionalPosition }),
    scramblingId0: drawIdentity(random),
    scramblingId1: drawIdentity(random),
    perCdmGroupInit: releaseNumber >= 16 && random.integer(0, 2) === 0,
    dmrsTypeEnh: releaseNumber >= 18 ? oneIn(2, random, true) : undefined,
  };
};

export const drawPtrs = (codewords: number, random: Random): Partial<TransmissionInput> => {
  const mcs = range(1, codewords).map(() => random.integer(0, 26));
  return {
    phaseTrackingRs: true,
    timeThresholds: random.pick([undefined, [0, 10, 20], [4, 8, 16]]),
    frequencyThresholds: random.pick([undefined, [1, 276], [1, 4], [2, 30]]),
    resourceElementOffset: random.pick([undefined, 1, 2, 3]),
    ...(oneIn(8, random, { mcs: [31, ...mcs.slice(1)], initialMcs: mcs }) ?? { mcs }),
  };
};

/** Small values of a DCI field are the likeliest to be defined. */
export const drawCodepoint = (mostBits: number, random: Random): number =>
  random.integer(0, 2 ** random.integer(1, mostBits) - 1);
