import { isRejected } from '../../reference/answer.js';
import { integerCell, textCell } from '../../reference/cells.js';
import { draftLtePortAttributes } from '../../reference/drafts/lte-port-attributes.js';
import {
  type Assignment,
  assignmentsOf,
  fieldWidthOf,
  rowsOfPart,
  type SignallingPart,
} from '../../reference/drafts/lte-signalling.js';
import { choicesCell } from '../../reference/drafts/printed-cells.js';
import type { Release } from '../../reference/release.js';
import type { Row, Table } from '../../reference/table.js';
import { product } from '../../suites/domain.js';
import { checkDuplicateRows } from './check-duplicate-rows.js';
import { eachRow, type Fault, fault, type TableLinter } from './fault.js';
import { checkLtePorts, checkPortColumn } from './lte-linters.js';

const wellFormed = /^(N\/A|({\[\d+, ?\d\](, ?\[\d+, ?\d\])*}(, Pattern [12])?\s*)+)$/;

const partPlace = (row: Row): string => `${row.rxAntennas} Rx, ${row.transportBlocks} TB`;

function* checkAssignment(place: string, assignment: Assignment, release: Release): Generator<Fault> {
  yield* checkLtePorts(place, assignment.ports);
  for (const [layer, port] of assignment.ports.entries()) {
    const attributes = draftLtePortAttributes(release, { port });
    if (isRejected(attributes)) continue;
    const id = assignment.scramblingIds[layer] ?? 0;
    if (!attributes.output.scramblingIds.includes(id)) {
      yield fault('no-such-scrambling-id', `${place}: port ${port} cannot have scrambling identity ${id}`);
    }
    // Pattern 1 has 12 resource elements a block: those of the first CDM group.
    if (assignment.pattern === 1 && attributes.output.cdmGroup !== 1) {
      yield fault('port-outside-cdm-groups', `${place}: port ${port} is outside the CDM group of pattern 1`);
    }
  }
}

function* checkSignallingRow(table: Table, row: Row, release: Release): Generator<Fault> {
  const rank = integerCell(table, row, 'rank');
  const place = `${partPlace(row)}, rank ${rank}`;
  const report = (rule: string, text: string): Fault => fault(rule, `${place}: ${text}`);
  const assignments = assignmentsOf(table, row);
  if (!wellFormed.test(textCell(table, row, 'assignments'))) {
    yield report('malformed-assignment', `expected the form {[7,0],[8,0]}, Pattern 1, got ${row.assignments}`);
  }
  if (integerCell(table, row, 'cases') !== assignments.length) {
    yield report('case-count', `${row.cases} cases printed, but ${assignments.length} listed`);
  }
  if (new Set(assignments.map((each) => JSON.stringify(each))).size < assignments.length) {
    yield report('duplicate-row', 'an assignment is listed more than once');
  }
  const antennas = Math.min(...choicesCell(table, row, 'rxAntennas'), Number(table.appliesTo.txAntennas ?? 8) || 8);
  for (const assignment of assignments) {
    const layers = assignment.ports.length;
    if (layers !== rank) yield report('rank-mismatch', `an assignment of rank ${layers}`);
    if (layers > antennas) yield report('rank-mismatch', `more layers than the ${antennas} antennas`);
    yield* checkAssignment(place, assignment, release);
  }
}

function* checkTotals(table: Table, part: SignallingPart): Generator<Fault> {
  const { cases, bits } = fieldWidthOf(table, part);
  if (cases === 0) yield fault('value-gap', `${part.rxAntennas} Rx, ${part.transportBlocks} TB: no assignment`);
  for (const row of rowsOfPart(table, part)) {
    if (integerCell(table, row, 'totalCases') !== cases) {
      yield fault('case-count', `${partPlace(row)}: a total of ${row.totalCases} printed, but ${cases} listed`);
    }
    if (integerCell(table, row, 'bits') !== bits) {
      yield fault('bit-count', `${partPlace(row)}: ${row.bits} bits printed, but the cases need ${bits}`);
    }
  }
}

export const signallingLinters: readonly TableLinter[] = [
  eachRow(checkSignallingRow),
  (table) =>
    product({ rxAntennas: [2, 4, 8], transportBlocks: [2, 1] }).flatMap((part) => [...checkTotals(table, part)]),
];

function* checkAttributeRow(table: Table, row: Row): Generator<Fault> {
  integerCell(table, row, 'cdmGroup');
  choicesCell(table, row, 'scramblingIds');
  if (integerCell(table, row, 'occIndex') >= integerCell(table, row, 'occLength')) {
    yield fault('cover-code-too-short', `port ${row.port}: length ${row.occLength} has no index ${row.occIndex}`);
  }
}

export const portAttributeLinters: readonly TableLinter[] = [
  checkPortColumn,
  checkDuplicateRows({ valueColumn: 'port', columns: ['cdmGroup', 'occIndex'] }),
  eachRow(checkAttributeRow),
];
