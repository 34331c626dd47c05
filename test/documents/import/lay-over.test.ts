import { describe, expect, test } from '@jest/globals';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { readDocument } from '../../../src/documents/import/read-document.js';
import { tablesOf } from '../../../src/documents/import/shipped.js';
import { lint } from '../../../src/documents/lint/lint.js';
import { compoundFile, docxWith, embedded, mtef, omml } from '../../support/equations.js';
import * as word from '../../support/word.js';

const {
  caption,
  cell,
  changeRequest,
  cover,
  deleted,
  docx,
  header,
  heading,
  paragraph,
  row,
  saved,
  table,
  uplinkCaption,
} = word;

const read = async (content: Uint8Array | Uint8Array[], base?: string) => {
  const reading = await readDocument(
    [content].flat().map((each) => saved(each)),
    base ? loadRelease(base) : undefined,
  );
  const tables = reading.release.kinds().flatMap(reading.release.tables);
  const find = (number: string) => tables.find((each) => each.number === number);
  const rows = (number: string) => find(number)?.rows.map((each) => Object.values(each).join('|'));
  return {
    ...reading,
    find,
    rows,
    problems: reading.problems.map(({ rule, table, message }) => `${rule} ${table}: ${message}`),
  };
};

const epre = (number: string, second: string, title = 'The ratio of PDSCH EPRE to DM-RS EPRE') =>
  caption(`Table ${number}: ${title}`) +
  table('Groups without data|type 1|type 2', '1|0 dB|0 dB', `2|${second}|-3 dB`, '3|-|-4.77 dB');
const l0 = { base: 'l', sub: '0' };
const positions = (last: string[], title = 'PDSCH DM-RS positions for double-symbol DM-RS') =>
  caption(`Table 7.4.1.1.2-4: ${title}`) +
  table('ld|dmrs-AdditionalPosition', ['10', omml(l0), cell(last), '', omml(l0), omml([l0, ',7']), '']);
const [ts38211, ts38214] = [cover('TS 38.211 V19.3.0'), cover('TS 38.214 V19.3.0')];

describe('the release underneath', () => {
  test.each([
    ['TS 38.214 V16.9.0', undefined, 'rel16'],
    ['TS 38.214 V25.0.0', undefined, 'rel19'],
    ['TS 38.214 V2.0.0', undefined, 'rel15'],
    ['TS 38.214 V16.9.0', 'rel18', 'rel18'],
  ])('of %s, with the option %s, is %s', async (title, option, name) => {
    const { base, release, rows } = await read(docx(cover(title), epre('4.1-1', '-2 dB')), option);
    expect([base.name, release.suites]).toEqual([name, loadRelease(name).suites]);
    expect(release.specifications).toEqual({ ...loadRelease(name).specifications, 'TS 38.214': title.slice(10) });
    expect([rows('4.1-1')?.[1], rows('6.2.2-1')?.[1]]).toEqual(['1|2|-2', '1|2|-3']);
  });

  test('takes several documents at once, and is the oldest of theirs', async () => {
    const { base, rows } = await read([
      docx(cover('TS 38.214 V17.1.0'), epre('4.1-1', '-2 dB')),
      docx(ts38211, positions([omml([l0, ',6'])])),
    ]);
    expect([base.name, rows('4.1-1')?.[1], rows('7.4.1.1.2-4')?.[7]]).toEqual([
      'rel17',
      '1|2|-2',
      '10|l0|l0 6||l0|l0 7|',
    ]);
  });
});

