import { expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { checkContent, idOf } from '../../support/type1-answers.js';
import { workbook } from '../../support/workbook.js';

const header = 'dmrsType,maxLength,codewords,value,cdmGroupsWithoutData,ports,frontLoadSymbols,rejected'.split(',');
const right = [1, 1, 1, 11, 2, '0,2', 1];

test('every sheet with a header is graded, and the others are named', async () => {
  const { summary, failures, notices } = await checkContent(
    workbook({
      Cover: [['Run of Monday', { xml: ' t="e"><v>#DIV/0!</v>' }]],
      Valid: [['A title'], [], header, right, ['type1', 1, 1, { xml: '><f>0*1</f><v>0</v>' }, 1, 1, 1, false]],
      Invalid: [header, [1, 1, 1, 12, null, null, null, true]],
    }),
  );
  expect(summary).toMatchObject({ total: 3, passed: 2 });
  expect([...failures]).toMatchObject([{ id: idOf(0), location: expect.stringMatching(/answers\[Valid\]:5$/) }]);
  expect(notices[0]).toMatch(/Ignored the sheet .*\[Cover\]/);
});

const error = { xml: ' t="e"><v>#N/A</v>' };
const withError = { Only: [header, [...right, error]] };
const withNotes = (...notes) => ({ Only: [[...header, 'note'], ...notes.map((note) => [...right, null, note])] });
const merged = (cells) => `<mergeCells><mergeCell ref="${cells}"/></mergeCells>`;

test.each([
  ['cells without references', workbook({ Only: [header, right, right] }, '', (xml) => xml.replace(/ r="\w+"/g, ''))],
  ['an error and a date among the notes', workbook(withNotes(error, new Date('2026-01-03')))],
  ['merged notes', workbook(withNotes('both', null), merged('I2:I3'))],
  ['a merged title', workbook({ Only: [[], ['A title'], [], header, right, right] }, merged('A2:H3'))],
  [
    'a formula filled down past the rows',
    workbook({ Only: [...withNotes(1, 2).Only, [...Array(8).fill(null), error]] }),
  ],
  ['a rounding error', workbook({ Only: [header, right, right.with(3, 10.999999999999998)] })],
  [
    'a chart sheet',
    workbook({ Chart: [], Only: [header, right, right] }, '', (xml) => xml.replace('<sheetData></sheetData>', '')),
  ],
])('a workbook with %s is read', async (_, content) => {
  expect((await checkContent(content)).summary).toMatchObject({ total: 2, passed: 2 });
});

test.each(['hidden', 'veryHidden'])('a %s sheet is left out with a notice', async (state) => {
  const sheets = { Old: [header, right.with(4, 1)], New: [header, right] };
  const { summary, notices } = await checkContent(
    workbook(sheets, '', (xml) => xml.replace('"Old"', `$& state="${state}"`)),
  );
  expect(summary).toMatchObject({ total: 1, passed: 1 });
  expect(notices[0]).toMatch(/\[Old\]: it is hidden/);
});

const withCell = (value) => workbook({ Only: [header, right.with(5, value)] });

test.each([
  ['a range that became a date', withCell(new Date('2026-01-03')), /line 2, column 6 \(ports\): .* into a date/],
  ['a formula that failed', withCell({ xml: ' t="e"><f>X</f><v>#N/A</v>' }), 'cell F2: the formula there gives an'],
  ['a formula never computed', withCell({ xml: '><f>A1</f><v/>' }), 'cell F2: the formula there has no saved value'],
  [
    'merged rows',
    workbook({ Only: [header, right, right] }, '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>'),
    'cells A2:A3: they are merged',
  ],
  [
    'a formula with no value at all',
    withCell({ xml: ' t="str"><f>A1</f>' }),
    'cell F2: the formula there has no saved',
  ],
  [
    'an error under rejected, with a prefix',
    workbook(withError, '', (xml) => xml.replace(/<(\/?)(?=c[ >]|v>)/g, '<$1x:')),
    'cell H2',
  ],
  [
    'the same with its attributes swapped',
    workbook(withError, '', (xml) => xml.replace('r="H2" t="e"', "t='e' r='H2'")),
    'cell H2',
  ],
  ['an error in the header', workbook({ Only: [[...header, error], right] }), 'cell I1'],
  ['a far cell', withCell({ place: 'ZZZZZZ2', xml: '><v>1</v>' }), 'too many cells'],
  ['a blank sheet', workbook({ Only: [] }), 'holds no answers'],
  ['another archive', zipSync({ 'a.csv': new Uint8Array(1) }), 'not an .xlsx workbook'],
  ['a large file', Buffer.alloc(17 << 20, 'PK\x03\x04'), 'more than 16 MB'],
])('%s is refused', async (_, content, message) => {
  await expect(checkContent(content)).rejects.toThrow(message);
});

test('a workbook that would unpack past the limit is not unpacked', async () => {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(1) }, { level: 0 }));
  bytes.writeUInt32LE(1 << 30, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(checkContent(bytes)).rejects.toThrow('unpacks to more than 64 MB');
});
