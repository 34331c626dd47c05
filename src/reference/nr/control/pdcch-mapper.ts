import { type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { range } from '../../cells.js';
import type { ElementColumns } from '../complex.js';
import { mapPdcchDmrs } from './pdcch.js';

/** A CORESET, and a candidate in it. */
export interface Candidate {
  readonly duration: number;
  readonly coresetCrbs: readonly number[];
  readonly cceIndex: number;
  readonly aggregationLevel: number;
  readonly interleaved: boolean;
  readonly regBundleSize: number;
  readonly interleaverSize: number;
  readonly shiftIndex: number;
}

export interface PdcchMapperInput extends Candidate {
  readonly slot: number;
  readonly startSymbol: number;
  readonly scramblingId: number;
  readonly allContiguousRbs: boolean;
  readonly coreset0: boolean;
  readonly extendedCyclicPrefix: boolean;
}

const source = { clause: 'TS 38.211 7.3.2.2' };
const regsPerCce = 6;

const candidateFault = (candidate: Candidate): Rejected | undefined => {
  const { duration, interleaved, regBundleSize: L, interleaverSize: R } = candidate;
  const regs = candidate.coresetCrbs.length * duration;
  if (interleaved && L !== 6 && L !== Math.max(duration, 2)) return reject('invalid-bundle-size', source);
  if (interleaved && regs % (L * R) !== 0) return reject('interleaver-does-not-fit', source);
  return regsPerCce * (candidate.cceIndex + candidate.aggregationLevel) > regs
    ? reject('cce-outside-coreset', source)
    : undefined;
};

/** The resource blocks of a candidate's CCEs, ascending. REGs are numbered time first, so a bundle has whole blocks. */
export const candidateCrbs = (candidate: Candidate): number[] => {
  const { duration, coresetCrbs, cceIndex, aggregationLevel, interleaved, interleaverSize: R } = candidate;
  const L = interleaved ? candidate.regBundleSize : 6;
  const bundleCount = (coresetCrbs.length * duration) / L;
  const C = bundleCount / R;
  const f = (x: number): number =>
    interleaved ? ((x % R) * C + Math.floor(x / R) + candidate.shiftIndex) % bundleCount : x;
  const bundles = range((regsPerCce * cceIndex) / L, (regsPerCce * (cceIndex + aggregationLevel)) / L - 1).map(f);
  return coresetCrbs.filter((_, index) => bundles.includes(Math.floor((index * duration) / L)));
};

/** TS 38.211 7.4.1.3.2: each set of contiguous resource blocks that holds a part of the candidate. */
const contiguousSetsWith = (coresetCrbs: readonly number[], crbs: readonly number[]): number[] => {
  // Blocks are contiguous where the CRB number rises as the index does.
  const setOf = (crb: number): number => crb - coresetCrbs.indexOf(crb);
  const sets = crbs.map(setOf);
  return coresetCrbs.filter((crb) => sets.includes(setOf(crb)));
};

/** TS 38.211 7.3.2.2 and 7.4.1.3. */
export const pdcchMapper = (input: PdcchMapperInput): Answer<ElementColumns> => {
  const fault = candidateFault(input);
  if (fault) return fault;
  const own = candidateCrbs(input);
  const crbs = input.allContiguousRbs ? contiguousSetsWith(input.coresetCrbs, own) : own;
  const answer = mapPdcchDmrs(input, crbs, input.coreset0 ? Math.min(...input.coresetCrbs) : 0);
  return isRejected(answer) ? answer : { ...answer, sources: { ...answer.sources, k: source } };
};
