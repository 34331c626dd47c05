// The input of the two mappers, which is also the output of the two PDU suites.
import type { Scalar } from '../../../reference/answer.js';
import {
  mapperDefaults,
  type MapperInput,
  pdschMapperDefaults,
  type PdschMapperInput,
  type Pilots,
  puschMapperDefaults,
  type PuschMapperInput,
  type PuschPilots,
} from '../../../reference/nr/mapper/types.js';
import { type Fields, type InputFields, integer, listOf, oneOf, word } from '../../field.js';
import { crb } from './cell.js';
import { pdschTransmissionFields } from './pdsch-transmission.js';
import { dmrsType, dmrsTypeEnh, port, scheduledPorts, transformPrecoding } from './port.js';
import { puschTransmissionOutputs } from './pusch-transmission.js';
import { scramblingFields } from './scrambling.js';
import { dmrsSymbols, extendedCyclicPrefix, frontLoadSymbols, length, startSymbol } from './time.js';
import { resourceElementOffset, rnti, startPrb, transmissionFields, transmissionOutputs } from './transmission.js';

const optional = true;
const withoutPtrs = 'Absent without PT-RS.';

const mapperFields: InputFields<MapperInput> = {
  numerology: {
    ...transmissionFields.numerology,
    about: 'µ; 5 and 6 from Release 17. It changes no element of the grid.',
    fapi: 'SubcarrierSpacing',
  },
  slot: { ...scramblingFields.slot, fapi: 'Slot, of the message' },
  startSymbol: {
    ...startSymbol,
    shape: integer(0, 13),
    about: 'The first symbol of the allocation.',
    fapi: 'StartSymbolIndex',
  },
  length: { ...length, shape: integer(1, 14), about: 'How many symbols the allocation has.', fapi: 'NrOfSymbols' },
  startPrb: { ...startPrb, fapi: 'BWPStart + rbStart' },
  prbs: { ...transmissionFields.prbs, fapi: 'rbSize' },
  dmrsType: { ...dmrsType, about: 'The DM-RS configuration type.', fapi: 'dmrsConfigType + 1' },
  frontLoadSymbols: {
    ...frontLoadSymbols,
    about: '1 for single-symbol DM-RS. With 2, symbols lists pairs, and the second of each pair has w_t(1).',
  },
  symbols: { ...dmrsSymbols, tag: 'dmrs', fapi: 'dlDmrsSymbPos or ulDmrsSymbPos, a mask' },
  ports: { ...scheduledPorts, about: 'The DM-RS port of each layer, from 0.', fapi: 'dmrsPorts, a mask' },
  cdmGroupsWithoutData: {
    tag: 'groups',
    shape: integer(1, 3),
    role: 'cdm-groups-without-data',
    about: 'n means that CDM groups 0 to n − 1 hold no data in the DM-RS symbols.',
    fapi: 'numDmrsCdmGrpsNoData',
  },
  scramblingId: {
    ...scramblingFields.scramblingId,
    about: 'N_ID as chosen: the one that nScid selects, or the cell identity.',
    fapi: 'dlDmrsScramblingId or ulDmrsScramblingId',
  },
  nScid: { ...scramblingFields.nScid, fapi: 'SCID' },
  referencePrb: {
    tag: 'ref',
    shape: crb,
    default: mapperDefaults.referencePrb,
    about:
      'The CRB at which the DM-RS sequence starts: that of CORESET 0 for SIB1, and else 0. k still counts from CRB 0.',
    fapi: '0 if refPoint is 0; else BWPStart',
  },
  skippedPrbs: {
    ...pdschTransmissionFields.skippedPrbs,
    default: mapperDefaults.skippedPrbs,
    fapi: 'the gaps in rbBitmap',
  },
  extendedCyclicPrefix: { ...extendedCyclicPrefix, default: mapperDefaults.extendedCyclicPrefix, fapi: 'CyclicPrefix' },
  dmrsTypeEnh: {
    ...dmrsTypeEnh,
    default: mapperDefaults.dmrsTypeEnh,
    needs: 'dmrsTypeEnh',
    about: 'The DM-RS is of an enhanced type, with cover codes of length 4.',
  },
  perCdmGroupInit: { ...scramblingFields.perCdmGroupInit, default: mapperDefaults.perCdmGroupInit },
  otherScramblingId: {
    ...scramblingFields.otherScramblingId,
    about:
      'With perCdmGroupInit, the N_ID of CDM group 1, which 1 − nScid selects. A mapper takes scramblingId if it is absent.',
  },
  ptrsDmrsPorts: {
    tag: 'ptrs',
    shape: listOf(port, 2, 1),
    optional,
    role: 'ports',
    about: `For each PT-RS port in ascending order, the DM-RS port that it goes with. ${withoutPtrs}`,
    fapi: 'PTRSPortIndex or PTRSDmrsPort, as masks',
  },
  timeDensity: {
    tag: 'L',
    shape: oneOf(1, 2, 4),
    optional,
    about: `L_PT-RS. ${withoutPtrs}`,
    fapi: '2^PTRSTimeDensity',
  },
  frequencyDensity: {
    tag: 'K',
    shape: oneOf(2, 4),
    optional,
    about: `K_PT-RS. ${withoutPtrs}`,
    fapi: '2^(PTRSFreqDensity + 1)',
  },
  resourceElementOffset: {
    ...resourceElementOffset,
    optional,
    about: `${resourceElementOffset.about} ${withoutPtrs}`,
    fapi: 'PTRSReOffset',
  },
  rnti: { ...rnti, optional, about: `${rnti.about} ${withoutPtrs}`, fapi: 'RNTI' },
  ptrsBoost: {
    ...transmissionOutputs.ptrsBoost,
    tag: 'boost',
    shape: listOf(integer(0, 2000), 2, 1),
    optional,
    about: `For each of ptrsDmrsPorts, the power of its PT-RS over that of the data, in hundredths of a dB. The lists of a mapper are without it. ${withoutPtrs}`,
  },
};

