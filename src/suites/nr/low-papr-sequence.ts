import { range } from '../../reference/cells.js';
import { isTransformSize } from '../../reference/nr/channel.js';
import type { Parts } from '../../reference/nr/complex.js';
import { type LowPaprInput, lowPaprSequence } from '../../reference/nr/low-papr/sequence.js';
import { product } from '../domain.js';
import { integer, listOf, oneOf, real } from '../field.js';
import { type Random, seededRandom } from '../random.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';

const longest = 3300;
const groups = range(0, 29);
const base = { u: 0, v: 0, type: 1, cInit: 0 };

/** Half of the subcarriers of DFT-s-OFDM. */
const puschLengths = range(1, 270).flatMap((prbs) => (isTransformSize(prbs) ? 6 * prbs : []));

const drawAt = (type: number, length: number, random: Random): LowPaprInput => ({
  type,
  length,
  u: random.pick(groups),
  v: type === 1 && length >= 72 ? random.integer(0, 1) : 0,
  cInit: type === 2 ? random.integer(0, 2 ** 31 - 1) : 0,
});

const domain = (): LowPaprInput[] => {
  const random = seededRandom(522);
  // 42, 66, 84 and 1632 are lengths of SRS. Just below 126 and 174 lie the squares 121 and 169, which are no primes.
  const type1Lengths = [...puschLengths.filter((length) => length > 72), 42, 48, 54, 60, 66, 84, 126, 174, 1632];
  const type2Lengths = [30, 30, 36, 48, 54, 60, 72, 96, 120, 144, 180, 192, 240, 300, 600, 1620];
  return [
    ...[
      ...product({ length: [6, 12, 18, 24, 30, 36], u: groups }),
      ...product({ length: [72], u: groups, v: [0, 1] }),
      ...product({ type: [2], length: [6, 12, 18, 24], u: groups }),
      { length: 1620, u: 29, v: 1 },
      { length: 66, v: 1 },
      { length: 12, v: 1 },
      { length: 40 },
      { length: 72, v: 1, type: 2 },
    ].map((point) => ({ ...base, ...point })),
    ...type1Lengths.map((length) => drawAt(1, length, random)),
    ...type2Lengths.map((length) => drawAt(2, length, random)),
  ];
};

export const lowPaprSequenceSuite: Suite = defineSuite<LowPaprInput, Parts>({
  name: 'low-papr-sequence',
  about:
    'A low-PAPR base sequence, without cyclic shift: type 1 of TS 38.211 5.2.2, or type 2 of 5.2.3 after its Fourier transform.',
  coverage:
    'sampled: every group at the tabulated lengths and at 30, 36 and 72, type 1 at every length of PUSCH, and type 2 at 15 longer lengths',
  input: {
    length: { tag: 'm', shape: integer(6, longest), about: 'M_ZC, or M for type 2: a multiple of 6.' },
    u: { tag: 'u', shape: integer(0, 29), about: 'The group number. Type 2 does not depend on it from length 30.' },
    v: { tag: 'v', shape: oneOf(0, 1), about: 'The base sequence number. Only type 1 has a 1, from length 72.' },
    type: { tag: 'type', shape: oneOf(1, 2), default: 1, needs: 'lowPaprType2', about: 'The sequence type.' },
    cInit: {
      tag: 'init',
      shape: integer(0, 2 ** 31 - 1),
      default: 0,
      needs: 'lowPaprType2',
      about: 'c_init of the Gold sequence. Only type 2 depends on it, from length 30.',
    },
  },
  output: {
    re: {
      shape: listOf(real, longest),
      role: 'element-real',
      about: 'The real part of each value, from n = 0. The mean power is 1.',
    },
    im: { shape: listOf(real, longest), role: 'element-imaginary', about: 'The imaginary part.' },
  },
  answer: lowPaprSequence,
  admits: anyInput,
  domain,
  draw: (_, random) => {
    const length = 6 * random.integer(1, random.pick([12, 50, longest / 6]));
    return drawAt(random.integer(1, 2), length, random);
  },
});
