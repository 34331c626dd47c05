// The model counts the width of the precoding field from a table's rows. The text of TS 38.212 states it too.
import { runsOf, widthOf } from '../../../src/reference/nr/precoding/codepoints.js';
import { requireEqual } from '../antenna-ports/compare.js';
import { pinnedDocuments } from '../antenna-ports/extract.js';
import type { SharedCheck } from '../main.js';
import { copiesOf, open } from '../tables/check-release.js';

export const check: SharedCheck = async (folder) => {
  let count = 0;
  for (const { release } of pinnedDocuments(folder)) {
    const { text } = await open(copiesOf(folder, release, 'TS 38.212')[0]);
    const sentences = [...text.matchAll(/- ((?:\d+(?:,|,? or)? )+)bits? according to Table ?(7\.3\.1\.1\.2-\w+)/g)];
    for (const table of release.tables('pusch-precoding')) {
      const stated = sentences.find(([, , number]) => number === table.number)?.[1]?.match(/\d+/g) ?? [];
      const widths = new Set(table.rows.map(({ column }) => widthOf(runsOf(table, [column]))));
      const counted = [...widths].sort((left, right) => left - right);
      requireEqual(`${release.name} Table ${table.number}`, stated.map(Number), counted);
      count++;
    }
  }
  return `the widths of ${count} precoding information tables are those that the text states`;
};
