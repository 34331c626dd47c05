import type { Grant } from '../../reference/nr/grants/grant.js';
import { puschGrant, type PuschGrantInput } from '../../reference/nr/grants/pusch.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { both, product } from '../domain.js';
import { integer, word } from '../field.js';
import type { Random } from '../random.js';
import { defineSuite, type Suite } from '../suite.js';
import { grantFields, grantOutputs, mcsCountProblem } from './fields/grant.js';
import { rank, transformPrecoding } from './fields/port.js';
import { maxRank, ptrsPortOfLayer } from './fields/ptrs.js';
import { allocationTraits, intraSlotHopping } from './fields/time.js';
import { allowsRow, type FeatureSet, featureSetsOf } from './samples/feature-sets.js';
import {
  coverGrants,
  drawGrant,
  everyLength,
  fallbackMcsTables,
  fullSlot,
  hasValidPtrsSettings,
  ruleBoundaries,
} from './samples/grants.js';
import { mcsTableProblem } from './samples/mcs-tables.js';
import { drawRow, puschRows } from './samples/port-rows.js';

type Input = PuschGrantInput;

const base: Input = {
  ...fullSlot,
  dciFormat: '0_1',
  antennaPorts: 0,
  rank: 1,
  transformPrecoding: false,
  intraSlotHopping: false,
};
const withoutFields = { antennaPorts: undefined, rank: undefined };
const withoutPtrs = {
  phaseTrackingRs: undefined,
  timeThresholds: undefined,
  frequencyThresholds: undefined,
  mcsTable: undefined,
  mcs: undefined,
  initialMcs: undefined,
  prbs: undefined,
};

const drawAssociation = (rank: number, random: Random): Partial<Input> => {
  const maxRank = rank > 4 ? 8 : random.pick([rank, 4]);
  if (maxRank === 1) return { maxRank };
  if (random.integer(0, 1) === 0) return { maxRank, ptrsAssociation: random.integer(0, 3) };
  const sharing = Array.from({ length: rank }, (_, layer) => layer % 2);
  return { maxRank, maxPtrsPorts: 2, ptrsPortOfLayer: sharing, ptrsAssociation: random.integer(0, rank > 4 ? 15 : 3) };
};

const draw = (release: Release, features: FeatureSet, random: Random): Input => {
  const dciFormat = random.pick<Input['dciFormat']>(
    features.hasCompactDci ? ['0_0', '0_1', '0_1', '0_2'] : ['0_0', '0_1', '0_1'],
  );
  const [transformPrecoding, mostLayers] = [random.integer(0, 4) === 0, { '0_0': 1, '0_1': 8, '0_2': 4 }[dciFormat]];
  const rows = puschRows(release).filter(
    (each) =>
      allowsRow(features, each) &&
      each.transformPrecoding === transformPrecoding &&
      each.rank <= mostLayers &&
      !(each.pi2Bpsk || each.multipanelSdm || each.occLength > 0 || (transformPrecoding && each.dmrsTypeEnh)),
  );
  const row = drawRow(rows, (each) => `${each.dmrsType}${each.maxLength}${each.rank}${each.dmrsTypeEnh}`, random);
  const grant = {
    ...drawGrant(release, features, 'pusch', row, row.rank > 4 ? 2 : 1, random),
    ...(transformPrecoding && withoutPtrs),
    dciFormat,
    transformPrecoding,
    intraSlotHopping: random.integer(0, 3) === 0,
  };
  if (dciFormat === '0_0') return { ...grant, ...withoutFields };
  const antennaPorts = dciFormat === '0_2' && !row.dmrsTypeEnh ? random.pick([undefined, row.value]) : row.value;
  return { ...grant, rank: row.rank, antennaPorts, ...(grant.phaseTrackingRs && drawAssociation(row.rank, random)) };
};

const everyLengthInEachFormat = (release: Release): Input[] =>
  everyLength(release, 'pusch').flatMap((allocation): Input[] => [
    ...both.map((intraSlotHopping) => ({ ...base, ...allocation, intraSlotHopping })),
    ...product({ intraSlotHopping: both, additionalPosition: [undefined, 0, 1] }).map((point) => ({
      ...base,
      ...allocation,
      ...withoutFields,
      ...point,
      dciFormat: '0_0' as const,
    })),
    ...[{ transformPrecoding: true }, { dmrsType: 2, maxLength: 2, additionalPosition: 1 }].map((rrc) => ({
      ...base,
      ...allocation,
      ...withoutFields,
      ...rrc,
      dciFormat: '0_0' as const,
    })),
  ]);

const ptrs = { phaseTrackingRs: true, mcs: [20], prbs: 52 };
const sixLayers = { rank: 6, dmrsType: 2 };

