// The tables of PT-RS with transform precoding.
import { embeddedObject } from '../../structure/block.js';
import { bodyOf, fullRow, groupsOf } from '../cells.js';
import type { GridKind } from '../kind.js';

const groups: GridKind = {
  kind: 'ptrs-groups',
  specification: 'TS 38.214',
  numbers: /^6\.2\.3\.2-1$/,
  caption: /^PT-RS group pattern/,
  read: (table) => ({
    rows: bodyOf(table, /^NRB\d/, /bandwidth.*groups.*samples/).rows.map(([bandwidth, ...counts]) => {
      // In Markdown the sign ≤ is a picture.
      const [from, below = ''] = groupsOf(/^(NRB\d)[≤\uFFFC]NRB(<NRB\d)?$/, bandwidth);
      return fullRow(['bandwidth', 'groups', 'samplesPerGroup'], [`${from}≤NRB${below}`, ...counts]);
    }),
  }),
};

const scaling: GridKind = {
  kind: 'ptrs-scaling',
  specification: 'TS 38.214',
  numbers: /^6\.2\.3\.2-2$/,
  caption: /^PT-RS scaling factor/,
  read: ({ texts: [, ...body] }) => ({
    rows: body.map(([modulation = '', factor = '', ...more]) => {
      // A PDF draws the stroke and the root, and leaves the two numbers.
      const [whole = ''] = groupsOf(/^(\d+(?:(?: |\/√)\d+)?|\uFFFC)$/, factor);
      return fullRow(['modulation', 'factor'], [modulation.replaceAll(' ', ''), whole.replace(' ', '/√'), ...more]);
    }),
  }),
};

const covers: GridKind = {
  kind: 'ptrs-sample-covers',
  specification: 'TS 38.211',
  numbers: /^6\.4\.1\.2\.1\.2-1$/,
  read: (table) => {
    const { rows } = bodyOf(table, /^\d$/, /./);
    return {
      rows: [2, 4].flatMap((samples, at) =>
        rows.flatMap(([rntiMod = '', ...cells]) => {
          const cell = cells[at] ?? '';
          if (cell === '-') return [];
          const signs = cell.match(/[+-]\d/g);
          if (signs?.length !== samples && cell !== embeddedObject) {
            throw new Error(`expected ${samples} signs, got ${JSON.stringify(cell)}`);
          }
          const w = signs ? `[${signs.join(' ')}]` : embeddedObject;
          return [{ samplesPerGroup: String(samples), rntiMod, w }];
        }),
      ),
    };
  },
};

/** M stands for M_sc^PUSCH. The PDF of V16.4.0 gives the two cases of one row out of order. */
const plainFormula = (cell: string): string =>
  cell
    .replace(/MscPUSCH/g, 'M')
    .replace(/⁄/g, '/')
    .replace(/s=(\d)s=(\d)andandkk==(-\d),([\d,]+)(-.*)/, 's=$1andk=$4s=$2andk=$3,$5')
    .replace(/[{}()\uFFFC]/g, '');

const positions: GridKind = {
  kind: 'ptrs-sample-positions',
  specification: 'TS 38.211',
  numbers: /^6\.4\.1\.2\.2\.2-1$/,
  read: (table) => ({
    rows: bodyOf(table, /^\d$/, /groups.*samples.*Index/).rows.map(([count = '', samples = '', cell = '']) => {
      const text = plainFormula(cell);
      const oneCase = /s=([\d,]*\d),?and,?k=((?:-?\d,)*-?\d),?(?:n=(\d|⌊M\/\d+⌋))?;?/g;
      const cases = [...text.matchAll(oneCase)].map(([, s, k, n]) => `s=${s} k=${k}${n ? ` n=${n}` : ''}`);
      const [m = ''] = groupsOf(/^([⌊⌋sMnk\d/+-]+)where$/, text.replace(oneCase, ''));
      return { groups: count, samplesPerGroup: samples, m, where: cases.join('; ') };
    }),
  }),
};

export const ptrsSampleKinds = [groups, scaling, covers, positions];