const withLteCrs = 'Read only with lteCrsPorts.';
const withCsiRs = 'Read only with csiRsSymbols.';
const { coresetSymbols, lteCrsPorts, lteCrsShift, lteCentre, ltePrbs } = pdschTransmissionFields;
const { csiRsSymbols, csiRsSubcarriers, csiRsPrbs } = pdschTransmissionFields;

export const pdschMapperFields: InputFields<PdschMapperInput> = {
  ...mapperFields,
  ptrsSeedSymbol: {
    tag: 'seed',
    shape: integer(0, 13),
    optional,
    about:
      'The symbol whose c_init the PT-RS takes; the first DM-RS symbol if absent. A PDU has it only under the reading ptrs-after-shift, and no mapper vector has it.',
  },
  coresetSymbols: {
    ...coresetSymbols,
    default: pdschMapperDefaults.coresetSymbols,
    about: 'How many symbols at the start of the allocation a CORESET takes. They hold no data and no PT-RS.',
  },
  lteCrsPorts: {
    ...lteCrsPorts,
    about:
      'nrofCRS-Ports, if the PDSCH is rate-matched around LTE CRS. The slot is an LTE subframe with normal cyclic prefix, and not MBSFN. The CRS elements hold no data and, from Release 16, no PT-RS.',
  },
  lteCrsShift: {
    ...lteCrsShift,
    default: pdschMapperDefaults.lteCrsShift,
    about: `${lteCrsShift.about} ${withLteCrs}`,
  },
  lteCentre: { ...lteCentre, default: pdschMapperDefaults.lteCentre, about: `${lteCentre.about} ${withLteCrs}` },
  ltePrbs: { ...ltePrbs, default: pdschMapperDefaults.ltePrbs, about: `${ltePrbs.about} ${withLteCrs}` },
  csiRsSymbols: {
    ...csiRsSymbols,
    default: pdschMapperDefaults.csiRsSymbols,
    about: 'The symbols of a CSI-RS that the PDSCH is rate-matched around. Its elements hold no data and no PT-RS.',
  },
  csiRsSubcarriers: {
    ...csiRsSubcarriers,
    default: pdschMapperDefaults.csiRsSubcarriers,
    about: `${csiRsSubcarriers.about} ${withCsiRs}`,
  },
  csiRsPrbs: { ...csiRsPrbs, default: pdschMapperDefaults.csiRsPrbs, about: `${csiRsPrbs.about} ${withCsiRs}` },
};

