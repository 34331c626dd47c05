import { type Answer, reject } from '../../answer.js';
import { integerCell, isEmptyCell, rowWith } from '../../cells.js';
import type { Release } from '../../release.js';
import { cite, requireTable } from '../../table.js';
import { type Channel, printedPort } from '../channel.js';

export interface PtrsOffsetInput {
  readonly channel: Channel;
  readonly dmrsType: number;
  readonly port: number;
  readonly resourceElementOffset: number;
  readonly rnti?: number;
  readonly prbs: number;
  readonly frequencyDensity: number;
}

export interface PtrsOffset {
  readonly kRefRe: number;
  readonly kRefRb?: number;
}

/** TS 38.211 7.4.1.2.2 and 6.4.1.2.2.1. */
export const ptrsReOffset = (release: Release, input: PtrsOffsetInput): Answer<PtrsOffset> => {
  const table = requireTable(release, 'ptrs-re-offset', input);
  const port = printedPort(input.channel, input.port);
  const row = rowWith(table, 'port', port);
  const column = `type${input.dmrsType}-offset${input.resourceElementOffset}`;
  if (!row) return reject('port-without-ptrs', cite(table));
  const source = cite(table, `port ${port}`);
  if (isEmptyCell(row[column])) return reject('port-without-ptrs', source);
  const kRefRe = integerCell(table, row, column);
  const { rnti, prbs, frequencyDensity } = input;
  if (rnti === undefined) return { output: { kRefRe }, source };
  const kRefRb = rnti % (prbs % frequencyDensity || frequencyDensity);
  return { output: { kRefRe, kRefRb }, source, sources: { kRefRb: { clause: table.clause } } };
};
