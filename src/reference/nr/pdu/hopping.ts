// TS 38.214 6.3: PUSCH frequency hopping.
import { type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { range } from '../../cells.js';
import type { PuschPdu } from '../mapper/types.js';
import { isMsg3, isRandomAccess } from './pusch-kind.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';
import { isRepetitionTypeB, type Occasion } from './repetitions.js';
import { bwpFault } from './settings.js';

const source = { clause: 'TS 38.214 6.3' };

/** RB_offset. Random access has a half or a quarter of the BWP, and from 50 PRBs also a quarter downwards. */
const offsetOf = (input: Input): Answer<number> => {
  if (!isRandomAccess(input)) return { output: input.hoppingOffset, source };
  const table = { clause: 'TS 38.213 8.3', table: '8.3-1' };
  const [half, quarter] = [Math.floor(input.bwpPrbs / 2), Math.floor(input.bwpPrbs / 4)];
  const output = (input.bwpPrbs < 50 ? [half, quarter] : [half, quarter, -quarter])[input.hoppingBits];
  return output === undefined ? reject('reserved-value', table) : { output, source: table };
};

/** A repetition is sent at the hopping offset where this count is odd. */
const hopCountOf = (input: Input, { slot, nominal }: Occasion): number => {
  if (input.repetitionHopping === 'interRepetition') return nominal;
  return Math.floor(slot / ((isMsg3(input) ? undefined : input.hoppingInterval) ?? 1));
};

const isModeAllowed = (input: Input): boolean =>
  input.intraSlotHopping
    ? !input.repetitionHopping && !isRepetitionTypeB(input)
    : input.repetitionHopping === 'interSlot' || isRepetitionTypeB(input);

/** Where an occasion lies, and its second hop if it has one. */
export const hopsOf = (input: Input, occasion: Occasion): Answer<Pick<PuschPdu, 'startPrb' | 'secondHopPrb'>> => {
  const { startPrb, bwpStartPrb, bwpPrbs } = input;
  const faultFrom = (start: number): Rejected | undefined => bwpFault(input, range(start, start + input.prbs - 1));
  const fault = faultFrom(startPrb);
  if (fault) return fault;
  if (!input.intraSlotHopping && !input.repetitionHopping) return { output: { startPrb }, source };
  if (!isModeAllowed(input)) return reject('hopping-mode-not-for-repetition-type', source);
  const offset = offsetOf(input);
  if (isRejected(offset)) return offset;

  const hopped = bwpStartPrb + ((startPrb - bwpStartPrb + offset.output + bwpPrbs) % bwpPrbs);
  const output = input.intraSlotHopping
    ? { startPrb, secondHopPrb: hopped }
    : { startPrb: hopCountOf(input, occasion) % 2 === 0 ? startPrb : hopped };
  return faultFrom(output.secondHopPrb ?? output.startPrb) ?? { output, source: offset.source };
};
