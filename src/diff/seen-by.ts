import type { Release } from '../reference/release.js';

/** A table of these kinds is selected only for its own channel. Not so `ptrs-mcs-limits`: the uplink borrows a row. */
export const perChannelKinds: readonly string[] = [
  'allocations',
  'dmrs-port-parameters',
  'dmrs-positions',
  'dmrs-supported-ports',
  'epre-ratio',
  'ptrs-frequency-density',
  'ptrs-re-offset',
  'ptrs-time-density',
];

/** The release less the tables that a suite of one channel never selects, since they are for the other. */
export const seenBy = (suite: string, release: Release): Release => {
  const channel = /^(pdsch|pusch)-/.exec(suite)?.[1];
  if (!channel) return release;
  const tables: Release['tables'] = (kind) =>
    release
      .tables(kind)
      .filter(
        ({ appliesTo }) => !perChannelKinds.includes(kind) || [appliesTo.channel ?? channel].flat().includes(channel),
      );
  return { ...release, tables };
};
