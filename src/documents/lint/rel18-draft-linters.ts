import { isRejected } from '../../reference/answer.js';
import { pdschAntennaPorts } from '../../reference/nr/antenna-ports.js';
import { badCell, integerCell, listCell } from '../../reference/cells.js';
import { checkDuplicateRows } from './check-duplicate-rows.js';
import { checkValues } from './check-values.js';
import { checkRows, eachRow, fault, type TableLinter } from './fault.js';
import { rowPlace } from './table-layout.js';

const statuses = ['agreed', 'proposed', 'bracketed', 'dropped'];

/** The model knows only `dropped`, so a misspelling of it would bring the row back. */
export const checkStatus: TableLinter = (table) =>
  table.rows
    .filter(({ status }) => status && !statuses.includes(status))
    .map((row) => {
      const place = rowPlace(table, row, { partColumns: ['codewords'] });
      const problem = `expected a status of ${statuses.join(', ')}, got ${JSON.stringify(row.status)}`;
      return fault('unknown-status', `${place}: ${problem}`);
    });

export const checkRestrictedRows = eachRow(function* (table, row, release) {
  const [dmrsType, maxLength] = [Number(table.appliesTo.dmrsType), Number(table.appliesTo.maxLength)];
  for (const value of listCell(table, row, 'value')) {
    const input = { dmrsType, maxLength, codewords: 1, value, dmrsTypeEnh: true, twoTciStates: false };
    const ports = pdschAntennaPorts(release, input);
    if (!isRejected(ports)) continue;
    yield fault('no-such-row', `value ${value}: restricted, but it gives no ports (${ports.rule})`);
  }
});

/** Each half of an association table indexes a part of the field, so `bits` is not its width. */
const checkHalf =
  (valueColumn: string, column: string): TableLinter =>
  (table, release) => [
    ...checkValues({ valueColumn })({ ...table, bits: undefined }, release),
    ...checkDuplicateRows({ valueColumn, columns: [column] })(table, release),
    ...checkRows(table, (row) => {
      if (integerCell(table, row, column) < 1) throw badCell(table, row, column, 'a position from 1');
      return [];
    }),
  ];

export const associationLinters = [checkHalf('msbValue', 'msbPosition'), checkHalf('lsbValue', 'lsbPosition')];
