import { range } from '../../../../reference/cells.js';
import { product } from '../../../domain.js';
import { typeB } from './common-settings.js';
import * as common from './common.js';
import { activation, base, cg1, type Change, fallback, grants, msgA, rar, withoutFields } from './pusch-grants.js';

const { identities, ptrs, unusual } = common;

/** One to four layers of a non-coherent UE with four antenna ports, with two CDM groups without data. */
const fourPorts = { srsPorts: 4, maxRank: 4 };
const withLayers = [
  { ...fourPorts, precodingInformation: 1, antennaPorts: 2 },
  { ...fourPorts, precodingInformation: 4, antennaPorts: 1 },
  { ...fourPorts, precodingInformation: 10, antennaPorts: 0 },
  { ...fourPorts, precodingInformation: 11, antennaPorts: 0 },
];

const networks = (): Change[] => [
  ...common.carriers.map(({ layers, change }) => ({ ...change, ...withLayers[layers - 1] })),
  ...product({ additionalPosition: [0, 1, undefined], grant: [{}, { antennaPorts: 0 }, ...withLayers] }).map(
    ({ additionalPosition, grant }) => ({ additionalPosition, ...grant }),
  ),
  ...common.widthsByType.flatMap((width) =>
    [2, 4, 5].map((antennaPorts) => ({ ...width, antennaPorts, additionalPosition: 0 })),
  ),
  ...common.acrossCentre,
  ...common.cellEdges,
];

const separateCg = { separateCg: true, cgDmrsType: 2, cgAdditionalPosition: 0 };

const choices = (): Change[] => [
  ...grants.flatMap((grant) =>
    [
      {},
      { ...unusual, ...ptrs, mcs: [15], dmrsSequenceInit: 1 },
      separateCg,
      { ...typeB(5, 2), dmrsType: 2, additionalPosition: 0 },
    ].map((change) => ({ ...change, ...grant })),
  ),
  ...product({ grant: [fallback, rar, activation], length: [1, 2, 3] }).map(({ grant, length }) => ({
    ...grant,
    ...typeB(4, length),
  })),
  ...[fallback, rar, msgA].map((grant) => ({
    ...grant,
    ...withLayers[3],
    ...withoutFields,
    precodingInformation: 0,
    ptrsPortIndex: [1, 1, 0, 0],
  })),
  {
    ...cg1,
    separateCg: true,
    cgMaxLength: 2,
    cgAdditionalPosition: 1,
    antennaPorts: 10,
    ...typeB(2, 10),
    separateTypeB: true,
    typeBDmrsType: 2,
  },
  { ...activation, ...typeB(2, 10), separateTypeB: true, typeBDmrsType: 2, typeBAdditionalPosition: 0 },
  ...common.identityChoices,
  ...common.mappingTypeChoices,
  ...product({ dmrsSequenceInit: [0, 1], antennaPorts: [4, 10] }).map((point) => ({
    ...ptrs,
    ...identities,
    dmrsType: 2,
    perCdmGroupInit: true,
    ...point,
  })),
  { dciFormat: '0_2', ...withoutFields, ...identities },
  { antennaPorts: undefined },
  { rntiType: 'TC' },
  { searchSpace: 'type3' },
  { dciFormat: '0_2', searchSpace: 'type3' },
];

/** Each DM-RS resource of one sequence, and the one past them. */
const resourcesOf = ({ msgAMaxLength = 1, msgACdmGroup, msgANrofPorts = 2 * msgAMaxLength - 1 }: Change): number[] =>
  range(0, (msgACdmGroup === undefined ? 2 : 1) * (msgANrofPorts + 1));

const msgACases = (): Change[] =>
  [
    ...product({
      msgAMaxLength: [undefined, 2],
      msgACdmGroup: [undefined, 0, 1],
      msgANrofPorts: [undefined, 0, 1],
    }).flatMap((point) =>
      resourcesOf(point).map((msgADmrsResource) => ({
        ...point,
        msgADmrsResource,
        msgAAdditionalPosition: 0,
        prbs: 1,
      })),
    ),
    ...product({ msgADmrsResource: [1, 2, 3, 4], msgAScramblingId1: [undefined, 901] }).map((point) => ({
      ...identities,
      msgAScramblingId0: 900,
      msgANrofPorts: 0,
      msgASequences: 2,
      ...point,
    })),
    ...[undefined, 1, 3].map((msgAAdditionalPosition) => ({ msgAAdditionalPosition, msgAMaxLength: 2 })),
    { msgAAdditionalPosition: 3 },
    { msgACdmGroup: 1, perCdmGroupInit: true, msgAScramblingId0: 900, msgAScramblingId1: 901 },
  ].map((change) => ({ ...msgA, ...change }));

