import { badCell, integerCell, listCell, range, textCell } from '../../reference/cells.js';
import { lteCdmGroupOf } from '../../reference/lte/port-parameters.js';
import type { Row, Table } from '../../reference/table.js';
import { ltePorts } from '../../suites/lte/fields.js';
import { formatRanges } from '../../number-ranges.js';
import { checkDuplicateRows } from './check-duplicate-rows.js';
import { checkValues } from './check-values.js';
import { eachRow, type Fault, fault, type TableLinter } from './fault.js';
import { isReservedRow, type Layout, rowPlace } from './table-layout.js';

const integerAmong = (table: Table, row: Row, column: string, choices: readonly number[]): number => {
  const value = integerCell(table, row, column);
  if (!choices.includes(value)) throw badCell(table, row, column, `one of ${formatRanges(choices)}`);
  return value;
};

const coverCell = (table: Table, row: Row, column: string, length: number): number[] => {
  const code = listCell(table, row, column);
  if (code.length === length && code.every((weight) => Math.abs(weight) === 1)) return code;
  throw badCell(table, row, column, `${length} values of 1 or -1`);
};

/** `no-such-port` and `repeated-port`. */
export function* checkLtePorts(place: string, ports: readonly number[]): Generator<Fault> {
  for (const [at, port] of ports.entries()) {
    if (!ltePorts.includes(port)) yield fault('no-such-port', `${place}: port ${port}, but LTE has 7-14`);
    if (ports.indexOf(port) < at) yield fault('repeated-port', `${place}: port ${port} listed more than once`);
  }
}

const byCodewords: Layout = { partColumns: ['codewords'] };

function* checkAntennaPortRow(table: Table, row: Row): Generator<Fault> {
  const codewords = 'codewords' in row ? integerAmong(table, row, 'codewords', [1, 2]) : table.appliesTo.codewords;
  if (isReservedRow(row)) return;
  const [place, ports] = [rowPlace(table, row, byCodewords), listCell(table, row, 'ports')];
  yield* checkLtePorts(place, ports);
  // TS 36.211 Table 6.3.3.2-1.
  const ranks = codewords === 1 ? range(1, 4) : range(2, 8);
  if (!ranks.includes(ports.length)) {
    yield fault('rank-mismatch', `${place}: rank ${ports.length}, but expected ${formatRanges(ranks)}`);
  }
  if (row.nScid) integerAmong(table, row, 'nScid', [0, 1]);
  if (row.occLength && integerAmong(table, row, 'occLength', [2, 4]) === 2 && ports.some((port) => port > 10)) {
    yield fault('cover-code-too-short', `${place}: length 2 does not separate ports above 10 from the others`);
  }
}

export const lteAntennaPortLinters: readonly TableLinter[] = [
  checkValues(byCodewords),
  checkDuplicateRows(byCodewords),
  eachRow(checkAntennaPortRow),
];

const byField: Layout = { valueColumn: 'field' };

const decimalField = (table: Table, row: Row): Row => {
  const field = textCell(table, row, 'field');
  if (!/^[01]+$/.test(field)) throw badCell(table, row, 'field', 'binary digits');
  return { field: String(parseInt(field, 2)) };
};

function* checkShiftRow(table: Table, row: Row): Generator<Fault> {
  const layers = range(0, 3);
  for (const layer of layers) coverCell(table, row, `occLayer${layer}`, 2);
  const shifts = layers
    .map((layer) => `nDmrs2Layer${layer}`)
    .filter((column) => column in row)
    .map((column) => integerAmong(table, row, column, range(0, 11)));
  if (new Set(shifts).size < shifts.length) {
    yield fault('repeated-cyclic-shift', `${rowPlace(table, row, byField)}: two layers have the same shift`);
  }
}

export const cyclicShiftLinters: readonly TableLinter[] = [
  (table, release) =>
    checkValues(byField)({ ...table, rows: table.rows.map((row) => decimalField(table, row)) }, release),
  checkDuplicateRows(byField),
  eachRow(checkShiftRow),
];

/** For a table with one row for each port. */
export const checkPortColumn: TableLinter = (table) =>
  checkLtePorts(
    'column port',
    table.rows.map((row) => integerCell(table, row, 'port')),
  );

const checkOrthogonal: TableLinter = function* (table) {
  const codes = table.rows.map((row) => ({
    port: integerCell(table, row, 'port'),
    code: coverCell(table, row, 'occ', Number(table.appliesTo.occLength ?? 4)),
  }));
  for (const [at, { port, code }] of codes.entries()) {
    for (const other of codes.slice(at + 1).filter((each) => lteCdmGroupOf(each.port) === lteCdmGroupOf(port))) {
      if (code.reduce((sum, weight, index) => sum + weight * (other.code[index] ?? 0), 0) === 0) continue;
      yield fault('not-orthogonal', `ports ${port} and ${other.port}: one CDM group, and codes that correlate`);
    }
  }
};

export const ltePortParameterLinters: readonly TableLinter[] = [checkPortColumn, checkOrthogonal];
