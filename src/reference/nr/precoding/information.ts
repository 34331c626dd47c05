import { type Answer, isRejected, reject } from '../../answer.js';
import { citing } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { findTable, type Table } from '../../table.js';
import { codepointOf, type PrintedRow, printedRowsOf, widthOf } from './codepoints.js';
import { type CodebookTypeUl, layerPorts, ptrsSharing } from './matrix.js';

export type CodebookSubset = 'fullyAndPartialAndNonCoherent' | 'partialAndNonCoherent' | 'nonCoherent';
export type FullPowerMode = 'fullpower' | 'fullpowerMode1' | 'fullpowerMode2';

export interface FurtherPrecoding {
  readonly ulFullPowerTransmission?: FullPowerMode;
  readonly codebookTypeUl?: CodebookTypeUl;
  readonly maxSrsPorts?: number;
}

export interface PrecodingConfiguration extends FurtherPrecoding {
  readonly srsPorts: number;
  readonly transformPrecoding: boolean;
  readonly maxRank: number;
  readonly codebookSubset: CodebookSubset;
  readonly firstLayers?: number;
}

export interface PuschPrecodingInput extends PrecodingConfiguration {
  readonly value: number;
}

export interface PuschPrecoding {
  readonly layers: number;
  readonly tpmi: number;
  readonly bits: number;
  readonly ptrsPortOfLayer: readonly number[];
}

const clause = { clause: 'TS 38.212 7.3.1.1.2' };

export interface PrecodingColumn {
  readonly table: Table;
  readonly rows: readonly PrintedRow[];
  readonly bits: number;
}

/** The part of a table that a configuration selects, where all its SRS resources have the same ports. */
export const precodingColumn = (
  release: Release,
  configuration: PrecodingConfiguration,
): PrecodingColumn | undefined => {
  const { srsPorts, codebookSubset, codebookTypeUl, firstLayers } = configuration;
  const maxRank = configuration.transformPrecoding ? 1 : configuration.maxRank;
  const fullpowerMode1 = configuration.ulFullPowerTransmission === 'fullpowerMode1';
  const selectors = { srsPorts, maxRank, codebookTypeUl, fullpowerMode1, second: firstLayers !== undefined };
  const table = findTable(release, 'pusch-precoding', selectors);
  if (!table) return undefined;
  const headings = [codebookSubset, codebookTypeUl, `maxRank=${maxRank}`];
  const rows = printedRowsOf(table, headings);
  if (rows.length === 0) return undefined;
  return { table, rows: printedRowsOf(table, headings, firstLayers), bits: widthOf(rows) };
};

/** With fullpowerMode2, for a resource with fewer ports than the largest of its set. TS 38.214 6.1.1.1 has the subsets. */
const forSmallerResource = (configuration: PrecodingConfiguration): PrecodingConfiguration => {
  const { srsPorts, maxRank, codebookSubset, codebookTypeUl } = configuration;
  const isNonCoherent =
    srsPorts === 2 ? codebookSubset === 'partialAndNonCoherent' || codebookTypeUl === 'ng2' : codebookTypeUl === 'ng4';
  return {
    ...configuration,
    maxRank: Math.min(maxRank, srsPorts),
    codebookSubset: isNonCoherent ? 'nonCoherent' : codebookSubset,
  };
};

/** TS 38.214 6.1.1.1: three ports have no fullpowerMode2, and only that mode has resources of different sizes. */
const arePortsAllowed = ({ srsPorts, maxSrsPorts, ulFullPowerTransmission }: PrecodingConfiguration): boolean =>
  ulFullPowerTransmission === 'fullpowerMode2'
    ? srsPorts !== 3 && srsPorts <= (maxSrsPorts ?? srsPorts)
    : srsPorts === (maxSrsPorts ?? srsPorts);

/** The "Precoding information and number of layers" and "Second Precoding information" fields. */
export const puschPrecoding = (release: Release, input: PuschPrecodingInput): Answer<PuschPrecoding> => {
  const { srsPorts, maxSrsPorts = srsPorts, value } = input;
  if (!arePortsAllowed(input)) return reject('ports-not-for-power-mode', { clause: 'TS 38.214 6.1.1.1' });
  const widest = maxSrsPorts === 1 ? { bits: 0 } : precodingColumn(release, { ...input, srsPorts: maxSrsPorts });
  if (!widest) return reject('no-table', clause);
  const { bits } = widest;
  if (srsPorts === 1) {
    return value === 0 && (input.firstLayers ?? 1) === 1
      ? { output: { layers: 1, tpmi: 0, bits, ptrsPortOfLayer: [0] }, source: clause }
      : reject('one-antenna-port', clause);
  }

  const configuration = srsPorts < maxSrsPorts ? forSmallerResource(input) : input;
  const column = precodingColumn(release, configuration) as PrecodingColumn;
  const codepoint = codepointOf(column.table, column.rows, value, bits);
  if (isRejected(codepoint)) return codepoint;
  const { source, output } = codepoint;
  const [layers, tpmi] = [output.layers, output.numbers[0] as number];
  if (layers > input.maxRank && !readsOtherwise(release, 'layers-above-max-rank')) {
    return reject('rank-above-max-rank', source);
  }

  const matrix = layerPorts(release, { ...input, layers, tpmi });
  if (isRejected(matrix)) return matrix;
  const shared = ptrsSharing(srsPorts, matrix.output);
  const hasOnePtrsPort =
    input.transformPrecoding || (srsPorts < 8 && configuration.codebookSubset === 'fullyAndPartialAndNonCoherent');
  const isAllOnPort0 = hasOnePtrsPort && readsOtherwise(release, 'sharing-with-one-ptrs-port');
  return {
    output: { layers, tpmi, bits, ptrsPortOfLayer: isAllOnPort0 ? shared.map(() => 0) : shared },
    source,
    sources: citing({ clause: 'TS 38.214 6.2.3.1' }, 'ptrsPortOfLayer'),
  };
};
