// Usage: npx tsx scripts/verify/tables/main.ts show DOCUMENT NUMBER…   prints tables as the reader sees them
//        npx tsx scripts/verify/tables/main.ts write FOLDER KIND…      writes tables/ from the pinned documents
//        npx tsx scripts/verify/tables/main.ts check FOLDER KIND…      compares tables/ with them
import { unknownChoice } from '../../../src/errors.js';
import { tableKinds } from '../../../src/spec/tables/registry.js';
import { pinnedDocuments } from '../antenna-ports/extract.js';
import { checkRelease, open } from './check-release.js';
import { writeKind } from './write.js';

const [command = '', path = '', ...names] = process.argv.slice(2);

if (command === 'show') {
  const document = await open(path);
  for (const { number, caption, texts } of names.map(document.table)) {
    console.log([`Table ${number}: ${caption}`, ...texts.map((row) => row.join(' | '))].join('\n'));
  }
} else if (command === 'write') {
  for (const name of names) await writeKind(path, name);
} else if (command === 'check') {
  const kinds = tableKinds.filter(({ kind }) => names.includes(kind));
  for (const { release } of pinnedDocuments(path)) {
    const tallies = await checkRelease(path, release, kinds);
    const unread = tallies.flatMap((tally) => tally.unread);
    console.log(`${release.name}: ${tallies.length} tables agree; not read: ${unread.join('; ') || 'nothing'}`);
  }
} else {
  throw unknownChoice('command', command, ['show', 'write', 'check']);
}
