import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { followsLaterVersion, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { requireTable } from '../../table.js';
import { allocationFault } from './allocation.js';
import { shiftPastCoreset } from './coreset-shift.js';
import {
  alsoCitingEmptyCells,
  type DmrsLayout,
  inSlot,
  type Positions,
  slotPositions,
  type Symbols,
  typeAPositionFault,
} from './positions.js';

export interface PdschSymbolsInput extends DmrsLayout {
  readonly coresetSymbols: number;
  readonly lteCrsSymbols: readonly number[];
  readonly additionalDmrsDlAlt: boolean;
  readonly numerology?: number;
}

export type Collisions = Omit<PdschSymbolsInput, keyof DmrsLayout>;

export const withoutCollisions: Collisions = { coresetSymbols: 0, lteCrsSymbols: [], additionalDmrsDlAlt: false };

/** l1 is 11, which is what V15.3.0 prints in its place, or 12 beside LTE CRS. It stands in the column for pos1. */
const withL1 = (release: Release, input: PdschSymbolsInput, printed: Accepted<readonly number[]>): Positions =>
  input.lteCrsSymbols.length > 0 &&
  input.additionalPosition === 1 &&
  input.typeAPosition === 3 &&
  input.additionalDmrsDlAlt &&
  (uses(release, 'lteCrsDmrs') || followsLaterVersion(release, 'TS 38.211 V16.4.0'))
    ? { ...printed, output: printed.output.map((position) => (position === 11 ? 12 : position)) }
    : printed;

/** V15.3.0 leaves single-symbol type B blank for pos2 and pos3. At its lengths, V16.4.0 repeats pos1 there. */
const additionalPositionOf = (release: Release, input: PdschSymbolsInput): number =>
  input.mappingType === 'B' &&
  input.frontLoadSymbols === 1 &&
  !uses(release, 'flexibleTypeB') &&
  followsLaterVersion(release, 'TS 38.211 V16.4.0')
    ? Math.min(input.additionalPosition, 1)
    : input.additionalPosition;

const isOnLteCrs = (input: PdschSymbolsInput, symbols: readonly number[]): boolean =>
  symbols.some((symbol) => input.lteCrsSymbols.includes(symbol));

/** Extended cyclic prefix has no length 10. */
const meetsLteCrs = (input: PdschSymbolsInput, symbols: readonly number[]): boolean =>
  input.length === 10 && !input.numerology && input.frontLoadSymbols === 1 && isOnLteCrs(input, symbols);

/** TS 38.211 7.4.1.1.2. */
export const pdschSymbols = (release: Release, input: PdschSymbolsInput): Answer<Symbols> => {
  const table = requireTable(release, 'dmrs-positions', { channel: 'pdsch', frontLoadSymbols: input.frontLoadSymbols });
  const additionalPosition = additionalPositionOf(release, input);
  const printed = slotPositions(table, { ...input, additionalPosition }, { l1: 11 });
  const fault = allocationFault(release, 'pdsch', input);
  if (fault) return alsoCitingEmptyCells(fault, [printed]);
  if (isRejected(printed)) return printed;
  if (input.mappingType === 'A') {
    return typeAPositionFault(table, input) ?? inSlot(input, withL1(release, input, printed));
  }

  const meetsCoreset = input.coresetSymbols > 0;
  const shifted = inSlot(
    input,
    meetsCoreset ? shiftPastCoreset(release, input, input.coresetSymbols, printed) : printed,
  );
  if (isRejected(shifted) || !meetsLteCrs(input, shifted.output.symbols)) return shifted;
  return meetsCoreset && readsOtherwise(release, 'both-shifts')
    ? inSlot(input, shiftPastCoreset(release, input, input.coresetSymbols + 1, printed))
    : { ...shifted, output: { symbols: shifted.output.symbols.map((symbol) => symbol + 1) } };
};

/** For a DM-RS that may overlap LTE CRS. */
export const lteCrsFault = (release: Release): Rejected | undefined =>
  readsOtherwise(release, 'dmrs-on-lte-crs') ? reject('dmrs-on-lte-crs', { clause: 'TS 38.214 5.1.4' }) : undefined;

/** The same for an input that does not say which resource blocks the LTE carrier has. */
export const pdschDmrsSymbols = (release: Release, input: PdschSymbolsInput): Answer<Symbols> => {
  const answer = pdschSymbols(release, input);
  return !isRejected(answer) && isOnLteCrs(input, answer.output.symbols) ? (lteCrsFault(release) ?? answer) : answer;
};
