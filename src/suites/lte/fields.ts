import { range } from '../../reference/cells.js';
import type { SignallingConfiguration } from '../../reference/drafts/lte-signalling.js';
import { product } from '../domain.js';
import { type InputFields, integer, listOf, oneOf, word } from '../field.js';

export const ltePorts: readonly number[] = range(7, 14);

export const ltePort = { tag: 'p', shape: integer(7, 14), about: 'The antenna port.' } as const;

/** Wider than any published row, so that a draft's slip is a lint finding and no schema error. */
export const ltePortList = {
  shape: listOf(integer(0, 63), 16, 1),
  role: 'ports',
  about: 'Antenna ports as LTE numbers them, from 7, in layer order.',
} as const;

const schemes = ['non-orthogonal', 'sf4', 'sf2', 'hybrid-sf2', 'hybrid-sf2-4'];

export const signallingFields: InputFields<SignallingConfiguration> = {
  scheme: { tag: '', shape: word(...schemes), about: 'The MU-MIMO DM-RS scheme.' },
  txAntennas: { tag: 'tx', shape: oneOf(2, 4, 8), about: 'Transmit antennas of the eNB.' },
  rxAntennas: { tag: 'rx', shape: oneOf(2, 4, 8), about: 'Receive antennas of the UE.' },
  transportBlocks: { tag: 'tb', shape: oneOf(1, 2), about: 'Transport blocks enabled.' },
};

export const signallingConfigurations = (): SignallingConfiguration[] =>
  product({ scheme: schemes, txAntennas: [2, 4, 8], rxAntennas: [2, 4, 8], transportBlocks: [1, 2] });
