import { readsOtherwise } from '../../../readings.js';
import type { Release } from '../../../release.js';
import { subcarriersPerPrb, symbolsPerSlot } from '../../channel.js';
import { type Complex, phasor, times } from '../../complex.js';
import { goldWord, hoppedNumbers } from '../../low-papr/hopping.js';
import { baseSequence } from '../../low-papr/sequence.js';
import { controlCInit } from '../scrambling.js';
import type { PucchInput } from './input.js';

export interface SequencePlace {
  readonly type: number;
  readonly prbs: number;
  readonly nHop: number;
  /** The symbol in the slot. */
  readonly l: number;
  /** m_0 + m_int. */
  readonly shift: number;
}

/** r^(α,δ) with the hopping of TS 38.211 6.3.2.2. Type 2 has no cyclic shift (5.2.3). */
export const pucchSequence = (release: Release, input: PucchInput, place: SequencePlace): readonly Complex[] => {
  const { slot, groupHopping, hoppingId: nId = input.physCellId } = input;
  const { type, l } = place;
  const length = subcarriersPerPrb * place.prbs;
  const { u, v } = hoppedNumbers({
    identity: nId,
    index: 2 * slot + place.nHop,
    length: readsOtherwise(release, 'pucch-short-sequence-hopping') ? Infinity : length,
    groupHopping: groupHopping === 'enable',
    sequenceInit: groupHopping === 'disable' ? 2 ** 5 * Math.floor(nId / 30) + (nId % 30) : undefined,
  });
  const base = baseSequence(release, { type, length, u, v, cInit: controlCInit(input, l) }).output;
  if (type === 2) return base;
  const nCs = goldWord(nId, symbolsPerSlot(input.extendedCyclicPrefix) * slot + l, 8);
  return base.map((value, n) => times(value, phasor((place.shift + nCs) * n, subcarriersPerPrb)));
};
