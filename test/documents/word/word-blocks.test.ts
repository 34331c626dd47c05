import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { omml } from '../../support/equations.js';
import * as word from '../../support/word.js';
import { blocksOf } from './blocks.js';

const { cell, deleted, inserted, paragraph, row, run, table } = word;

const blocks = (...xml: string[]) => blocksOf(word.docx(...xml));

const field = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;

describe('text', () => {
  test.each([
    ['split runs', ['1', '0,', '11'], '10,11'],
    ['a non-breaking hyphen', ['0', '<w:r><w:noBreakHyphen/></w:r>', '3'], '0-3'],
    ['a break and a tab', ['a', '<w:r><w:br/><w:tab/></w:r>', 'b'], 'a\n\tb'],
    ['a field, by its result', ['<w:r><w:instrText>SEQ Table</w:instrText></w:r>', '7'], '7'],
    ['an equation', [omml({ base: '2', sup: '3' })], '2^3'],
    ['a subscript, as in an equation', ['N', run('RB', '<w:vertAlign w:val="subscript"/>')], 'N_RB'],
    ['an ordinal', ['1', run('st', '<w:vertAlign w:val="superscript"/>')], '1st'],
    ['a run in the Symbol font', [run('m£', '<w:rFonts w:ascii="Symbol"/>')], 'μ≤'],
    [
      'no equation in the instruction of a field',
      [field('begin'), omml('x'), field('separate'), 'y', field('end')],
      'y',
    ],
    ['a superscript', ['3', run('1', '<w:vertAlign w:val="superscript"/>')], '3^1'],
    ['hidden text', ['3', run('1', '<w:vanish/>'), run('2', '<w:vanish w:val="0"/>')], '32'],
    ['pi in the Symbol font', ['<w:r><w:sym w:font="Symbol" w:char="F070"/></w:r>'], 'π'],
    ['an object', ['0,', word.object], '0,\uFFFC'],
  ])('%s', async (_, parts, text) => expect(await blocks(paragraph(parts))).toEqual([text]));

  test('does not depend on where runs end, or on bold and italics', async () => {
    const formats = ['', '<w:strike/>', '<w:vertAlign w:val="subscript"/>', '<w:vertAlign w:val="superscript"/>'];
    const runs = fc.array(fc.tuple(fc.stringMatching(/^[ab1 ,]{1,5}$/), fc.constantFrom(...formats)), { minLength: 1 });
    const samples = fc.sample(runs, { seed: 38214, numRuns: 100 });
    const whole = samples.map((sample) => paragraph(sample.map(([text, format]) => run(text, format))));
    const split = samples.map((sample) =>
      paragraph(sample.flatMap(([text, format]) => [...text].map((sign) => run(sign, `<w:b/><w:i/>${format}`)))),
    );
    expect(await blocks(...split)).toEqual(await blocks(...whole));
  });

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

  test('or rejected, for the text before them', async () => {
    const joined = paragraph([deleted('1'), inserted('2')], '<w:rPr><w:ins/></w:rPr>') + paragraph('3');
    const rows = table(row([cell(deleted('a'))], '<w:del/>'), row('b', '<w:ins/>'));
    expect(await blocksOf(word.docx(joined, rows), 'before')).toEqual(['13', ['a']]);
  });

  test('inside an equation', async () => {
    const gone = (text: string) => `<w:del><m:r><m:t>${text}</m:t></m:r></w:del>`;
    const fraction = `<m:f><m:fPr><m:ctrlPr><w:del/></m:ctrlPr></m:fPr><m:num>${gone('1')}</m:num><m:den>${gone('2')}</m:den></m:f>`;
    const content = word.docx(paragraph(`<m:oMath>${fraction}<m:r><w:ins><m:t>3</m:t></w:ins></m:r></m:oMath>`));
    expect([await blocksOf(content, 'before'), await blocksOf(content)]).toEqual([['1/2'], ['3']]);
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
