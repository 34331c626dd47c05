import { describe, expect, test } from '@jest/globals';
import { schemaProblem } from '../../src/corpus/schema-check.js';
import { diffReport, formatDiff } from '../../src/report/diff/format.js';
import { compare, differs } from '../../src/diff/compare.js';
import { diffSchema } from '../../src/diff/result-schema.js';
import { diffResult } from '../../src/diff/result.js';
import * as word from '../support/word.js';

const { cell, deleted, docx, heading, inserted, object, paragraph, run, saved, table } = word;

const suites = ['pdsch-antenna-ports'];
const omitted = paragraph([run('&lt;Unchanged parts are omitted&gt;')]);
const format11 = heading('7.3.1.2.2', 'Format 1_1');
const sentences = [
  'The first rule holds for every port.',
  'The field has 4 bits if one codeword is on.',
  'Nothing else is sent.',
];
const whole = (...blocks: string[]) =>
  saved(
    docx(
      ...word.wholeSpecification(),
      format11,
      ...blocks.map((each) => (/^<w:(p|tbl)>/.test(each) ? each : paragraph(each))),
    ),
  );
const request = (...blocks: string[]) =>
  saved(docx(word.changeRequest('38.212', '15.3.0'), format11, ...blocks), 'cr.docx');
const math = (content: string) => `<m:oMath>${content}</m:oMath>`;
const mathRun = (text: string) => `<m:r><m:t>${text}</m:t></m:r>`;
const subscript = (index: string) =>
  math(`<m:sSub><m:e>${mathRun('l')}</m:e><m:sub>${mathRun(index)}</m:sub></m:sSub>`);

const compared = async (before: string, after: string) => {
  const comparison = await compare(before, after, { suites });
  const result = diffResult(comparison);
  const edits = result.clauses.flatMap((clause) =>
    clause.edits.map(({ words }) =>
      words.flatMap(({ kind, text }) => (kind ? `${kind} ${text.trim()}` : [])).join(', '),
    ),
  );
  return { ...result, edits, differs: differs(comparison), text: await formatDiff(comparison, 'text') };
};

