import type { Scalar } from '../../../reference/answer.js';
import type { DmrsSettings, Placement, TransmissionInput } from '../../../reference/nr/pdu/types.js';
import type { Transmission } from '../../../reference/nr/transmission.js';
import type { Release } from '../../../reference/release.js';
import { uses } from '../../../reference/switches.js';
import {
  type Fields,
  flag,
  type InputFields,
  integer,
  listOf,
  oneOf,
  powerTolerance,
  real,
  word,
} from '../../field.js';
import { bwpStartPrb, crb, identity, physCellId } from './cell.js';
import { grantFields, grantOutputs } from './grant.js';
import { port } from './port.js';
import { scramblingFields } from './scrambling.js';
import { allocationTraits } from './time.js';

const optional = true;

export const startPrb = { tag: 'crb', shape: crb, about: 'The lowest scheduled resource block, as a CRB number.' };
export const rnti = { tag: 'rnti', shape: integer(0, 65535), about: 'n_RNTI. It places the PT-RS.' };
export const resourceElementOffset = {
  tag: 'offset',
  shape: integer(0, 3),
  about: 'resourceElementOffset: 0 to 3 for offset00 to offset11.',
};

const placementFields: InputFields<Placement> = {
  physCellId,
  numerology: {
    tag: 'mu',
    shape: oneOf(0, 1, 2, 3, 5, 6),
    about: 'µ of the BWP; 5 and 6 from Release 17. Extended cyclic prefix is rejected unless it is 2.',
  },
  slot: { ...scramblingFields.slot, about: 'The slot number within the frame. One past its end is rejected.' },
  bwpStartPrb,
  bwpPrbs: {
    tag: 'size',
    shape: integer(1, 275),
    about: 'The size of the BWP. A transmission with a resource block outside the BWP is rejected.',
  },
  startPrb,
  rnti: { ...rnti, about: `${rnti.about} It is not checked against rntiType.` },
  searchSpace: {
    tag: 'ss',
    shape: word('ue', 'type0', 'type0A', 'type1', 'type2', 'type3'),
    default: 'ue',
    about:
      'The search space of the PDCCH: UE-specific, or a type of common one. A DCI format other than 1_0 and 0_0 is rejected in a common one. It is not checked against rntiType.',
  },
  coreset0StartPrb: {
    tag: 'cs0at',
    shape: crb,
    optional,
    about:
      'The CRB where CORESET 0 starts, if the PDCCH is in CORESET 0. Where that is the reference point, a PDSCH that starts below it is rejected. It never matters to a PUSCH.',
  },
};

const typeB = 'of the mapping type B configuration. Read only with separateTypeB.';

const dmrsSettingFields: InputFields<DmrsSettings> = {
  scramblingId0: { tag: 'id0is', shape: identity, optional, about: 'scramblingID0.' },
  scramblingId1: { tag: 'id1is', shape: identity, optional, about: 'scramblingID1.' },
  dmrsSequenceInit: {
    tag: 'init',
    shape: oneOf(0, 1),
    optional,
    about: 'The DMRS sequence initialization field; 0 if absent. Not read for a format that never has it.',
  },
  perCdmGroupInit: scramblingFields.perCdmGroupInit,
  resourceElementOffset: {
    ...resourceElementOffset,
    optional,
    about: `${resourceElementOffset.about} RRC signals offset00 by leaving it out.`,
  },
  separateTypeB: {
    tag: 'sepb',
    shape: flag,
    default: false,
    about:
      'Both mapping types are configured: dmrsType, maxLength and additionalPosition are those of type A, and the three typeB fields those of type B. If false, the former hold for either type. All other fields always hold for both.',
  },
  typeBDmrsType: { ...grantFields.dmrsType, tag: 'btype', about: `dmrs-Type ${typeB}` },
  typeBMaxLength: { ...grantFields.maxLength, tag: 'blen', about: `maxLength ${typeB}` },
  typeBAdditionalPosition: {
    ...grantFields.additionalPosition,
    tag: 'bpos',
    about: `dmrs-AdditionalPosition ${typeB}`,
  },
};

