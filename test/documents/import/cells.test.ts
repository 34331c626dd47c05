import { describe, expect, test } from '@jest/globals';
import * as word from '../../support/word.js';
import { read } from './read.js';

const { cell, downlinkCaption, header, longHeader, object, paragraph, row, run, span, table, uplinkCaption } = word;
const uplink = (...rows: (string | string[])[]) => read(uplinkCaption('8'), table(...rows));
const id = 'no-tp.type1.len1.rank1';
const other = downlinkCaption('99') + word.smallTable;

describe('layouts', () => {
  const expected = ['0|2|0-2', '1|2|0,2', '2-3|Reserved|Reserved'];
  const reserved = '2-3|Reserved|Reserved';
  test.each([
    ['spaces, dashes and tildes', [header, ' 0 |2|0 – 2', '1|2|0,\u00A02', '2~3|reserved|RESERVED']],
    ['reordered columns', ['DMRS ports|Value|CDM groups without data', '0-2|0|2', '0,2|1|2', 'Reserved|2-3|Reserved']],
    ['one Reserved across', [header, '0|2|0-2', '1|2|0,2', ['2-3', span('Reserved', 2)]]],
    [
      'a cell merged downwards',
      [header, ['0', cell('2', '<w:vMerge w:val="restart"/>'), '0-2'], ['1', cell('', '<w:vMerge/>'), '0,2'], reserved],
    ],
    ['a ragged grid', [header, ['0', span('2', 2), '0-2'], row('1|2|0,2', '<w:gridBefore w:val="1"/>'), reserved]],
    [
      'a repeated header, a blank row and a note',
      [header, '0|2|0-2', header, '1|2|0,2', '||', reserved, [span('NOTE: x', 3)]],
    ],
    ['an empty column', [`${header}|`, '0|2|0-2|', '1|2|0,2|', `${reserved}|`]],
  ])('%s', async (_, cells) => {
    const { rows, problems } = await uplink(...cells);
    expect([rows('8'), problems]).toEqual([expected, []]);
  });

  test('halves are stacked with one codeword first, whichever is on the left', async () => {
    const { rows, tables } = await read(
      downlinkCaption('2', 'dmrs-Type=1, maxLength=2'),
      table(
        [span('Two Codewords: Codeword 0 enabled, Codeword 1 enabled', 4), span('One codeword:', 4)],
        `${longHeader}|${longHeader}`,
        '0|2|0-4|2|0|1|0|1',
        '1-3|Reserved|Reserved|Reserved|1|1|1|2',
        [span('', 4), '2-3', span('Reserved', 3)],
      ),
    );
    const none = 'Reserved|Reserved|Reserved';
    expect(rows('2')).toEqual(['1|0|1|0|1', '1|1|1|1|2', `1|2-3|${none}`, '2|0|2|0-4|2', `2|1-3|${none}`]);
    expect(tables['2'].columns).toEqual(['codewords', 'value', 'cdmGroupsWithoutData', 'ports', 'frontLoadSymbols']);
  });

  test('OCC columns go by their lengths', async () => {
    const occ = 'Orthogonal sequence index for OCC length =';
    const { tables } = await uplink(`${header}|${occ}4|${occ}2`, '0|2|0|3|1');
    expect(tables['8'].rows).toEqual([
      { value: '0', cdmGroupsWithoutData: '2', ports: '0', occIndex2: '1', occIndex4: '3' },
    ]);
  });

  test('slips stay as printed', async () => {
    const { rows, problems } = await uplink(header, '0|1|0', '3|1|9', '3-7|Reserved|Reserved');
    expect([rows('8'), problems]).toEqual([['0|1|0', '3|1|9', '3-7|Reserved|Reserved'], []]);
  });
});

