import type { Answer } from '../answer.js';
import { integerCell } from '../cells.js';
import { ifListed } from '../lte/rows.js';
import type { Release } from '../release.js';
import { cite, requireTable, type Row, type Table } from '../table.js';
import { choicesCell, matchesInCell, yesCell } from './printed-cells.js';

export interface SignallingPart {
  readonly rxAntennas: number;
  readonly transportBlocks: number;
}

export interface SignallingConfiguration extends SignallingPart {
  readonly scheme: string;
  readonly txAntennas: number;
}

export interface SignallingInput extends SignallingConfiguration {
  readonly value: number;
}

export interface Assignment {
  readonly ports: readonly number[];
  readonly scramblingIds: readonly number[];
  readonly pattern: number;
}

export interface FieldWidth {
  readonly cases: number;
  readonly ndi2Used: boolean;
  readonly bits: number;
}

/** Reads `{[7,0],[8,0]}, Pattern 1 {[7,1],[8,1]}, Pattern 1`. Section 3.5.1: where none is printed, the pattern is 2. */
export const assignmentsOf = (table: Table, row: Row): Assignment[] =>
  row.assignments === 'N/A'
    ? []
    : matchesInCell(table, row, 'assignments', /{[^{]*/g, 'N/A or assignments such as {[7,0]}').map((text) => {
        const pairs = [...text.matchAll(/(\d+), ?(\d)/g)];
        return {
          ports: pairs.map(([, port]) => Number(port)),
          scramblingIds: pairs.map(([, , id]) => Number(id)),
          pattern: /pattern 1/i.test(text) ? 1 : 2,
        };
      });

export const rowsOfPart = (table: Table, { rxAntennas, transportBlocks }: SignallingPart): Row[] =>
  table.rows.filter(
    (row) =>
      choicesCell(table, row, 'rxAntennas').includes(rxAntennas) &&
      integerCell(table, row, 'transportBlocks') === transportBlocks,
  );

const casesOf = (table: Table, part: SignallingPart): Assignment[] =>
  rowsOfPart(table, part).flatMap((row) => assignmentsOf(table, row));

const usesNdi2 = (table: Table, part: SignallingPart): boolean =>
  rowsOfPart(table, part).some((row) => yesCell(table, row, 'ndi2Used'));

const bitsNeeded = (table: Table, part: SignallingPart): number =>
  Math.ceil(Math.log2(casesOf(table, part).length)) - Number(usesNdi2(table, part));

/** Counted from the assignments. A DCI has one size however many transport blocks it enables, so the larger need wins. */
export const fieldWidthOf = (table: Table, part: SignallingPart): FieldWidth => ({
  cases: casesOf(table, part).length,
  ndi2Used: usesNdi2(table, part),
  bits: Math.max(0, ...[1, 2].map((transportBlocks) => bitsNeeded(table, { ...part, transportBlocks }))),
});

const partName = ({ rxAntennas, transportBlocks }: SignallingPart): string => `${rxAntennas} Rx, ${transportBlocks} TB`;

export const draftLteFieldWidth = (release: Release, input: SignallingConfiguration): Answer<FieldWidth> => {
  const table = requireTable(release, 'draft-lte-signalling', input);
  return { output: fieldWidthOf(table, input), source: cite(table, partName(input)) };
};

/** The proposal numbers no codepoints. They count from 0 in the order that it lists the assignments. */
export const draftLteSignalling = (release: Release, input: SignallingInput): Answer<Assignment> => {
  const table = requireTable(release, 'draft-lte-signalling', input);
  return ifListed(table, casesOf(table, input)[input.value], (output) => ({
    output,
    source: cite(table, `${partName(input)}, rank ${output.ports.length}`),
  }));
};
