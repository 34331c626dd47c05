import { describe, expect, test } from '@jest/globals';
import { readDocxBlocks } from '../../../src/spec/word/word-blocks.js';
import * as word from '../../support/word.js';

const { cell, deleted, inserted, paragraph, row, run, table } = word;

const blocksOf = async (content: Uint8Array) => {
  const blocks = [];
  for await (const block of readDocxBlocks(word.saved(content))) {
    blocks.push(
      block.type === 'table' ? block.rows.map((cells) => cells.map(({ text }) => text).join('|')) : block.text,
    );
  }
  return blocks;
};
const blocks = (...xml: string[]) => blocksOf(word.docx(...xml));

describe('text', () => {
  test.each([
    ['split runs', ['1', '0,', '11'], '10,11'],
    ['a non-breaking hyphen', ['0', '<w:r><w:noBreakHyphen/></w:r>', '3'], '0-3'],
    ['a break and a tab', ['a', '<w:r><w:br/><w:tab/></w:r>', 'b'], 'a\n\tb'],
    ['a field, by its result', ['<w:r><w:instrText>SEQ Table</w:instrText></w:r>', '7'], '7'],
    ['an equation', ['<m:oMath><m:r><m:t>2</m:t></m:r><m:sup><m:r><m:t>3</m:t></m:r></m:sup></m:oMath>'], '2^3'],
    ['a superscript', ['3', run('1', '<w:vertAlign w:val="superscript"/>')], '3^1'],
    ['hidden text', ['3', run('1', '<w:vanish/>'), run('2', '<w:vanish w:val="0"/>')], '32'],
    ['pi in the Symbol font', ['<w:r><w:sym w:font="Symbol" w:char="F070"/></w:r>'], 'π'],
    ['an object', ['0,', word.object], '0,\uFFFC'],
  ])('%s', async (_, parts, text) => expect(await blocks(paragraph(parts))).toEqual([text]));

  test('tab stops and the formatting of the paragraph mark are not text', async () => {
    const properties = '<w:tabs><w:tab w:pos="1"/></w:tabs><w:rPr><w:vanish/></w:rPr>';
    expect(await blocks(paragraph('a', properties))).toEqual(['a']);
  });

  test('a character is whole across the pieces of the stream', async () => {
    const text = 'π–'.repeat(60_000);
    expect(await blocks(paragraph(text))).toEqual([text]);
  });

  test('other prefixes and UTF-16', async () => {
    const xml = word.documentXml(table('a|π')).replace(/\bw(?=[:=])/g, 'ns0');
    expect(await blocksOf(word.docxOf(Buffer.from(`\uFEFF${xml}`, 'utf16le')))).toEqual([['a|π']]);
  });
});

describe('tracked changes are accepted', () => {
  test('insertions, deletions and moves', async () => {
    const moved = [`<w:moveFrom>${run('a')}</w:moveFrom>`, 'b', `<w:moveTo>${run('a')}</w:moveTo>`];
    const undone = `<w:ins>${deleted('9')}</w:ins>`;
    expect(await blocks(paragraph([deleted('1'), inserted('2'), undone]), paragraph(moved))).toEqual(['2', 'ba']);
  });

  test('a deleted paragraph mark joins two paragraphs', async () => {
    expect(await blocks(paragraph('a', '<w:rPr><w:del/></w:rPr>'), paragraph('b'))).toEqual(['ab']);
  });

  test('rows, cells and whole tables', async () => {
    const edited = table(row('a|b', '<w:del/>'), row('c|d', '<w:ins/>'), ['e', cell('x', '<w:cellDel/>'), 'f']);
    expect(await blocks(edited, table(row('gone', '<w:del/>')))).toEqual([['c|d', 'e|f']]);
  });

  test('former formatting is ignored', async () => {
    const former = '<w:tcPrChange><w:tcPr><w:vMerge/></w:tcPr></w:tcPrChange>';
    expect(await blocks(table('a', [cell('b', former)]))).toEqual([['a', 'b']]);
  });

  test('a merge that began in a deleted row takes nothing from the row before', async () => {
    const start = row([cell(deleted('2'), '<w:vMerge w:val="restart"/>')], '<w:del/>');
    expect(await blocks(table('1', start, [cell('', '<w:vMerge/>')]))).toEqual([['1', '']]);
  });
});
