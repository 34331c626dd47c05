import { bodyOf, fullRow, groupsOf, type KindReader, numbered } from './reader.js';

/** `2nd DMRS port which shares PTRS port 0` is position 2. */
const positionOf = (cell: string): string => groupsOf(/^(\d)(?:st|nd|rd|th)(?:scheduled)?DMRSport/, cell).join('');

export const ptrsAssociation: KindReader = {
  kind: 'pusch-ptrs-association',
  specification: 'TS 38.212',
  numbersIn: numbered(/^7\.3\.1\.1\.2-2[56][A-Z]?$/),
  read: (document, number) => {
    const { headings, rows } = bodyOf(document.table(number), /^\d+$/, /^Value(DMRSport$|of2?MSB.*of2?LSB)/);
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