const withSamples = 'Only for PT-RS with transform precoding.';

export const puschMapperFields: InputFields<PuschMapperInput> = {
  ...mapperFields,
  startPrb: {
    ...mapperFields.startPrb,
    about: 'The lowest resource block, of the first hop if there are two, as a CRB number.',
  },
  scramblingId: {
    ...mapperFields.scramblingId,
    about: `${mapperFields.scramblingId.about} With transform precoding, n_ID^RS, which is also the N_ID of a sequence of type 2.`,
    fapi: 'ulDmrsScramblingId, or with transform precoding puschIdentity',
  },
  referencePrb: { tag: 'ref', shape: oneOf(0), default: mapperDefaults.referencePrb, about: 'Always 0 in the uplink.' },
  frequencyDensity: {
    ...mapperFields.frequencyDensity,
    about: 'K_PT-RS. Absent without PT-RS, and with transform precoding.',
  },
  resourceElementOffset: {
    ...mapperFields.resourceElementOffset,
    about: `${resourceElementOffset.about} Absent without PT-RS, and with transform precoding.`,
  },
  transformPrecoding: {
    ...transformPrecoding,
    default: puschMapperDefaults.transformPrecoding,
    fapi: 'TransformPrecoding is 0',
  },
  hoppingMode: {
    tag: '',
    shape: word('neither', 'group', 'sequence'),
    default: puschMapperDefaults.hoppingMode,
    about: 'With transform precoding, whether group hopping or sequence hopping is enabled for this PUSCH.',
  },
  secondHopPrb: {
    tag: 'hop',
    shape: crb,
    optional,
    about:
      'With intra-slot hopping, the lowest resource block of the second hop, as a CRB number. The first hop has ⌊length / 2⌋ symbols. Absent without such hopping.',
  },
  lowPaprType: {
    tag: 'seq',
    shape: oneOf(1, 2),
    default: puschMapperDefaults.lowPaprType,
    needs: 'lowPaprType2',
    about: 'With transform precoding, the sequence: type 1 of TS 38.211 5.2.2, or type 2 of 5.2.3, for π/2-BPSK.',
  },
  ptrsGroups: { tag: 'g', shape: oneOf(2, 4, 8), optional, about: `N_group^PT-RS. ${withSamples}` },
  ptrsSamplesPerGroup: { tag: 'n', shape: oneOf(2, 4), optional, about: `N_samp^group. ${withSamples}` },
  ptrsIdentity: {
    tag: 'nid',
    shape: integer(0, 1007),
    optional,
    about: `The N_ID of the samples, as chosen: nPUSCH-Identity or the cell identity. ${withSamples}`,
  },
};

const { k, l, re, im, ptrsOnPort, ptrsK, ptrsL, ptrsRe, ptrsIm, dataRes } = transmissionOutputs;

export const pilotOutputs: Fields<Pilots> = {
  ...{ port: transmissionOutputs.port, k, l, re, im },
  ...{ ptrsOnPort, ptrsK, ptrsL, ptrsRe, ptrsIm, dataRes },
};

export const puschPilotOutputs: Fields<PuschPilots> = {
  ...pilotOutputs,
  dataRes: puschTransmissionOutputs.dataRes,
  ptrsSamples: {
    ...puschTransmissionOutputs.ptrsSamples,
    about:
      'With transform precoding, the index m of each PT-RS sample before the transform, ascending; the same in each PT-RS symbol. The other PT-RS lists are then empty. Empty without such samples.',
  },
  ptrsSampleRe: puschTransmissionOutputs.ptrsSampleRe,
  ptrsSampleIm: puschTransmissionOutputs.ptrsSampleIm,
};

export const mapperTraits = ({ startPrb, symbols, ports }: MapperInput): Record<string, Scalar> => ({
  oddStartPrb: startPrb % 2 === 1,
  dmrsCount: symbols.length,
  layers: ports.length,
});
