import { type Answer, reject, type Rejected } from '../answer.js';
import { citing } from '../compose.js';
import type { Release } from '../release.js';
import { uses } from '../switches.js';
import { symbolsPerSlot } from './channel.js';
import { goldBits } from './gold.js';
import { hoppedNumbers } from './low-papr/hopping.js';
import { notInRrc } from './rrc-limits.js';

interface Slot {
  readonly slot: number;
  readonly extendedCyclicPrefix: boolean;
}

export interface Scrambling extends Slot {
  readonly scramblingId: number;
  readonly nScid: number;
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

const symbolInFrame = ({ slot, extendedCyclicPrefix }: Slot, symbol: number): number =>
  symbolsPerSlot(extendedCyclicPrefix) * slot + symbol;

/** The c_init with no n_SCID and no CDM group. The product stays below 2^53, so doubles hold it exactly. */
export const plainCInit = (slot: Slot, symbol: number, nId: number): number =>
  (2 ** 17 * (symbolInFrame(slot, symbol) + 1) * (2 * nId + 1) + 2 * nId) % 2 ** 31;

/** TS 38.211 7.4.1.1.1 and 6.4.1.1.1.1. */
export const cInitOf = (scrambling: Scrambling, symbol: number, cdmGroup: number): number => {
  const { scramblingId, otherScramblingId = scramblingId } = scrambling;
  const lambda = scrambling.perCdmGroupInit ? cdmGroup : 0;
  const [nScid, nId] = lambda === 1 ? [1 - scrambling.nScid, otherScramblingId] : [scrambling.nScid, scramblingId];
  return (plainCInit(scrambling, symbol, nId) + 2 ** 17 * Math.floor(lambda / 2) + nScid) % 2 ** 31;
};

export const lowPaprClause = { clause: 'TS 38.211 6.4.1.1.1.2' };

type Hopping = Pick<SequenceInput, 'groupHopping' | 'sequenceHopping'>;

export const hoppingModeFault = ({ groupHopping, sequenceHopping }: Hopping): Rejected | undefined =>
  groupHopping && sequenceHopping ? reject('both-hopping-modes', lowPaprClause) : undefined;

/** TS 38.211 6.4.1.1.1.2, where `scramblingId` is n_ID^RS and `count` is M_ZC. */
export const groupAndSequenceNumber = (
  input: Slot & Hopping & Pick<SequenceInput, 'scramblingId' | 'count'>,
  symbol: number,
): { readonly u: number; readonly v: number } =>
  hoppedNumbers({
    identity: input.scramblingId,
    index: symbolInFrame(input, symbol),
    length: input.count,
    groupHopping: input.groupHopping,
    sequenceInit: input.sequenceHopping ? input.scramblingId : undefined,
  });

/** A BWP has at most 120 kHz before Release 17 and 960 kHz since, and with extended cyclic prefix 60 kHz. */
export const slotsPerFrameAtMost = (release: Release, extendedCyclicPrefix: boolean): number => {
  if (extendedCyclicPrefix) return 40;
  return uses(release, 'bandsTo71Ghz') ? 640 : 80;
};

/** nPUSCH-Identity is at most 1007. */
export const scramblingFault = (
  release: Release,
  input: Scrambling & { readonly transformPrecoding?: boolean },
): Rejected | undefined => {
  if (input.slot >= slotsPerFrameAtMost(release, input.extendedCyclicPrefix))
    return notInRrc(release, 'slot-outside-frame');
  return input.transformPrecoding && input.scramblingId > 1007 ? notInRrc(release, 'identity-above-1007') : undefined;
};

export const dmrsSequence = (input: SequenceInput): Answer<Sequence> => {
  if (input.symbol >= symbolsPerSlot(input.extendedCyclicPrefix) || (input.secondOfPair && input.symbol === 0)) {
    return reject('symbol-outside-slot', { clause: 'TS 38.211 4.3.2' });
  }
  if (input.transformPrecoding) {
    const output = groupAndSequenceNumber(input, input.secondOfPair ? input.symbol - 1 : input.symbol);
    return hoppingModeFault(input) ?? { output, source: lowPaprClause };
  }
  const cInit = cInitOf(input, input.symbol, input.cdmGroup);
  const bits = goldBits(cInit, 0, 2 * input.count).join('');
  return {
    output: { cInit, bits },
    source: { clause: 'TS 38.211 7.4.1.1.1' },
    sources: citing({ clause: 'TS 38.211 5.2.1' }, 'bits'),
  };
};
