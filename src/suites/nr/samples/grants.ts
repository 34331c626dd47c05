import { type Answer, isRejected } from '../../../reference/answer.js';
import type { AntennaPorts } from '../../../reference/nr/antenna-port-table.js';
import { range } from '../../../reference/cells.js';
import type { Channel } from '../../../reference/nr/channel.js';
import type { Grant, GrantInput } from '../../../reference/nr/grants/grant.js';
import type { Release } from '../../../reference/release.js';
import type { Allocation } from '../../../reference/nr/symbols/allocation.js';
import { coverOf, drawPoint, product } from '../../domain.js';
import { type Random, seededRandom } from '../../random.js';
import { type Era, erasOf, isLayoutOf } from './eras.js';
import { hasPtrsLimits } from './mcs-tables.js';
import { allowedAllocations, hasTellingTypeAPosition } from './layouts.js';

export const fullSlot: Allocation = {
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  extendedCyclicPrefix: false,
};

interface PortRow extends AntennaPorts {
  readonly dmrsType: number;
  readonly maxLength: number;
  readonly dmrsTypeEnh: boolean;
  readonly value: number;
}

/** The RRC fields that select a row's table. RRC signals type 1 and len1 by leaving the field out. */
export const configured = ({
  dmrsType,
  maxLength,
  dmrsTypeEnh,
}: Omit<PortRow, keyof AntennaPorts | 'value'>): Partial<GrantInput> => ({
  dmrsType: dmrsType === 2 ? 2 : undefined,
  maxLength: maxLength === 2 ? 2 : undefined,
  dmrsTypeEnh: dmrsTypeEnh || undefined,
});

const allocations = new WeakMap<Release, Record<Channel, readonly Allocation[]>>();

const allocationsOf = (release: Release, channel: Channel): readonly Allocation[] => {
  const found = allocations.get(release) ?? {
    pdsch: allowedAllocations(release, 'pdsch'),
    pusch: allowedAllocations(release, 'pusch'),
  };
  allocations.set(release, found);
  return found[channel];
};

/** One allocation of each mapping type and length. */
export const everyLength = (release: Release, channel: Channel): Allocation[] =>
  allocationsOf(release, channel).filter(
    (allocation) =>
      hasTellingTypeAPosition(allocation) &&
      !allocation.extendedCyclicPrefix &&
      allocation.startSymbol === (allocation.mappingType === 'A' ? 0 : Math.min(3, 14 - allocation.length)),
  );

/** What both directions draw alike: an allocation, the RRC fields for a table row, and for some grants PT-RS. */
export const drawGrant = (
  release: Release,
  era: Era,
  channel: Channel,
  row: PortRow,
  codewords: number,
  random: Random,
): GrantInput => {
  const mappingType = random.pick(['A', 'B']);
  const allocation = random.pick(
    allocationsOf(release, channel).filter(
      (each) => each.mappingType === mappingType && isLayoutOf(era, channel, each),
    ),
  );
  const positions = row.maxLength === 2 ? [0, 1] : [undefined, 0, 1, 3];
  const additionalPosition = random.pick(
    positions.filter((position = 2) => isLayoutOf(era, channel, allocation, position)),
  );
  const grant = { ...allocation, ...configured(row), additionalPosition, antennaPorts: row.value };
  if (random.integer(0, 1) === 0) return grant;

  const mcs = Array.from({ length: codewords }, () => random.pick([4, 9, 16, 27]));
  const retransmission = random.integer(0, 7) === 0 ? { mcs: [31, ...mcs.slice(1)], initialMcs: mcs } : { mcs };
  const axes = {
    timeThresholds: [undefined, [5, 12, 20], [0, 10, 28]],
    frequencyThresholds: [undefined, [3, 20]],
    mcsTable: [undefined, 2],
    prbs: [2, 4, 52],
  };
  return { ...grant, phaseTrackingRs: true, ...drawPoint(axes, random), ...retransmission };
};

/** Valid, with room for data and for its PT-RS, and with a configuration that a dedicated format could use too. */
const isOrdinary = (input: GrantInput, answer: Answer<Grant>): boolean => {
  if (isRejected(answer) || (input.additionalPosition === 3 && input.typeAPosition === 3 && input.mappingType === 'A'))
    return false;
  const { dmrsRePerPrb, ptrsPorts, ptrsSymbols } = answer.output;
  return dmrsRePerPrb < 12 * input.length && ptrsPorts.length > 0 === ptrsSymbols.length > 0;
};

/** A pairwise cover of the valid grants among seeded draws. */
export const coverGrants = <Input extends GrantInput>(
  release: Release,
  draw: (era: Era, random: Random) => Input,
  answer: (input: Input) => Answer<Grant>,
): Input[] => {
  const valid = erasOf(release)
    // A seed for each draw, so that one which changes leaves the rest alone.
    .flatMap((era, index) => range(1, 1500).map((seed) => draw(era, seededRandom(10_000 * index + seed))))
    .filter((input) => isOrdinary(input, answer(input)));
  // The antenna-port and symbol suites take every value of these two; here they would only swell the cover.
  return coverOf(valid, (input) => ({ ...input, antennaPorts: undefined, startSymbol: input.startSymbol > 0 }));
};

/** Grants that break one rule each, or that stand just inside it. */
export const ruleBoundaries = <Input extends GrantInput>(base: Input): Input[] => {
  const ptrs = { phaseTrackingRs: true, mcs: [20], prbs: 52 };
  const changes: Partial<GrantInput>[] = [
    ...[undefined, 0, 1, 2, 3].map((additionalPosition) => ({ maxLength: 2, additionalPosition })),
    { dmrsType: 1, maxLength: 1, additionalPosition: 2 },
    { antennaPorts: undefined },
    { antennaPorts: 15, maxLength: 2, additionalPosition: 0 },
    { antennaPorts: 12, maxLength: 2, additionalPosition: 0, mappingType: 'B', length: 4 },
    { antennaPorts: 12 },
    { typeAPosition: 3, additionalPosition: 3 },
    { length: 2 },
    { mcs: [20], prbs: 52 },
    ptrs,
    { ...ptrs, mcs: [9] },
    { ...ptrs, mcs: [31] },
    { ...ptrs, mcs: undefined },
    { ...ptrs, prbs: undefined },
    { ...ptrs, antennaPorts: 25, maxLength: 2, additionalPosition: 1 },
    { ...ptrs, antennaPorts: 26, maxLength: 2, additionalPosition: 1 },
    ...[9, 10, 11, 16].map((antennaPorts) => ({ ...ptrs, antennaPorts, maxLength: 2, additionalPosition: 1 })),
  ];
  return changes.map((change) => ({ ...base, ...change }));
};

/** A fallback grant under each configured MCS table, at indices on which the tables' PT-RS rules differ. */
export const fallbackMcsTables = <Input extends GrantInput>(release: Release, channel: Channel, base: Input): Input[] =>
  product({ mcsTable: [2, 3, 4], mcs: [[5], [12], [28]] })
    .filter(({ mcsTable }) => hasPtrsLimits(release, channel, mcsTable))
    .map((point) => ({ ...base, ...point, phaseTrackingRs: true, prbs: 52 }));

/** Whether the PT-RS fields hang together: none without phaseTrackingRS, and a table that the pinned text has. */
export const hasFairPtrs = (release: Release, channel: Channel, input: GrantInput): boolean =>
  hasPtrsLimits(release, channel, input.mcsTable ?? 1) &&
  (input.phaseTrackingRs === true || !(input.timeThresholds ?? input.frequencyThresholds ?? input.maxPtrsPorts));
