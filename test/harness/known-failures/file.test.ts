import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { createGrader } from '../../../src/harness/grading/grader.js';
import { scratch } from '../../support/cli.js';
import { corpus, idOf, right, suite, wrong } from '../../support/type1-answers.js';

const header = '# dmrs-conformance known failures, format version 2';
const wrongText = 'wrong-output cdmGroupsWithoutData=3 ports=7';
const outsideCorpus = `${suite}/type1.len1.cw2.v5`;

/** Grades `replies`, by value. With `whole`, every other vector of the suite passes; without, none is run. */
const run = (list, replies, { whole = false, ending = {}, ...options } = {}) => {
  const path = join(scratch(list === undefined ? {} : { list }), 'list');
  const grader = createGrader(corpus, { suites: [suite], knownFailures: path, ...options });
  const byId = new Map(Object.entries(replies).map(([value, reply]) => [idOf(Number(value)), reply]));
  for (const vector of corpus.vectors(suite).filter(grader.selects)) {
    if (byId.has(vector.id)) grader.record(vector, byId.get(vector.id));
    else if (whole) grader.record(vector, 'output' in vector ? { output: vector.output } : { rejected: true });
  }
  const result = grader.finish({ implementation: { name: 'test' }, ...ending });
  const bytes = existsSync(path) ? readFileSync(path) : undefined;
  return { ...result, stale: result.staleEntries.map(({ reason }) => reason), bytes, list: bytes?.toString() };
};

const update = (list, replies, options = {}) => run(list, replies, { updateKnownFailures: true, ...options });

test.each([idOf(2), `${idOf(2)} wrong-output`, `${idOf(2)}\t${wrongText} # bug`, `${suite}/type1.*`, '*.v{2,3}', '*'])(
  '%s makes a failure known',
  (entry) => {
    const result = run(`\uFEFF# why\r\n\r\n${entry}\r\n`, { 2: wrong }, { whole: true });
    expect(result).toMatchObject({ verdict: 'conforms', summary: { known: 1, failed: 0 }, stale: [] });
    expect([...result.failures]).toEqual([]);
  },
);

test.each([
  [idOf(0), 'now-passes'],
  [`${suite}/*.v0`, 'now-passes'],
  [`${suite}/nonsense`, 'matches-nothing'],
  [`${suite}/nonsense*`, 'matches-nothing'],
  ['pdsch-antena-ports/*', 'matches-nothing'],
  [outsideCorpus, 'matches-nothing'],
])('%s is stale: %s', (entry, reason) => {
  const result = run(`${header}\n${entry}\n`, {}, { whole: true, updateCommand: 'mend it' });
  expect(result).toMatchObject({ verdict: 'fails', staleEntries: [{ entry, line: 2, reason }] });
  expect(result.notices).toEqual([expect.stringContaining('run: mend it')]);
});

test.each(['rejected-valid', 'wrong-output cdmGroupsWithoutData=3 ports=[6]', 'wrong-output ports=7'])(
  'a failure that is not "%s" is a failure',
  (how) => {
    const result = run(`${idOf(2)} ${how}`, { 2: wrong });
    expect(result).toMatchObject({ summary: { failed: 1, known: 0 }, stale: ['fails-differently'] });
  },
);

describe('an entry that the run could not judge stays', () => {
  const entries = [`${idOf(2)} ${wrongText}`, idOf(11), '*.v2', outsideCorpus, 'pusch-antenna-ports/*'];
  const list = [header, ...entries, ''].join('\n');
  test.each([
    ['a partial file', { 0: right[0] }, {}],
    ['a filter', {}, { whole: true, where: ['value=0'] }],
    ['--fields', {}, { whole: true, fields: ['frontLoadSymbols'], ending: { narrowedBy: ['--shard 1/1'] } }],
    ['an early stop', { 0: right[0] }, { ending: { stopped: { reason: 'interrupted', notRun: 9 } } }],
  ])('%s', (_, replies, options) => {
    expect(run(list, replies, options).stale).toEqual([]);
    expect(update(list, replies, options).list).toBe(list);
  });

  test('unsupported', () => {
    const replies = { 0: right[0], 2: { unsupported: true }, 11: { unsupported: true } };
    expect(run(list, replies).stale).toEqual([]);
    expect(update(list, replies).list).toBe(`${list}${idOf(2)} unsupported\n${idOf(11)} unsupported\n`);
  });
});

test('a malformed id is stale even in a partial run', () => {
  expect(run(`${suite}/type1.len1.cw1.w2`, { 0: right[0] }).stale).toEqual(['matches-nothing']);
});

test('errors that are all known do not conform', () => {
  expect(run('*', { 0: { error: 'boom' } }).verdict).toBe('inconclusive');
});

describe('updating', () => {
  test('creates the file, and the next run conforms', () => {
    const replies = { 2: wrong, 11: { error: 'boom' }, 12: right[0] };
    const { list, verdict } = update(undefined, replies);
    expect(verdict).toBe('conforms');
    expect(list).toBe(`${header}\n${idOf(11)} error\n${idOf(12)} accepted-invalid\n${idOf(2)} ${wrongText}\n`);
    expect(run(list, replies)).toMatchObject({ verdict: 'conforms', summary: { known: 3 } });
  });

  test('keeps comments, blank lines, globs and line ends', () => {
    const before = ['# top', `${idOf(0)} # mended`, '', `${idOf(2)} error # bug 7`, '*.v12 # all', idOf(10), ''];
    const after = [header, '# top', '# mended', '', `${idOf(2)} ${wrongText}  # bug 7`, '*.v12 # all', ''];
    expect(update(before.join('\r\n'), { 2: wrong, 12: right[0] }, { whole: true }).list).toBe(after.join('\r\n'));
  });

  test('keeps the bytes of a comment in a code page', () => {
    const comment = Buffer.from('# caf\xe9 \x81\xa0\n', 'latin1');
    expect(update(comment, { 2: wrong }).bytes?.includes(comment)).toBe(true);
  });

  test('an output cannot break the file', () => {
    const replies = { 2: { output: { ports: 'x\n* # ]', frontLoadSymbols: [{}], cdmGroupsWithoutData: [] } } };
    const { list } = update(undefined, replies);
    expect(list?.split('\n')).toHaveLength(3);
    expect(run(list, replies).verdict).toBe('conforms');
  });

  test('a run that compared nothing writes nothing', () => {
    expect(update(undefined, { 0: { error: 'boom' } }).list).toBeUndefined();
  });
});

test.each([
  [undefined, '--update-known-failures creates it'],
  ['# dmrs-conformance known failures, format version 3', 'upgrade dmrs-conformance'],
  [`\n${idOf(2)} flaky`, /line 2: unknown kind of failure .*choose from wrong-output/],
  [`${idOf(2)} error see bug 7`, 'line 1: expected only a # comment after error'],
])('the list %j is refused', (list, message) => {
  expect(() => run(list, {})).toThrow(message);
});
