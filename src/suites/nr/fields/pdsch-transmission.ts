import type { OtherSignals, PdschTransmissionInput } from '../../../reference/nr/pdu/types.js';
import { flag, type InputFields, integer, listOf, oneOf, word } from '../../field.js';
import { crb } from './cell.js';
import { codewords, twoTciStates } from './port.js';
import { epreRatioState } from './precoding.js';
import { symbolList } from './time.js';
import { transmissionFields } from './transmission.js';

const otherSignalFields: InputFields<OtherSignals> = {
  coresetSymbols: {
    tag: 'coreset',
    shape: integer(0, 13),
    default: 0,
    about:
      'How many symbols at the start of the allocation a CORESET takes. They hold no data and no PT-RS in any resource block, whatever the RNTI. DM-RS of mapping type B moves past them; DM-RS of type A in one of them is rejected.',
  },
  lteCrsPorts: {
    tag: 'crs',
    shape: oneOf(1, 2, 4),
    optional: true,
    about:
      'nrofCRS-Ports, if lte-CRS-ToMatchAround is configured. The slot is an LTE subframe with normal cyclic prefix, and not MBSFN. The DM-RS shifts look at the symbols that hold CRS, in whichever resource blocks. With µ = 0 and a C, MCS-C or CS-RNTI, the CRS elements hold no data and, from Release 16, no PT-RS, and the grant is rejected if a DM-RS element of one of its ports is among them.',
  },
  lteCrsShift: { tag: 'vshift', shape: integer(0, 5), default: 0, about: 'v-Shift.' },
  lteCentre: {
    tag: 'centre',
    shape: integer(0, 16383),
    default: 300,
    about:
      'carrierFreqDL: the subcarrier, from CRB 0, of the unused centre of the LTE carrier. Half of its 12 · ltePrbs subcarriers lie directly below that one, and half directly above.',
  },
  ltePrbs: { tag: 'lte', shape: oneOf(6, 15, 25, 50, 75, 100), default: 50, about: 'carrierBandwidthDL.' },
  additionalDmrsDlAlt: {
    tag: 'alt',
    shape: flag,
    default: false,
    needs: 'lteCrsDmrs',
    about: 'The UE is capable of additionalDMRS-DL-Alt.',
  },
  csiRsSymbols: {
    tag: 'csil',
    shape: symbolList,
    default: [],
    about:
      'The symbols of the slot that hold a CSI-RS of this UE, across the whole BWP. The grant is rejected, whatever csiRsType, if the CSI-RS meets a CDM group without data in a scheduled resource block. Where it takes elements from the data, it punctures PT-RS too.',
  },
  csiRsSubcarriers: {
    tag: 'csik',
    shape: listOf(integer(0, 11), 12),
    default: [],
    about: 'The subcarriers of a resource block that it takes in each of those symbols.',
  },
  csiRsPrbs: {
    tag: 'csi',
    shape: word('all', 'even', 'odd'),
    default: 'all',
    about: 'The CRB numbers that hold it: even or odd for density 0.5.',
  },
  csiRsType: {
    tag: 'csi-',
    shape: word('periodic', 'aperiodic', 'zeroPower'),
    default: 'periodic',
    about:
      'Non-zero-power and periodic or semi-persistent; non-zero-power and aperiodic; or zero-power and periodic. It is not for mobility. Whether it takes elements from the data is as TS 38.211 7.3.1.5 and TS 38.214 5.1.4 of the release say.',
  },
};

export const pdschTransmissionFields: InputFields<PdschTransmissionInput> = {
  dciFormat: { tag: 'dci', shape: word('1_0', '1_1', '1_2'), about: 'The DCI format.' },
  rntiType: {
    tag: 'by',
    shape: word('C', 'MCS-C', 'CS', 'TC', 'SI', 'P', 'RA', 'MSGB'),
    default: 'C',
    about: 'The kind of RNTI; MSGB from Release 16. Formats 1_1 and 1_2 are rejected unless it is C, MCS-C or CS.',
  },
  ...transmissionFields,
  mcsTable: {
    ...transmissionFields.mcsTable,
    about:
      'The configured mcs-Table: 2 for qam256, 3 for qam64LowSE, 4 for qam1024. TS 38.214 5.1.3.1 says whether it holds. With a CS-RNTI, 3 is that of SPS-Config; with a C-RNTI, no MCS-C-RNTI is configured.',
  },
  codewords: { ...codewords, optional: true, about: 'Codewords enabled, where the DCI has two; 1 if absent.' },
  twoTciStates: {
    ...twoTciStates,
    needs: 'twoTciStates',
    about: 'The DCI indicates two TCI states, with no repetition or SFN scheme, so the "A" tables apply.',
  },
  skippedPrbs: {
    tag: 'skip',
    shape: listOf(crb, 273),
    default: [],
    about:
      'The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks.',
  },
  epreRatioState: { ...epreRatioState, about: `${epreRatioState.about} Read only if PT-RS is sent.` },
  ...otherSignalFields,
};
