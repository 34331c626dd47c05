import { bodyOf, channelOf, fullRow, groupsOf, spaced } from '../cells.js';
import type { GridKind, PrintedTable } from '../kind.js';

const columns = ['row', 'typeAPosition', 'mappingType', 'slotOffset', 'S', 'L'];

/** A row that depends on dmrs-TypeA-Position takes two lines, of which only the first has its index. */
const downlinkRows = (table: PrintedTable): string[][] => {
  let index = '';
  return bodyOf(table, /^1(?:\(|$)/, /Rowindex.*Position.*mappingtype/).rows.flatMap(
    ([key, positions = '', ...cells]) => {
      if (key) [index = ''] = groupsOf(/^(\d+)(?:\(Note\d\))?$/, key);
      if (positions === 'Reserved') return [];
      return [[index, spaced(positions), ...groupsOf(/^Type([AB])$/, cells[0]), ...cells.slice(1)]];
    },
  );
};

/** K2 is printed as j, j+1 and so on. What is added to j is kept. */
const uplinkRows = (table: PrintedTable): string[][] =>
  bodyOf(table, /^1$/, /Rowindex.*mappingtype/).rows.map(([index = '', type, k2, ...cells]) => [
    index,
    ...groupsOf(/^Type([AB])$/, type),
    groupsOf(/^j(?:\+(\d))?$/, k2)[0] ?? '0',
    ...cells,
  ]);

export const defaultAllocations: GridKind = {
  kind: 'default-allocations',
  specification: 'TS 38.214',
  numbers: /^(?:5\.1\.2\.1\.1-[2-5]|6\.1\.2\.1\.1-[23])$/,
  caption: /^Default P[DU]SCH time domain resource allocation/i,
  read: (table) => {
    const channel = channelOf(table.number);
    const [defaultTable = '', prefix] = groupsOf(/allocation ([ABC])(?: for (normal|extended) CP)?\s*$/, table.caption);
    return {
      appliesTo: { channel, defaultTable, extendedCyclicPrefix: prefix === 'extended' },
      rows:
        channel === 'pdsch'
          ? downlinkRows(table).map((cells) => fullRow(columns, cells))
          : uplinkRows(table).map((cells) => fullRow(columns.toSpliced(1, 1), cells)),
    };
  },
};
