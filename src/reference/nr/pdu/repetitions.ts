// TS 38.214 6.1.2.1: PUSCH repetition type B.
import { type Answer, reject } from '../../answer.js';
import { range } from '../../cells.js';
import { symbolsPerSlot } from '../channel.js';
import { hasPortFields } from './pusch-kind.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';
import { slotsPerFrame } from './settings.js';

export interface Occasion {
  readonly slot: number;
  readonly startSymbol: number;
  readonly length: number;
  /** n of the nominal repetition that it is part of. */
  readonly nominal: number;
}

export const repetitionClause = { clause: 'TS 38.214 6.1.2.1' };

export const isRepetitionTypeB = (input: Input): boolean =>
  input.nominalRepetitions !== undefined && hasPortFields(input);

/** A nominal repetition breaks at invalid symbols and at the end of a slot. */
const segmentsOf = (input: Input, nominal: number): Occasion[] => {
  const perSlot = symbolsPerSlot(input.extendedCyclicPrefix);
  const first = input.startSymbol + nominal * input.length;
  const valid = range(first, first + input.length - 1).filter((symbol) => !input.invalidSymbols.includes(symbol));
  const continues = (symbol: number): boolean =>
    symbol % perSlot > 0 && valid.includes(symbol - 1) && valid.includes(symbol);
  const lengthFrom = (symbol: number): number => (continues(symbol + 1) ? 1 + lengthFrom(symbol + 1) : 1);
  return valid
    .filter((symbol) => !continues(symbol))
    .map((symbol) => ({
      slot: (input.slot + Math.floor(symbol / perSlot)) % slotsPerFrame(input.numerology),
      startSymbol: symbol % perSlot,
      length: lengthFrom(symbol),
      nominal,
    }));
};

/** The actual repetitions that are sent. */
export const actualRepetitions = (input: Input): Answer<Occasion[]> => {
  const { startSymbol, length } = input;
  if (input.mappingType === 'A') return reject('repetition-type-b-with-mapping-type-a', repetitionClause);
  // S and L each fit a slot, and Table 6.1.2.1-1 allows every sum of them.
  const perSlot = symbolsPerSlot(input.extendedCyclicPrefix);
  if (startSymbol >= perSlot || length > perSlot) {
    return reject('invalid-nominal-repetition', { ...repetitionClause, table: '6.1.2.1-1' });
  }
  const output = range(0, (input.nominalRepetitions as number) - 1)
    .flatMap((nominal) => segmentsOf(input, nominal))
    .filter((segment) => segment.length > 1 || length === 1);
  return { output, source: repetitionClause };
};
