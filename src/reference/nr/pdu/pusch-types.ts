import type { CodebookSubset, FurtherPrecoding } from '../precoding/information.js';
import type { TxConfig } from '../precoding/sri.js';
import type { TransmissionInput } from './types.js';

export interface PrecodingSettings extends FurtherPrecoding {
  readonly txConfig: TxConfig;
  readonly srsPorts: number;
  readonly maxRank: number;
  readonly codebookSubset: CodebookSubset;
  readonly precodingInformation: number;
  readonly sri: number;
  readonly ptrsPortIndex?: readonly number[];
  readonly ptrsAssociation?: number;
  readonly ptrsPower: number;
}

export interface TransformPrecodingSettings {
  readonly transformPrecoding: boolean;
  readonly msg3TransformPrecoder?: boolean;
  readonly nPuschIdentity?: number;
  readonly groupHopping: boolean;
  readonly groupHoppingDisabled: boolean;
  readonly sequenceHopping: boolean;
  readonly modulationOrder: number;
  readonly pi2BpskDmrs: boolean;
  readonly pi2BpskScramblingId0?: number;
  readonly pi2BpskScramblingId1?: number;
  readonly sampleDensity?: readonly number[];
  readonly sampleTimeDensity?: number;
}

export interface ConfiguredGrantSettings {
  readonly csRetransmission: boolean;
  readonly separateCg: boolean;
  readonly cgDmrsType?: number;
  readonly cgMaxLength?: number;
  readonly cgAdditionalPosition?: number;
}

export interface MsgASettings {
  readonly msgAMaxLength?: number;
  readonly msgAAdditionalPosition?: number;
  readonly msgACdmGroup?: number;
  readonly msgANrofPorts?: number;
  readonly msgAScramblingId0?: number;
  readonly msgAScramblingId1?: number;
  readonly msgASequences: number;
  readonly msgADmrsResource: number;
}

export interface HoppingSettings {
  readonly intraSlotHopping: boolean;
  readonly repetitionHopping?: 'interSlot' | 'interRepetition';
  readonly hoppingOffset: number;
  readonly hoppingBits: number;
  readonly hoppingInterval?: number;
}

export interface RepetitionSettings {
  readonly nominalRepetitions?: number;
  readonly invalidSymbols: readonly number[];
  readonly actualRepetition: number;
}

export interface PuschTransmissionInput
  extends
    TransmissionInput,
    PrecodingSettings,
    TransformPrecodingSettings,
    ConfiguredGrantSettings,
    MsgASettings,
    HoppingSettings,
    RepetitionSettings {
  readonly dciFormat: '0_0' | '0_1' | '0_2' | 'rar' | 'msgA' | 'cg1';
  readonly rntiType: 'C' | 'MCS-C' | 'CS' | 'TC';
}
