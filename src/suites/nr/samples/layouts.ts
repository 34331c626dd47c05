import { memoized } from '../../../memoized.js';
import { range } from '../../../reference/cells.js';
import type { Channel } from '../../../reference/nr/channel.js';
import { type Allocation, allocationFault } from '../../../reference/nr/symbols/allocation.js';
import type { DmrsLayout } from '../../../reference/nr/symbols/positions.js';
import type { Release } from '../../../reference/release.js';
import { type Axes, both, product } from '../../domain.js';

export const allocationAxes: Axes<Allocation> = {
  extendedCyclicPrefix: both,
  mappingType: ['A', 'B'],
  startSymbol: range(0, 14),
  length: range(0, 15),
  typeAPosition: [2, 3],
};

export const layoutAxes: Axes<DmrsLayout> = {
  ...allocationAxes,
  frontLoadSymbols: [1, 2],
  additionalPosition: range(0, 3),
};

export const isAllowed = (release: Release, channel: Channel, allocation: Allocation): boolean =>
  allocationFault(release, channel, allocation) === undefined;

/** Mapping type B does not read dmrs-TypeA-Position, so most of its samples have position 2 only. */
export const hasRelevantTypeAPosition = ({ mappingType, typeAPosition }: Allocation): boolean =>
  mappingType === 'A' || typeAPosition === 2;

export const allowedAllocations = memoized((release: Release) =>
  memoized((channel: Channel) => product(allocationAxes).filter((each) => isAllowed(release, channel, each))),
);

/**
 * Every allowed allocation with every DM-RS setting, and three kinds that are not allowed: those one symbol away from
 * an allowed one, those one symbol long, and those at S = 0, which reach the empty cells of the position tables.
 */
export const layoutsOf = (release: Release, channel: Channel): DmrsLayout[] => {
  const keyOf = (each: Allocation): string =>
    [each.mappingType, each.startSymbol, each.length, each.typeAPosition, each.extendedCyclicPrefix].join();
  const allowed = new Set(allowedAllocations(release)(channel).map(keyOf));
  const allows = (allocation: Allocation): boolean => allowed.has(keyOf(allocation));
  return product(layoutAxes).filter((layout) => {
    const { startSymbol, length, extendedCyclicPrefix } = layout;
    if (allows(layout)) return !extendedCyclicPrefix || hasRelevantTypeAPosition(layout);
    if (startSymbol === 0 && length > 0 && length < 15 && !extendedCyclicPrefix) return layout.typeAPosition === 2;
    const isOneSymbol = layout.mappingType === 'B' && length === 1;
    const steps = [-1, 1].flatMap((step) => [{ startSymbol: startSymbol + step }, { length: length + step }]);
    return (
      layout.additionalPosition === 0 &&
      layout.frontLoadSymbols === 1 &&
      hasRelevantTypeAPosition(layout) &&
      (isOneSymbol || [...steps, { typeAPosition: 3 }].some((step) => allows({ ...layout, ...step })))
    );
  });
};
