import { range } from '../../reference/cells.js';
import {
  puschSri,
  type PuschSri,
  type PuschSriInput,
  sriColumn,
  type SriConfiguration,
} from '../../reference/nr/precoding/sri.js';
import type { Release } from '../../reference/release.js';
import { product } from '../domain.js';
import { integer, listOf, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { value } from './fields/port.js';
import * as fields from './fields/precoding.js';
import { maxRank } from './fields/ptrs.js';
import { everyValue, printedValues } from './samples/precoding-values.js';

const configurations = [
  ...product<SriConfiguration>({
    txConfig: ['nonCodebook'],
    srsResources: range(1, 8),
    maxRank: range(1, 8),
    firstLayers: [undefined, ...range(1, 4)],
  }).filter(
    ({ srsResources, maxRank, firstLayers }) =>
      !firstLayers || (firstLayers <= Math.min(srsResources, maxRank) && Math.max(srsResources, maxRank) <= 4),
  ),
  ...product<SriConfiguration>({
    txConfig: ['codebook'],
    srsResources: range(1, 4),
    maxRank: [2],
    ulFullPowerTransmission: [undefined, ...fields.fullPowerModes],
    firstLayers: [undefined, 2],
  }),
];

const valuesOf = (release: Release, configuration: SriConfiguration): number[] => {
  const { srsResources, maxRank } = configuration;
  const column = sriColumn(release, configuration);
  if (!column) return [0];
  if (srsResources > 4) return maxRank === 8 ? everyValue(column) : printedValues(column);
  return maxRank > 4 ? [2 ** column.bits - 2] : everyValue(column);
};

const sharing = { txConfig: 'nonCodebook', srsResources: 4, maxRank: 4 } as const;

const withPtrsPorts: PuschSriInput[] = [
  ...[
    [0, 1, 0, 1],
    [1, 1, 0, 0],
  ].flatMap((ptrsPortIndex) => range(0, 14).map((value) => ({ ...sharing, ptrsPortIndex, value }))),
  { ...sharing, srsResources: 1, ptrsPortIndex: [1], value: 0 },
  { ...sharing, srsResources: 8, maxRank: 8, ptrsPortIndex: [0, 0, 1, 1, 0, 1, 1, 0], value: 200 },
];

export const puschSriSuite: Suite = defineSuite<PuschSriInput, PuschSri>({
  name: 'pusch-sri',
  about:
    'The SRS resource indicator field of DCI formats 0_1 and 0_2 (TS 38.212 7.3.1.1.2), and without a codebook the layers and the PT-RS port that each shares. Rejected are a configuration with no table, and a value that is reserved or wider than the field.',
  coverage:
    'exhaustive for up to 4 SRS resources; for more, every codepoint at L_max 8 and every printed value of the other tables; ptrs-PortIndex is sampled',
  input: {
    txConfig: fields.txConfig,
    srsResources: fields.srsResources,
    maxRank: {
      ...maxRank,
      about: 'L_max. With up to 4 SRS resources, more than 4 reads as 4. Not read with codebook.',
    },
    ulFullPowerTransmission: fields.furtherPrecodingFields.ulFullPowerTransmission,
    ptrsPortIndex: fields.ptrsPortIndex,
    firstLayers: { ...fields.firstLayers, about: `${fields.firstLayers.about} Not read with codebook.` },
    value: { ...value, about: 'The field as sent; 0 where it has no bits.' },
  },
  output: {
    sri: { shape: listOf(integer(0, 7), 8, 1), about: 'The indicated SRS resources, by their place in the set.' },
    bits: { shape: integer(0, 8), about: 'The width of the field, by the formula of TS 38.212.' },
    layers: { shape: integer(1, 8), optional: true, about: 'The number of layers; only with nonCodebook.' },
    ptrsPortOfLayer: {
      shape: listOf(oneOf(0, 1), 8, 1),
      optional: true,
      about: 'The ptrs-PortIndex of the resource of each layer; only with nonCodebook.',
    },
  },
  answer: puschSri,
  inRelease: (release, input) => fields.hasPorts(release, Math.max(4, input.srsResources, input.maxRank)),
  outOfScope: ({ ptrsPortIndex, srsResources }) =>
    ptrsPortIndex && ptrsPortIndex.length !== srsResources
      ? `expected a ptrsPortIndex for each of ${srsResources} SRS resources, got ${ptrsPortIndex.length}`
      : undefined,
  admits: (release, input) => {
    const { srsResources, maxRank, ptrsPortIndex, firstLayers = 1, value } = input;
    const isConsistent =
      firstLayers <= Math.min(srsResources, maxRank) && (ptrsPortIndex?.length ?? srsResources) === srsResources;
    return isConsistent && value < 2 ** (sriColumn(release, input)?.bits ?? 0);
  },
  domain: (release) => [
    ...configurations.flatMap((each) => valuesOf(release, each).map((value) => ({ ...each, value }))),
    ...withPtrsPorts,
    { ...sharing, srsResources: 1, value: 1 },
  ],
  draw: (release, random) => {
    const configuration = random.pick(configurations);
    return {
      ...configuration,
      ptrsPortIndex: random.pick([undefined, range(1, configuration.srsResources).map(() => random.integer(0, 1))]),
      value: random.pick(everyValue(sriColumn(release, configuration) ?? { bits: 0 })),
    };
  },
});
