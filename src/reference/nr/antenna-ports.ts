import { type Answer, reject } from '../answer.js';
import { integerCell, rowWith } from '../cells.js';
import type { Release } from '../release.js';
import { appliesTo, type Table } from '../table.js';
import { type AntennaPorts, decodeRow, rowFor } from './antenna-port-table.js';

export interface PdschPortConfiguration {
  readonly dmrsType: number;
  readonly maxLength: number;
  readonly dmrsTypeEnh: boolean;
  readonly twoTciStates: boolean;
}

export interface PdschAntennaPortsInput extends PdschPortConfiguration {
  readonly codewords: number;
  readonly value: number;
}

export interface PuschPortConfiguration {
  readonly transformPrecoding: boolean;
  readonly dmrsType: number;
  readonly maxLength: number;
  readonly rank: number;
  readonly dmrsTypeEnh: boolean;
  readonly pi2Bpsk: boolean;
  readonly multipanelSdm: boolean;
}

export interface PuschAntennaPortsInput extends PuschPortConfiguration {
  readonly value: number;
  readonly occLength: number;
}

export interface PuschAntennaPorts extends AntennaPorts {
  readonly nScid?: number;
  readonly occIndex?: number;
}

/** A table whose caption does not name the feature is older than the feature, and is not for it. */
const matchesFeature = (table: Table, feature: string, wanted: boolean): boolean =>
  (table.appliesTo[feature] === true) === wanted;

export const pdschPortTable = (release: Release, configuration: PdschPortConfiguration): Table | undefined =>
  release
    .tables('pdsch-antenna-ports')
    .find(
      (table) => matchesFeature(table, 'dmrsTypeEnh', configuration.dmrsTypeEnh) && appliesTo(table, configuration),
    );

/** TS 38.212 7.3.1.1.2: dmrs-TypeEnh selects a table only without transform precoding, π/2-BPSK only with it. */
export const puschPortTable = (release: Release, configuration: PuschPortConfiguration): Table | undefined => {
  const enhanced = configuration.dmrsTypeEnh && !configuration.transformPrecoding;
  return release
    .tables('pusch-antenna-ports')
    .find(
      (table) =>
        matchesFeature(table, 'dmrsTypeEnh', enhanced) &&
        matchesFeature(table, 'pi2Bpsk', configuration.pi2Bpsk) &&
        appliesTo(table, configuration),
    );
};

export const pdschAntennaPorts = (release: Release, input: PdschAntennaPortsInput): Answer<AntennaPorts> => {
  const table = pdschPortTable(release, input);
  if (!table || !rowWith(table, 'codewords', input.codewords)) {
    return reject('no-table', { clause: 'TS 38.212 7.3.1.2.2' });
  }
  return decodeRow(table, rowFor(table, input.value, input.codewords));
};

export const puschAntennaPorts = (release: Release, input: PuschAntennaPortsInput): Answer<PuschAntennaPorts> => {
  const table = puschPortTable(release, input);
  const occColumn = input.occLength > 0 && `occIndex${input.occLength}`;
  if (!table || (occColumn && !table.columns.includes(occColumn))) {
    return reject('no-table', { clause: 'TS 38.212 7.3.1.1.2' });
  }
  return decodeRow(table, rowFor(table, input.value), (row) => ({
    ...(input.pi2Bpsk && { nScid: integerCell(table, row, 'nScid') }),
    ...(occColumn && { occIndex: integerCell(table, row, occColumn) }),
  }));
};