export const transmissionFields = {
  ...grantFields,
  phaseTrackingRs: {
    ...grantFields.phaseTrackingRs,
    about: 'phaseTrackingRS is configured. A CP-OFDM grant whose RNTI may have PT-RS is then rejected without mcs.',
  },
  prbs: { tag: 'rb', shape: integer(1, 275), about: 'How many resource blocks are scheduled.' },
  ...placementFields,
  ...dmrsSettingFields,
};

/** Eight layers with four symbols of type 1, and two PT-RS ports in every symbol, on the widest carrier. */
const [mostDmrs, mostPtrs] = [8 * 4 * 6 * 275, 2 * 13 * 138];

export const subcarrier = integer(0, 32_999);
const symbol = integer(0, 13);

export const elementOutputs = {
  k: { shape: listOf(subcarrier, mostDmrs), role: 'element-subcarrier', about: 'The subcarrier, from CRB 0.' },
  l: { shape: listOf(symbol, mostDmrs), role: 'element-symbol', about: 'The symbol, from the start of the slot.' },
  re: { shape: listOf(real, mostDmrs), role: 'element-real', about: 'The real part of the value, at any gain.' },
  im: { shape: listOf(real, mostDmrs), role: 'element-imaginary', about: 'The imaginary part, at the same gain.' },
} as const;

export const transmissionOutputs: Fields<Transmission> = {
  ...grantOutputs,
  cdmGroupsWithoutData: { ...grantOutputs.cdmGroupsWithoutData, role: 'cdm-groups-without-data' },
  ptrsSymbols: {
    ...grantOutputs.ptrsSymbols,
    about: 'The PT-RS symbols from the start of the slot, those in which all of it is punctured included.',
  },
  scramblingId: { shape: identity, about: 'The N_ID that nScid selects, which is that of CDM group 0.' },
  nScid: { shape: oneOf(0, 1), about: 'n_SCID, before perCdmGroupInit inverts it for a CDM group.' },
  port: {
    shape: listOf(port, mostDmrs),
    role: 'element-port',
    about:
      'The port of each DM-RS element, from 0. port, k, l, re and im are parallel, ordered by layer, then l, then k. The value is w_f · w_t · r, before precoding and power scaling.',
  },
  ...elementOutputs,
  ptrsOnPort: {
    shape: listOf(port, mostPtrs),
    role: 'ptrs-port',
    about:
      'For each PT-RS element that is sent, the DM-RS port that it goes with. It is parallel to ptrsK, ptrsL, ptrsRe and ptrsIm, ordered by the layer of that port, then l, then k. The value is r of that port in the first DM-RS symbol (of the hop), without cover code or boost.',
  },
  ptrsK: { ...elementOutputs.k, shape: listOf(subcarrier, mostPtrs), role: 'ptrs-subcarrier' },
  ptrsL: { ...elementOutputs.l, shape: listOf(symbol, mostPtrs), role: 'ptrs-symbol' },
  ptrsRe: { ...elementOutputs.re, shape: listOf(real, mostPtrs), role: 'ptrs-real' },
  ptrsIm: { ...elementOutputs.im, shape: listOf(real, mostPtrs), role: 'ptrs-imaginary' },
  ptrsBoost: {
    shape: listOf(integer(0, 2000), 2),
    tolerance: powerTolerance,
    about:
      'For each of ptrsPorts, ρ_PTRS of TS 38.214 4.1 in hundredths of a dB, as the table prints it. All layers count as associated with the PT-RS port; with twoTciStates, only those in the CDM group of its DM-RS port.',
  },
  dataRes: {
    shape: integer(0, 14 * 12 * 275),
    about:
      'How many resource elements of the allocation carry data, on each layer: all but the CDM groups without data, the elements of every PT-RS port, and what is not available.',
  },
};

export const hasNumerology = (release: Release, numerology: number): boolean =>
  numerology <= 3 || uses(release, 'bandsTo71Ghz');

export const transmissionTraits = (input: TransmissionInput): Record<string, Scalar> => ({
  ...allocationTraits(input),
  oddStartPrb: input.startPrb % 2 === 1,
  bwpAtCrb0: input.bwpStartPrb === 0,
});
