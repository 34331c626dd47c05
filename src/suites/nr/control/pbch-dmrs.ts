import { range } from '../../../reference/cells.js';
import type { ElementColumns } from '../../../reference/nr/complex.js';
import { pbchDmrs, type PbchInput } from '../../../reference/nr/control/pbch.js';
import { uses } from '../../../reference/switches.js';
import { product } from '../../domain.js';
import { integer, oneOf } from '../../field.js';
import { seededRandom } from '../../random.js';
import { anyInput, defineSuite, type Suite } from '../../suite.js';
import { physCellId } from '../fields/cell.js';
import { elementFields, elementOrder } from './fields.js';

const licensed = [4, 8, 64];
const shared = [10, 20];

const domain = (): PbchInput[] => {
  const random = seededRandom(7414);
  const blocks = [...licensed, ...shared].flatMap((lMax) =>
    lMax <= 8
      ? product({ lMax: [lMax], ssbIndex: range(0, lMax - 1), halfFrame: [0, 1] })
      : range(0, lMax - 1).map((ssbIndex) => ({ lMax, ssbIndex, halfFrame: random.integer(0, 1) })),
  );
  return [
    ...[0, 1, 2, 3, 4, 1004, 1005, 1006, 1007].flatMap((physCellId) => [
      { physCellId, lMax: 8, ssbIndex: 0, halfFrame: 0 },
      { physCellId, lMax: 4, ssbIndex: 3, halfFrame: 1 },
    ]),
    ...blocks.map((block) => ({ physCellId: random.integer(0, 1007), ...block })),
    ...[4, 8, ...shared].map((lMax) => ({ physCellId: 1, lMax, ssbIndex: lMax, halfFrame: 0 })),
  ];
};

export const pbchDmrsSuite: Suite = defineSuite<PbchInput, ElementColumns>({
  name: 'pbch-dmrs',
  about: `The position and value of each of the 144 DM-RS elements of an SS/PBCH block (TS 38.211 7.4.1.4 and 7.4.3.1). ${elementOrder}`,
  coverage:
    'sampled: every block index of every L_max, in both half frames up to L_max 8, with seeded cell identities; and the lowest and highest identities',
  input: {
    physCellId,
    lMax: {
      tag: 'max',
      shape: oneOf(4, 8, 10, 20, 64),
      about: 'How many candidate SS/PBCH blocks a half frame has. 10 and 20 are for shared spectrum, from Release 16.',
    },
    ssbIndex: { tag: 'ssb', shape: integer(0, 63), about: 'The whole candidate SS/PBCH block index, below lMax.' },
    halfFrame: { tag: 'hf', shape: oneOf(0, 1), about: 'n_hf: 0 in the first half of the frame, 1 in the second.' },
  },
  output: elementFields({
    most: 144,
    subcarriers: 240,
    symbols: 4,
    firstSubcarrier: 'the lowest of the block',
    firstSymbol: 'the first of the block',
    scale: 'times √2',
  }),
  answer: pbchDmrs,
  inRelease: (release, { lMax }) => licensed.includes(lMax) || uses(release, 'sharedSpectrum'),
  traits: ({ physCellId }) => ({ cellMod4: physCellId % 4 }),
  admits: anyInput,
  domain,
  draw: (_, random) => {
    const lMax = random.pick([...licensed, ...shared]);
    const [ssbIndex, halfFrame] = [random.integer(0, lMax - 1), random.integer(0, 1)];
    return { physCellId: random.integer(0, 1007), lMax, ssbIndex, halfFrame };
  },
});
