import { ask } from './model.js';
import { literalQpsk } from './pilots.js';

/** Slot 0 of cell 1, type 1, and one DM-RS symbol in a whole slot of mapping type A. */
const plain = {
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  additionalPosition: 0,
  physCellId: 1,
  numerology: 1,
  slot: 0,
  bwpStartPrb: 0,
  bwpPrbs: 51,
  startPrb: 0,
  prbs: 1,
  rnti: 2,
};

/** Port 0 with two CDM groups without data, unless `change` says otherwise. */
export const pdschInput = (change) => ({ ...plain, dciFormat: '1_1', antennaPorts: 3, ...change });

export const pdsch = (change, release = 'rel18') => ask(release, 'pdsch-transmission', pdschInput(change));

export const puschInput = (change) => ({ ...plain, dciFormat: '0_1', antennaPorts: 2, ...change });

export const pusch = (change, release = 'rel18') => ask(release, 'pusch-transmission', puschInput(change));

export const withPtrs = { phaseTrackingRs: true, mcs: [20], prbs: 4 };

/** TS 38.211 7.4.1.1.1, for slot 0. */
export const cInit = (symbol: number, identity: number, nScid = 0) =>
  (2 ** 17 * (symbol + 1) * (2 * identity + 1) + 2 * identity + nScid) % 2 ** 31;

export const gold = (symbol: number, identity: number, indices: number[], nScid = 0) =>
  literalQpsk(cInit(symbol, identity, nScid), indices);

const inSymbol = (ks, ls, re, im, symbol) => {
  const at = [...ks.keys()].filter((index) => ls[index] === symbol);
  return { k: at.map((index) => ks[index]), values: at.map((index) => [re[index], im[index]]) };
};

export const dmrsIn = ({ k, l, re, im }, symbol: number) => inSymbol(k, l, re, im, symbol);

export const ptrsIn = ({ ptrsK, ptrsL, ptrsRe, ptrsIm }, symbol: number) =>
  inSymbol(ptrsK, ptrsL, ptrsRe, ptrsIm, symbol);
