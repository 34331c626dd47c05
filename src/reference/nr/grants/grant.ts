import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import { cdmGroupCount, usesTdOcc } from '../cdm-group.js';
import { integerCell, textCell } from '../../cells.js';
import { type Channel, subcarriersPerPrb } from '../channel.js';
import { flagged, restingOn } from '../../compose.js';
import type { PtrsAssociation } from '../ptrs/codewords.js';
import { ptrsDensity, type PtrsThresholds } from '../ptrs/density.js';
import { ptrsTimeIndices } from '../ptrs/symbols.js';
import type { Release } from '../../release.js';
import type { Allocation } from '../symbols/allocation.js';
import type { Symbols } from '../symbols/positions.js';
import { requireTable } from '../../table.js';

/** What the grants of both directions have. An RRC field is absent when it is not configured. */
export interface GrantInput extends Allocation, PtrsThresholds {
  readonly antennaPorts?: number;
  readonly dmrsType?: number;
  readonly maxLength?: number;
  readonly additionalPosition?: number;
  readonly dmrsTypeEnh?: boolean;
  readonly phaseTrackingRs?: boolean;
  readonly maxPtrsPorts?: number;
  readonly mcsTable?: number;
  readonly mcs?: readonly number[];
  readonly initialMcs?: readonly number[];
  readonly prbs?: number;
}

export interface Grant extends AntennaPorts, Symbols {
  readonly dmrsRePerPrb: number;
  readonly epreRatio: number;
  readonly ptrsPorts: readonly number[];
  readonly ptrsDmrsPorts: readonly number[];
  readonly ptrsSymbols: readonly number[];
}

export interface DmrsConfiguration {
  readonly dmrsType: number;
  readonly maxLength: number;
  readonly additionalPosition: number;
  readonly dmrsTypeEnh: boolean;
}

/** The defaults of TS 38.331. The fallback formats assume the same values, whatever is configured. */
export const configurationOf = ({
  dmrsType = 1,
  maxLength = 1,
  additionalPosition = 2,
  dmrsTypeEnh = false,
}: Partial<DmrsConfiguration>): DmrsConfiguration => ({ dmrsType, maxLength, additionalPosition, dmrsTypeEnh });

/** The DM-RS procedure of each direction. */
export const procedures = { pdsch: { clause: 'TS 38.214 5.1.6.2' }, pusch: { clause: 'TS 38.214 6.2.2' } };

export const configurationFault = (channel: Channel, configuration: DmrsConfiguration): Rejected | undefined =>
  configuration.maxLength === 2 && configuration.additionalPosition > 1
    ? reject('len2-with-pos2-or-pos3', procedures[channel])
    : undefined;

/** Formats 1_0 and 0_0: port 0, single-symbol, and data beside the DM-RS only in the shortest allocations. */
export const fallbackPorts = (channel: Channel, short: boolean): Accepted<AntennaPorts> => ({
  output: { cdmGroupsWithoutData: short ? 1 : 2, ports: [0], frontLoadSymbols: 1 },
  source: procedures[channel],
});

/** TS 38.214 5.1.3.1 and 6.1.4.1: of the configured MCS tables, only qam64LowSE holds for a fallback format. */
export const mcsTableOf = (fallback: boolean, { mcsTable = 1 }: GrantInput): number =>
  fallback && mcsTable !== 3 ? 1 : mcsTable;

/** TS 38.214 Tables 4.1-1 and 6.2.2-1, in hundredths of a dB. */
const epreRatioOf = (release: Release, channel: Channel, dmrsType: number, groups: number): number | undefined => {
  const table = requireTable(release, 'epre-ratio', { channel });
  const row = table.rows.find(
    (each) =>
      integerCell(table, each, 'dmrsType') === dmrsType && integerCell(table, each, 'cdmGroupsWithoutData') === groups,
  );
  return row && Math.round(100 * Number(textCell(table, row, 'dB')));
};

/** A grant's DM-RS, once its direction has worked it out. */
export interface GrantDmrs {
  readonly channel: Channel;
  readonly dmrsType: number;
  readonly mcsTable: number;
  readonly ports: Accepted<AntennaPorts>;
  readonly symbols: Accepted<Symbols>;
  /** Asked only if PT-RS is present. */
  readonly associate: () => Answer<PtrsAssociation>;
}

/** Adds the overhead, the power and the PT-RS, which follow alike in both directions. */
export const completeGrant = (release: Release, input: GrantInput, dmrs: GrantDmrs): Answer<Grant> => {
  const { channel, dmrsType, mcsTable } = dmrs;
  const { cdmGroupsWithoutData, ports, frontLoadSymbols } = dmrs.ports.output;
  const { symbols } = dmrs.symbols.output;
  const epreRatio = epreRatioOf(release, channel, dmrsType, cdmGroupsWithoutData);
  // Only a slip in a draft's table can name CDM groups that the type lacks.
  if (epreRatio === undefined) return reject('no-such-cdm-group', dmrs.ports.source);
  const output: Grant = {
    ports,
    cdmGroupsWithoutData,
    frontLoadSymbols,
    symbols,
    // TS 38.214 5.1.3.2 and 6.1.4.2.
    dmrsRePerPrb: (symbols.length * cdmGroupsWithoutData * subcarriersPerPrb) / cdmGroupCount(dmrsType),
    epreRatio,
    ptrsPorts: [],
    ptrsDmrsPorts: [],
    ptrsSymbols: [],
  };
  const withoutPtrs = { output, source: dmrs.ports.source };
  if (!input.phaseTrackingRs) return restingOn(withoutPtrs, [dmrs.symbols]);

  const { mcs, prbs } = input;
  if (mcs === undefined || prbs === undefined) return reject('ptrs-needs-mcs-and-prbs', procedures[channel]);
  const density = ptrsDensity(release, { ...input, channel, mcs, prbs, mcsTable, rntiType: 'C' });
  if (isRejected(density)) return density;
  if (!density.output.present) return restingOn(withoutPtrs, [dmrs.symbols, density]);
  if (ports.some((port) => usesTdOcc(dmrsType, port))) {
    return flagged(reject('ptrs-with-td-occ-port', procedures[channel]), 'ptrs-with-td-occ');
  }
  const association = dmrs.associate();
  if (isRejected(association)) return association;
  const ptrs = {
    ptrsPorts: association.output.ptrsPorts,
    ptrsDmrsPorts: association.output.dmrsPorts,
    ptrsSymbols: ptrsTimeIndices({ ...input, dmrsSymbols: symbols, timeDensity: density.output.timeDensity }),
  };
  return restingOn({ ...withoutPtrs, output: { ...output, ...ptrs } }, [dmrs.symbols, density, association]);
};