describe('a table is known by its number and shape', () => {
  const rank1 = table(header, '0|1|0', '1|1|1', '2-7|Reserved|Reserved');
  const withCaption = (conditions: string, grid = rank1) =>
    read(docx(cover('TS 38.212 V17.1.0'), uplinkCaption('8', conditions), grid));

  test.each([
    ['dmrs-Type=1, fooMode = bar, maxLength=1, rank=1', '"fooMode = bar"'],
    ['dmrs-Type=1, rank=1', 'does not give maxLength'],
  ])('so %s is a notice', async (conditions, doubt) => {
    const { problems, notices, find, rows } = await withCaption(conditions);
    expect([problems, notices]).toEqual([[], [expect.stringContaining(doubt)]]);
    expect(find('7.3.1.1.2-8')?.appliesTo).toEqual({ transformPrecoding: false, dmrsType: 1, maxLength: 1, rank: 1 });
    expect(rows('7.3.1.1.2-8')).toHaveLength(3);
  });

  test('but not against its caption', async () => {
    const { problems, quoted, notices } = await withCaption('dmrs-Type=2, fooMode = bar, maxLength=1, rank=1');
    expect([problems, quoted]).toEqual([[expect.stringMatching(/^unknown-caption/)], []]);
    expect(notices).toEqual(['The tables of rel17 stand in for those that could not be read: 7.3.1.1.2-8.']);
  });

  test('in TS 38.211 too', async () => {
    const { problems, find } = await read(docx(ts38211, positions([omml([l0, ',8'])], 'Where it goes')));
    expect([problems, find('7.4.1.1.2-4')?.appliesTo]).toEqual([[], { channel: 'pdsch', frontLoadSymbols: 2 }]);
  });

  test('and keeps its inputs against a new table that claims them', async () => {
    const { problems, rows } = await read(docx(ts38214, epre('4.1-1', '-2 dB'), epre('4.1-7', '-1 dB')));
    expect([problems, rows('4.1-1')?.[1]]).toEqual([[expect.stringMatching(/^conflicting-tables 4.1-7/)], '1|2|-2']);
  });

  test('and by its caption under a new number', async () => {
    const { problems, rows } = await read(docx(ts38214, epre('4.1-7', '-2 dB')));
    expect([problems, rows('4.1-1'), rows('4.1-7')?.[1]]).toEqual([[], undefined, '1|2|-2']);
  });
});

describe('a cell that cannot be read leaves the shipped table in place', () => {
  test.each([
    [['FFS'], ['unreadable-table 7.4.1.1.2-4: entry 1, column A-pos1: cannot read "FFS"']],
    [
      [embedded('a.bin'), ', 8'],
      ['cannot read an embedded object (the Equation.3 object word/a.bin cannot be read: its data is cut short)'],
    ],
  ])('%j', async (parts, causes) => {
    const { problems, find } = await read(
      docxWith({ 'a.bin': compoundFile(mtef(l0).subarray(0, 9)) }, ts38211, positions(parts)),
    );
    expect(problems).toEqual(causes.map((cause) => expect.stringContaining(cause)));
    expect(loadRelease('rel19').tables('dmrs-positions')).toContain(find('7.4.1.1.2-4'));
  });
});

