import { range } from '../../../reference/cells.js';
import type { Channel } from '../../../reference/nr/channel.js';
import type { Release } from '../../../reference/release.js';
import { type Allocation, allocationFault } from '../../../reference/nr/symbols/allocation.js';
import type { DmrsLayout } from '../../../reference/nr/symbols/positions.js';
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

/** dmrs-TypeA-Position means nothing to mapping type B, which the plain layouts show once and for all. */
export const hasTellingTypeAPosition = ({ mappingType, typeAPosition }: Allocation): boolean =>
  mappingType === 'A' || typeAPosition === 2;

export const allowedAllocations = (release: Release, channel: Channel): Allocation[] =>
  product(allocationAxes).filter((allocation) => isAllowed(release, channel, allocation));

let everyLayout: readonly DmrsLayout[] | undefined;

/**
 * Every allowed allocation with every DM-RS setting. Of those not allowed: the ones a symbol away from an allowed
 * one or a symbol long, with the plainest setting, and the ones at S = 0, which reach the void cells of the position tables.
 */
export const layoutsOf = (release: Release, channel: Channel): DmrsLayout[] => {
  // Many layouts share an allocation, and a draft's comparison waits for this.
  const known = new Map<string, boolean>();
  const allows = (allocation: Allocation): boolean => {
    const { mappingType, startSymbol, length, typeAPosition, extendedCyclicPrefix } = allocation;
    const key = `${mappingType}${startSymbol} ${length} ${typeAPosition}${extendedCyclicPrefix}`;
    if (!known.has(key)) known.set(key, isAllowed(release, channel, allocation));
    return known.get(key) === true;
  };
  return (everyLayout ??= product(layoutAxes)).filter((layout) => {
    const { startSymbol, length, extendedCyclicPrefix } = layout;
    if (allows(layout)) return !extendedCyclicPrefix || hasTellingTypeAPosition(layout);
    if (startSymbol === 0 && length > 0 && length < 15 && !extendedCyclicPrefix) return layout.typeAPosition === 2;
    const isOneSymbol = layout.mappingType === 'B' && length === 1;
    const steps = [-1, 1].flatMap((step) => [{ startSymbol: startSymbol + step }, { length: length + step }]);
    return (
      layout.additionalPosition === 0 &&
      layout.frontLoadSymbols === 1 &&
      hasTellingTypeAPosition(layout) &&
      (isOneSymbol || [...steps, { typeAPosition: 3 }].some((step) => allows({ ...layout, ...step })))
    );
  });
};
