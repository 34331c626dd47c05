import { type Accepted, reject } from '../../answer.js';
import { followsLaterVersion, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import type { DmrsLayout, Positions } from './positions.js';

const isRevised = (release: Release): boolean =>
  uses(release, 'revisedCoresetShift') || followsLaterVersion(release, 'TS 38.211 V16.5.0');

/**
 * TS 38.211 7.4.1.1.2, mapping type B: l̄ moves past the `shift` symbols at the start of the allocation that a CORESET
 * takes. The text counts symbols from one, so its "fourth symbol" is position 3.
 */
export const shiftPastCoreset = (
  release: Release,
  layout: DmrsLayout,
  shift: number,
  unshifted: Accepted<readonly number[]>,
): Positions => {
  const { startSymbol, length, frontLoadSymbols, extendedCyclicPrefix } = layout;
  const clause = { clause: unshifted.source.clause };
  const halfSlot = length === (extendedCyclicPrefix ? 6 : 7);
  const keepsLastSymbol =
    [2, 5, 7].includes(length) ||
    (halfSlot && !(uses(release, 'flexibleTypeB') && readsOtherwise(release, 'shifted-extended-prefix')));
  const fits = (position: number): boolean => position + frontLoadSymbols <= (keepsLastSymbol ? length : length - 1);
  const pastFourth = shift > 3 || (shift + frontLoadSymbols > 4 && readsOtherwise(release, 'shifted-double-symbol'));
  if (!fits(shift) || (pastFourth && (halfSlot || isRevised(release)))) {
    return reject('front-load-shifted-too-far', clause);
  }

  const additional = unshifted.output.slice(1);
  const withAdditional = (kept: readonly number[]): Positions => ({
    ...unshifted,
    output: [...new Set([shift, ...kept])],
  });
  if (length === 5) return withAdditional(isRevised(release) ? [] : additional);
  if (halfSlot && shift > 1) return withAdditional([]);
  const shifted = additional.map((position) => position + shift);
  const pastSymbol11 = (position: number): boolean => length >= 12 && startSymbol + position + frontLoadSymbols > 12;
  const kept = shifted.filter((position) => fits(position) && !pastSymbol11(position));
  return kept.length === shifted.length || readsOtherwise(release, 'shifted-past-limit')
    ? withAdditional(kept)
    : reject('additional-dmrs-shifted-too-far', clause);
};
