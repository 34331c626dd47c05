// The settings of a PUSCH, as changes to its plain input.
import { range } from '../../../../reference/cells.js';
import type { PuschTransmissionInput as Input } from '../../../../reference/nr/pdu/pusch-types.js';
import { precodingColumn } from '../../../../reference/nr/precoding/information.js';
import type { Release } from '../../../../reference/release.js';
import { both, product } from '../../../domain.js';
import { type Settings, valuesOf } from '../../../plain-samples.js';
import {
  commonFeatures,
  defaultAllocations,
  len2,
  plainGrant,
  positionsAtEachDuration,
  twoCodewordPtrs,
  typeB,
} from './common-settings.js';
import { identities, ptrs } from './common.js';
import { activation, cg1, type Change, fallback, grants, msg3Again, msgA, rar, withoutFields } from './pusch-grants.js';

export const plainPusch: Change = { ...plainGrant, dciFormat: '0_1' };

/** The first change with each of the others. */
const withEach = (common: Change, changes: readonly Change[]): Change[] =>
  changes.map((each) => ({ ...common, ...each }));

const antennaPorts = (...values: number[]): Change[] => valuesOf('antennaPorts', ...values);
const precoders = (...values: number[]): Change[] => valuesOf('precodingInformation', ...values);

const dftSOfdm = { transformPrecoding: true, dmrsSequenceInit: undefined };
const groupHopping = { groupHopping: true, slot: 3 };
/** Sequence hopping starts at twelve resource blocks. */
const sequenceHopping = { sequenceHopping: true, prbs: 12, slot: 3 };
const intraSlot = { intraSlotHopping: true, hoppingOffset: 20 };
const twoLayers = { srsPorts: 2, maxRank: 2, precodingInformation: 2 };
const fourPorts = { srsPorts: 4, maxRank: 4 };

export const puschFeatures: Settings<Input> = {
  ...commonFeatures,
  twoCdmGroups: antennaPorts(2),
  port: antennaPorts(4, 1, 3, 5),
  thirdCdmGroup: withEach({ dmrsType: 2 }, antennaPorts(10, 6, 11)),
  doubleSymbol: withEach(len2, antennaPorts(6, 8, 10, 13)),
  twoLayers: withEach(twoLayers, antennaPorts(1, 0, 2, 3)),
  moreLayers: withEach({ ...fourPorts, antennaPorts: 0 }, precoders(11, 10)),
  codebook: [
    { srsPorts: 2, precodingInformation: 1 },
    { srsPorts: 2, codebookSubset: 'fullyAndPartialAndNonCoherent', precodingInformation: 4 },
    { ...fourPorts, codebookSubset: 'partialAndNonCoherent', precodingInformation: 12 },
  ],
  nonCodebook: withEach({ txConfig: 'nonCodebook', srsPorts: 2, maxRank: 2 }, valuesOf('sri', 1, 2)),
  fallback: [fallback, { ...fallback, searchSpace: 'type3' }],
  rntiType: [{ rntiType: 'MCS-C' }, { rntiType: 'CS', csRetransmission: true }],
  configuredGrant: [cg1, { rntiType: 'CS' }, activation, { ...cg1, separateCg: true, cgAdditionalPosition: 0 }],
  msg3: [rar, msg3Again],
  transformPrecoding: withEach(dftSOfdm, [{}, ...valuesOf('prbs', 1, 3, 4, 5, 6), ...antennaPorts(1, 2, 3)]),
  msg3TransformPrecoder: [{ ...fallback, msg3TransformPrecoder: true }, { msg3TransformPrecoder: true }],
  nPuschIdentity: withEach(dftSOfdm, valuesOf('nPuschIdentity', 600, 0, 1007)),
  groupHopping: withEach({ ...dftSOfdm, ...groupHopping }, [{}, { groupHoppingDisabled: true }]),
  sequenceHopping: [{ ...dftSOfdm, ...sequenceHopping }],
  intraSlotHopping: [intraSlot, { ...intraSlot, startPrb: 40 }],
  interSlotHopping: withEach({ repetitionHopping: 'interSlot', hoppingOffset: 20 }, valuesOf('slot', 1, 2)),
  ptrsAssociation: withEach({ ...ptrs, ...twoLayers }, [{ ptrsAssociation: 1 }, { ptrsAssociation: 0, ptrsPower: 1 }]),
  twoPtrsPorts: withEach({ ...ptrs, ...fourPorts, maxPtrsPorts: 2, antennaPorts: 0 }, [
    { precodingInformation: 11, ptrsAssociation: 1 },
    { precodingInformation: 4 },
  ]),
  ptrsSamples: withEach({ ...dftSOfdm, phaseTrackingRs: true, sampleDensity: [2, 4, 6, 9, 12] }, [
    {},
    { prbs: 4, sampleTimeDensity: 2 },
    { prbs: 6, modulationOrder: 4 },
  ]),
  // From Release 16.
  compactDci: [{ dciFormat: '0_2' }, { dciFormat: '0_2', ...withoutFields }],
  msgA: [msgA, { ...msgA, msgADmrsResource: 2 }],
  perCdmGroupInit: withEach({ perCdmGroupInit: true, antennaPorts: 4 }, [identities, {}]),
  pi2Bpsk: withEach({ ...dftSOfdm, pi2BpskDmrs: true, modulationOrder: 1 }, [
    { prbs: 5, pi2BpskScramblingId0: 2000 },
    {},
    { prbs: 5, antennaPorts: 1, pi2BpskScramblingId1: 50001 },
  ]),
  repetitionTypeB: withEach({ ...typeB(4, 6), nominalRepetitions: 2 }, valuesOf('actualRepetition', 1, 0, 2)),
  fullPower: [{ srsPorts: 2, ulFullPowerTransmission: 'fullpowerMode1', precodingInformation: 2 }],
  // From Release 18.
  dmrsTypeEnh: withEach({ dmrsTypeEnh: true }, antennaPorts(6, 0, 7, 11)),
  eightPorts: withEach({ txConfig: 'nonCodebook', srsPorts: 5, maxRank: 5, dmrsType: 2, antennaPorts: 0 }, [
    { sri: 30 },
  ]),
  // From Release 19.
  threePorts: withEach({ srsPorts: 3, maxRank: 3, antennaPorts: 0 }, precoders(6, 2)),
};