const uplinkBoundaries: Partial<Input>[] = [
  { rank: undefined },
  { transformPrecoding: true, rank: 2 },
  { transformPrecoding: true, dmrsType: 2 },
  { maxLength: 2, additionalPosition: 1, antennaPorts: 6, intraSlotHopping: true },
  { dciFormat: '0_2', rank: 4 },
  { dciFormat: '0_2', rank: 5, dmrsType: 2 },
  // The one symbol has DM-RS, so none is left for PT-RS.
  { ...ptrs, mappingType: 'B', length: 1 },
  { ...ptrs, rank: 2 },
  { ...ptrs, rank: 2, ptrsAssociation: 2, maxRank: 4 },
  ...[
    [20, 12],
    [12, 20],
  ].map((mcs) => ({ ...ptrs, ...sixLayers, mcs, ptrsAssociation: 1 })),
  { ...ptrs, ...sixLayers, mcs: [31, 20], initialMcs: [12, 20], ptrsAssociation: 1 },
  // In MCS table 2, index 28 is a retransmission.
  { ...ptrs, ...sixLayers, mcsTable: 2, mcs: [28, 20] },
  { rank: 2, maxRank: 1 },
  { dciFormat: '0_2', maxRank: 5 },
  { rank: 2, ptrsAssociation: 1 },
  { ...ptrs, maxRank: 1, maxPtrsPorts: 2, ptrsAssociation: 1 },
  ...[{}, { maxPtrsPorts: 2, ptrsPortOfLayer: [0, 0, 0, 1, 1, 1] }].flatMap((sharing) =>
    [{ mcs: [31, 20] }, { mcs: [28, 20] }, { mcs: [5, 16], initialMcs: [25, 16], timeThresholds: [10, 15, 20] }].map(
      (mcs) => ({ ...ptrs, ...sixLayers, ...sharing, ...mcs }),
    ),
  ),
  { ...ptrs, maxPtrsPorts: 2, mcs: [5], initialMcs: [25], timeThresholds: [10, 15, 20] },
];

/** Format 0_0 has none of the DCI fields. */
const admits = (release: Release, input: Input): boolean =>
  hasValidPtrsSettings(release, 'pusch', input) &&
  (input.dciFormat !== '0_0' ||
    (input.antennaPorts ?? input.rank ?? input.ptrsAssociation ?? input.ptrsPortOfLayer) === undefined);

export const puschGrantSuite: Suite = defineSuite<Input, Grant>({
  name: 'pusch-grant',
  about:
    'The DM-RS and PT-RS of a dynamic uplink grant to a C-RNTI on one TRP, from the RRC fields as configured and the DCI (TS 38.214 6.1.4.2, 6.2.2 and 6.2.3).',
  coverage:
    'sampled: every length in the fallback format and under the defaults, each cross-field rule, and a seeded pairwise cover',
  input: {
    dciFormat: { tag: 'dci', shape: word('0_0', '0_1', '0_2'), about: 'The DCI format.' },
    ...grantFields,
    rank: { ...rank, optional: true, about: 'Layers, where the DCI has a TPMI or SRI field; 1 if absent.' },
    transformPrecoding: { ...transformPrecoding, default: false },
    intraSlotHopping,
    maxRank: { ...maxRank, optional: true, about: 'maxRank, or from Release 17 maxMIMO-Layers; the rank if absent.' },
    ptrsAssociation: {
      tag: 'assoc',
      shape: integer(0, 15),
      optional: true,
      about: 'The PTRS-DMRS association field, where the DCI has it; 0 if absent.',
    },
    ptrsPortOfLayer,
  },
  output: grantOutputs,
  answer: puschGrant,
  inRelease: (release, { dciFormat, rank = 1, maxRank = 1 }) =>
    (dciFormat !== '0_2' || uses(release, 'compactDci')) &&
    (Math.max(rank, maxRank) <= 4 || uses(release, 'eightLayerPusch')),
  outOfScope: (input, release) =>
    mcsTableProblem(release, 'pusch', input.mcsTable) ??
    (input.transformPrecoding && input.phaseTrackingRs
      ? 'PT-RS under transform precoding is not covered'
      : mcsCountProblem(input, input.dciFormat !== '0_0' && (input.rank ?? 1) > 4 ? 2 : 1)),
  traits: allocationTraits,
  domain: (release) => [
    ...everyLengthInEachFormat(release),
    ...ruleBoundaries(base),
    ...fallbackMcsTables(release, 'pusch', { ...base, ...withoutFields, dciFormat: '0_0' as const }),
    ...uplinkBoundaries.map((change) => ({ ...base, ...change })),
    ...coverGrants(
      release,
      (features, random) => draw(release, features, random),
      (input) => puschGrant(release, input),
    ),
  ],
  draw: (release, random) => draw(release, random.pick(featureSetsOf(release)), random),
  admits,
});
