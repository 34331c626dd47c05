import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@jest/globals';
import { markDifference } from '../../../src/report/run/mark-difference.js';
import { terminalReport } from '../../../src/report/run/terminal.js';
import { changing, graded, rightReply, textOf } from '../../support/graded.js';

const oneFailure = (reply, extra = {}) =>
  graded('pdsch-antenna-ports', (vector) => (vector.id.endsWith('/type2.len1.cw1.v23') ? reply : rightReply(vector)), {
    extra,
  });
const wrongPort = { output: { cdmGroupsWithoutData: 2, ports: [0, 1], frontLoadSymbols: 1 } };

test('a failure shows its input, the marked difference and the citation', () => {
  expect(textOf(terminalReport(oneFailure(wrongPort, { location: 'a.csv:12', replay: 'run --seed 1' })))).toContain(`
pdsch-antenna-ports/type2.len1.cw1.v23
  input     dmrsType=2 maxLength=1 codewords=1 value=23 dmrsTypeEnh=false twoTciStates=false
  expected  cdmGroupsWithoutData=2 ports=[0 2] frontLoadSymbols=1
  actual    cdmGroupsWithoutData=2 ports=[0 1] frontLoadSymbols=1
                                            ^
  source    TS 38.212 7.3.1.2.2, Table 7.3.1.2.2-3, value 23
  replay    run --seed 1
  at        a.csv:12
`);
});

test('an error shows its signal and the end of standard error', () => {
  const stderr = Array.from({ length: 30 }, (_, index) => `line ${index}\r\n`).join('');
  const text = textOf(terminalReport(oneFailure({ error: 'died', signal: 'SIGSEGV', stderr })));
  expect(text).toMatch(/actual +error: died \(SIGSEGV\)/);
  expect(text).toContain('| line 29\n');
  expect(text).not.toContain('line 21');
});

test('a misspelt output is shown beside the absent one', () => {
  const text = textOf(
    terminalReport(oneFailure({ output: { cdmGroupsWithoutData: 2, prots: [0, 2], frontLoadSymbols: 1 } })),
  );
  expect(text).toContain('ports=(absent) frontLoadSymbols=1 prots=[0 2]');
});

test('colour adds nothing but colour', () => {
  const [plain, colored] = [false, true].map((color) => textOf(terminalReport(oneFailure(wrongPort), { color })));
  expect(colored).not.toBe(plain);
  expect(stripVTControlCharacters(colored)).toBe(plain);
});

test('many failures make a short report that fits the width and says how to see the rest', () => {
  const result = graded(
    'pusch-antenna-ports',
    changing(({ ports }) => ({ ports: ports.map((port) => port + 1000) })),
  );
  const lines = textOf(terminalReport(result, { width: 72 }))
    .trimEnd()
    .split('\n');
  expect(lines.length).toBeLessThan(60);
  expect(lines.filter((line) => line.length > 72)).toEqual([]);
  expect(lines.join(' ')).toMatch(new RegExp(`${result.summary.failed - 3} more not shown.*--format json`));
  expect(lines.slice(-4).join('\n')).toMatch(/^FAILS +Required/m);
});

test('a run that conforms ends by saying so', () => {
  const text = textOf(terminalReport(graded('lte-pusch-cyclic-shift', rightReply, { release: 'lte' })));
  expect(text).toMatch(
    /^acme-l1 4.2 against lte\n[^]*\nCONFORMS +Required by the specification. 32 valid vectors: 32 passed\nNOT TESTED .*\n$/,
  );
});

test.each([
  [[2, 7, 11], [2, 11], '[2 <7> 11]', '[2 11]'],
  [[2, 9], [2, 6, 9], '[2 9]', '[2 <6> 9]'],
  [[0], 0, '[0]', '[0]'],
  [[0], ['0'], '[<0>]', '[<"0">]'],
  [2, '2', '<2>', '<"2">'],
  ['0110', '0100', '01<1>0', '01<0>0'],
  [[1], undefined, '[1]', '<(absent)>'],
  [`${'0'.repeat(200)}1`, '0'.repeat(201), '(196 equal)…0000<1>', '(196 equal)…0000<0>'],
])('marks %j against %j', (expected, actual, ...shown) => {
  const sides = markDifference(expected, actual);
  expect(sides.map((spans) => spans.map(({ text, marked }) => (marked ? `<${text}>` : text)).join(''))).toEqual(shown);
});
