import { type Accepted, type Answer, reject } from '../../answer.js';
import { listCell, range, requireRowWith } from '../../cells.js';
import type { Release } from '../../release.js';
import { cite, requireTable } from '../../table.js';
import { type Complex, type Parts, partsOf, phasor, piOver2Bpsk, times } from '../complex.js';
import { goldBits } from '../gold.js';
import { hasTwoBaseSequences } from './hopping.js';

export interface LowPaprInput {
  readonly length: number;
  readonly u: number;
  readonly v: number;
  readonly type: number;
  /** Read by type 2 from length 30. */
  readonly cInit: number;
}

type Sequence = Accepted<readonly Complex[]>;

const largestPrimeBelow = (limit: number): number =>
  range(2, limit - 2).some((divisor) => (limit - 1) % divisor === 0) ? largestPrimeBelow(limit - 1) : limit - 1;

/** TS 38.211 5.2.2.1. */
const zadoffChu = ({ length, u, v }: LowPaprInput): Sequence => {
  const nZc = largestPrimeBelow(length);
  const qBar = (nZc * (u + 1)) / 31;
  const q = Math.floor(qBar + 1 / 2) + v * (-1) ** Math.floor(2 * qBar);
  const x = (m: number): Complex => phasor(-q * m * (m + 1), 2 * nZc);
  return { output: range(0, length - 1).map((n) => x(n % nZc)), source: { clause: 'TS 38.211 5.2.2.1' } };
};

const tabulated = (release: Release, kind: string, column: string, input: LowPaprInput): Accepted<number[]> => {
  const table = requireTable(release, kind, input);
  const row = requireRowWith(table, 'u', input.u);
  return { output: listCell(table, row, column), source: cite(table, `u ${input.u}`) };
};

/** e^(j2πφ/steps). */
const fromPhases = (release: Release, input: LowPaprInput, steps: number): Sequence => {
  const { output, source } = tabulated(release, 'low-papr-phases', 'phi', input);
  return { output: output.map((phi) => phasor(phi, steps)), source };
};

const type1 = (release: Release, input: LowPaprInput): Sequence => {
  const { length, u } = input;
  if (length >= 36) return zadoffChu(input);
  if (length !== 30) return fromPhases(release, input, 8);
  const output = range(0, length - 1).map((n) => phasor(-(u + 1) * (n + 1) * (n + 2), 2 * 31));
  return { output, source: { clause: 'TS 38.211 5.2.2.2' } };
};

/** r̃ of TS 38.211 5.2.3.1 and 5.2.3.2. */
const beforeTransform = (release: Release, input: LowPaprInput): Sequence => {
  if (input.length === 6) return fromPhases(release, input, 16);
  const { output, source } =
    input.length >= 30
      ? { output: goldBits(input.cInit, 0, input.length), source: { clause: 'TS 38.211 5.2.3.1' } }
      : tabulated(release, 'low-papr-bits', 'b', input);
  return { output: piOver2Bpsk(output), source };
};

const fourierTransform = (values: readonly Complex[]): Complex[] => {
  const { length } = values;
  const twiddles = values.map((_, n) => phasor(-n, length));
  return values.map((_, n) => {
    let re = 0;
    let im = 0;
    for (let i = 0; i < length; i++) {
      const term = times(values[i] as Complex, twiddles[(i * n) % length] as Complex);
      re += term.re;
      im += term.im;
    }
    return { re: re / Math.sqrt(length), im: im / Math.sqrt(length) };
  });
};

/** The base sequence of TS 38.211 5.2.2 (type 1) or 5.2.3 (type 2, which has no use for v), unrounded. */
export const baseSequence = (release: Release, input: LowPaprInput): Sequence => {
  if (input.type === 1) return type1(release, input);
  const sequence = beforeTransform(release, input);
  return { ...sequence, output: fourierTransform(sequence.output) };
};

/** The same, rounded, for an input that may name no sequence. */
export const lowPaprSequence = (release: Release, input: LowPaprInput): Answer<Parts> => {
  const { type, length, v } = input;
  const source = { clause: type === 1 ? 'TS 38.211 5.2.2' : 'TS 38.211 5.2.3' };
  if (length % 6 !== 0) return reject('invalid-length', source);
  if (v === 1 && !(type === 1 && hasTwoBaseSequences(length))) return reject('one-base-sequence', source);
  const sequence = baseSequence(release, input);
  return { ...sequence, output: partsOf(sequence.output) };
};
