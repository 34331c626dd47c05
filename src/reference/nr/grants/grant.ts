import { type Accepted, type Answer, reject, type Rejected } from '../../answer.js';
import type { Release } from '../../release.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import type { Channel } from '../channel.js';
import {
  type PtrsDensity,
  ptrsDensity,
  type PtrsDensityInput,
  ptrsProcedures,
  type PtrsThresholds,
  withoutPtrs,
} from '../ptrs/density.js';
import type { Allocation } from '../symbols/allocation.js';
import type { Symbols } from '../symbols/positions.js';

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

export const grantDensity = (
  release: Release,
  channel: Channel,
  input: GrantInput,
  mcsTable: number,
  rntiType: PtrsDensityInput['rntiType'] = 'C',
): Answer<PtrsDensity> => {
  if (!input.phaseTrackingRs) return withoutPtrs(ptrsProcedures[channel]);
  const { mcs, prbs } = input;
  if (mcs === undefined || prbs === undefined) return reject('ptrs-needs-mcs-and-prbs', procedures[channel]);
  return ptrsDensity(release, { ...input, channel, mcs, prbs, mcsTable, rntiType });
};