describe('a change request', () => {
  const request = (...blocks: string[]) => read(docx(changeRequest('38.212', '17.13.0'), ...blocks));
  const rank1 = (...rows: string[]) => uplinkCaption('8') + table(header, ...rows);

  test('changes the rows that it quotes, and keeps the others', async () => {
    const { rows, quoted, find, problems } = await request(
      paragraph('3 bits as defined by Table 7.3.1.1.2-8'),
      rank1('…|…|…', '1|1|0', '&lt;unchanged rows omitted&gt;'),
    );
    expect(rows('7.3.1.1.2-8')).toEqual([
      '0|1|0',
      '1|1|0',
      '2|2|0',
      '3|2|1',
      '4|2|2',
      '5|2|3',
      '6-7|Reserved|Reserved',
    ]);
    expect([quoted.map((each) => each.rows.length), find('7.3.1.1.2-8')?.bits, problems]).toEqual([[1], 3, []]);
  });

  test('takes a value out of a reserved range, and removes a row by a tracked change', async () => {
    const { rows } = await request(
      rank1(
        row(
          ['5', '2', '3'].map((text) => cell(deleted(text))),
          '<w:del/>',
        ),
        row('6|1|2', '<w:ins/>'),
      ),
    );
    expect(rows('7.3.1.1.2-8')?.slice(4)).toEqual(['4|2|2', '6|1|2', '7|Reserved|Reserved']);
  });

  test('changes one value of a run of precoders', async () => {
    const title = caption(
      'Table 7.3.1.1.2-3: Precoding information and number of layers, for 4 antenna ports, maxRank = 1',
    );
    const changed = await request(title, table('Bit field mapped to index|codebookSubset = nonCoherent', '2|reserved'));
    expect(changed.rows('7.3.1.1.2-3')?.filter((each) => each.startsWith('nonCoherent'))).toEqual([
      'nonCoherent|0|1 layer: TPMI=0',
      'nonCoherent|1|1 layer: TPMI=1',
      'nonCoherent|2|reserved',
      'nonCoherent|3|1 layer: TPMI=3',
    ]);
  });

  describe('that quotes one row of an SRI table', () => {
    const title = caption('Table 7.3.1.1.2-29: SRI indication for non-codebook based PUSCH transmission, Lmax = 2');
    const headings = (...texts: string[]) => texts.map((text) => `Bit field mapped to index|SRI(s), ${text}`).join('|');

    test.each([
      ['under headings that are pictures', table(headings('', '', ''), '…|…|…|…|…|…', '||5|0,1||')],
      ['in one column', table(headings('NSRS = 3'), '5|0,1')],
    ])('%s changes that row', async (_, grid) => {
      const { rows, find, problems } = await request(title, grid);
      const before = (await request(rank1('1|1|0'))).rows('7.3.1.1.2-29');
      expect(problems).toEqual([]);
      expect(rows('7.3.1.1.2-29')).toEqual(before?.map((each) => each.replace('=3|5|1,2', '=3|5|0,1')));
      expect(rows('7.3.1.1.2-29')).toContain('N_SRS=3|5|0,1');
      expect(find('7.3.1.1.2-29')?.appliesTo).toMatchObject({ srsResources: [2, 3, 4], maxRank: 2 });
    });

    test('in one column that has no readable heading is a problem', async () => {
      const { problems } = await request(title, table(headings(''), '1|0'), rank1('1|1|0'));
      expect(problems).toEqual([expect.stringContaining("cannot tell a column's NSRS")]);
    });
  });

  test('adds a table for a feature beside the one that was silent on it', async () => {
    const { find } = await request(
      uplinkCaption('10A', 'multipanelScheme = sdmScheme, dmrs-Type=1, maxLength=1, rank=3'),
      word.smallTable,
    );
    expect(['10', '10A'].map((end) => find(`7.3.1.1.2-${end}`)?.appliesTo.multipanelSdm)).toEqual([false, true]);
  });

  test('changes a sentence that a table is made from', async () => {
    const sentence =
      'When receiving PDSCH for retransmission, with an MCS greater than V, where V = 20 for MCS Table 5.1.3.1-2 respectively, the MCS for the PT-RS is the first.';
    const { rows } = await read(
      docx(changeRequest('38.214', '16.4.0'), heading('5.1.6.3', 'PT-RS'), paragraph(sentence)),
    );
    expect(rows('5.1.6.3')).toEqual(['1|28|10', '2|20|5', '3|28|15']);
  });
});

describe('a whole document', () => {
  const voids = tablesOf(loadRelease('rel15'), 'TS 38.212').filter(({ number }) => number !== '7.3.1.1.2-8');
  const whole = docx(
    cover('TS 38.212 V17.1.0'),
    ...voids.map(({ number }) => caption(`Table ${number}: Void`)),
    uplinkCaption('8'),
    word.smallTable,
  );

  test('removes the rows and antenna-port tables that it lacks, keeps other tables, and says so', async () => {
    const { release, rows, notices } = await read(whole);
    expect(release.tables('pusch-antenna-ports').map(({ number }) => number)).toEqual(['7.3.1.1.2-8']);
    expect([rows('7.3.1.1.2-8')?.length, rows('7.3.1.1.2-25')?.length]).toEqual([3, 4]);
    expect(notices).toEqual([
      expect.stringMatching(/removed: .*7.3.1.1.2-9,/),
      expect.stringMatching(/kept: .*7.3.1.1.2-25,/),
    ]);
  });

  test('is given once', () => expect(read([whole, whole])).rejects.toThrow('are both TS 38.212; name one'));
});

test('lint takes the tables of the document alone', async () => {
  const { tables, findings } = await lint(saved(docx(cover('TS 38.214 V19.3.0'), epre('4.1-1', '-3 dB'))));
  expect([tables, findings]).toEqual([1, []]);
});
