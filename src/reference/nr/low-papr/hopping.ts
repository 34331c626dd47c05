import { subcarriersPerPrb } from '../channel.js';
import { goldBits } from '../gold.js';

export interface Hopping {
  /** n_ID^RS for PUSCH, n_ID for PUCCH. */
  readonly identity: number;
  /** Where in the frame the sequence is: the symbol for PUSCH, and 2 · slot + n_hop for PUCCH. */
  readonly index: number;
  /** M_ZC. */
  readonly length: number;
  readonly groupHopping: boolean;
  /** c_init of sequence hopping. Absent where that is off. */
  readonly sequenceInit?: number;
}

/** Σ 2^m · c(width · index + m), for m below `width`. */
export const goldWord = (cInit: number, index: number, width: number): number =>
  goldBits(cInit, width * index, width).reduce((sum, bit, m) => sum + 2 ** m * bit, 0);

/** TS 38.211 5.2.2: a group has a second base sequence from six resource blocks on. */
export const hasTwoBaseSequences = (length: number): boolean => length >= 6 * subcarriersPerPrb;

/** Group and sequence hopping, as TS 38.211 6.3.2.2.1 and 6.4.1.1.1.2 both have it. */
export const hoppedNumbers = (hopping: Hopping): { readonly u: number; readonly v: number } => {
  const { identity, index, length, groupHopping, sequenceInit } = hopping;
  const fGh = groupHopping ? goldWord(Math.floor(identity / 30), index, 8) : 0;
  const v = sequenceInit !== undefined && hasTwoBaseSequences(length) ? goldWord(sequenceInit, index, 1) : 0;
  return { u: (fGh + identity) % 30, v };
};
