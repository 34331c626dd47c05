// The model counts the width of the precoding field from a table's rows. The text of TS 38.212 states it too.
import { publishedReleases } from '../../../src/documents/import/shipped.js';
import { textOf } from '../../../src/documents/structure/outline.js';
import { printedRowsOf, widthOf } from '../../../src/reference/nr/precoding/codepoints.js';
import { copiesOf, openCopy } from '../copies/open-copy.js';
import type { SharedCheck } from '../main.js';
import { requireEqual } from '../require-equal.js';

export const check: SharedCheck = async (folder) => {
  let count = 0;
  for (const release of publishedReleases()) {
    const clause = (await openCopy(copiesOf(folder, release, 'TS 38.212')[0])).clauses.get('7.3.1.1.2');
    const text = clause ? textOf(clause) : '';
    const sentences = [...text.matchAll(/- ((?:\d+(?:,|,? or)? )+)bits? according to Table ?(7\.3\.1\.1\.2-\w+)/g)];
    for (const table of release.tables('pusch-precoding')) {
      const stated = sentences.find(([, , number]) => number === table.number)?.[1]?.match(/\d+/g) ?? [];
      const widths = new Set(table.rows.map(({ column }) => widthOf(printedRowsOf(table, [column]))));
      const counted = [...widths].sort((left, right) => left - right);
      requireEqual(`${release.name} Table ${table.number}`, stated.map(Number), counted);
      count++;
    }
  }
  return `the widths of ${count} precoding information tables are those that the text states`;
};
