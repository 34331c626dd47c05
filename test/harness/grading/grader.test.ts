import { describe, expect, test } from '@jest/globals';
import { createGrader } from '../../../src/harness/grading/grader.js';
import { corpus, idOf, right, suite, vectorOf, wrong } from '../../support/type1-answers.js';

const implementation = { name: 'test' };

const grade = (replies: [number, object][], ending = {}) => {
  const grader = createGrader(corpus, { suites: [suite] });
  for (const [value, reply] of replies) grader.record(vectorOf(value), reply);
  return grader.finish({ implementation, ...ending });
};

const selected = (options: object, name = suite) =>
  corpus
    .vectors(name)
    .filter(createGrader(corpus, options).selects)
    .map(({ id }) => id);

test('outcomes are counted by table, valid and invalid apart', () => {
  const result = grade([
    [0, right[0]],
    [2, wrong],
    [11, { unsupported: true }],
    [12, { error: 'boom' }],
  ]);
  expect(result.summary).toEqual({ total: 4, passed: 1, failed: 1, errors: 1, unsupported: 1, known: 0 });
  expect(result.tables).toMatchObject([
    { table: '7.3.1.2.2-1', valid: { total: 3, failed: 1 }, invalid: { errors: 1 }, seen: { value: [0, 2, 12] } },
  ]);
  expect([...result.failures]).toMatchObject([
    { id: idOf(2), kind: 'wrong-output', expected: right[2], actual: wrong, fields: ['cdmGroupsWithoutData', 'ports'] },
    { id: idOf(12), kind: 'error', expected: { rejected: true } },
  ]);
  expect([...result.settled].map(({ status }) => status)).toEqual(['passed', 'unsupported']);
});

test('only a whole run that compared something conforms', () => {
  expect(grade([[0, right[0]]]).verdict).toBe('conforms');
  expect(grade([[0, right[0]]], { stopped: { reason: 'interrupted', notRun: 3 } }).verdict).toBe('fails');
  expect(grade([[0, { error: 'boom' }]]).verdict).toBe('fails');
  expect(grade([[0, { unsupported: true }]]).verdict).toBe('inconclusive');
  expect(grade([]).verdict).toBe('inconclusive');
});

describe('selection', () => {
  const firstTable = ['table=7.3.1.2.2-1', 'codewords=1'];

  test('--only and --where combine', () => {
    expect(selected({ only: 'invalid', where: firstTable })).toEqual([12, 13, 14, 15].map(idOf));
    expect(selected({ only: 'valid', where: firstTable })).toHaveLength(12);
  });

  test('a repeated name gives alternatives', () => {
    expect(selected({ where: [...firstTable, 'value=2', 'value=11'] })).toEqual([2, 11].map(idOf));
  });

  test('a name narrows only the suites that have it', () => {
    expect(selected({ where: ['rank=2'] })).toHaveLength(corpus.vectors(suite).length);
    const uplink = selected({ where: ['rank=2'] }, 'pusch-antenna-ports');
    expect(uplink).toEqual(
      corpus.vectors('pusch-antenna-ports').flatMap(({ id, input }) => (input.rank === 2 ? id : [])),
    );
  });

  test('a trait selects too', () => {
    const name = 'pdsch-dmrs-symbols';
    // For mapping type A, l_d runs from the start of the slot (TS 38.211 7.4.1.1.2).
    const wanted = corpus
      .vectors(name)
      .filter(({ input }) => input.mappingType === 'A' && input.startSymbol + input.length === 10);
    expect(wanted).not.toEqual([]);
    expect(selected({ where: ['l_d=10', 'mappingType=a'] }, name)).toEqual(wanted.map(({ id }) => id));
  });

  test('a suite with none of --fields is compared in full', () => {
    const grader = createGrader(corpus, { fields: ['nScid'] });
    grader.record(vectorOf(0), wrong);
    expect(grader.counts().failed).toBe(1);
  });

  test.each([
    [{ suites: ['nope'] }, /unknown rel16 suite "nope"; choose from .*pdsch-antenna-ports/],
    [{ where: ['nope=1'] }, /unknown --where field "nope"; choose from dmrsType, .*table/],
    [{ where: ['dmrsType=3'] }, '--where dmrsType: expected one of 1, 2, got "3"'],
    [{ where: ['dmrsTypeEnh=maybe'] }, 'expected true or false, got "maybe"'],
    [{ where: ['table=1'] }, /expected one of 7\.3\.1\.2\.2-1, /],
    [{ where: ['dmrsType'] }, 'expected name=value'],
    [{ fields: ['port'] }, 'choose from cdmGroupsWithoutData, ports, frontLoadSymbols'],
    [{ updateKnownFailures: true }, 'needs --known-failures'],
  ])('%j is refused', (options, message) => {
    expect(() => createGrader(corpus, { suites: [suite], ...options })).toThrow(message);
  });
});
