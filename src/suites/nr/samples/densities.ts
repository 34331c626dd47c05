import { integerCell, range, rowWith } from '../../../reference/cells.js';
import type { Channel } from '../../../reference/nr/channel.js';
import type { PtrsDensityInput } from '../../../reference/nr/ptrs/density.js';
import type { Release } from '../../../reference/release.js';
import { uses } from '../../../reference/switches.js';
import { requireTable } from '../../../reference/table.js';
import { drawPoint, drawUntil, pairwise, product } from '../../domain.js';
import type { Random } from '../../random.js';
import { isAllowed } from './layouts.js';

type Input = PtrsDensityInput;

/** A direction and MCS table that the release has, with V, the table's highest index that is no retransmission. */
interface Setting {
  readonly base: Input;
  readonly V: number;
  readonly twoCodewords: boolean;
}

const settingsOf = (release: Release): Setting[] =>
  product<{ channel: Channel; mcsTable: number }>({ channel: ['pdsch', 'pusch'], mcsTable: range(1, 4) }).flatMap(
    (point) => {
      const limits = requireTable(release, 'ptrs-mcs-limits', point);
      const row = rowWith(limits, 'mcsTable', point.mcsTable);
      const base: Input = { ...point, mcs: [20], prbs: 50, mappingType: 'A', length: 14, rntiType: 'C' };
      const twoCodewords = point.channel === 'pdsch' || uses(release, 'eightLayerPusch');
      return row ? [{ base, V: integerCell(limits, row, 'V'), twoCodewords }] : [];
    },
  );

const around = (values: readonly number[], least: number, most: number): number[] =>
  [least, ...values.flatMap((value) => [value - 1, value]), most].filter((value) => value >= least && value <= most);

const spread = [5, 12, 20];
const timeSets = (V: number): number[][] => [
  spread,
  [0, 0, 0],
  [8, 8, 20],
  [8, 16, 16],
  [9, 9, 9],
  [0, 10, V + 1],
  [V + 1, V + 1, V + 1],
];
const frequencySets = [
  [3, 20],
  [1, 1],
  [10, 10],
  [1, 276],
  [276, 276],
];

const perTable = ({ V }: Setting): Partial<Input>[] => [
  ...range(0, V).map((index) => ({ mcs: [index] })),
  ...timeSets(V).flatMap((timeThresholds) =>
    around(timeThresholds, 0, V).map((index) => ({ timeThresholds, mcs: [index] })),
  ),
  ...product({
    mcs: [[V], [V + 1], [31]],
    initialMcs: [[2], [5], [16], [V]],
    timeThresholds: [undefined, spread],
  }).filter(({ mcs, initialMcs }) => mcs[0] !== V || initialMcs[0] === V),
  { mcs: [V + 1] },
  { mcs: [V], initialMcs: [2], timeThresholds: spread },
  { mcs: [31], initialMcs: [V + 1] },
  { timeThresholds: [5, 12, V + 2] },
  { mcs: [0], frequencyThresholds: [3, 20] },
  { mcs: [V + 1], timeThresholds: spread },
  { rntiType: 'MCS-C' },
];

const perChannel = ({ base, twoCodewords }: Setting): Partial<Input>[] => [
  ...[1, 2, 3, 275].flatMap((prbs) => [{ prbs }, { prbs, timeThresholds: spread }]),
  ...frequencySets.flatMap((frequencyThresholds) =>
    around(frequencyThresholds, 1, 275).map((prbs) => ({ frequencyThresholds, prbs })),
  ),
  ...product({
    mappingType: ['A', 'B'] as const,
    length: range(1, 7),
    mcs: [[5], [12], [20]],
    timeThresholds: [spread],
  }),
  ...product({ mcs: [[4], [5]], prbs: [2, 3], timeThresholds: [spread], frequencyThresholds: [[3, 20]] }),
  ...(base.channel === 'pdsch'
    ? (['CS', 'MCS-C', 'RA', 'SI', 'P'] as const)
    : (['CS', 'MCS-C', 'SP-CSI', 'TC'] as const)
  ).flatMap((rntiType) => [{ rntiType }, { rntiType, timeThresholds: spread }]),
  ...(twoCodewords
    ? product({
        mcs: [
          [4, 12],
          [12, 4],
          [9, 9],
          [9, 10],
          [20, 5],
        ],
        timeThresholds: [undefined, spread],
      })
    : []),
  ...(twoCodewords
    ? product({
        mcs: [[31, 12]],
        initialMcs: [
          [5, 12],
          [20, 12],
        ],
        timeThresholds: [spread],
      })
    : []),
  ...(twoCodewords
    ? [
        { mcs: [31, 12] },
        { mcs: [12, 31], initialMcs: [12, 5] },
        { mcs: [12, 31], initialMcs: [12, 29] },
        { mcs: [5, 16], initialMcs: [25, 16], timeThresholds: spread },
      ]
    : []),
  // A retransmission with no initial MCS, where none is read or where it cannot matter.
  { mcs: [31], prbs: 2 },
  ...product({ mcs: [[31]], prbs: [2, 3], timeThresholds: [undefined, spread], frequencyThresholds: [[3, 20]] }),
  ...[
    [12, 5, 20],
    [5, 20, 12],
  ].map((timeThresholds) => ({ timeThresholds })),
  { frequencyThresholds: [20, 3] },
];

const startsAtZero = { startSymbol: 0, typeAPosition: 2, extendedCyclicPrefix: false };
export const hasAllowedLength = (release: Release, input: Input): boolean =>
  isAllowed(release, input.channel, { ...input, ...startsAtZero });

const cover = (release: Release, { base, V }: Setting): Input[] =>
  pairwise(
    {
      mcs: [[0], [8], [16], [V]],
      prbs: [2, 10, 275],
      length: [2, 4, 7],
      timeThresholds: [undefined, spread, [8, 16, 16]],
      frequencyThresholds: [undefined, [3, 20], [10, 10]],
    },
    base.mcsTable,
    (point) => hasAllowedLength(release, { ...base, ...point, mappingType: 'B' }),
    300,
  ).map((point) => ({ ...base, ...point, mappingType: 'B' }));

export const sampleDensities = (release: Release): Input[] =>
  settingsOf(release)
    .flatMap((setting) => [
      ...[...perTable(setting), ...(setting.base.mcsTable === 1 ? perChannel(setting) : [])].map((change) => ({
        ...setting.base,
        ...change,
      })),
      ...cover(release, setting),
    ])
    .filter((input) => hasAllowedLength(release, input));

export const drawDensity = (release: Release, random: Random): Input => {
  const { base, V } = random.pick(settingsOf(release));
  const rising = (count: number, least: number, most: number): number[] =>
    Array.from({ length: count }, () => random.integer(least, most)).sort((left, right) => left - right);
  const mcs = random.integer(0, 31);
  return drawUntil(
    () => ({
      ...base,
      ...drawPoint(
        {
          mappingType: ['A', 'B'] as const,
          length: range(1, 14),
          prbs: [random.integer(1, 4), random.integer(1, 275)],
        },
        random,
      ),
      mcs: [mcs],
      initialMcs: mcs > V ? [random.integer(0, V)] : undefined,
      timeThresholds: random.pick([undefined, rising(3, 0, V + 1)]),
      frequencyThresholds: random.pick([undefined, rising(2, 1, 276)]),
    }),
    (input) => hasAllowedLength(release, input),
  );
};
