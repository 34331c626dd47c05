// TS 38.214 6.3: PUSCH frequency hopping.
import { type Answer, isRejected, reject } from '../../answer.js';
import { range } from '../../cells.js';
import { firstHopLength } from '../symbols/pusch.js';
import { type Hop, symbolsOf } from './grid.js';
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

/** The one or two hops of an occasion. */
export const hopsOf = (input: Input, occasion: Occasion): Answer<Hop[]> => {
  const { startPrb, bwpStartPrb, bwpPrbs } = input;
  const crbsFrom = (start: number): number[] => range(start, start + input.prbs - 1);
  const [crbs, symbols] = [crbsFrom(startPrb), symbolsOf(occasion)];
  const fault = bwpFault(input, crbs);
  if (fault) return fault;
  if (!input.intraSlotHopping && !input.repetitionHopping) return { output: [{ crbs, symbols }], source };
  if (!isModeAllowed(input)) return reject('hopping-mode-not-for-repetition-type', source);
  const offset = offsetOf(input);
  if (isRejected(offset)) return offset;

  const hopped = crbsFrom(bwpStartPrb + ((startPrb - bwpStartPrb + offset.output + bwpPrbs) % bwpPrbs));
  const split = firstHopLength(occasion.length);
  const output = input.intraSlotHopping
    ? [
        { crbs, symbols: symbols.slice(0, split) },
        { crbs: hopped, symbols: symbols.slice(split) },
      ]
    : [{ crbs: hopCountOf(input, occasion) % 2 === 0 ? crbs : hopped, symbols }];
  return (
    bwpFault(
      input,
      output.flatMap((hop) => hop.crbs),
    ) ?? { output, source: offset.source }
  );
};
