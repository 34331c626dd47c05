import { describe, expect, test } from '@jest/globals';
import * as word from '../../support/word.js';
import { read } from './read.js';

const { caption, downlinkCaption, header, paragraph, smallTable, table, uplinkCaption } = word;
const rank1 = { transformPrecoding: false, dmrsType: 1, maxLength: 1, rank: 1 };
const other = uplinkCaption('99', 'dmrs-Type=2, maxLength=1, rank=4') + smallTable;

describe('conditions', () => {
  const start = 'Antenna port(s), transform precoder is disabled';
  test.each([
    ['no colon', `Table 7.3.1.1.2-8B ${start}, dmrs-Type=1, maxLength=1, rank =1`, {}],
    ['another order', `Table 7.3.1.1.2-8B: ${start}, rank=1, maxLength=1 and dmrs-Type = 1.`, {}],
    ['odd spaces', `Table\u00A07.3.1.1.2\u20118B:\t${start}, dmrs\u2011Type=1, max\u00ADLength=1, rank\u00A0= 1`, {}],
    [
      'glued words',
      `Table7.3.1.1.2-8B${start},dmrs-Type=1,dmrs-TypeEnh is notconfigured,maxLength=1,rank=1`,
      { dmrsTypeEnh: false },
    ],
    [
      'flags',
      `Table 7.3.1.1.2-8B: ${start}, multipanelSchemeSDM is configured, dmrs-Type=eType1, maxLength=1, rank=1`,
      { dmrsTypeEnh: true, multipanelSdm: true },
    ],
  ])('%s', async (_, text, flags) => {
    const { tables, problems } = await read(caption(text), smallTable);
    expect(problems).toEqual([]);
    expect(tables['8B']).toMatchObject({ kind: 'pusch-antenna-ports', number: '7.3.1.1.2-8B' });
    expect(tables['8B'].appliesTo).toEqual({ ...rank1, ...flags });
  });

  test('π/2-BPSK and its exception', async () => {
    const start = 'Antenna port(s), transform precoder is enabled, dmrs-Type=1, maxLength=1';
    const both = 'dmrs-UplinkTransformPrecoding and tp-pi2BPSK are both configured';
    const { tables, rows } = await read(
      caption(`Table 7.3.1.1.2-6: ${start}, except that ${both} andπ/2-BPSK modulation is used`) + smallTable,
      caption(`Table 7.3.1.1.2-6A: ${start}, ${both}, π/2 BPSK modulation is used`),
      table(header, '0|2|0, nSCID= 0', '1|2|2, nSCID= 1'),
    );
    expect(tables['6'].appliesTo).toEqual({ ...rank1, transformPrecoding: true, pi2Bpsk: false });
    expect(tables['6A'].appliesTo.pi2Bpsk).toBe(true);
    expect(rows('6A')).toEqual(['0|2|0|0', '1|2|2|1']);
  });

  test.each([
    ['dmrs-Type=1, maxLength=1, rank=1, fooMode is configured', '"fooMode is configured"'],
    ['dmrs-Type=3, maxLength=1, rank=1', '"dmrs-Type=3"'],
    ['dmrs-Type=1, maxLength=1, rank=1 or 2', '"or 2"'],
    ['dmrs-Type=1, maxLength=1, rank=12', '"rank=12"'],
    ['dmrs-Type=1, maxLength=1, maxRank=2', '"maxRank=2"'],
    ['dmrs-Type=1, maxLength=1, rank=1, rank=2', 'gives rank two values'],
    ['dmrs-Type=1, rank=1', 'does not give maxLength'],
  ])('%s is named and left out', async (conditions, cause) => {
    const { tables, problems } = await read(uplinkCaption('8', conditions), smallTable, other);
    expect(Object.keys(tables)).toEqual(['99']);
    expect(problems).toEqual([expect.stringMatching(/^unknown-caption 7.3.1.1.2-8: /)]);
    expect(problems[0]).toContain(cause);
  });

  test('an unknown parameter that is not configured is named, and the table kept', async () => {
    const conditions = 'dmrs-Type=1, fooMode is not configured, maxLength=1, rank=1';
    const { tables, problems } = await read(uplinkCaption('8', conditions), smallTable);
    expect(tables['8'].appliesTo).toEqual(rank1);
    expect(problems).toEqual([expect.stringContaining('"fooMode is not configured"')]);
  });

  test('a table of neither direction is not taken for PDSCH', async () => {
    const vague = caption('Table 7.3.1.1.2-8: Antenna port(s), dmrs-Type=1, maxLength=1');
    expect((await read(vague, smallTable, other)).problems).toEqual([expect.stringContaining('PDSCH or for PUSCH')]);
  });
});

