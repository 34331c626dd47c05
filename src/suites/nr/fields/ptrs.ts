import type { PtrsAssociation } from '../../../reference/nr/ptrs/codewords.js';
import { type Fields, flag, integer, listOf, oneOf } from '../../field.js';
import { port } from './port.js';
import { symbolList } from './time.js';

const mcsList = listOf(integer(0, 31), 2, 1);

export const mcs = { tag: 'mcs', shape: mcsList, about: 'The MCS index of each codeword.' } as const;
export const initialMcs = {
  tag: 'initial',
  shape: mcsList,
  optional: true,
  about:
    "The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs.",
} as const;
export const mcsTable = { tag: 'table', shape: integer(1, 4), about: 'n for TS 38.214 Table 5.1.3.1-n.' } as const;
export const prbs = { tag: 'rb', shape: integer(1, 275), about: 'Scheduled resource blocks.' } as const;
export const timeThresholds = {
  tag: 'tt',
  shape: listOf(integer(0, 31), 3, 3),
  optional: true,
  about: 'The RRC field timeDensity: ptrs-MCS1 to 3.',
} as const;
export const frequencyThresholds = {
  tag: 'ft',
  shape: listOf(integer(1, 276), 2, 2),
  optional: true,
  about: 'The RRC field frequencyDensity: N_RB0 and N_RB1.',
} as const;
export const maxPtrsPorts = { tag: 'ptrsports', shape: oneOf(1, 2), about: 'maxNrofPorts.' } as const;
export const maxRank = {
  tag: 'maxrank',
  shape: integer(1, 8),
  about: 'maxRank; from Release 17 also maxMIMO-Layers.',
} as const;
export const ptrsPortOfLayer = {
  tag: 'share',
  shape: listOf(oneOf(0, 1), 8, 1),
  optional: true,
  about: 'The PT-RS port that each layer shares, by TPMI or SRI; port 0 for all if absent.',
} as const;
export const threeTx = {
  tag: '3tx',
  shape: flag,
  default: false,
  needs: 'threeTx',
  about: 'The UE has three antenna ports.',
} as const;

export const ptrsSymbols = {
  shape: symbolList,
  role: 'ptrs-symbols',
  about: 'The PT-RS symbols, from the start of the slot.',
} as const;

export const associationOutputs: Fields<PtrsAssociation> = {
  ptrsPorts: { shape: listOf(oneOf(0, 1), 2), about: 'The PT-RS ports that are sent, ascending.' },
  dmrsPorts: { shape: listOf(port, 2), role: 'ports', about: 'The DM-RS port that each goes with.' },
};
