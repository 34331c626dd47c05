import { describe, expect, test } from '@jest/globals';
import { checkContent, idOf, inputOf, jsonLines, right, suite } from '../../support/type1-answers.js';

const header = 'dmrsType,maxLength,codewords,value,cdmGroupsWithoutData,ports,frontLoadSymbols,rejected';
const body = ['1,1,1,0,1,[0],1,', '1,1,1,10,2,[0 1 2 3],1,', '1,1,1,11,2,[0 3],1,', '1,1,1,12,,,,true'];
const csv = `${[header, ...body].join('\n')}\n`;
const slip = { output: { ...right[11].output, ports: [0, 3] } };
const answers = Object.entries({ 0: right[0], 10: right[10], 11: slip, 12: right[12] });
const rows = answers.map(([value, reply]) => ({ input: inputOf(Number(value)), ...reply }));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const eachLine = (change: (line: string) => string) => csv.replace(/.+/g, change);

test.each([
  ['CSV', csv],
  ['a byte-order mark and CRLF', `\uFEFF${csv.replaceAll('\n', '\r\n')}`],
  ['CR and no last line end', csv.trim().replaceAll('\n', '\r')],
  ['UTF-16 with tabs', utf16(`\uFEFF${csv.replaceAll(',', '\t')}`)],
  ['UTF-16 big-endian with no mark', utf16(csv).swap16()],
  ['Windows-1252', Buffer.from(`R\xe9sultats\n${csv.replace('[0 1 2 3]', '0\x963')}`, 'latin1')],
  ['semicolons and bare commas', csv.replaceAll(',', ';').replace('[0 3]', '0,3').replace(';10;', ';10,0;')],
  ['a sep= line', `sep=:\n${csv.replaceAll(',', ':')}`],
  ['a title and blank rows', `[draft] ports, value\n,,,\n${csv.replaceAll('\n', '\n \n,,,,\n')}`],
  [
    'other spellings',
    csv.replace(
      header,
      'DMRS Type,max_length,CODEWORDS,input.value,cdm groups without data,Ports ,front-load symbols,Rejected',
    ),
  ],
  ['reversed columns', eachLine((line) => line.split(',').reverse().join())],
  ['extra columns', eachLine((line) => (line === header ? `id,${line},note` : `7,${line},"a, ""b""\nc"`))],
  ['quotes and spaces', eachLine((line) => `"${line.replaceAll(',', '", "')}"`)],
  ['a delimiter after each row', eachLine((line) => (line === header ? line : `${line},`))],
  ['spreadsheet values', csv.replace('true', 'TRUE').replace(',10,2,', ',10.0,2.0,').replace('[0]', '0')],
  ['MATLAB filler', csv.replace(',,,true', 'NaN,NaN,0,1').replaceAll(',\n', ',0\n')],
  ['braces without quotes', csv.replace('[0 1 2 3]', '{0,1,2,3}').replace('[0 3]', '"0,3"')],
  ['a repeated header', csv.replace(body[2], `${header}\n${body[2]}`)],
  ['exponents', csv.replace('1,1,1,10', '1E+00,1,1,1E+01')],
  ['joined files', `\uFEFF${csv.replace(body[2], `\uFEFF"${header.replace(',', '",')}\n${body[2]}`)}`],
  ['a title with a date', `Run 7,2026-01-03,10:30,build,17\n${csv}`],
  ['a list over two lines', csv.replace('[0 1 2 3]', '"0,1,\n2,3"')],
  ['JSON Lines', jsonLines(rows)],
  ['a JSON array', JSON.stringify(rows)],
  ['pretty JSON in UTF-16', utf16(`\uFEFF${JSON.stringify(rows, null, 2)}`)],
  ['a struct array', JSON.stringify(rows.map((row) => ({ output: [], rejected: [], ...row }))).replace('[0]', '0')],
  ['flat records', JSON.stringify(rows.map(({ input, output, rejected }) => ({ ...input, ...output, rejected })))],
  ['numbers as text', jsonLines(rows).replace(/\d+/g, '"$&"').replace('true', '1').replaceAll('dmrsType', 'dmrs_type')],
  [
    'replies by id',
    jsonLines([{ hello: {} }, ...answers.map(([value, reply]) => ({ id: idOf(Number(value)), ...reply }))]),
  ],
])('%s', async (_, content) => {
  const { summary, failures } = await checkContent(content);
  expect(summary).toMatchObject({ total: 4, passed: 3, failed: 1 });
  expect([...failures]).toMatchObject([{ id: idOf(11), actual: slip }]);
});

test('lines are counted across chunks, quoted line ends and CRLF', async () => {
  const content = `title\n${header},note\n${`${body[0]},"é\nb"\n`.repeat(5000)}${body[2]}\n`.replaceAll('\n', '\r\n');
  const { summary, failures } = await checkContent(content);
  expect(summary.passed).toBe(5000);
  expect([...failures][0].location).toMatch(/answers:10003$/);
});

describe('a file that cannot be read is refused with the place', () => {
  test.each([
    ['a date', csv.replace('[0 3]', '3-Jan'), /answers, line 4, column 6 \(ports\): "3-Jan" .* date/],
    ['a date as a number', csv.replace('[0 3]', '46025'), /line 4, column 6 \(ports\): .* date/],
    ['a list without quotes', csv.replace('[0 3]', '0,3'), 'line 4: 9 cells under a header of 8'],
    ['the same in the first row', csv.replace('[0]', '0,1'), 'line 2: 9 cells under a header of 8'],
    ['an input out of range', csv.replace('1,1,1,10', '3,1,1,10'), 'line 3, column 1 (dmrsType): expected one of 1, 2'],
    ['a blank input', csv.replace('1,1,1,10', '1,1,1,'), 'line 3, column 4 (value): the input is missing'],
    ['an unclear rejection', csv.replace('true', 'x'), 'line 5, column 8 (rejected): expected true or false'],
    ['a repeated column', csv.replace('rejected', 'Ports'), 'line 1: columns 6 and 8 are both ports'],
    ['an open quote', csv.replace('[0 3]', '"0'), 'line 4: a quoted cell is not closed'],
    ['ditto marks', `${header},note\n${body[0]},"\n${body[2]},"\n${body[1]},`, 'line 2: a quote opens here'],
    ['stray quotes', `id,rejected,note\n${idOf(12)},1,"as above\n${idOf(0)},1,5"`, 'line 2: a quote opens here'],
    ['a row above the header', `A title\n${body[3]}\n${csv}`, 'line 2: this looks like a row'],
    ['the same by id', `${idOf(0)},1\nid,rejected\n${idOf(12)},1`, 'line 1: this looks like a row'],
    ['no header', body.join('\n'), 'a header row that names dmrsType'],
    ['no rows', header, 'holds no answers'],
    ['nothing', ' \n', 'is empty'],
    ['a cut workbook', 'PK\x03\x04', 'is a damaged workbook'],
    ['an endless line', `${header}\n${'x'.repeat(17 << 20)}`, 'line 2: longer than 16777216 characters'],
    ['an endless answer', `{"a":"${'x'.repeat(17 << 20)}`, 'line 1: the answer that starts here is not closed within'],
    ['deep nesting', `\n{"a":${'['.repeat(100_000)}`, 'line 2: nested more than 32 deep'],
    ['a log line', `booting\n${jsonLines(rows)}`, /line 1: expected an answer .* got "booting"/],
    ['a cut line', jsonLines(rows).slice(0, -2), 'line 4: the answer that starts here is never closed'],
    ['a cut array', JSON.stringify(rows).slice(0, -1), 'the array is never closed'],
    ['an unknown input', jsonLines([{ input: { rank: 1 } }]), /unknown pdsch-antenna-ports field "rank"; choose from/],
    ['an unknown id', jsonLines([{ id: `${suite}/v1`, rejected: true }]), 'no input of pdsch-antenna-ports has the id'],
    ['a numbered reply', jsonLines([{ id: 1, rejected: true }]), 'got only the id 1'],
    ['an id of another input', jsonLines([{ id: idOf(2), ...rows[0] }]), 'value: the row says 0, but the id'],
  ])('%s', async (_, content, message) => {
    await expect(checkContent(content)).rejects.toThrow(message);
  });
});
