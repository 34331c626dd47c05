import { type Answer, reject } from '../answer.js';
import { subcarriersPerPrb, symbolsPerSlot } from './channel.js';
import { goldBits } from './gold.js';

export interface Scrambling {
  readonly slot: number;
  readonly scramblingId: number;
  readonly nScid: number;
  readonly extendedCyclicPrefix: boolean;
  readonly perCdmGroupInit: boolean;
  readonly otherScramblingId?: number;
}

export interface SequenceInput extends Scrambling {
  readonly symbol: number;
  readonly count: number;
  readonly cdmGroup: number;
  readonly transformPrecoding: boolean;
  readonly groupHopping: boolean;
  readonly sequenceHopping: boolean;
  readonly secondOfPair: boolean;
}

export interface Sequence {
  readonly cInit?: number;
  readonly bits?: string;
  readonly u?: number;
  readonly v?: number;
}

const symbolInFrame = ({ slot, extendedCyclicPrefix }: Scrambling, symbol: number): number =>
  symbolsPerSlot(extendedCyclicPrefix) * slot + symbol;

/** TS 38.211 7.4.1.1.1 and 6.4.1.1.1.1. The product stays below 2^53, so doubles hold it exactly. */
export const cInitOf = (scrambling: Scrambling, symbol: number, cdmGroup: number): number => {
  const { scramblingId, otherScramblingId = scramblingId } = scrambling;
  const lambda = scrambling.perCdmGroupInit ? cdmGroup : 0;
  const [nScid, nId] = lambda === 1 ? [1 - scrambling.nScid, otherScramblingId] : [scrambling.nScid, scramblingId];
  const sum = 2 ** 17 * (symbolInFrame(scrambling, symbol) + 1) * (2 * nId + 1) + 2 ** 17 * Math.floor(lambda / 2);
  return (sum + 2 * nId + nScid) % 2 ** 31;
};

/** TS 38.211 6.4.1.1.1.2, where `scramblingId` is n_ID^RS and `count` is M_ZC. */
const groupAndSequenceNumber = (input: SequenceInput): Answer<Sequence> => {
  const source = { clause: 'TS 38.211 6.4.1.1.1.2' };
  const { scramblingId, groupHopping, sequenceHopping } = input;
  if (groupHopping && sequenceHopping) return reject('both-hopping-modes', source);
  const index = symbolInFrame(input, input.secondOfPair ? input.symbol - 1 : input.symbol);
  const weightedSum = (bits: readonly number[]): number => bits.reduce((sum, bit, m) => sum + 2 ** m * bit, 0);
  const fGh = groupHopping ? weightedSum(goldBits(Math.floor(scramblingId / 30), 8 * index, 8)) : 0;
  const hops = sequenceHopping && input.count >= 6 * subcarriersPerPrb;
  return {
    output: { u: (fGh + scramblingId) % 30, v: hops ? weightedSum(goldBits(scramblingId, index, 1)) : 0 },
    source,
  };
};

export const dmrsSequence = (input: SequenceInput): Answer<Sequence> => {
  if (input.symbol >= symbolsPerSlot(input.extendedCyclicPrefix) || (input.secondOfPair && input.symbol === 0)) {
    return reject('symbol-outside-slot', { clause: 'TS 38.211 4.3.2' });
  }
  if (input.transformPrecoding) return groupAndSequenceNumber(input);
  const cInit = cInitOf(input, input.symbol, input.cdmGroup);
  const bits = goldBits(cInit, 0, 2 * input.count).join('');
  return { output: { cInit, bits }, source: { clause: 'TS 38.211 7.4.1.1.1' } };
};
