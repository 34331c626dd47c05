import type { ControlScrambling } from '../scrambling.js';

export interface PucchInput extends ControlScrambling {
  readonly format: number;
  readonly numerology: number;
  readonly startSymbol: number;
  readonly length: number;
  readonly startPrb: number;
  readonly prbs: number;
  readonly groupHopping: 'neither' | 'enable' | 'disable';
  readonly secondHopPrb?: number;
  readonly hoppingId?: number;
  readonly initialCyclicShift?: number;
  readonly timeDomainOcc?: number;
  readonly additionalDmrs?: boolean;
  readonly occLength?: number;
  readonly occIndex?: number;
  readonly bwpStartPrb: number;
  /** Never read: TS 38.211 6.4.1.3.2.1 takes the identity of mapping type B where both types are configured. */
  readonly typeAScramblingId?: number;
  readonly pi2Bpsk: boolean;
  readonly lowPaprDmrs: boolean;
  readonly interlace0?: number;
  readonly interlace1?: number;
}