describe('what cannot be read is named and gets no vector', () => {
  test.each([
    ['an object', ['1', '2', cell(['0,', object])], 'got an embedded object'],
    ['an empty cell', '1||1', 'got an empty cell'],
    ['words', '1|2|FFS', 'got "FFS"'],
    ['brackets', '1|2|[1]', 'got "[1]"'],
    ['numbers with only a space between', '1|2|1 2', 'got "1 2"'],
    ['a falling range', '1|2|3-1', 'got "3-1"'],
    ['a footnote mark', ['1', '2', cell(['1', run('2', '<w:vertAlign w:val="superscript"/>')])], 'got "1^2"'],
    ['struck-through text', ['1', '2', cell([run('1', '<w:strike/>'), '2'])], 'got struck-through text'],
    ['half a Reserved', '1|2|Reserved', 'got "Reserved"'],
    ['a number across two columns', ['1', span('2', 2)], 'merged or split cells'],
    ['a cell beyond the header', '1|2|1|x', 'under no heading: "x"'],
    ['an object for the value', [object, '2', '1'], 'column value'],
    ['a huge range', '1-99999999|Reserved|Reserved', 'below 1024'],
  ])('%s', async (_, bad, cause) => {
    const { problems, vectors } = await uplink(header, '0|1|0', bad, '2-3|Reserved|Reserved');
    expect(problems[0]).toMatch(/^unreadable-cell 7.3.1.1.2-8: row 3, /);
    expect(problems[0]).toContain(cause);
    expect(vectors).toEqual([`${id}.v0 0`, `${id}.v2 reserved-value`, `${id}.v3 reserved-value`]);
  });

  test('a row of unknown value may be one that a reserved range also covers', async () => {
    const { vectors } = await uplink(header, '0|1|0', [object, '2', '1'], '1-3|Reserved|Reserved');
    expect(vectors).toEqual([`${id}.v0 0`]);
  });

  test('an unknown column, while the known ones are read', async () => {
    const { problems, rows } = await uplink(`${header}|Power offset`, '0|1|0|3');
    expect(problems).toEqual(['unknown-column 7.3.1.1.2-8: unknown column 4, headed by "Power offset", is not read']);
    expect(rows('8')).toEqual(['0|1|0']);
  });

  test.each([
    ['no column for frontLoadSymbols', 'maxLength=2', [`${header}|Symbols`, '0|1|0|2']],
    ['no column for ports', 'maxLength=1', ['Value|CDM groups without data|Layers', '0|1|0']],
    ['no codeword headings', 'maxLength=1', [`${header}|${header}`, '0|1|0|0|3|0-4']],
    ['"Three codewords"', 'maxLength=1', ['Three codewords', header, '0|1|0']],
    ['no rows', 'maxLength=1', [header]],
  ])('a table with %s', async (cause, length, rows) => {
    const { tables, problems } = await read(downlinkCaption('3', `dmrs-Type=2, ${length}`), table(...rows), other);
    expect(Object.keys(tables)).toEqual(['99']);
    expect(problems.at(-1)).toContain(cause);
  });
});

describe('field width', () => {
  const withText = (text: string) => read(paragraph(text), uplinkCaption('8'), word.smallTable);

  test.each(['', '2 bits as defined by Tables 7.3.1.1.2-8', '1, 2 or 3 bits as defined by Table 7.3.1.1.2-8'])(
    'is that of the values where the text is %j',
    async (text) => {
      const { tables, problems } = await withText(text);
      expect([tables['8'].bits, problems]).toEqual([2, []]);
    },
  );

  test('a table that ends short of the stated width has no rejections made up for it', async () => {
    const { tables, problems, vectors } = await withText('3 bits as defined by Tables 7.3.1.1.2-7/8');
    expect(tables['8'].bits).toBe(3);
    expect(problems).toEqual([expect.stringMatching(/^field-width .* 3 bits, but the table's values take 2$/)]);
    expect(vectors).toHaveLength(4);
  });
});

describe('a configuration without a table', () => {
  const whole = word.wholeSpecification();

  test('is rejected where the whole specification was read', async () => {
    expect((await read(...whole)).withoutTable).toContain('no-tp.type1.len1.rank5.v0 no-table');
  });

  test.each([
    ['a table was left out', [...whole, uplinkCaption('50', 'dmrs-Type=1, maxLength=1, rank=5'), paragraph(object)]],
    ['the text lists a table that is not there', [...whole, paragraph('1 bit as defined by Tables 7.3.1.1.2-3/50')]],
  ])('gets no vector where %s', async (_, blocks) => {
    const result = await read(...blocks);
    expect(result.withoutTable).toEqual([]);
    expect(result.release.notes).toContainEqual(expect.stringContaining('Tables may be missing'));
  });
});
