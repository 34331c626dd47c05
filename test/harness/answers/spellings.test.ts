import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { checkAnswers } from '../../../src/harness/answers/check.js';
import { scratch } from '../../support/cli.js';
import { checkContent, corpus, idOf, inputOf, jsonLines, right, suite } from '../../support/type1-answers.js';

const inputs = 'dmrsType,maxLength,codewords,value';
const header = `${inputs},cdmGroupsWithoutData,ports,frontLoadSymbols,rejected`;
const csv = (...rows: string[]) => [header, ...rows].join('\n');
const spread = `${inputs},cdmGroupsWithoutData,ports_2,ports_1,frontLoadSymbols`;
const flat = (value, more) => jsonLines([{ ...inputOf(value), ...more }]);

test.each([
  ['RRC words', csv('Type1,len1,1,11,2,[0 2],len1,'), 11],
  ['RRC words in JSON', jsonLines([{ input: { ...inputOf(11), dmrsType: 'type1' }, ...right[11] }]), 11],
  ...['0x0b', '0b1011', "4'b1011", "'1011'B"].map((text) => [text, csv(`1,1,1,${text},2,[0 2],1,`), 11]),
  ['padding that has one reading', csv('01,001,1,0002,1,[00 01],1,'), 2],
  ['Reserved', csv('1,1,1,12,Reserved,reserved,,'), 12],
  ['Reserved as the JSON output', jsonLines([{ id: idOf(12), output: 'Reserved' }]), 12],
  ['Reserved in spread columns', `${spread}\n1,1,1,12,Reserved,Reserved,Reserved,Reserved`, 12],
  ...['NA', 'nan', 'None', 'NULL', '<NA>'].map((blank) => [
    blank,
    `${header},error,dmrsTypeEnh,suite\n1,1,1,11,2,[0 2],1,${Array(4).fill(blank)}`,
    11,
  ]),
  ["Python's bare NaN", flat(12, { ports: 0, rejected: true, error: 'x' }).replace('"x"', 'NaN'), 12],
  ['0.0 for false', `${header},error\n1,1,1,11,2,[0 2],1,0.0,0.0`, 11],
  ['ports from 1000', csv('1,1,1,10,2,1000-1003,1,'), 10],
  ['a spread list', `${spread}\n1,1,1,11,2,2,0,1`, 11],
  ['a shorter spread list', `${spread}\n1,1,1,0,1,NaN,0,1`, 0],
  ['a spread list in JSON', flat(11, { cdmGroupsWithoutData: 2, ports0: 0, ports1: 2, frontLoadSymbols: 1 }), 11],
  ['a mask', `${header},ports mask\n1,1,1,11,2,,1,,0b101`, 11],
  ['any text for a mask beside its list', `${header},portsMask\n1,1,1,11,2,[0 2],1,,0101`, 11],
  ['a mask in JSON', flat(11, { cdmGroupsWithoutData: 2, portsMask: 5, frontLoadSymbols: 1 }), 11],
])('%s', async (_, content, value) => {
  const { summary, settled } = await checkContent(content);
  expect(summary).toMatchObject({ total: 1, passed: 1 });
  expect([...settled][0].id).toBe(idOf(value));
});

test.each([
  ['Reserved for a valid value', csv('1,1,1,11,Reserved,Reserved,Reserved,'), 'rejected-valid'],
  ['a spread list in the wrong order', `${spread}\n1,1,1,11,2,0,2,1`, 'wrong-output'],
  ['a wrong mask', `${header},portsMask\n1,1,1,11,2,,1,,3`, 'wrong-output'],
  ['NA for every output', csv('1,1,1,12,NA,NA,NA,NA'), 'missing'],
])('%s fails', async (_, content, kind) => {
  expect([...(await checkContent(content)).failures]).toMatchObject([{ kind }]);
});

