import { type Accepted, reject } from '../../answer.js';
import { flagged } from '../../compose.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import type { DmrsLayout, Positions } from './positions.js';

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
  const revised = uses(release, 'revisedCoresetShift');
  const halfSlot = length === (extendedCyclicPrefix ? 6 : 7);
  const lastSymbol = length === 2 || length === 5 || halfSlot ? length - 1 : length - 2;
  const fits = (position: number): boolean => position + frontLoadSymbols - 1 <= lastSymbol;
  const limitedToFourth = revised || halfSlot;
  if (!fits(shift) || (limitedToFourth && shift > 3)) return reject('front-load-shifted-too-far', clause);

  const additional = unshifted.output.slice(1);
  const withAdditional = (kept: readonly number[]): Positions => {
    const answer = { ...unshifted, output: [...new Set([shift, ...kept])] };
    const straddlesLimit = limitedToFourth && shift === 3 && frontLoadSymbols === 2;
    return flagged(flagged(answer, 'shifted-double-symbol', straddlesLimit), 'corrected-later', shift > 3);
  };
  const shifted = additional.map((position) => position + shift);
  if (length === 5) {
    if (revised) return withAdditional([]);
    return flagged(withAdditional(additional), 'corrected-later', additional.length > 0);
  }
  if (halfSlot) {
    const kept = shift === 1 ? shifted : [];
    return flagged(
      withAdditional(kept),
      'shifted-extended-prefix',
      extendedCyclicPrefix && kept.length > 0 && uses(release, 'flexibleTypeB'),
    );
  }
  const pastSymbol11 = (position: number): boolean => length >= 12 && startSymbol + position + frontLoadSymbols > 12;
  if (shifted.some((position) => !fits(position) || pastSymbol11(position))) {
    return flagged(
      flagged(reject('additional-dmrs-shifted-too-far', clause), 'shifted-past-limit'),
      'corrected-later',
      shift > 3,
    );
  }
  return withAdditional(shifted);
};
