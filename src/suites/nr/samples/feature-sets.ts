import type { Channel } from '../../../reference/nr/channel.js';
import type { Allocation } from '../../../reference/nr/symbols/allocation.js';
import type { Release } from '../../../reference/release.js';
import { type Switch, uses } from '../../../reference/switches.js';

/** The features that a sample may use: those of Release 15, 16 or 18. */
export interface FeatureSet {
  /** Formats 0_2 and 1_2, and what came with them: two TCI states, per-CDM-group c_init, and mapping type B at any length and position. */
  readonly hasCompactDci: boolean;
  /** dmrs-TypeEnh and eight uplink layers. */
  readonly hasEnhancedDmrs: boolean;
}

const featureSets: readonly (FeatureSet & { readonly needs?: Switch })[] = [
  { hasCompactDci: false, hasEnhancedDmrs: false },
  { hasCompactDci: true, hasEnhancedDmrs: false, needs: 'compactDci' },
  { hasCompactDci: true, hasEnhancedDmrs: true, needs: 'dmrsTypeEnh' },
];

/**
 * Samples are drawn for each feature set in turn, oldest first. So a release keeps its parent's sample and adds to it,
 * and `diff` shows only what the specification changed.
 */
export const featureSetsOf = (release: Release): FeatureSet[] =>
  featureSets.filter(({ needs }) => !needs || uses(release, needs));

interface RowFeatures {
  readonly dmrsTypeEnh: boolean;
  readonly twoTciStates?: boolean;
  readonly rank?: number;
  readonly multipanelSdm?: boolean;
}

export const allowsRow = (
  features: FeatureSet,
  { dmrsTypeEnh, twoTciStates, rank = 1, multipanelSdm }: RowFeatures,
): boolean =>
  (features.hasCompactDci || !twoTciStates) &&
  (features.hasEnhancedDmrs || !(dmrsTypeEnh || rank > 4 || multipanelSdm));

/** Before Release 16, PDSCH mapping type B has three lengths, and pos0 and pos1. */
export const allowsLayout = (
  features: FeatureSet,
  channel: Channel,
  { mappingType, length, extendedCyclicPrefix }: Allocation,
  additionalPosition = 0,
): boolean =>
  features.hasCompactDci ||
  channel === 'pusch' ||
  mappingType === 'A' ||
  ([2, 4, extendedCyclicPrefix ? 6 : 7].includes(length) && additionalPosition < 2);
