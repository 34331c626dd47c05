// An allocation list, with each row's DM-RS symbols drawn.
import { range } from '../../reference/cells.js';
import type { ExplainedLayout, ExplainedList, ExplainedRow } from '../../rrc/explain.js';
import { type Cells, columns } from './columns.js';

const pictureOf = ({ startSymbol, length }: ExplainedRow, layout: ExplainedLayout, symbols: number): string => {
  if ('rule' in layout) return 'not allowed';
  const isAllocated = (symbol: number): boolean => symbol >= startSymbol && symbol < startSymbol + length;
  return range(0, symbols - 1)
    .map((symbol) => (layout.symbols.includes(symbol) ? 'D' : isAllocated(symbol) ? '-' : '.'))
    .join('');
};

const kindOf = ({ frontLoadSymbols, intraSlotHopping }: ExplainedLayout): string =>
  [frontLoadSymbols === 2 && 'double', intraSlotHopping && 'hopping'].filter(Boolean).join(', ');

/** One line for each kind of layout, with a picture for each dmrs-TypeA-Position. */
const rowCells = (row: ExplainedRow, positions: readonly number[], symbols: number, hasOffsets: boolean): Cells[] => {
  const head = [
    row.row,
    row.slotOffset ?? (hasOffsets ? 'default' : ''),
    row.mappingType,
    row.sliv ?? '',
    row.startSymbol,
    row.length,
  ].map(String);
  const repeats = (row.repetitions ?? 1) > 1 ? `${row.repetitions} repetitions` : '';
  if (row.layouts.length === 0)
    return [[...head, row.startSymbol + row.length > symbols ? 'crosses the end of the slot' : 'no DM-RS configured']];
  return [...new Set(row.layouts.map(kindOf))].map((kind, at) => {
    const own = row.layouts.filter((layout) => kindOf(layout) === kind);
    const pictures = positions.map((position) => {
      const layout = own.find(({ typeAPosition }) => typeAPosition === position);
      return layout ? pictureOf(row, layout, symbols) : '';
    });
    const rules = new Set(own.flatMap((layout) => ('rule' in layout ? layout.rule : [])));
    return [
      ...(at === 0 ? head : head.map(() => '')),
      ...pictures,
      [at === 0 ? repeats : kind, ...rules].filter(Boolean).join(', '),
    ];
  });
};

const useOf = ({ dciFormat, coreset0 }: ExplainedList): string => `${dciFormat}${coreset0 ? ' in CORESET 0' : ''}`;

/** Formats whose rows come out the same share a table. */
export const listLines = (lists: readonly ExplainedList[], positions: readonly number[], symbols: number): string[] => {
  const tables = new Map<string, ExplainedList[]>();
  for (const list of lists) {
    const key = JSON.stringify([list.list, list.rows]);
    tables.set(key, [...(tables.get(key) ?? []), list]);
  }
  return [...tables.values()].flatMap((same) => {
    const [{ list, unconfirmed, rows, dciFormat }] = same as [ExplainedList];
    const hasOffsets = rows.some(({ slotOffset }) => slotOffset !== undefined);
    const ruler = '01234567890123'.slice(0, symbols);
    const above =
      positions.length > 1 ? [['', '', '', '', '', '', ...positions.map((position) => `if pos${position}`), '']] : [];
    const heading = [
      'row',
      hasOffsets ? `k${dciFormat.startsWith('1') ? 0 : 2}` : '',
      'type',
      rows.some(({ sliv }) => sliv !== undefined) ? 'SLIV' : '',
      'S',
      'L',
      ...positions.map(() => ruler),
      '',
    ];
    return [
      '',
      `  DCI ${same.map(useOf).join(' and ')}: ${list}${unconfirmed ? ', if the cell has no common list' : ''}`,
      ...columns([...above, heading, ...rows.flatMap((row) => rowCells(row, positions, symbols, hasOffsets))], '    '),
    ];
  });
};