describe('two versions', () => {
  test('a changed word shows with its clause and suites', async () => {
    const result = await compared(whole(...sentences), whole(...sentences.with(1, sentences[1].replace('4', '5'))));
    expect(result.clauses).toMatchObject([{ clause: 'TS 38.212 7.3.1.2.2', title: 'Format 1_1', suites }]);
    expect(result).toMatchObject({ edits: ['removed 4, added 5'], changes: [], differs: true });
    expect(result.text).toContain('The field has [-4-] {+5+} bits');
    expect(schemaProblem(diffSchema, result)).toBeUndefined();
  });

  test.each([
    ['an equation', paragraph(['at ', subscript('0')]), paragraph(['at ', subscript('1')]), 'removed l_0, added l_1'],
    ['a space between digits', 'ports 1 2', 'ports 12', 'removed 1 2, added 12'],
    ['a table that no vector uses', table('a|b', '1|2'), table('a|b', '1|3'), 'removed 2, added 3'],
  ])('%s is text too', async (_, before, after, edit) => {
    expect((await compared(whole(before), whole(after))).edits).toEqual([edit]);
  });

  test('formatting, runs and another form of an equation are no change', async () => {
    const before = whole(paragraph(['The field starts at ', subscript('0')]));
    const lowered = run('0', '<w:vertAlign w:val="subscript"/>');
    const after = whole(paragraph([run('The fi', '<w:b/>'), 'eld  starts at ', run('l', '<w:i/>'), lowered]));
    expect(await compared(before, after)).toMatchObject({
      differs: false,
      text: expect.stringContaining('no differences'),
    });
  });

  test('a clause that no suite cites is only noted', async () => {
    const other = heading('5.3.1', 'Polar coding');
    const result = await compared(whole(other, 'One way.'), whole(other, 'Another way.'));
    expect(result).toMatchObject({ differs: false, text: expect.stringContaining('also differs in 5.3.1') });
  });

  test('an object that cannot be read is never reported as alike', async () => {
    const document = whole(paragraph(['It starts at ', object]));
    const result = await compared(document, document);
    expect(result).toMatchObject({ differs: true, unread: [expect.stringContaining('TS 38.212 7.3.1.2.2')] });
    expect(result.text).not.toMatch(/no differences/i);
  });

  test('what was not read is among the notices of the JSON, and once in each other format', async () => {
    const document = whole(paragraph(['It starts at ', object]));
    const comparison = await compare(document, document, { suites });
    const { unread, notices } = JSON.parse(await formatDiff(comparison, 'json'));
    expect(unread).toEqual([expect.stringMatching(/^Not read .*TS 38.212 7.3.1.2.2/)]);
    expect(notices.filter((notice: string) => notice.startsWith('Not read'))).toEqual(unread);
    for (const format of ['text', 'markdown', 'html'] as const) {
      expect((await formatDiff(comparison, format)).match(/Not read /g)).toHaveLength(1);
    }
  });

  test.each(['markdown', 'html', 'patch'] as const)('changed words stay text in %s', async (format) => {
    const report = await diffReport(whole('Use one port.'), whole(paragraph([run('Use &lt;img&gt; port.')])), {
      suites,
      format,
    });
    expect(report).toContain(format === 'patch' ? '# ' + '    ~ Use [-one-] {+<img>+} port.' : '&lt;img&gt;');
  });

  test('two specifications are refused', async () => {
    const other = saved(docx(word.cover('TS 38.214 V18.1.0'), heading('5.1.6.2', 'DM-RS'), paragraph('Text.')));
    await expect(compare(whole(), other)).rejects.toThrow('name two versions of one specification');
  });
});

describe('a change request', () => {
  const edited = paragraph(['The field has ', deleted('4'), inserted('5'), ' bits if one codeword is on.']);
  const ports = (...rows: (string | string[])[]) => word.downlinkCaption('1') + table(word.header, ...rows);

  test('is compared in the sentences that it quotes, tracked or not', async () => {
    for (const quote of [edited, paragraph(sentences[1].replace('4', '5'))]) {
      expect((await compared(whole(...sentences), request(omitted, quote, omitted))).edits).toEqual([
        'removed 4, added 5',
      ]);
    }
  });

  test('is no change to a version that has taken it in', async () => {
    const later = whole(...sentences.with(1, sentences[1].replace('4', '5')));
    expect((await compared(later, request(edited))).differs).toBe(false);
  });

  test('shows its tracked changes against a release', async () => {
    expect(await compared('rel15', request(edited))).toMatchObject({ edits: ['removed 4, added 5'], differs: true });
  });

  test('without tracked changes has text that a release cannot confirm', async () => {
    const result = await compared('rel15', request(paragraph(sentences[1]), ports('0|1|0')));
    expect(result).toMatchObject({ differs: true, unread: [expect.stringContaining('the text of cr.docx')] });
  });

  test('does not remove the rows that it leaves out', async () => {
    expect((await compared('rel15', request(ports('0|1|0', '…|…|…', '11|2|0,2')))).differs).toBe(false);
    const { changes } = await compared('rel15', request(ports('0|1|0', '1|2|3')));
    expect(changes.map(({ id }) => id)).toEqual(['pdsch-antenna-ports/type1.len1.cw1.v1']);
  });

  test('with an unreadable row says so, and removes nothing', async () => {
    const result = await compared('rel15', request(ports('0|1|0', [cell('1'), cell('1'), cell([object])])));
    expect(result).toMatchObject({ differs: true, changes: [] });
    expect(result.text).toMatch(/Not read in cr.docx, Table 7.3.1.2.2-1: .*value 1[^]*Incomplete/);
  });
});