/** Msg3 with no dedicated configuration at all: each row of the default table, in both waveforms. */
const beforeDedicatedConfiguration = (release: Release, typeAPosition: number, grant: Change): Change[] =>
  product({
    row: defaultAllocations(release, 'pusch', 'A').filter((row) => row.typeAPosition === typeAPosition),
    msg3TransformPrecoder: both,
  }).map(({ row, msg3TransformPrecoder }) => ({ ...grant, ...row, msg3TransformPrecoder, prbs: 1 }));

/** Each kind of grant, and format 0_0 in each common search space that it can be in. */
const grantsAndSearchSpaces: Change[] = [
  ...grants,
  ...withEach(fallback, valuesOf('searchSpace', 'type0' as const, 'type1', 'type3')),
  ...withEach({ ...fallback, searchSpace: 'type3' }, valuesOf('rntiType', 'MCS-C' as const, 'CS')),
];

/** The first precoder of each 8-port codebook for five to eight layers. Seven and eight need dmrs-TypeEnh. */
const fiveToEightLayers = (release: Release): Change[] =>
  product({ codebookTypeUl: ['ng1n4n1', 'ng2', 'ng4', 'ng8'] as const, layers: range(5, 8) }).flatMap(
    ({ codebookTypeUl, layers }) => {
      const codebook = { srsPorts: 8, maxRank: 8, codebookTypeUl, transformPrecoding: false };
      const column = precodingColumn(release, { ...codebook, codebookSubset: 'nonCoherent' });
      const precodingInformation = column?.rows.find((row) => row.layers === layers)?.values[0];
      const dmrs = layers > 6 ? { dmrsTypeEnh: true } : { dmrsType: 2 };
      return precodingInformation === undefined ? [] : [{ ...codebook, ...dmrs, precodingInformation, prbs: 2 }];
    },
  );

export const puschSeries = (release: Release): Change[] => [
  ...beforeDedicatedConfiguration(release, 2, rar),
  ...beforeDedicatedConfiguration(release, 3, msg3Again),
  ...positionsAtEachDuration([0, 1, undefined, 3]),
  ...product({ grant: grantsAndSearchSpaces, hopping: [groupHopping, sequenceHopping] }).map(({ grant, hopping }) => ({
    ...dftSOfdm,
    ...hopping,
    ...grant,
    nPuschIdentity: 600,
    length: 9,
  })),
  ...fiveToEightLayers(release).flatMap((layers, index) =>
    twoCodewordPtrs.map((change, at) => ({
      ...change,
      ...layers,
      ptrsPower: (index + at) % 2,
      // A fully coherent codebook has one PT-RS port.
      maxPtrsPorts: at === index % 3 && layers.codebookTypeUl !== 'ng1n4n1' ? 2 : 1,
    })),
  ),
];

export const furtherPuschSeries = (release: Release): Change[] => [
  ...beforeDedicatedConfiguration(release, 3, rar),
  ...beforeDedicatedConfiguration(release, 2, msg3Again),
  ...[0, 1].flatMap((hoppingBits) =>
    beforeDedicatedConfiguration(release, 2 + hoppingBits, { ...rar, intraSlotHopping: true, hoppingBits }),
  ),
  ...positionsAtEachDuration([0, 1]).flatMap((change) =>
    withEach(change, [{ maxLength: 2, antennaPorts: 6 }, intraSlot]),
  ),
  ...positionsAtEachDuration([undefined]).map((change) => ({ ...change, ...fallback })),
];
