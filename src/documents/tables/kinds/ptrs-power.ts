import { bodyOf, fullRow, groupsOf } from '../cells.js';
import type { GridKind, PrintedTable } from '../kind.js';

const specification = 'TS 38.214';

/** A reserved state is one cell across the table. */
const cellsOf = (cells: readonly string[], count: number): string[] =>
  /^>?reserved$/i.test(cells.join(''))
    ? Array<string>(count).fill('reserved')
    : cells.map((cell) => {
        const [, argument] = /^10log10\(?(n|LxQp|Qp)(?:layerPUSCH)?\)?$/.exec(cell) ?? [];
        if (argument) return `10log10(${argument.replace('Lx', 'Lx ')})`;
        return groupsOf(/^(\d(?:\.\d+)?|\dQp(?:-\d)?)$/, cell).join('');
      });

const rowsOf = (rows: PrintedTable['rows'], columns: readonly string[]): ReturnType<typeof fullRow>[] =>
  rows.map(([state = '', ...cells]) => fullRow(['state', ...columns], [state, ...cellsOf(cells, columns.length)]));

const downlink: GridKind = {
  kind: 'pdsch-ptrs-power',
  specification,
  numbers: /^4\.1-2A?$/,
  caption: /^PT-RS EPRE to PDSCH EPRE/,
  read: (table) => {
    const { headings, rows } = bodyOf(table, /^\d$/, /PDSCHlayers/);
    const layers = groupsOf(/(\d+)$/, headings)
      .join('')
      .split('');
    return {
      appliesTo: { dmrsTypeEnh: /(TypeEnh|enhanced-dmrs-Type)\S* is configured/.test(table.caption) },
      rows: rowsOf(rows, layers),
    };
  },
};

const anyCoherence = 'full partial non nonCodebook';

/** Markdown runs the merged headings together, so each layout is known by the order of its words. */
const layouts = [
  {
    headings: /codebook1.*codebook2.*codebook3.*codebook4.*non-codebook/,
    columns: ['ng1n4n1 ng1n2n2', 'ng2 ng4', 'ng8 nonCodebook'],
    appliesTo: { eightTx: true, multipanelSdm: false },
  },
  {
    headings: /12.*Allcases.*Fullcoherent.*Partialandnon-/,
    columns: [`1 ${anyCoherence}`, '2 full', '2 partial non nonCodebook'],
    appliesTo: { eightTx: false, multipanelSdm: true },
  },
  {
    headings: /1234.*Allcases(.*Full.*Partialand){2}.*Full.*Partial.*Non-coherent/,
    columns: [
      `1 ${anyCoherence}`,
      ...[2, 3].flatMap((layers) => [`${layers} full`, `${layers} partial non nonCodebook`]),
      ...['4 full', '4 partial', '4 non nonCodebook'],
    ],
    appliesTo: { eightTx: false, multipanelSdm: false },
  },
];

const uplink: GridKind = {
  kind: 'pusch-ptrs-power',
  specification,
  numbers: /^6\.2\.3\.1-3[A-Z]?$/,
  caption: /^Factor related to PUSCH to PT-RS power ratio/,
  read: (table) => {
    const { headings: above, rows } = bodyOf(table, /^[01]{2}$/, /./);
    const layout = layouts.findLast(({ headings }) => headings.test(above));
    if (!layout) throw new Error('the headings are not those of a table of PT-RS power ratios');
    return { appliesTo: layout.appliesTo, rows: rowsOf(rows, layout.columns) };
  },
};

export const ptrsPowerKinds = [downlink, uplink];
