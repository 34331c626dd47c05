// Rules for the tables of TS 38.211 and TS 38.214, from the physical properties of the signals.
import { integerCell, isEmptyCell, listCell, rowWith, textCell } from '../../reference/cells.js';
import { findTable, type Row, type Table } from '../../reference/table.js';
import { checkDuplicateRows } from './check-duplicate-rows.js';
import { checkRows, eachRow, fault, type TableLinter } from './fault.js';

const filledColumns = ({ columns }: Table, row: Row): string[] =>
  columns.slice(1).filter((column) => !isEmptyCell(row[column]));

/** The first column names a row, so no number comes twice in it. */
const checkKeys: TableLinter = (table) => {
  const [column = ''] = table.columns;
  const seen = new Set<number>();
  return checkRows(table, function* (row) {
    for (const key of listCell(table, row, column)) {
      if (seen.has(key)) yield fault('value-overlap', `${column} ${key}: in more than one row`);
      seen.add(key);
    }
  });
};

/** l0 is at most 3, and l1 at least 11 (TS 38.211 7.4.1.1.2). */
const positionsOf = (table: Table, row: Row, column: string): number[] => {
  const numbers = textCell(table, row, column)
    .replace(/\bl0\b/, '0')
    .replace(/\bl1\b/, '11');
  return /^[\d ]+$/.test(numbers) ? numbers.split(/ +/).map(Number) : listCell(table, row, column);
};

const checkPositions = eachRow(function* (table, row) {
  const length = Number(table.appliesTo.frontLoadSymbols ?? 1);
  const duration = Math.min(...listCell(table, row, 'ld'));
  for (const column of filledColumns(table, row)) {
    const positions = positionsOf(table, row, column);
    const place = `ld ${row.ld}, ${column}: ${row[column]}`;
    if (positions.some((position, at) => position < (positions[at - 1] ?? -length) + length)) {
      yield fault('position-order', `${place} does not rise by ${length} or more each time`);
    }
    if (Math.max(...positions) + length > duration)
      yield fault('position-outside', `${place} lies past the last symbol`);
  }
});

/** Each weight as a number of quarter turns. */
const turnsOf = (table: Table, row: Row, column: string): number[] =>
  (textCell(table, row, column).match(/[^\s[\],]+/g) ?? []).map((weight) => {
    const turns = ['1', 'j', '-1', '-j'].indexOf(weight.replace(/^\+/, ''));
    if (turns < 0)
      throw new Error(`port ${row.port}, column ${column}: expected ±1 or ±j, got ${JSON.stringify(weight)}`);
    return turns;
  });

const areOrthogonal = (one: readonly number[], other: readonly number[]): boolean => {
  const count = (turns: number): number => one.filter((each, at) => (each - (other[at] ?? 0) + 4) % 4 === turns).length;
  return count(0) === count(2) && count(1) === count(3);
};

const checkCoverCodes: TableLinter = (table) => {
  const earlier: { port: string; group: number; delta: number; wf: number[]; wt: number[] }[] = [];
  return checkRows(table, function* (row) {
    const [wf, wt] = [turnsOf(table, row, 'wf'), turnsOf(table, row, 'wt')];
    const [group, delta] = [integerCell(table, row, 'cdmGroup'), integerCell(table, row, 'delta')];
    const shifted = earlier.find((other) => (other.group === group) !== (other.delta === delta));
    const notOrthogonal = earlier.find(
      (other) => other.group === group && !areOrthogonal(wf, other.wf) && !areOrthogonal(wt, other.wt),
    );
    if (shifted)
      yield fault('group-shift', `port ${row.port}: its CDM group and Δ disagree with those of port ${shifted.port}`);
    else if (notOrthogonal)
      yield fault(
        'cover-code-clash',
        `port ${row.port}: not orthogonal to port ${notOrthogonal.port} of the same CDM group`,
      );
    else earlier.push({ port: textCell(table, row, 'port'), group, delta, wf, wt });
  });
};

/** PT-RS takes its value from the DM-RS of its port, so it lies on one of that port's subcarriers. */
const checkReOffsets = eachRow(function* (table, row, release) {
  for (const column of filledColumns(table, row)) {
    const dmrsType = column.startsWith('type1') ? 1 : 2;
    const parameters = findTable(release, 'dmrs-port-parameters', { ...table.appliesTo, dmrsType });
    const port = parameters && rowWith(parameters, 'port', integerCell(table, row, 'port'));
    const offset = integerCell(table, row, column);
    const shift = dmrsType === 1 ? offset % 2 : (offset % 6) - (offset % 2);
    if (port && (offset > 11 || shift !== integerCell(parameters, port, 'delta'))) {
      yield fault(
        'offset-outside-group',
        `port ${row.port}, ${column}: subcarrier ${offset} has no DM-RS of this port`,
      );
    }
  }
});

/** DM-RS takes the power of the CDM groups without data. */
const checkEpreRatios = eachRow(function* (table, row) {
  const groups = integerCell(table, row, 'cdmGroupsWithoutData');
  const expected = -10 * Math.log10(groups);
  if (!(Math.abs(Number(row.dB) - expected) < 0.05)) {
    yield fault(
      'epre-ratio',
      `type ${row.dmrsType}, ${groups} CDM groups without data: expected about ${expected.toFixed(2)} dB, got ${row.dB}`,
    );
  }
});

export const nrLinters: Readonly<Record<string, readonly TableLinter[]>> = {
  'dmrs-positions': [checkKeys, checkPositions],
  'dmrs-port-parameters': [checkKeys, checkCoverCodes],
  'ptrs-re-offset': [checkKeys, checkReOffsets],
  'epre-ratio': [checkEpreRatios],
  'ptrs-time-density': [checkKeys, checkDuplicateRows({ valueColumn: 'thresholdsReached' })],
  'ptrs-frequency-density': [checkKeys, checkDuplicateRows({ valueColumn: 'thresholdsReached' })],
  'low-papr-phases': [checkKeys, checkDuplicateRows({ valueColumn: 'u' })],
  'low-papr-bits': [checkKeys, checkDuplicateRows({ valueColumn: 'u' })],
};
