import { groupsOf } from '../cells.js';
import type { GridKind, ParsedTable } from '../kind.js';
import { type Entry, layerCount, printedColumns, rowsOfColumn } from './codepoint-columns.js';

/** The words of TS 38.331 for codebook1 to codebook4. */
export const codebookTypesOf = (number: string): string[] =>
  [['ng1n4n1', 'ng1n2n2'], ['ng2'], ['ng4'], ['ng8']][Number(number) - 1] ?? [];

/** The documents also write "2 layer2", and leave "TPMI=" out of two cells. */
const entryOf = (cell: string): Entry => {
  const [layers = 0, index] = groupsOf(/^([1-8])layer[s2]?:(?:TPMI=)?(\d+)$/, cell).map(Number);
  return { text: `${layerCount(layers)}: TPMI=`, layers, index };
};

const columnOf = (heading: string): string => {
  if (heading === 'Precodinginformationandnumberoflayers') return 'maxRank=1';
  // V18.1.0 has the parameter's former name, with the values (4,1) and (2,2).
  const [, n1, n2] = /N1N2=\((\d),(\d)\)$/.exec(heading) ?? [];
  if (n1) return `ng1n${n1}n${n2}`;
  return groupsOf(/^(?:codebookSubset|codebook1)=(\w+)$|(maxRank=\d)/, heading).join('');
};

/** A caption names fullpowerMode1 if its table is for that mode. With transform precoding, maxRank counts as 1. */
const selectorsOf = (caption: string): ParsedTable['appliesTo'] => {
  const text = caption.replaceAll(' ', '');
  const [, ports] = /for(\d)antennaports/.exec(text) ?? [];
  const [, ranks] = /maxRank=(\d(?:(?:,|or)+\d)*)/.exec(text) ?? [];
  const [, codebook] = /CodebookType(?:UL)?=codebook(\d)/i.exec(text) ?? [];
  if (!ports || !ranks || (ports === '8' && !codebook)) return undefined;
  const isForBoth = ranks === '1' && !codebook;
  return {
    srsPorts: Number(ports),
    maxRank: ranks.match(/\d/g)?.map(Number) ?? [],
    ...(codebook && { codebookTypeUl: codebookTypesOf(codebook) }),
    fullpowerMode1: text.includes('fullpowerMode1'),
    ...(!isForBoth && { second: text.startsWith('Second') }),
  };
};

export const precodingInformation: GridKind = {
  kind: 'pusch-precoding',
  specification: 'TS 38.212',
  numbers: /^7\.3\.1\.1\.2-[2-5][A-Z]?$/,
  caption: /^(Precoding information and number of layers|Second precoding information)/i,
  read: (table) => ({
    appliesTo: selectorsOf(table.caption),
    rows: printedColumns(table).flatMap(({ heading, cells }) =>
      rowsOfColumn(columnOf(heading), cells, table.caption.startsWith('Second'), entryOf),
    ),
  }),
};
