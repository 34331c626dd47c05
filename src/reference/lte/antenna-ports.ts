import { type Answer, reject } from '../answer.js';
import { isReservedRow, rejectReserved, rowFor } from '../nr/antenna-port-table.js';
import { integerCell, listCell } from '../cells.js';
import { readsOtherwise } from '../readings.js';
import type { Release } from '../release.js';
import { cite, requireTable, type Table } from '../table.js';
import { ifListed } from './rows.js';

interface LtePortConfiguration {
  readonly dciFormat: string;
  readonly codewords: number;
  readonly dmrsTableAlt: boolean;
  readonly semiOpenLoop: boolean;
  readonly qclTypeC: boolean;
}

export interface LteAntennaPortsInput extends LtePortConfiguration {
  readonly value: number;
  readonly initialTransmission: boolean;
}

export interface LteAntennaPorts {
  readonly ports: readonly number[];
  readonly nScid?: number;
  readonly occLength?: number;
}

/** Format 2B with both transport blocks enabled needs no table. Type C counts only with two codewords. */
export const ltePortTable = (release: Release, configuration: LtePortConfiguration): Table | undefined => {
  const { dciFormat, codewords, qclTypeC } = configuration;
  if (dciFormat === '2B' && codewords === 2) return undefined;
  return requireTable(release, 'lte-pdsch-antenna-ports', {
    ...configuration,
    qclTypeC: qclTypeC && dciFormat === '2D' && codewords === 2,
  });
};

const decode = (table: Table, input: LteAntennaPortsInput): Answer<LteAntennaPorts> => {
  const { dciFormat, codewords, value, initialTransmission, semiOpenLoop } = input;
  return ifListed(table, rowFor(table, value, table.columns.includes('codewords') ? codewords : undefined), (row) => {
    const source = cite(table, `value ${row.value}`);
    if (isReservedRow(table, row)) return rejectReserved(row, source);
    const ports = listCell(table, row, 'ports');
    // One codeword has several layers only when it is sent again, or as the transmit diversity of semiOpenLoop.
    if (initialTransmission && codewords === 1 && ports.length > 1 && !semiOpenLoop) {
      return reject('retransmission-only', source);
    }
    const output = {
      ports,
      // TS 36.211 6.10.3.1: n_SCID is 0 unless it is specified, and format 2B has a separate field for it.
      ...(dciFormat !== '2B' && { nScid: row.nScid ? integerCell(table, row, 'nScid') : 0 }),
      ...(row.occLength && { occLength: integerCell(table, row, 'occLength') }),
    };
    return { output, source };
  });
};

/** TS 36.212 5.3.3.1.5B to 5.3.3.1.5D. */
export const ltePdschAntennaPorts = (release: Release, input: LteAntennaPortsInput): Answer<LteAntennaPorts> => {
  const semiOpenLoop =
    input.semiOpenLoop && !(input.dmrsTableAlt && readsOtherwise(release, 'lte-semi-open-loop-first'));
  const table = ltePortTable(release, { ...input, semiOpenLoop });
  return table
    ? decode(table, { ...input, semiOpenLoop })
    : { output: { ports: [7, 8] }, source: { clause: 'TS 36.212 5.3.3.1.5B' } };
};
