import type { ElementColumns } from '../complex.js';
import type { Grant, GrantInput } from '../grants/grant.js';
import type { PdschGrantInput } from '../grants/pdsch.js';

/** Where a grant lies in its cell, and whom it is for. */
export interface Placement {
  readonly physCellId: number;
  readonly numerology: number;
  readonly slot: number;
  readonly bwpStartPrb: number;
  readonly bwpPrbs: number;
  readonly startPrb: number;
  readonly rnti: number;
  readonly searchSpace: 'ue' | 'type0' | 'type0A' | 'type1' | 'type2' | 'type3';
  readonly coreset0StartPrb?: number;
}

/** The DM-RS settings of both directions that a grant alone does not need. */
export interface DmrsSettings {
  readonly scramblingId0?: number;
  readonly scramblingId1?: number;
  readonly dmrsSequenceInit?: number;
  readonly perCdmGroupInit: boolean;
  readonly resourceElementOffset?: number;
  readonly separateTypeB: boolean;
  readonly typeBDmrsType?: number;
  readonly typeBMaxLength?: number;
  readonly typeBAdditionalPosition?: number;
}

export interface TransmissionInput extends GrantInput, Placement, DmrsSettings {
  readonly prbs: number;
}

/** What else lies in the resources of a PDSCH. */
export interface OtherSignals {
  readonly coresetSymbols: number;
  readonly lteCrsPorts?: number;
  readonly lteCrsShift: number;
  readonly lteCentre: number;
  readonly ltePrbs: number;
  readonly additionalDmrsDlAlt: boolean;
  readonly csiRsSymbols: readonly number[];
  readonly csiRsSubcarriers: readonly number[];
  readonly csiRsPrbs: 'all' | 'even' | 'odd';
  readonly csiRsType: 'periodic' | 'aperiodic' | 'zeroPower';
}

export interface PdschTransmissionInput extends Omit<PdschGrantInput, 'prbs'>, TransmissionInput, OtherSignals {
  readonly rntiType: 'C' | 'MCS-C' | 'CS' | 'TC' | 'SI' | 'P' | 'RA' | 'MSGB';
  readonly skippedPrbs: readonly number[];
  readonly epreRatioState: number;
}

export interface Transmission extends Grant, ElementColumns {
  readonly scramblingId: number;
  readonly nScid: number;
  readonly port: readonly number[];
  readonly ptrsOnPort: readonly number[];
  readonly ptrsK: readonly number[];
  readonly ptrsL: readonly number[];
  readonly ptrsRe: readonly number[];
  readonly ptrsIm: readonly number[];
  readonly ptrsBoost: readonly number[];
  readonly dataRes: number;
}
