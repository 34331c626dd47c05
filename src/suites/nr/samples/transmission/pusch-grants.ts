// The kinds of uplink grant, as changes to an ordinary one.
import type { PuschTransmissionInput } from '../../../../reference/nr/pdu/pusch-types.js';
import { ordinary } from './common.js';

export type Change = Partial<PuschTransmissionInput>;

export const base: Change = { ...ordinary, dciFormat: '0_1', antennaPorts: 2, dmrsSequenceInit: 0 };

export const withoutFields = { antennaPorts: undefined, dmrsSequenceInit: undefined };
export const fallback = { ...withoutFields, dciFormat: '0_0' } as const;
export const rar = { ...withoutFields, dciFormat: 'rar' } as const;
export const msgA = { ...withoutFields, dciFormat: 'msgA' } as const;
export const msg3Again = { ...fallback, rntiType: 'TC', searchSpace: 'type1' } as const;
export const activation = { ...fallback, rntiType: 'CS' } as const;
export const cg1 = { dciFormat: 'cg1' } as const;

/** Every kind of grant. */
export const grants: readonly Change[] = [
  {},
  { rntiType: 'MCS-C' },
  { rntiType: 'CS' },
  { rntiType: 'CS', csRetransmission: true },
  { dciFormat: '0_2' },
  cg1,
  fallback,
  { ...fallback, searchSpace: 'type3', coreset0StartPrb: 11 },
  { ...fallback, rntiType: 'MCS-C' },
  activation,
  { ...activation, csRetransmission: true },
  msg3Again,
  rar,
  msgA,
];
