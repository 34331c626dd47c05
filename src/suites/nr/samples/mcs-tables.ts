import { rowWith } from '../../../reference/cells.js';
import type { Channel } from '../../../reference/nr/channel.js';
import type { Release } from '../../../reference/release.js';
import { requireTable } from '../../../reference/table.js';

/** V15.3.0 has uplink MCS table 3 and no PT-RS limits for it, so a rejection could be as wrong as an answer. */
export const mcsTableProblem = (release: Release, channel: Channel, mcsTable = 1): string | undefined =>
  rowWith(requireTable(release, 'ptrs-mcs-limits', { channel }), 'mcsTable', mcsTable)
    ? undefined
    : `${release.name} states no ${channel.toUpperCase()} PT-RS rule for MCS table ${mcsTable}`;
