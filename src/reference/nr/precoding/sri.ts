import { type Answer, isRejected, reject } from '../../answer.js';
import { listCell, requireRow } from '../../cells.js';
import { citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { findTable, requireTable } from '../../table.js';
import { type Codepoint, codepointOf, printedRowsOf, widthOf } from './codepoints.js';
import type { FullPowerMode, PrecodingColumn } from './information.js';

export type TxConfig = 'codebook' | 'nonCodebook';

export interface SriConfiguration {
  readonly txConfig: TxConfig;
  readonly srsResources: number;
  readonly maxRank: number;
  readonly ulFullPowerTransmission?: FullPowerMode;
  readonly ptrsPortIndex?: readonly number[];
  readonly firstLayers?: number;
}

export interface PuschSriInput extends SriConfiguration {
  readonly value: number;
}

export interface PuschSri {
  readonly sri: readonly number[];
  readonly bits: number;
  readonly layers?: number;
  readonly ptrsPortOfLayer?: readonly number[];
}

const clause = { clause: 'TS 38.212 7.3.1.1.2' };

export const sriColumn = (release: Release, configuration: SriConfiguration): PrecodingColumn | undefined => {
  const { txConfig, srsResources } = configuration;
  const firstLayers = txConfig === 'codebook' ? undefined : configuration.firstLayers;
  const table = findTable(release, 'pusch-sri', {
    txConfig,
    srsResources,
    // Up to four resources give at most four layers, and their tables end there.
    maxRank: Math.min(configuration.maxRank, srsResources > 4 ? 8 : 4),
    fullpowerMode2: configuration.ulFullPowerTransmission === 'fullpowerMode2',
    second: firstLayers !== undefined,
  });
  const headings = [`N_SRS=${srsResources}`];
  return (
    table && { table, rows: printedRowsOf(table, headings, firstLayers), bits: widthOf(printedRowsOf(table, headings)) }
  );
};

const resourcesOf = (release: Release, srsResources: number, codepoint: Codepoint): readonly number[] => {
  if (!codepoint.isCombination) return codepoint.numbers;
  const table = requireTable(release, 'pusch-sri-combinations', codepoint);
  const row = requireRow(table, ({ N_SRS, B }) => N_SRS === String(srsResources) && B === String(codepoint.numbers));
  return listCell(table, row, 'sri');
};

const indicated = (release: Release, input: PuschSriInput): Answer<PuschSri> => {
  const { srsResources, value } = input;
  if (srsResources === 1) {
    return value === 0 ? { output: { sri: [0], bits: 0 }, source: clause } : reject('value-wider-than-field', clause);
  }
  const column = sriColumn(release, input);
  if (!column) return reject('no-table', clause);
  const codepoint = codepointOf(column.table, column.rows, value, column.bits);
  if (isRejected(codepoint)) return codepoint;
  return { ...codepoint, output: { sri: resourcesOf(release, srsResources, codepoint.output), bits: column.bits } };
};

/** The "SRS resource indicator" and "Second SRS resource indicator" fields, with TS 38.214 6.1.1.2 and 6.2.3.1. */
export const puschSri = (release: Release, input: PuschSriInput): Answer<PuschSri> => {
  const answer = indicated(release, input);
  if (isRejected(answer) || input.txConfig === 'codebook') return answer;
  const { sri } = answer.output;
  const ptrsPortOfLayer = sri.map((resource) => input.ptrsPortIndex?.[resource] ?? 0);
  return {
    ...answer,
    output: { ...answer.output, layers: sri.length, ptrsPortOfLayer },
    sources: citing({ clause: 'TS 38.214 6.2.3.1' }, 'ptrsPortOfLayer'),
  };
};
