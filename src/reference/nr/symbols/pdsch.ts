import { type Answer, isRejected } from '../../answer.js';
import { flagged } from '../../compose.js';
import type { Release } from '../../release.js';
import { requireTable } from '../../table.js';
import { allocationFault } from './allocation.js';
import { shiftPastCoreset } from './coreset-shift.js';
import {
  alsoVoidIn,
  type DmrsLayout,
  slotPositions,
  slotSymbols,
  type Symbols,
  typeAPositionFault,
} from './positions.js';

export interface PdschSymbolsInput extends DmrsLayout {
  readonly coresetSymbols: number;
  readonly lteCrsSymbols: readonly number[];
  readonly additionalDmrsDlAlt: boolean;
  readonly numerology?: number;
}

export const withoutCollisions = { coresetSymbols: 0, lteCrsSymbols: [], additionalDmrsDlAlt: false };

/** The text also asks for pos1, the only column in which l1 stands. */
const l1Of = (input: PdschSymbolsInput): number =>
  input.lteCrsSymbols.length > 0 && input.typeAPosition === 3 && input.additionalDmrsDlAlt ? 12 : 11;

const isOnLteCrs = (input: PdschSymbolsInput, symbols: readonly number[]): boolean =>
  symbols.some((symbol) => input.lteCrsSymbols.includes(symbol));

/** Extended cyclic prefix has no length 10. */
const meetsLteCrs = (input: PdschSymbolsInput, symbols: readonly number[]): boolean =>
  input.length === 10 && !input.numerology && input.frontLoadSymbols === 1 && isOnLteCrs(input, symbols);

const symbolsOf = (release: Release, input: PdschSymbolsInput): Answer<Symbols> => {
  const table = requireTable(release, 'dmrs-positions', { channel: 'pdsch', frontLoadSymbols: input.frontLoadSymbols });
  const printed = slotPositions(table, input, { l1: l1Of(input) });
  const fault = allocationFault(release, 'pdsch', input);
  if (fault) return alsoVoidIn(fault, [printed]);
  if (isRejected(printed)) {
    // V15.3.0 leaves type B blank for pos2 and pos3, and V16.4.0 fills those cells in.
    return flagged(printed, 'corrected-later', input.frontLoadSymbols === 1);
  }
  if (input.mappingType === 'A') {
    return typeAPositionFault(table, input) ?? { ...printed, output: { symbols: slotSymbols(input, printed.output) } };
  }

  const meetsCoreset = input.coresetSymbols > 0;
  const positions = meetsCoreset ? shiftPastCoreset(release, input, input.coresetSymbols, printed) : printed;
  if (isRejected(positions)) return positions;
  const symbols = slotSymbols(input, positions.output);
  if (!meetsLteCrs(input, symbols)) return { ...positions, output: { symbols } };
  return flagged(
    { ...positions, output: { symbols: symbols.map((symbol) => symbol + 1) } },
    'both-shifts',
    meetsCoreset,
  );
};

/** TS 38.211 7.4.1.1.2. */
export const pdschDmrsSymbols = (release: Release, input: PdschSymbolsInput): Answer<Symbols> => {
  const answer = symbolsOf(release, input);
  return flagged(answer, 'dmrs-on-lte-crs', !isRejected(answer) && isOnLteCrs(input, answer.output.symbols));
};
