import { isDeepStrictEqual } from 'node:util';
import { isReservedRow } from '../../reference/nr/antenna-port-table.js';
import { badCell, integerCell, listCell, range } from '../../reference/cells.js';
import type { Release } from '../../reference/release.js';
import type { Row, Table } from '../../reference/table.js';
import { formatRanges } from '../../number-ranges.js';
import { checkDuplicateRows } from './check-duplicate-rows.js';
import { checkPorts } from './check-ports.js';
import { checkValues } from './check-values.js';
import { checkRows, type Fault, fault, type TableLinter } from './fault.js';
import { type Layout, rowPlace } from './table-layout.js';

const layout: Layout = { partColumns: ['codewords'] };

const outputColumns = ['cdmGroupsWithoutData', 'ports', 'frontLoadSymbols', 'nScid', 'occIndex2', 'occIndex4'];

const conditionOf = (table: Table, name: string): number[] =>
  [table.appliesTo[name]].flat().filter((value) => typeof value === 'number');

const cellAmong = (table: Table, row: Row, column: string, choices: readonly number[]): number | undefined => {
  if (row[column] === undefined) return undefined;
  const value = integerCell(table, row, column);
  if (choices.includes(value)) return value;
  throw badCell(table, row, column, `one of ${choices.join(', ')}`);
};

/** TS 38.211 Table 7.3.1.3-1: one codeword carries up to four layers, and two carry five to eight. */
const ranksOf = (table: Table, row: Row): { ranks: readonly number[]; owner: string } => {
  const codewords = cellAmong(table, row, 'codewords', [1, 2]);
  if (codewords === 1) return { ranks: range(1, 4), owner: 'one codeword has' };
  if (codewords === 2) return { ranks: range(5, 8), owner: 'two codewords have' };
  return { ranks: conditionOf(table, 'rank'), owner: 'the table is for' };
};

function* checkRow(table: Table, row: Row): Generator<Fault> {
  const { ranks, owner } = ranksOf(table, row);
  if (isReservedRow(table, row)) return;
  const place = rowPlace(table, row, layout);
  const ports = listCell(table, row, 'ports');
  if (ranks.length > 0 && !ranks.includes(ports.length)) {
    const count = `${ports.length} port${ports.length > 1 ? 's' : ''}`;
    yield fault('rank-mismatch', `${place}: ${count}, but ${owner} rank ${formatRanges(ranks)}`);
  }
  const frontLoadSymbols = cellAmong(table, row, 'frontLoadSymbols', [1, 2]) ?? 1;
  if (frontLoadSymbols === 2 && table.appliesTo.maxLength === 1) {
    yield fault('too-many-symbols', `${place}: two front-loaded symbols, but the table is for maxLength 1`);
  }
  const cdmGroupsWithoutData = integerCell(table, row, 'cdmGroupsWithoutData');
  // As in the model, a table with no condition on dmrs-TypeEnh is for the basic types.
  const dmrsTypeEnh = [table.appliesTo.dmrsTypeEnh].flat().includes(true);
  for (const dmrsType of conditionOf(table, 'dmrsType')) {
    yield* checkPorts(place, { dmrsType, dmrsTypeEnh, ports, cdmGroupsWithoutData, frontLoadSymbols });
  }
  cellAmong(table, row, 'nScid', [0, 1]);
  cellAmong(table, row, 'occIndex2', [0, 1]);
  cellAmong(table, row, 'occIndex4', [0, 1, 2, 3]);
}

/** The model takes the first table that fits. */
function* checkShadowed(table: Table, release: Release): Generator<Fault> {
  const first = release.tables(table.kind).find((each) => isDeepStrictEqual(each.appliesTo, table.appliesTo));
  if (!first || first.number === table.number) return;
  yield fault('shadowed-table', `never used: Table ${first.number} applies to the same inputs and comes first`);
}

const wholeTableLinters = [checkValues(layout), checkDuplicateRows({ ...layout, columns: outputColumns })];

function* checkCells(table: Table, release: Release): Generator<Fault> {
  // A row in neither half would show as gaps in both.
  if (table.rows.every(({ codewords = '1' }) => /^[12]$/.test(codewords))) {
    for (const linter of wholeTableLinters) yield* linter(table, release);
  }
  yield* checkRows(table, (row) => checkRow(table, row));
}

/** `ownColumns` are those that one direction needs beyond the common three. */
export const antennaPortLinter = (...ownColumns: string[]): TableLinter =>
  function* (table, release) {
    yield* checkShadowed(table, release);
    const scrambling = table.appliesTo.pi2Bpsk === true ? ['nScid'] : [];
    const needed = [...ownColumns, 'value', 'cdmGroupsWithoutData', 'ports', ...scrambling];
    const missing = needed.filter((column) => !table.columns.includes(column));
    if (missing.length === 0) yield* checkCells(table, release);
    else yield fault('missing-column', `no column ${missing.join(', ')}; expected ${needed.join(', ')}`);
  };
