import { integerCell, requireRowWith } from '../../cells.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { requireTable } from '../../table.js';
import type { Channel } from '../channel.js';

export interface ScheduledMcs {
  readonly mcs: readonly number[];
  readonly initialMcs?: readonly number[];
}

/** V, the highest index that is no retransmission. V15.3.0 states that of table 3 in the downlink clause alone. */
export const highestMcs = (release: Release, channel: Channel, mcsTable: number): number => {
  const own = requireTable(release, 'ptrs-mcs-limits', { channel });
  const endsEarlier = own.rows.every((row) => integerCell(own, row, 'mcsTable') < mcsTable);
  const table = endsEarlier ? requireTable(release, 'ptrs-mcs-limits', { channel: 'pdsch' }) : own;
  return integerCell(table, requireRowWith(table, 'mcsTable', mcsTable), 'V');
};

/** The indices of which the higher says which codeword has PT-RS: initial in the uplink, scheduled in the downlink. */
export const comparedMcs = (
  release: Release,
  channel: Channel,
  { mcs, initialMcs }: Partial<ScheduledMcs>,
): readonly number[] | undefined =>
  initialMcs?.length === 2 &&
  mcs?.length === 2 &&
  (channel === 'pusch' || readsOtherwise(release, 'retransmission-codeword'))
    ? initialMcs
    : mcs;

/**
 * The index that sets the time density (TS 38.214 5.1.6.3 and 6.2.3.1). It is above V where that of the initial
 * transmission is needed and not given.
 */
export const densityMcs = (
  release: Release,
  input: ScheduledMcs & { readonly channel: Channel; readonly maxPtrsPorts?: number },
  V: number,
): number => {
  const { channel, mcs, initialMcs = mcs } = input;
  if (channel === 'pusch' && mcs.length === 2 && input.maxPtrsPorts === 2) return Math.max(...initialMcs);
  const compared = comparedMcs(release, channel, input) as readonly number[];
  const codeword = compared.indexOf(Math.max(...compared));
  const scheduled = mcs[codeword] as number;
  return scheduled > V ? (initialMcs[codeword] ?? scheduled) : scheduled;
};
