// Usage: npx tsx scripts/verify/tables/main.ts show DOCUMENT NUMBER…   prints tables as the reader sees them
//        npx tsx scripts/verify/tables/main.ts write FOLDER KIND…      writes tables/ from the pinned documents
//        npx tsx scripts/verify/tables/main.ts check FOLDER KIND…      compares tables/ with them
import { unknownChoice } from '../../../src/errors.js';
import { publishedReleases } from '../../../src/documents/import/shipped.js';
import { printedTable } from '../../../src/documents/tables/printed-table.js';
import { openCopy } from '../copies/open-copy.js';
import { checkRelease } from './check-release.js';
import { writeKind } from './write.js';

const [command = '', path = '', ...names] = process.argv.slice(2);

if (command === 'show') {
  const tables = (await openCopy(path, names)).tables.filter(({ number, grids }) => names.includes(number) && grids[0]);
  for (const { number, caption, texts } of tables.map(printedTable)) {
    console.log([`Table ${number}: ${caption}`, ...texts.map((row) => row.join(' | '))].join('\n'));
  }
} else if (command === 'write') {
  for (const name of names) await writeKind(path, name);
} else if (command === 'check') {
  for (const release of publishedReleases()) {
    const results = await checkRelease(path, release, names);
    const unread = results.flatMap(({ table, lost, unread }) => [
      ...lost.map((cell) => `${table.number} ${cell}`),
      ...unread,
    ]);
    console.log(`${release.name}: ${results.length} tables agree; not read: ${unread.join('; ') || 'nothing'}`);
  }
} else {
  throw unknownChoice('command', command, ['show', 'write', 'check']);
}
