import type { Row, TableEntry } from '../../../src/reference/table.js';
import { find, rowsNamed, sectionOf, tableAfter } from './rel18-contribution.js';
import { type Decision, type EnhancedTable, enhancedTables } from './rel18-decisions.js';

export interface ExtractedTable {
  readonly kind: string;
  readonly number: string;
  readonly appliesTo: NonNullable<TableEntry['appliesTo']>;
  readonly rows: readonly Row[];
}

const bare = (cell: string): string => cell.replace(/[[\]\s]/g, '');

const portCells = ([value = '', groups = '', ports = '', symbols]: readonly string[]): Row => ({
  value: bare(value),
  cdmGroupsWithoutData: bare(groups),
  ports: bare(ports),
  ...(symbols !== undefined && { frontLoadSymbols: bare(symbols) }),
});

const captionNumber = (caption: string, name: string): number =>
  Number(find(caption, new RegExp(`${name} ?= ?(?:eType)?(\\d)`))[1]);

const dmrsConfiguration = (caption: string): { dmrsType: number; maxLength: number } => ({
  dmrsType: captionNumber(caption, 'dmrs-Type'),
  maxLength: captionNumber(caption, 'maxLength'),
});

/** One half of a printed row. A cell with a port set on each of two lines gives two rows. */
const rowsOfHalf = (codewords: number, cells: readonly string[]): Row[] => {
  const [value = '', groups = '', portSets = '', ...symbols] = cells;
  if (value === '') return [];
  const status = cells.join('').includes('[') ? 'bracketed' : 'agreed';
  return portSets.split(',\n').map((ports) => ({
    codewords: String(codewords),
    ...portCells([value, groups, ports, ...symbols]),
    status,
    basis: 'as printed',
  }));
};

const printedRows = (section: string, number: string, maxLength: number): Row[] => {
  const { rows } = tableAfter(section, new RegExp(`Table ${number}:`));
  // With maxLength 1, a fourth column holds notes.
  const half = (codewords: number, cells: readonly string[]): Row[] =>
    rowsOfHalf(codewords, cells.slice(0, maxLength === 1 ? 3 : 4));
  const one = rows.flatMap((cells) => half(1, cells));
  const two = rows.flatMap((cells) => half(2, cells.slice(cells.length / 2)));
  if (!section.includes('Table 4-0:')) return [...one, ...two];

  // A later table repeats the two-codeword half and extends it.
  const extended = tableAfter(section, /Table 4-0:/).rows.flatMap((cells) => half(2, cells));
  if (two.some((row, at) => row.ports !== extended[at]?.ports)) throw new Error(`Table 4-0 contradicts ${number}`);
  return [...one, ...two, ...extended.slice(two.length)];
};

const decide = (section: string, rows: readonly Row[], decisions: readonly Decision[]): readonly Row[] =>
  decisions.reduce((before, { codewords, rows: pattern, status, basis }) => {
    const values = rowsNamed(section, pattern);
    const named = before.filter((row) => Number(row.codewords) === codewords && values.includes(Number(row.value)));
    if (named.length !== values.length || named.some((row) => row.status !== 'bracketed')) {
      throw new Error(`${basis} names rows ${values.join(', ')}, and not all of them are in brackets`);
    }
    return before.map((row) => (named.includes(row) ? { ...row, status, basis } : row));
  }, rows);

const enhancedTable = (text: string, table: EnhancedTable, proposed: boolean): ExtractedTable[] => {
  const { number, restriction } = table;
  const section = sectionOf(text, table.section);
  const configuration = dmrsConfiguration(tableAfter(section, new RegExp(`Table ${number}:`)).caption);
  const decisions = proposed ? [...table.agreed, ...table.proposed] : table.agreed;
  const ports = {
    kind: 'pdsch-antenna-ports',
    number,
    appliesTo: { ...configuration, dmrsTypeEnh: true, twoTciStates: false },
    rows: decide(section, printedRows(section, number, configuration.maxLength), decisions),
  };
  if (restriction.status === 'proposed' && !proposed) return [ports];
  const rows = rowsNamed(section, restriction.rows).map((value) => ({ value: String(value) }));
  return [ports, { kind: 'draft-mu-mimo-restriction', number, appliesTo: configuration, rows }];
};

const puschTables = (text: string): ExtractedTable[] => {
  const section = sectionOf(text, '3.1');
  const [, prefix = '', suffixes = ''] = find(section, /Adopt Table ([\d.]+-)(\S+)/);
  return suffixes.split('/').map((suffix) => {
    const { caption, rows } = tableAfter(section, new RegExp(`Table ${prefix}${suffix}:.*precoder is disabled`));
    return {
      kind: 'pusch-antenna-ports',
      number: prefix + suffix,
      appliesTo: { transformPrecoding: false, ...dmrsConfiguration(caption), rank: captionNumber(caption, 'rank') },
      rows: rows.map(portCells),
    };
  });
};

/** The position that a cell names: 3 for the third DM-RS port on the PT-RS port. */
const ordinalOf = (cell: string, ptrsPort: number): string =>
  find(cell, new RegExp(`^(\\d)\\w\\w DMRS port which shares PTRS port ${ptrsPort}$`))[1] ?? '';

const associationTables = (text: string, proposed: boolean): ExtractedTable[] => {
  const section = sectionOf(text, '3.2');
  const split = find(section, /^Proposal 10:/m).index;
  const part = proposed ? section.slice(split) : section.slice(0, split);
  return [...part.matchAll(/^· Alt\.(\d): The size/gm)].map(({ 1: alternative, index }) => {
    const { caption, rows } = tableAfter(part.slice(index), /Table \d:/);
    return {
      kind: 'draft-ptrs-association',
      number: `${find(caption, /\d/)[0]}-Alt.${alternative}`,
      appliesTo: { alternative: Number(alternative) },
      rows: rows.map(([msbValue = '', first = '', lsbValue = '', second = '']) => ({
        msbValue,
        msbPosition: ordinalOf(first, 0),
        lsbValue,
        lsbPosition: ordinalOf(second, 1),
      })),
    };
  });
};

/** Every table of the contribution, as the meetings left it or with its proposals applied. */
export const extractTables = (text: string, proposed: boolean): ExtractedTable[] => [
  ...enhancedTables.flatMap((table) => enhancedTable(text, table, proposed)),
  ...puschTables(text),
  ...associationTables(text, proposed),
];
