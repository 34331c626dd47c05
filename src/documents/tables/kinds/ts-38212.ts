import { bodyOf, fullRow, groupsOf } from '../cells.js';
import type { GridKind } from '../kind.js';

/** `2nd DMRS port which shares PTRS port 0` is position 2. */
const positionOf = (cell: string): string => groupsOf(/^(\d)(?:st|nd|rd|th)(?:scheduled)?DMRSport/, cell).join('');

export const ptrsAssociation: GridKind = {
  kind: 'pusch-ptrs-association',
  specification: 'TS 38.212',
  numbers: /^7\.3\.1\.1\.2-2[56][A-Z]?$/,
  read: (table) => {
    const { headings, rows } = bodyOf(table, /^\d+$/, /^Value(DMRSport$|of2?MSB.*of2?LSB)/);
    const columns = headings.includes('MSB')
      ? ['msbValue', 'msbPosition', 'lsbValue', 'lsbPosition']
      : ['value', 'position'];
    return {
      bits: (Math.log2(rows.length) * columns.length) / 2,
      rows: rows.map((cells) =>
        fullRow(
          columns,
          cells.filter(Boolean).map((cell, at) => (at % 2 === 0 ? cell : positionOf(cell))),
        ),
      ),
    };
  },
};