const resent = { rntiType: 'CS', csRetransmission: true } as const;
const twoPtrsPorts = { ...ptrs, maxPtrsPorts: 2 };
const nonCodebook = { txConfig: 'nonCodebook', srsPorts: 4, maxRank: 4, antennaPorts: 0 } as const;
const coherent = { codebookSubset: 'fullyAndPartialAndNonCoherent' } as const;
const eightPorts = { srsPorts: 8, maxRank: 8, dmrsType: 2, antennaPorts: 0 };

const ptrsCases = (): Change[] => [
  // MCS table 3 without thresholds, which even V15.3.0 settles.
  { phaseTrackingRs: true, mcsTable: 3, mcs: [10] },
  ...common.ptrsCases,
  { ...ptrs, additionalPosition: 0 },
  ...[{}, resent, fallback, { ...fallback, ...resent }, { ...fallback, rntiType: 'MCS-C' as const }].flatMap((grant) =>
    common.mcsTableCases.filter(({ initialMcs }) => initialMcs).map((change) => ({ ...change, ...grant })),
  ),
  ...withLayers.flatMap((layers, index) =>
    product({ maxPtrsPorts: [1, 2], ptrsAssociation: range(0, index) }).map((point) => ({
      ...ptrs,
      ...layers,
      ...point,
      ptrsPower: point.ptrsAssociation % 2,
    })),
  ),
  ...product({ sri: [0, 3, 5, 11, 14, 15], maxPtrsPorts: [1, 2] }).map((point) => ({
    ...ptrs,
    ...nonCodebook,
    ptrsPortIndex: point.maxPtrsPorts === 2 ? [1, 0, 0, 1] : undefined,
    ptrsPower: 1,
    ...point,
  })),
  ...product({ srsPorts: [1, 2], maxPtrsPorts: [1, 2] }).map((point) => ({
    ...ptrs,
    ...coherent,
    maxRank: point.srsPorts,
    ...point,
  })),
  { ...ptrs, ...coherent, srsPorts: 2, maxRank: 2, precodingInformation: 7, antennaPorts: 1, ptrsAssociation: 1 },
  {
    ...twoPtrsPorts,
    ...fourPorts,
    codebookSubset: 'partialAndNonCoherent',
    precodingInformation: 30,
    antennaPorts: 0,
    ptrsAssociation: 2,
  },
  { ...twoPtrsPorts, ...withLayers[3], ...cg1 },
  { ...ptrs, ...fourPorts, precodingInformation: 12 },
  { ...ptrs, ptrsPower: 2 },
  { ...ptrs, ptrsAssociation: 1 },
  { ...ptrs, maxLength: 2, antennaPorts: 10 },
  { srsPorts: 2, maxRank: 2, ulFullPowerTransmission: 'fullpowerMode1', precodingInformation: 3 },
  ...product({ grant: [{ precodingInformation: 6 }, { ...nonCodebook, sri: 6 }], ptrsAssociation: [0, 1, 2] }).map(
    ({ grant, ptrsAssociation }) => ({
      ...twoPtrsPorts,
      ...grant,
      srsPorts: 3,
      maxRank: 3,
      antennaPorts: 0,
      ptrsAssociation,
    }),
  ),
  ...product({ codebookTypeUl: ['ng1n4n1', 'ng2', 'ng8'] as const, maxPtrsPorts: [1, 2] }).map((point) => ({
    ...ptrs,
    ...eightPorts,
    ...point,
  })),
  ...[{}, cg1, { rntiType: 'CS' as const }, resent].flatMap((grant) =>
    [15, 25, 30].map((sri) => ({ ...nonCodebook, ...eightPorts, srsPorts: 5, sri, ...grant })),
  ),
];

export const puschCases = (): Change[] =>
  [...networks(), ...choices(), ...msgACases(), ...ptrsCases()].map((change) => ({
    ...base,
    ...change,
  }));
