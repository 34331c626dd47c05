// The tables behind the low-PAPR sequences and the DM-RS of PUCCH and PBCH.
import { range } from '../../../reference/cells.js';
import type { Row } from '../../../reference/table.js';
import { bodyOf, fullRow, groupsOf, spaced } from '../cells.js';
import type { GridKind, PrintedTable, ParsedTable } from '../kind.js';

const specification = 'TS 38.211';

interface Layout {
  readonly numbers: RegExp;
  readonly headings?: RegExp;
  /** How the first row that is wanted starts. */
  readonly key?: RegExp;
  readonly row: (cells: readonly string[]) => Row;
  readonly appliesTo?: (rows: PrintedTable['rows'], number: string) => ParsedTable['appliesTo'];
}

const rowByRow = (kind: string, { numbers, headings = /./, key = /^\d+$/, row, appliesTo }: Layout): GridKind => ({
  kind,
  specification,
  numbers,
  read: (table) => {
    const { rows } = bodyOf(table, key, headings);
    return { appliesTo: appliesTo?.(rows, table.number) ?? {}, rows: rows.map(row) };
  },
});

const sequences = (kind: string, column: string, numbers: RegExp): GridKind =>
  rowByRow(kind, {
    numbers,
    row: ([u = '', ...values]) => ({ u, [column]: values.join(' ') }),
    appliesTo: ([first = []], number) => ({ type: number.startsWith('5.2.2') ? 1 : 2, length: first.length - 1 }),
  });

/** A cover code, with a space between its items. Some copies keep its brackets, and some put commas in. */
const code = (cell: string, item: string): string => {
  const [items = ''] = groupsOf(new RegExp(`^\\[?((?:${item},?)+)\\]?$`), cell);
  return `[${items.match(new RegExp(item, 'g'))?.join(' ')}]`;
};

/** The last two rows are the DM-RS. `0+v,4+v,8+v,...,44+v` is kept as its terms: `0 4 8 to 44`. */
const pbchResources: GridKind = {
  kind: 'pbch-dmrs-resources',
  specification,
  numbers: /^7\.4\.3\.1-1$/,
  read: (table) => {
    const rows = table.rows.slice(-2);
    groupsOf(/DM-RSforPBCH/, rows.map(([signal]) => signal).join());
    return {
      rows: rows.map(([, l = '', k = '']) => ({
        l: spaced(l),
        k: spaced(k.replace(/\+v[,;]?/g, ',').replaceAll('...', 'to')).trim(),
      })),
    };
  },
};

export const controlChannels: readonly GridKind[] = [
  sequences('low-papr-phases', 'phi', /^(5\.2\.2\.2-\d|5\.2\.3\.2-1)$/),
  sequences('low-papr-bits', 'b', /^5\.2\.3\.2-[2-9]$/),
  rowByRow('interlaces', { numbers: /^4\.4\.4\.6-1$/, row: (cells) => fullRow(['numerology', 'interlaces'], cells) }),
  // Format 0 has no DM-RS, and the number of UCI bits has no bearing on it.
  rowByRow('pucch-formats', {
    numbers: /^6\.3\.2\.1-1$/,
    headings: /PUCCHformat.*Length/,
    key: /^1$/,
    row: (cells) => fullRow(['format', 'length'], cells.slice(0, -1)),
  }),
  rowByRow('pucch-format1-cover-codes', {
    numbers: /^6\.3\.2\.4\.1-2$/,
    row: ([length = '', ...cells]) =>
      fullRow(
        ['length', ...range(0, 6).map((i) => `i${i}`)],
        [length, ...cells.map((cell) => (cell === '-' ? cell : code(cell, '\\d')))],
      ),
  }),
  rowByRow('pucch-format1-dmrs-symbols', {
    numbers: /^6\.4\.1\.3\.1\.1-1$/,
    headings: /Nointra-slot.*Intra-slothopping/,
    row: (cells) => fullRow(['length', 'noHopping', 'firstHop', 'secondHop'], cells),
  }),
  rowByRow('pucch-format2-cover-codes', {
    numbers: /^6\.3\.2\.5A-\d$/,
    row: ([n = '', ...codes]) => fullRow(['n', 'w'], [n, ...codes.map((cell) => code(cell, '[+-]1'))]),
    appliesTo: (rows) => ({ occLength: rows.length }),
  }),
  rowByRow('pucch-cyclic-shifts', {
    numbers: /^6\.4\.1\.3\.3\.1-1$/,
    headings: /Cyclicshiftindex/,
    // Release 15 has no column for a spreading factor of 1.
    row: (cells) => fullRow(['n', ...(cells.length === 3 ? [] : ['sf1']), 'sf2', 'sf4'], cells),
  }),
  rowByRow('pucch-dmrs-positions', {
    numbers: /^6\.4\.1\.3\.3\.2-1$/,
    headings: /NoadditionalDM-RS.*AdditionalDM-RS/,
    // From length 5, one cell spans the columns with and without hopping.
    row: ([length = '', ...cells]) =>
      fullRow(
        ['length', 'noHopping', 'hopping', 'additionalNoHopping', 'additionalHopping'],
        [length, ...cells.flatMap((cell) => (cells.length === 2 ? [cell, cell] : [cell])).map(spaced)],
      ),
  }),
  pbchResources,
];