describe('two TCI states', () => {
  const twins = (first: string, second: string) => [first, second].map((end) => downlinkCaption(end) + smallTable);

  test('the text decides, whatever the numbers', async () => {
    const text =
      'With two TCI states, the UE shall use Table 7.3.1.2.2-20/22; otherwise, it shall use Table 7.3.1.2.2-20A.';
    const { tables, problems } = await read(...twins('20', '20A'), paragraph(text));
    expect([tables['20'].appliesTo.twoTciStates, tables['20A'].appliesTo.twoTciStates]).toEqual([true, false]);
    expect(problems).toEqual([]);
  });

  test('without the text, an A twin is for two, and a note says so', async () => {
    const { tables, release } = await read(...twins('1', '1A'));
    expect([tables['1'].appliesTo.twoTciStates, tables['1A'].appliesTo.twoTciStates]).toEqual([false, true]);
    expect(release.notes).toContainEqual(expect.stringContaining('Table 7.3.1.2.2-1A: The text does not say'));
  });

  test('any other letter is named', async () => {
    expect((await read(...twins('1', '1B'))).problems).toEqual([expect.stringMatching(/-1B: .*two TCI states/)]);
  });
});

describe('tables that meet', () => {
  test('two for the same inputs are both left out', async () => {
    const { tables, problems } = await read(uplinkCaption('8'), smallTable, uplinkCaption('9'), smallTable, other);
    expect(Object.keys(tables)).toEqual(['99']);
    expect(problems).toEqual([
      'conflicting-tables 7.3.1.1.2-8: Table 7.3.1.1.2-9 claims the same inputs; both are left out',
      'conflicting-tables 7.3.1.1.2-9: Table 7.3.1.1.2-8 claims the same inputs; both are left out',
    ]);
  });

  test('so are two with one number', async () => {
    const second = uplinkCaption('8', 'dmrs-Type=1, maxLength=1, rank=2');
    const { tables, problems } = await read(uplinkCaption('8'), smallTable, second, smallTable, other);
    expect(Object.keys(tables)).toEqual(['99']);
    expect(problems[0]).toContain('another table has this number');
  });

  test('a table does not answer for a flag whose own table is unreadable', async () => {
    const sdm = uplinkCaption('8A', 'dmrs-Type=1, maxLength=1, rank=1, multipanelSchemeSDM is configured');
    const { tables } = await read(uplinkCaption('8'), smallTable, sdm, paragraph(word.object));
    expect(tables['8'].appliesTo).toEqual({ ...rank1, multipanelSdm: false });
  });
});

describe('finding tables', () => {
  const title = 'Table 7.3.1.1.2-8: Antenna port(s), transform precoder is disabled, dmrs-Type=1, maxLength=1, rank=1';
  const [top, bottom] = [table(header, '0|1|0'), ['1|2|1', '2-3|Reserved|Reserved']];
  test.each([
    ['a styled list of tables', [paragraph(`${title} 12`, '<w:pStyle w:val="TOC1"/>'), caption(title), smallTable]],
    [
      'a plain list of tables',
      [paragraph([title, '<w:r><w:tab/></w:r>', '12']), table('a|b'), caption(title), smallTable],
    ],
    [
      'void tables',
      [caption('Table 7.3.1.1.2-7: Void'), uplinkCaption('6'), paragraph('Void.'), caption(title), smallTable],
    ],
    ['blank lines and a note', [caption(title), paragraph(' '), paragraph('NOTE: See above.'), smallTable]],
    ['a caption in two paragraphs', [caption(title.slice(0, 35)), caption(title.slice(35)), smallTable]],
    ['a frame', [table([`<w:tc>${caption(title)}${smallTable}${paragraph('')}</w:tc>`])]],
    ['a table cut in two', [caption(title), top, paragraph(''), table(...bottom)]],
    ['a continued table', [caption(title), top, caption('Table 7.3.1.1.2-8 (continued)'), table(header, ...bottom)]],
    [
      'other tables of ports',
      [caption('Table 7.3.1.1.9-25: PTRS'), table('Value|DMRS port', '0|1st'), caption(title), smallTable],
    ],
  ])('%s', async (_, blocks) => {
    const { tables, rows, problems } = await read(...blocks);
    expect([Object.keys(tables), problems]).toEqual([['8'], []]);
    expect(rows('8')).toEqual(['0|1|0', '1|2|1', '2-3|Reserved|Reserved']);
  });

  test.each([
    [
      'a picture for a table',
      [caption(title), paragraph(word.object)],
      /^unreadable-table 7.3.1.1.2-8: an embedded object/,
    ],
    ['a caption alone', [caption(title), paragraph('Text.')], /^unreadable-table 7.3.1.1.2-8: no table follows/],
    ['a table alone', [smallTable], /^unknown-caption after 7.3.1.1.2-99: /],
    [
      'another subject',
      [caption('Table 7.3.1.1.2-8: Port sets'), smallTable],
      /^unknown-caption 7.3.1.1.2-8: .*"Port sets"/,
    ],
  ])('%s is named', async (_, blocks, problem) => {
    const { problems, rows } = await read(other, ...blocks);
    expect(problems).toEqual([expect.stringMatching(problem)]);
    expect(rows('99')).toHaveLength(3);
  });
});
