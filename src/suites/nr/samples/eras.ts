import type { Channel } from '../../../reference/nr/channel.js';
import type { Release } from '../../../reference/release.js';
import { type Switch, uses } from '../../../reference/switches.js';
import type { Allocation } from '../../../reference/nr/symbols/allocation.js';

/** The features that a sample may use: those of Release 15, 16 or 18. */
export interface Era {
  /** Formats 0_2 and 1_2, and what came with them: two TCI states, per-CDM-group c_init, and mapping type B at any length and position. */
  readonly hasCompactDci: boolean;
  /** dmrs-TypeEnh and eight uplink layers. */
  readonly hasEnhancedDmrs: boolean;
}

const eras: readonly (Era & { readonly needs?: Switch })[] = [
  { hasCompactDci: false, hasEnhancedDmrs: false },
  { hasCompactDci: true, hasEnhancedDmrs: false, needs: 'compactDci' },
  { hasCompactDci: true, hasEnhancedDmrs: true, needs: 'dmrsTypeEnh' },
];

/**
 * Samples are drawn era by era, oldest first, and no era sees a later one's features. A release so keeps its parent's
 * sample and adds to it, and `diff` shows what the specification changed, not a new draw.
 */
export const erasOf = (release: Release): Era[] => eras.filter(({ needs }) => !needs || uses(release, needs));

interface Features {
  readonly dmrsTypeEnh: boolean;
  readonly twoTciStates?: boolean;
  readonly rank?: number;
  readonly multipanelSdm?: boolean;
}

export const isRowOf = (era: Era, { dmrsTypeEnh, twoTciStates, rank = 1, multipanelSdm }: Features): boolean =>
  (era.hasCompactDci || !twoTciStates) && (era.hasEnhancedDmrs || !(dmrsTypeEnh || rank > 4 || multipanelSdm));

/** Before Release 16, PDSCH mapping type B has three lengths, and pos0 and pos1. */
export const isLayoutOf = (
  era: Era,
  channel: Channel,
  { mappingType, length, extendedCyclicPrefix }: Allocation,
  additionalPosition = 0,
): boolean =>
  era.hasCompactDci ||
  channel === 'pusch' ||
  mappingType === 'A' ||
  ([2, 4, extendedCyclicPrefix ? 6 : 7].includes(length) && additionalPosition < 2);
