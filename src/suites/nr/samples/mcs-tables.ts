import { rowWith } from '../../../reference/cells.js';
import type { Channel } from '../../../reference/nr/channel.js';
import type { Release } from '../../../reference/release.js';
import { requireTable } from '../../../reference/table.js';

export const hasPtrsLimits = (release: Release, channel: Channel, mcsTable: number): boolean =>
  rowWith(requireTable(release, 'ptrs-mcs-limits', { channel }), 'mcsTable', mcsTable) !== undefined;

/** Uplink MCS table 3 is in every release. V15.3.0 omits its PT-RS limits, so `rel15` answers it and freezes nothing on them. */
export const mcsTableProblem = (release: Release, channel: Channel, mcsTable = 1): string | undefined =>
  mcsTable === 3 || hasPtrsLimits(release, channel, mcsTable)
    ? undefined
    : `${release.name} states no ${channel.toUpperCase()} PT-RS rule for MCS table ${mcsTable}`;
