import { describe, expect, test } from '@jest/globals';
import { isOmission } from '../../../src/documents/structure/omission.js';
import { openDocuments } from '../../../src/documents/import/open-documents.js';
import { unreadIn } from '../../../src/documents/import/unread.js';
import * as word from '../../support/word.js';

const { caption, cover, deleted, docx, heading, inserted, object, paragraph, saved, table } = word;
const open = async (...blocks: string[]) => (await openDocuments(saved(docx(...blocks))))[0];
const textsOf = ({ clauses }: Awaited<ReturnType<typeof open>>) =>
  Object.fromEntries(
    [...clauses].flatMap(([number, { paragraphs }]) => (number ? [[number, paragraphs.map(({ text }) => text)]] : [])),
  );
const ts38214 = cover('TS 38.214 V19.3.0');

describe('clauses', () => {
  test('hold their own paragraphs and the rows of their tables', async () => {
    const document = await open(
      ts38214,
      paragraph(['4.1', word.tab, 'Power', word.tab, '12'], '<w:pStyle w:val="TOC2"/>'),
      heading('4.1', 'Power'),
      paragraph('One\u00A0 ‘two’.'),
      caption('Table 4.1-9: Three'),
      table('a|b'),
      heading('4.1.1a', 'More'),
      paragraph('4.2 symbols are not a heading.'),
    );
    expect(textsOf(document)).toEqual({
      '4.1': ["One 'two'.", 'Table 4.1-9: Three', 'a | b'],
      '4.1.1a': ['4.2 symbols are not a heading.'],
    });
    expect(document.clauses.get('4.1')).toMatchObject({
      title: 'Power',
      paragraphs: [{}, { table: '4.1-9' }, { table: '4.1-9', isRow: true }],
    });
  });

  test('are found in a text proposal: in a frame, without styles or a title page', async () => {
    const document = await open(table([`<w:tc>${paragraph('5.1.6.3 PT-RS reception')}${paragraph('Text.')}</w:tc>`]));
    expect([document.specification, document.isExcerpt, textsOf(document)]).toEqual([
      'TS 38.214',
      true,
      { '5.1.6.3': ['Text.'] },
    ]);
  });

  test('of a change request take a table that is quoted without its heading', async () => {
    const document = await open(
      word.changeRequest('38.214', '19.3.0'),
      heading('4.1', 'Power'),
      caption('Table 6.2.2-9: A'),
      table('a|b'),
    );
    expect(textsOf(document)).toEqual({ '4.1': [], '6.2.2': ['Table 6.2.2-9: A', 'a | b'] });
  });

  test('are there before and after tracked changes', async () => {
    const document = await open(
      ts38214,
      heading('4.1', 'Power'),
      paragraph(['At ', deleted('3'), inserted('6'), ' dB']),
    );
    expect([textsOf(await document.before()), textsOf(document)]).toEqual([
      { '4.1': ['At 3 dB'] },
      { '4.1': ['At 6 dB'] },
    ]);
  });
});

test('what could not be read is listed for the clauses in scope, with changes that are in no clause', async () => {
  const document = await open(
    ts38214,
    paragraph(inserted('New.')),
    heading('4.1', 'A'),
    paragraph(object),
    heading('4.2', 'B'),
    paragraph(object),
  );
  expect((await unreadIn(document, (clause) => clause === '4.1')).map(({ clause }) => clause)).toEqual(['', '4.1']);
});

test.each([
  ['<Unchanged parts are omitted>', true],
  ['*** Unchanged text is omitted ***', true],
  ['----- Start of Text Proposal for TS 38.214 -----', true],
  ['[...]', true],
  ['Next change', true],
  ['- otherwise, the DM-RS is omitted', false],
  ['The other ports are unchanged.', false],
  ['-', false],
])('%s marks an omission: %s', (text, expected) => expect(isOmission(text)).toBe(expected));
