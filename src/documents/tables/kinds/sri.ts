import { groupsOf } from '../cells.js';
import type { GridKind } from '../kind.js';
import { type Entry, layerCount, type PrintedColumn, printedColumns, rowsOfColumn } from './codepoint-columns.js';

const specification = 'TS 38.212';
const sriList = /^\d(,\d)*$/;

/** `0,2`, or `s_0^B, s_1^B`, which is row B of the table of combinations for that many layers. */
const entryOf = (cell: string): Entry => {
  const terms = cell.split(',');
  if (sriList.test(cell)) return { text: cell, layers: terms.length };
  const [index] = groupsOf(/^s0\^(\d+)/, cell);
  if (terms.some((term, at) => term !== `s${at}^${index}`)) throw new Error(`expected one combination, got ${cell}`);
  return { text: `${layerCount(terms.length)}: B=`, layers: terms.length, index: Number(index) };
};

const statedIn = (name: string, text: string): number | undefined => {
  const [, stated] = new RegExp(`${name}=(\\d)`).exec(text.normalize('NFKC').replace(/[\s_]/g, '')) ?? [];
  return stated === undefined ? undefined : Number(stated);
};

/**
 * N_SRS and L_max are pictures in some copies, so they are counted in the cells, and compared with what is stated.
 * In an excerpt, the count may be lower.
 */
const checkedCount = (name: string, counted: number, stated = counted, mayBePart = false): number => {
  if (mayBePart ? counted <= stated : counted === stated) return stated;
  throw new Error(`${name} is ${stated}, but the cells are for ${counted}`);
};

/** `known` is the N_SRS of this column in the table that an excerpt changes. */
const resourcesOf = ({ heading, cells }: PrintedColumn, mayBePart: boolean, known: number | undefined): number => {
  const counted = cells.filter(([, cell]) => /^\d$/.test(cell)).length;
  const stated = statedIn('NSRS', heading) ?? known;
  const isWhole = cells[0]?.[0] === '0' && cells.length > counted;
  if (mayBePart && stated === undefined && !isWhole) {
    throw new Error(
      "cannot tell a column's NSRS from some of its rows; quote every column, or write NSRS in its heading",
    );
  }
  return checkedCount('NSRS', counted, stated, mayBePart);
};

const sri: GridKind = {
  kind: 'pusch-sri',
  specification,
  numbers: /^7\.3\.1\.1\.2-(2[89]|3[0-2])[A-Z]?$/,
  caption: /^(Second )?SRI indication/,
  read: (table, known, isExcerpt) => {
    const { caption } = table;
    const second = caption.startsWith('Second');
    const columns = printedColumns(table);
    // The values of a second field repeat, so a row that is quoted alone cannot be placed.
    const mayBePart = !!isExcerpt && !!known && !second;
    const before = isExcerpt ? [known?.srsResources ?? []].flat().map(Number) : [];
    const srsResources = columns.map((column, at) =>
      resourcesOf(column, mayBePart, before.length === columns.length ? before[at] : undefined),
    );
    const rows = columns.flatMap(({ cells }, at) => rowsOfColumn(`N_SRS=${srsResources[at]}`, cells, second, entryOf));
    if (!/codebook/i.test(caption)) return { rows };
    if (!/non.?codebook/i.test(caption)) {
      const isForMode2 = /transmission, if ul- ?FullPowerTransmission ?= ?fullpowerMode2/.test(caption);
      return { rows, appliesTo: { txConfig: 'codebook', srsResources, ...(isForMode2 && { fullpowerMode2: true }) } };
    }
    const longest = Math.max(...columns.flatMap(({ cells }) => cells.map(([, cell]) => cell.split(',').length)));
    const maxRank = checkedCount('Lmax', longest, statedIn('Lmax', caption), mayBePart);
    const isForBoth = maxRank === 1 && srsResources.includes(2);
    return { rows, appliesTo: { txConfig: 'nonCodebook', srsResources, maxRank, ...(!isForBoth && { second }) } };
  },
};

const combinations: GridKind = {
  kind: 'pusch-sri-combinations',
  specification,
  numbers: /^7\.3\.1\.1\.2-(29|3[01])[A-Z]-1$/,
  caption: /^SRI(\(s\)| combinations) for \d layers/,
  read: ({ rows: [header = [], ...body] }) => {
    const layers = body[0]?.[0]?.split(',').length ?? 0;
    const rows = header.slice(1).flatMap((heading, at) =>
      body.flatMap(([name = '', ...cells]) => {
        const { index, layers: named } = entryOf(name);
        const sri = cells[at] ?? '';
        if (sri === '') return [];
        if (named !== layers || !sriList.test(sri)) throw new Error(`expected ${layers} SRIs, got ${name}: ${sri}`);
        return [{ N_SRS: groupsOf(/NSRS=(\d)$/, heading).join(''), B: String(index), sri }];
      }),
    );
    return { rows, appliesTo: { layers } };
  },
};

export const sriKinds = [sri, combinations];
