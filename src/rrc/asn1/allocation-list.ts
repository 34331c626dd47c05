// The time-domain allocation lists of Releases 15 to 17.
import type { Allocation } from '../../reference/nr/symbols/allocation.js';
import { errorAt, type Node, type Place } from '../tree.js';
import {
  field,
  integerField,
  integerOf,
  itemsOf,
  numberedField,
  required,
  requireOnly,
  setupField,
  wordOf,
} from './fields.js';

export type Span = Pick<Allocation, 'mappingType' | 'startSymbol' | 'length'>;

/** One PDSCH or PUSCH of a row. A row of a multi-PDSCH or multi-PUSCH list has several. */
export interface Entry extends Span {
  /** The value of the DCI's time domain field. */
  readonly row: number;
  /** K0 or K2, where the message has it. */
  readonly slotOffset?: number;
  readonly sliv?: number;
  readonly repetitions?: number;
  /** For a row of a default table that holds at one dmrs-TypeA-Position alone. */
  readonly typeAPosition?: number;
  readonly place?: Place;
}

export interface AllocationList {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** The text breaks off inside it. These are the rows that are whole. */
  readonly isCut?: true;
}

/** The inverse of the formula that TS 38.214 has for SLIV (`size` 14, in 5.1.2.1) and for RIV (5.1.2.2.2). */
export const startAndLength = (value: number, size: number): [start: number, length: number] => {
  const [start, length] = [value % size, Math.floor(value / size) + 1];
  return start + length <= size ? [start, length] : [size - 1 - start, size + 2 - length];
};

/** Seven bits hold 128 values, and only these stand for a start and a length. */
export const slivCount = (14 * 15) / 2;

const spanOf = (item: Node, suffix: string): Span & Pick<Entry, 'sliv' | 'place'> => {
  const mappingType = wordOf(required(item, `mappingType${suffix}`), ['typeA', 'typeB']) === 'typeA' ? 'A' : 'B';
  const sliv = integerOf(required(item, `startSymbolAndLength${suffix}`), 0, 127);
  const [startSymbol, length] = startAndLength(sliv, 14);
  return { mappingType, startSymbol, length, sliv, place: item };
};

type Unnumbered = Omit<Entry, 'row'>;

const rel15Row = (item: Node): Unnumbered[] => {
  requireOnly(item, ['k0', 'k2', 'mappingType', 'startSymbolAndLength']);
  return [{ ...spanOf(item, ''), slotOffset: integerField(item, 'k0', 0, 32) ?? integerField(item, 'k2', 0, 32) }];
};

const rel16Span = ['mappingType-r16', 'startSymbolAndLength-r16'];

const pdschRow = (item: Node): Unnumbered[] => {
  requireOnly(item, ['k0-r16', 'k0-v1710', ...rel16Span, 'repetitionNumber-r16', 'repetitionNumber-v1730']);
  const slotOffset = integerField(item, 'k0-v1710', 33, 128) ?? integerField(item, 'k0-r16', 0, 32);
  const repeats = (name: string): number | undefined => numberedField(item, name, 'n', [2, 3, 4, 5, 6, 7, 8, 16]);
  const repetitions = repeats('repetitionNumber-r16') ?? repeats('repetitionNumber-v1730');
  return [{ ...spanOf(item, '-r16'), slotOffset, repetitions }];
};

/** Repetition type B gives the start and the length apart, and may leave the mapping type out. */
const nominalSpanOf = (item: Node): Span & Pick<Entry, 'place'> => {
  const type = field(item, 'mappingType-r16');
  return {
    mappingType: type && wordOf(type, ['typeA', 'typeB']) === 'typeA' ? 'A' : 'B',
    startSymbol: integerOf(required(item, 'startSymbol-r16'), 0, 13),
    length: integerOf(required(item, 'length-r16'), 1, 14),
    place: item,
  };
};

const repetitionCounts = [1, 2, 3, 4, 7, 8, 12, 16];

const puschRow = (row: Node): Unnumbered[] => {
  requireOnly(row, ['k2-r16', 'puschAllocationList-r16']);
  return itemsOf(required(row, 'puschAllocationList-r16'), 1, 8).map((item) => {
    requireOnly(item, [
      ...[...rel16Span, 'startSymbol-r16', 'length-r16', 'numberOfRepetitions-r16'],
      ...['numberOfRepetitionsExt-r17', 'numberOfSlotsTBoMS-r17', 'extendedK2-r17'],
    ]);
    return {
      ...(field(item, 'startSymbol-r16') ? nominalSpanOf(item) : spanOf(item, '-r16')),
      slotOffset: integerField(item, 'extendedK2-r17', 0, 128) ?? integerField(row, 'k2-r16', 0, 32),
      repetitions:
        numberedField(item, 'numberOfRepetitionsExt-r17', 'n', [...repetitionCounts, 20, 24, 28, 32]) ??
        numberedField(item, 'numberOfRepetitions-r16', 'n', repetitionCounts),
    };
  });
};

const multiPdschRow = (row: Node): Unnumbered[] =>
  itemsOf(required(row, 'pdsch-TDRA-List-r17'), 1, 8).flatMap(pdschRow);

const rowReaderOf = (name: string): ((item: Node) => Unnumbered[]) => {
  if (name.endsWith('List')) return rel15Row;
  if (name.endsWith('MultiPDSCH-r17')) return multiPdschRow;
  return name.startsWith('pdsch') ? pdschRow : puschRow;
};

export const readAllocationList = (parent: Node | undefined, name: string): AllocationList | undefined => {
  const list = setupField(parent, name);
  if (!list) return undefined;
  const whole = list.children.filter((row) => !row.isCut);
  if (list.isCut && whole.length === 0) throw errorAt(list, `the text breaks off before the first row of ${name}`);
  const rows = itemsOf({ ...list, children: whole }, 1, 64).map(rowReaderOf(name));
  const entries = rows.flatMap((own, row) => own.map((entry) => ({ ...entry, row })));
  return { name, isCut: list.isCut, entries };
};
