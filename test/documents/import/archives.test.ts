import { describe, expect, test } from '@jest/globals';
import { strToU8, zipSync } from 'fflate';
import { UsageError } from '../../../src/errors.js';
import { isDocumentPath, readDocument } from '../../../src/documents/import/read-document.js';
import { scratch } from '../../support/cli.js';
import * as word from '../../support/word.js';
import { read, readFile } from './read.js';

const { cover, docx, paragraph, saved, smallTable, table } = word;
const [uplink, downlink] = [word.uplinkCaption('8') + smallTable, word.downlinkCaption('1') + smallTable];
const oldWord = Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);

/** An archive whose directory gives its one entry another size. */
const claiming = (size: number) => {
  const archive = Buffer.from(docx(cover(), uplink));
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
};

describe('what the document is', () => {
  test.each([
    ['a title page', [cover()], 'V20.1.0', true],
    ['a title page in a table', [table('3GPP TS 38.212 V20.1.0 (2027-03)')], 'V20.1.0', true],
    ['an unapproved version', [cover('TS 38.212 V1.2.0')], 'V1.2.0', false],
    ['tracked changes', [cover(), paragraph(word.inserted('New.'))], 'V20.1.0', false],
    ['a change request', [word.changeRequest('38.212', '18.1.0')], 'V18.1.0', false],
    ['no title page', [], 'unknown', false],
  ])('%s', async (_, blocks, version, normative) => {
    const { release } = await read(...blocks, uplink);
    expect(release).toMatchObject({ name: 'spec', specifications: { 'TS 38.212': version }, normative });
  });

  test('any file counts as a document, and no folder or release', () => {
    const paths = [saved('', 'a.txt'), 'missing.docx', scratch(), 'rel18'];
    expect(paths.map(isDocumentPath)).toEqual([true, true, false, false]);
  });
});

test('the parts in a zip are one document, and the rest is passed over', async () => {
  const archive = zipSync({
    'spec/38212_s10.docx': docx(downlink),
    'spec/38212_s2.docx': docx(uplink),
    'spec/38212_s2-marked.docx': docx(uplink),
    'spec/38212_cover.docx': docx(cover()),
    'sheet.docx': docx(paragraph('Presentation to the plenary')),
    'sheet.doc': oldWord,
    '38213.docx': docx(cover('TS 38.213 V20.1.0'), word.downlinkCaption('2'), smallTable),
    '__MACOSX/spec/._38212_s2.docx': strToU8('fork'),
  });
  const { tables, problems, release } = await readFile(saved(archive, '38212.zip'));
  expect([Object.keys(tables), problems]).toEqual([['1', '8'], []]);
  expect(release.specifications).toEqual({ 'TS 38.212': 'V20.1.0' });
  expect(release.notes).toContain('Other documents in the archive were not read: sheet.doc, 38213.docx.');
});

describe('refusals', () => {
  const good = docx(cover(), uplink);
  const stored = Buffer.from(word.docxOf(word.documentXml(uplink), { level: 0 }));
  const flipped = Buffer.from(stored.toString('latin1').replace('>2-3<', '>2-7<'), 'latin1');
  test.each([
    ['an empty file', '', 'is empty'],
    ['a PDF', '%PDF-1.7', 'is a PDF'],
    ['a .doc', oldWord, 'save it as .docx'],
    ['a .doc in a zip', zipSync({ 'a.doc': oldWord }), 'holds a.doc, a Word 97-2003 .doc'],
    ['text', 'Table 1', 'neither a .docx nor a .zip'],
    ['a workbook', zipSync({ 'xl/workbook.xml': strToU8('<a/>') }), 'holds no .docx'],
    ['another specification', docx(cover('TS 36.212 V19.3.0'), uplink), 'or TS 38.214, got TS 36.212 V19.3.0'],
    ['a document without the tables', docx(cover(), table('a|b')), 'has no table that a suite uses'],
    ['a document of nothing known', docx(paragraph('Minutes')), 'has no title page, table or clause of TS 38.211'],
    ['only unreadable tables', docx(word.uplinkCaption('8'), paragraph(word.object)), 'Table 7.3.1.1.2-8: an embedded'],
    [
      'two versions',
      zipSync({ 'a.docx': good, 'b.docx': docx(cover('TS 38.212 V21.0.0'), uplink) }),
      'V20.1.0 and V21.0.0',
    ],
    ['a broken download', good.subarray(0, -30), 'its end is missing'],
    ['a damaged directory', Buffer.concat([good.subarray(0, 20), good.subarray(40)]), 'directory cannot be read'],
    ['one damaged digit', flipped, 'fails its checksum'],
    ['an archive that expands too far', claiming(300e6), 'expands to 300 MB, past the limit of 256 MB'],
    ['the same inside a zip', zipSync({ 'a.docx': claiming(300e6) }), 'past the limit of 256 MB'],
    ['an archive that understates its size', claiming(100), 'expands past its stated size'],
    ['XML that is cut short', word.docxOf(word.documentXml(uplink).slice(0, -20)), 'word/document.xml: '],
    ['deep nesting', docx('<w:sdt>'.repeat(300)), 'nest past the limit of 200'],
    ['an endless equation', docx(paragraph(`<m:oMath>${'<m:r/>'.repeat(20_001)}</m:oMath>`)), 'limit of 20000 runs'],
    ['an endless text', docx(paragraph('a'.repeat(9e6))), 'past the limit of 8 MB'],
  ])('%s', async (_, content, cause) => {
    const reading = readFile(saved(content));
    await expect(reading).rejects.toThrow(UsageError);
    await expect(reading).rejects.toThrow(cause);
  });

  test('a missing file and a folder', async () => {
    await expect(readDocument('missing.docx')).rejects.toThrow('cannot read missing.docx: no such file');
    await expect(readDocument(scratch())).rejects.toThrow('it is a folder');
  });
});
