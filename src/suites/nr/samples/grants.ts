import { type Answer, isRejected } from '../../../reference/answer.js';
import { range } from '../../../reference/cells.js';
import type { AntennaPorts } from '../../../reference/nr/antenna-port-table.js';
import type { Channel } from '../../../reference/nr/channel.js';
import type { Grant, GrantInput } from '../../../reference/nr/grants/grant.js';
import { hasPtrsForItsSettings } from '../../../reference/nr/network/limits.js';
import type { Allocation } from '../../../reference/nr/symbols/allocation.js';
import type { Release } from '../../../reference/release.js';
import { drawPoint, pairwiseCoverOf, product } from '../../domain.js';
import { type Random, seededRandom } from '../../random.js';
import { allowsLayout, type FeatureSet, featureSetsOf } from './feature-sets.js';
import { allowedAllocations, hasRelevantTypeAPosition } from './layouts.js';
import { hasPtrsLimits } from './mcs-tables.js';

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

/** One allocation of each mapping type and length. */
export const everyLength = (release: Release, channel: Channel): Allocation[] =>
  allowedAllocations(release)(channel).filter(
    (allocation) =>
      hasRelevantTypeAPosition(allocation) &&
      !allocation.extendedCyclicPrefix &&
      allocation.startSymbol === (allocation.mappingType === 'A' ? 0 : Math.min(3, 14 - allocation.length)),
  );

/** What both directions draw alike: an allocation, the RRC fields for a table row, and for some grants PT-RS. */
export const drawGrant = (
  release: Release,
  features: FeatureSet,
  channel: Channel,
  row: PortRow,
  codewords: number,
  random: Random,
): GrantInput => {
  const mappingType = random.pick(['A', 'B']);
  const allocation = random.pick(
    allowedAllocations(release)(channel).filter(
      (each) => each.mappingType === mappingType && allowsLayout(features, channel, each),
    ),
  );
  const positions = row.maxLength === 2 ? [0, 1] : [undefined, 0, 1, 3];
  const additionalPosition = random.pick(
    positions.filter((position = 2) => allowsLayout(features, channel, allocation, position)),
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
  draw: (features: FeatureSet, random: Random) => Input,
  answer: (input: Input) => Answer<Grant>,
): Input[] => {
  const valid = featureSetsOf(release)
    // A seed for each draw, so that one which changes leaves the rest alone.
    .flatMap((features, index) => range(1, 1500).map((seed) => draw(features, seededRandom(10_000 * index + seed))))
    .filter((input) => isOrdinary(input, answer(input)));
  // The antenna-port and symbol suites take every value of these two, so the cover leaves them out.
  return pairwiseCoverOf(valid, (input) => ({ ...input, antennaPorts: undefined, startSymbol: input.startSymbol > 0 }));
};

/** Grants that break one rule each, or that just keep to it. */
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
    ...[51, 52].map((prbs) => ({ ...ptrs, dmrsTypeEnh: true, prbs })),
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

export const hasValidPtrsSettings = (release: Release, channel: Channel, input: GrantInput): boolean =>
  hasPtrsLimits(release, channel, input.mcsTable ?? 1) && hasPtrsForItsSettings(input);