describe('nothing is guessed', () => {
  const nested = (more) => jsonLines([{ input: inputOf(12), rejected: true, ...more }]);

  test.each([
    [csv('pos1,1,1,11,2,[0 2],1,'), /column 1 \(dmrsType\): expected one of 1, 2, got "pos1"/],
    [csv('1,1,1,0110,,,,true'), '"0110" may be binary; write 0b0110 or 6 if it is, and 110 if not'],
    [flat('010', { rejected: true }), 'may be binary'],
    [csv('1,1,1,10,2,[010 011],1,'), 'may be binary'],
    [csv('1,1,1,12,2,Reserved,1,'), '"Reserved" beside "2" for cdmGroupsWithoutData'],
    [csv('1,1,1,NA,,,,true'), 'the input is missing'],
    [`${spread}\n1,1,1,11,2,2,,1`, /line 2, column 7 \(ports\): expected an integer/],
    [`${spread.replace('_2', '_3')}\n1,1,1,11,2,2,0,1`, 'with no gap or repeat, got ports_3'],
    [flat(12, { twoTciState: true, rejected: true }), 'unknown key "twoTciState"; the nearest field is twoTciStates'],
    [
      `${header},DMRS type enhancement\n1,1,1,11,2,[0 2],1,,1`,
      /line 2: unknown column .* nearest field is dmrsTypeEnh/,
    ],
    [`${header},enh\n1,1,1,11,2,[0 2],1,,1`, 'the nearest field is dmrsTypeEnh'],
    [csv('1,1,1,12,,,,1').replace('value', 'valeu'), 'unknown column "valeu"; the nearest field is value'],
    [nested({ twoTciStates: true }), 'twoTciStates is outside "input"'],
    [nested({ input: { ...inputOf(12), twoTci: true } }), 'the nearest is twoTciStates'],
  ])('%j', async (content, message) => {
    await expect(checkContent(content)).rejects.toThrow(message);
  });

  test.each([
    [flat(12, { rejected: true, comment: 'x' }), 'Ignored keys that are not fields of pdsch-antenna-ports: comment.'],
    [nested({ took: 3 }), 'Ignored keys beside input and output: took.'],
    [jsonLines([{ id: idOf(0), output: { ...right[0].output, k: 1 } }]), 'not fields of pdsch-antenna-ports: k.'],
    [`${header},value in hex\n1,1,1,12,,,,1,C`, 'not fields of pdsch-antenna-ports: value in hex.'],
    [`id,rejected,valueHex\n${idOf(12)},1,C`, 'valueHex (value?)'],
    [`${header},twoTciStatesTested\n1,1,1,12,,,,1,in March`, 'twoTciStatesTested (twoTciStates?)'],
    [`${header},enh\n1,1,1,12,,,,1,0`, 'enh (dmrsTypeEnh?)'],
    // Value 11 is the same row with two TCI states, in Table 7.3.1.2.2-1A.
    [`${header},twoTciStatesCapable\n1,1,1,11,2,[0 2],1,,1`, 'twoTciStatesCapable (twoTciStates?)'],
    [`${header},detected\n1,1,1,11,2,[0 2],1,,1`.replace(',rejected', ',x'), 'detected (rejected?)'],
    [`${header},supported\n1,1,1,12,,,,1,1`, 'supported (unsupported?)'],
    [`${header},grid\n1,1,1,11,2,[0 2],1,,run.7`, 'Ignored grid where the suite is pdsch-antenna-ports'],
    [nested({}).replace('"value"', '"value":11,"value"'), 'line 1; the last one is read'],
  ])("the user's own name in %j gets a notice", async (content, notice) => {
    const { summary, notices } = await checkContent(content);
    expect(summary.passed).toBe(1);
    expect(notices[0]).toContain(notice);
  });
});

test('bits that have lost their leading zero get a notice', async () => {
  expect((await checkContent(csv('1,1,1,101,,,,1'))).notices).toContainEqual(expect.stringContaining('bits as 0b101'));
});

test("a hello names the implementation, and its fields hold for that file's rows alone", async () => {
  const hello = { protocol: 1, name: 'acme', version: '2', suites: [suite], fields: { [suite]: ['ports'] } };
  const row = { id: idOf(11), output: { ports: [0, 2] } };
  const folder = scratch({ saved: jsonLines([{ hello }, row]), plain: jsonLines([row]) });
  const check = (...names) => checkAnswers({ release: corpus, file: names.map((name) => join(folder, name)) });
  expect(await check('saved')).toMatchObject({
    implementation: { name: 'acme', version: '2' },
    summary: { passed: 1 },
  });
  expect((await check('saved', 'plain')).summary).toMatchObject({ passed: 1, failed: 1 });
});

describe('several files', () => {
  const folder = scratch({ a: csv('1,1,1,12,,,,1'), b: jsonLines([{ id: idOf(11), ...right[0] }]), none: header });
  const check = (...names: string[]) =>
    checkAnswers({ release: corpus, suites: [suite], file: names.map((name) => join(folder, name)) });

  test('are graded as one, each of them once', async () => {
    const { summary, failures, implementation } = await check('a', 'b', 'a');
    expect(summary).toMatchObject({ total: 2, passed: 1 });
    expect([...failures][0].location).toBe(`${join(folder, 'b')}:1`);
    expect(implementation.name).toBe('a, b');
  });

  test('may each have its suite in its name', async () => {
    const files = {
      [`acme.${suite}.csv`]: csv('1,1,1,12,,,,1'),
      // TS 38.211 7.4.1.2.2
      'acme_ptrs-symbols.csv': 'startSymbol,length,dmrsSymbols,timeDensity,symbols\n0,5,[3],1,[0 1 2 4]',
    };
    const named = scratch(files);
    const file = Object.keys(files).map((name) => join(named, name));
    expect((await checkAnswers({ release: corpus, file })).summary).toMatchObject({ total: 2, passed: 2 });
    await expect(checkAnswers({ release: corpus, file: join(folder, 'a') })).rejects.toThrow('names no suite');
  });

  test('must each hold an answer', () => expect(check('a', 'none')).rejects.toThrow(/none holds no answers/));
});
