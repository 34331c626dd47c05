import { range } from '../../../reference/cells.js';
import { unreadable } from '../../../reference/nr/antenna-port-table.js';
import { puschAntennaPortsSuite } from '../../../suites/nr/pusch-antenna-ports.js';
import { describeShape, fits } from '../../../suites/values.js';
import { describeText, loosePattern } from '../../structure/block.js';
import type { Column, PlacedCell } from './header.js';

export const reserved = 'Reserved';

export { unreadable };

/** The widest field that a table's index.json allows. */
export const widthLimit = 10;

/** A row as its CSV file has it. A row whose value could not be read has none. */
export type ReadRow = Partial<Record<Column, string>>;

const boundsOfRange = (text: string): [number, number] => {
  const [first = 0, last = first] = text.split('-').map(Number);
  return [first, last];
};

/** The first and last value of a row that has any. */
export const boundsOf = ({ value = '' }: ReadRow): [number, number] => boundsOfRange(value);

/** The numbers of `0-2,6`, or none if the text is no such list. */
const numbersOf = (text: string): number[] => {
  const ranges = /^\d{1,4}(-\d{1,4})?(,\d{1,4}(-\d{1,4})?){0,63}$/.test(text) ? text.split(',').map(boundsOfRange) : [];
  return ranges.every(([first, last]) => first <= last) ? ranges.flatMap((bounds) => range(...bounds)) : [];
};

/** What the cell should have been, if it is not something that a vector can hold. */
const expectation = (column: Column, text: string): string | undefined => {
  if (column === 'value') {
    const isRange = !text.includes(',') && (numbersOf(text).at(-1) ?? Infinity) < 2 ** widthLimit;
    return isRange ? undefined : `a number or a rising range below ${2 ** widthLimit}`;
  }
  const shape = puschAntennaPortsSuite.output[column.replace(/\d$/, '')]?.shape;
  const value = shape?.type === 'array' ? numbersOf(text) : /^\d+$/.test(text) && Number(text);
  return !shape || fits(shape, value) ? undefined : describeShape(shape);
};

/** Only spaces beside a separator are removed: `1 2` is not 12. */
const compact = (text: string): string => text.replace(/[~\uFF5E\u223C]| to /g, '-').replace(/ ?([,-]) ?/g, '$1');

const scramblingIdentity = loosePattern(' [,;]? n SCID = ([01])$');

const isReserved = ({ text }: PlacedCell): boolean => /^reserved\.?$/i.test(text);
const isBlank = ({ text }: PlacedCell): boolean => /^(-*|n\/a)$/i.test(text);

/** `reportCell` is told of each cell that cannot be read; the row is then marked unreadable. */
export const readRow = (cells: ReadonlyMap<Column, PlacedCell>, reportCell: (message: string) => void): ReadRow => {
  const row: ReadRow = {};
  let readable = true;
  const read = (column: Column, { text, shared }: PlacedCell): void => {
    const expected = shared ? 'one cell under the heading' : expectation(column, compact(text));
    if (!expected) return void (row[column] = compact(text));
    readable = false;
    const got = `${describeText(text)}${shared ? ' in merged or split cells' : ''}`;
    reportCell(`${row.value ? `value ${row.value}, ` : ''}column ${column}: expected ${expected}, got ${got}`);
  };

  const value = cells.get('value');
  if (value) read('value', value);
  const others = [...cells].filter(([column]) => column !== 'value');
  if (others.some(([, cell]) => isReserved(cell)) && others.every(([, cell]) => isReserved(cell) || isBlank(cell))) {
    return { ...row, ports: reserved };
  }
  for (const [column, cell] of others) {
    const identity = column === 'ports' && !cells.has('nScid') ? scramblingIdentity.exec(cell.text) : null;
    if (identity) row.nScid = identity[1];
    read(column, identity ? { ...cell, text: cell.text.slice(0, identity.index) } : cell);
  }
  return readable ? row : { value: row.value, ports: unreadable };
};
