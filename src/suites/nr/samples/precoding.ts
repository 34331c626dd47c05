import { once } from '../../../memoized.js';
import { range } from '../../../reference/cells.js';
import {
  type PrecodingColumn,
  precodingColumn,
  type PrecodingConfiguration,
  type PuschPrecodingInput,
} from '../../../reference/nr/precoding/information.js';
import type { Release } from '../../../reference/release.js';
import { both, product } from '../../domain.js';
import { codebookSubsets, codebookTypes, fullPowerModes } from '../fields/precoding.js';
import { everyValue, meaningfulValues, printedValues } from './precoding-values.js';

const ulFullPowerTransmission = [undefined, ...fullPowerModes];

const upToFourPorts = (): PrecodingConfiguration[] =>
  product<PrecodingConfiguration>({
    srsPorts: [4, 2, 3],
    ulFullPowerTransmission,
    transformPrecoding: both,
    maxRank: range(1, 4),
    codebookSubset: codebookSubsets,
    firstLayers: [undefined, ...range(1, 4)],
  }).filter(
    ({ srsPorts, transformPrecoding, maxRank, firstLayers = 1 }) =>
      maxRank <= srsPorts && firstLayers <= (transformPrecoding ? 1 : maxRank),
  );

const eightPorts = (): PrecodingConfiguration[] =>
  product<PrecodingConfiguration>({
    srsPorts: [8],
    ulFullPowerTransmission,
    codebookTypeUl: codebookTypes,
    transformPrecoding: both,
    maxRank: range(1, 8),
    codebookSubset: ['nonCoherent'],
  });

const mixed = { ulFullPowerTransmission: ['fullpowerMode2'], transformPrecoding: [false] } as const;

/** Sets whose resources differ in size, with the subsets that TS 38.214 6.1.1.1 defines for them. */
const mixedPorts = (): PrecodingConfiguration[] => [
  ...product<PrecodingConfiguration>({
    ...mixed,
    maxSrsPorts: [2, 4],
    srsPorts: [1, 2],
    maxRank: [1, 2, 4],
    codebookSubset: codebookSubsets,
  }).filter(({ srsPorts, maxRank, maxSrsPorts = 0 }) => srsPorts < maxSrsPorts && maxRank <= maxSrsPorts),
  ...product<PrecodingConfiguration>({
    ...mixed,
    maxSrsPorts: [8],
    codebookTypeUl: ['ng2', 'ng4'],
    srsPorts: [2, 4],
    maxRank: [8],
    codebookSubset: codebookSubsets,
  }).filter(({ srsPorts, codebookTypeUl, codebookSubset }) =>
    codebookTypeUl === 'ng4' ? srsPorts === 4 : srsPorts === 2 || codebookSubset !== 'fullyAndPartialAndNonCoherent',
  ),
];

export const precodingConfigurations = once(() => [...upToFourPorts(), ...eightPorts(), ...mixedPorts()]);

/** The column that sets the width of the field. */
export const widestColumn = (release: Release, configuration: PrecodingConfiguration): PrecodingColumn | undefined =>
  precodingColumn(release, { ...configuration, srsPorts: configuration.maxSrsPorts ?? configuration.srsPorts });

const valuesOf = (configuration: PrecodingConfiguration, column: PrecodingColumn | undefined): number[] => {
  const { srsPorts, maxSrsPorts, transformPrecoding, maxRank, firstLayers } = configuration;
  const mode = configuration.ulFullPowerTransmission;
  // These two modes have the tables of no mode, and transform precoding has those of maxRank 1.
  const sharesTable = mode === 'fullpower' || mode === 'fullpowerMode2';
  const isRepeat = transformPrecoding && maxRank > 1;
  if (!column) return isRepeat || sharesTable || firstLayers || (srsPorts === 8 && maxRank > 1) ? [] : [0];
  const last = 2 ** column.bits - 1;
  if (maxSrsPorts) return srsPorts === 1 ? [0, 1] : [1, 2, 3, 11, 12, last];
  if (srsPorts === 3 && mode === 'fullpowerMode2') return isRepeat || firstLayers ? [] : [0];
  if (srsPorts < 8) {
    if (firstLayers && (sharesTable || isRepeat)) return maxRank === 2 ? [1] : [];
    if (isRepeat) return [1, last];
    const reachesEveryRow = !transformPrecoding && (maxRank === 1 || maxRank === srsPorts);
    return sharesTable && !reachesEveryRow ? printedValues(column) : everyValue(column);
  }
  const lastMeaningful = Math.max(...column.rows.flatMap(({ values, numbers }) => (numbers ? values : [])));
  if (sharesTable || transformPrecoding) return maxRank % 4 === 0 ? [lastMeaningful, lastMeaningful + 1] : [];
  // Up to maxRank 6, the two kinds of codebook1 share their columns.
  if (configuration.codebookTypeUl === 'ng1n2n2' && maxRank <= 6) return [lastMeaningful];
  return maxRank === 8 && !mode ? meaningfulValues(column) : printedValues(column);
};

const plain = { transformPrecoding: false, maxRank: 1, codebookSubset: 'nonCoherent', value: 0 } as const;

const corners: PuschPrecodingInput[] = [
  ...product<PuschPrecodingInput>({
    srsPorts: [1],
    transformPrecoding: both,
    maxRank: [1],
    codebookSubset: ['nonCoherent'],
    firstLayers: [undefined, 1],
    value: [0],
  }),
  { ...plain, srsPorts: 2, value: 2 },
  { ...plain, srsPorts: 8 },
  { ...plain, srsPorts: 8, codebookTypeUl: 'ng8', codebookSubset: 'fullyAndPartialAndNonCoherent', value: 2 },
  { ...plain, srsPorts: 2, maxSrsPorts: 4 },
  { ...plain, srsPorts: 4, maxSrsPorts: 2, ulFullPowerTransmission: 'fullpowerMode2' },
  { ...plain, srsPorts: 1, maxSrsPorts: 2, ulFullPowerTransmission: 'fullpowerMode2', maxRank: 2, firstLayers: 2 },
];

export const precodingSamples = (release: Release): PuschPrecodingInput[] => [
  ...precodingConfigurations().flatMap((configuration) => {
    const column = widestColumn(release, configuration);
    return valuesOf(configuration, column)
      .filter((value) => value < 2 ** (column?.bits ?? 0))
      .map((value) => ({ ...configuration, value }));
  }),
  ...corners,
];
