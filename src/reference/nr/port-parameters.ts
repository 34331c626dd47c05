import { type Answer, reject } from '../answer.js';
import { badCell, integerCell, listCell, raise, requireRow, textCell } from '../cells.js';
import { type Channel, printedPort } from './channel.js';
import type { Release } from '../release.js';
import { cite, requireTable, type Row, type Table } from '../table.js';

export interface PortParametersInput {
  readonly channel: Channel;
  readonly dmrsType: number;
  readonly port: number;
  readonly dmrsTypeEnh: boolean;
  readonly frontLoadSymbols: number;
}

export interface PortParameters {
  readonly cdmGroup: number;
  readonly delta: number;
  readonly wfRe: readonly number[];
  readonly wfIm: readonly number[];
  readonly wt: readonly number[];
}

const weights: Readonly<Record<string, readonly [number, number]>> = {
  '+1': [1, 0],
  '-1': [-1, 0],
  '+j': [0, 1],
  '-j': [0, -1],
};

const complexCell = (table: Table, row: Row, column: string): (readonly [number, number])[] =>
  textCell(table, row, column)
    .slice(1, -1)
    .split(' ')
    .map((text) => weights[text] ?? raise(badCell(table, row, column, 'a list such as [+1 -j -1 +j]')));

/** TS 38.211 Tables 6.4.1.1.3-1, -2 and -5, and 7.4.1.1.2-1, -2 and -5. */
export const portParameters = (release: Release, input: PortParametersInput): Answer<PortParameters> => {
  const port = printedPort(input.channel, input.port);
  const multiplexing = input.dmrsTypeEnh ? 'enhanced' : 'basic';
  const support = requireTable(release, 'dmrs-supported-ports', input);
  const supported = requireRow(
    support,
    (row) =>
      row.multiplexing === multiplexing && integerCell(support, row, 'frontLoadSymbols') === input.frontLoadSymbols,
  );
  if (!listCell(support, supported, `type${input.dmrsType}`).includes(port)) {
    return reject('unsupported-port', cite(support, multiplexing));
  }

  const table = requireTable(release, 'dmrs-port-parameters', input);
  const row = requireRow(table, (each) => integerCell(table, each, 'port') === port);
  // Basic multiplexing has k′ = 0, 1 only.
  const wf = complexCell(table, row, 'wf').slice(0, input.dmrsTypeEnh ? 4 : 2);
  const output = {
    cdmGroup: integerCell(table, row, 'cdmGroup'),
    delta: integerCell(table, row, 'delta'),
    wfRe: wf.map(([real]) => real),
    wfIm: wf.map(([, imaginary]) => imaginary),
    wt: listCell(table, row, 'wt'),
  };
  return { output, source: cite(table, `port ${port}`) };
};
