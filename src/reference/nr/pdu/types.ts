import type { GrantInput } from '../grants/grant.js';
import type { PdschGrantInput } from '../grants/pdsch.js';
import type { CsiRs, LteCrs } from '../mapper/types.js';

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
export interface OtherSignals extends LteCrs, CsiRs {
  readonly coresetSymbols: number;
  readonly additionalDmrsDlAlt: boolean;
  readonly csiRsType: 'periodic' | 'aperiodic' | 'zeroPower';
}

export interface PdschTransmissionInput extends Omit<PdschGrantInput, 'prbs'>, TransmissionInput, OtherSignals {
  readonly rntiType: 'C' | 'MCS-C' | 'CS' | 'TC' | 'SI' | 'P' | 'RA' | 'MSGB';
  readonly skippedPrbs: readonly number[];
  readonly epreRatioState: number;
}
