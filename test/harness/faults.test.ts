import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { verdictsOf } from '../../src/report/run/verdicts.js';
import { checkAnswers } from '../../src/harness/answers/check.js';
import { scratch } from '../support/cli.js';
import { entry, expectAllPassed, expectOnlyTriggerFails, fake, run, suite } from './live-support.js';

const timeout = 500;

const countStarts = async (options) => {
  let starts = 0;
  const result = await run({ ...options, trace: (_, line) => (starts += Number(line.startsWith('started'))) });
  return { ...result, starts };
};

// Such an adapter is started some forty times, which a shell does at no cost.
const hello = JSON.stringify({ hello: { protocol: 1, name: 'fake', suites: [suite, 'pusch-antenna-ports'] } });
const atFirstRequest = (action) => ['sh', '-c', `read -r line; echo '${hello}'; read -r line; ${action}`];

describe('a crash', () => {
  test.each([
    ['crashes'],
    ['crashes-with-buffered-replies'],
    ['crashes-out-of-order'],
    ['flushes-only-its-hello', 'crash'],
  ])('fails only its own vector: %s', async (...adapter) => {
    const result = await run({ command: fake(...adapter), timeout });
    expect(expectOnlyTriggerFails(result)).toEqual({
      error: 'the adapter crashed with SIGSEGV before it answered',
      signal: 'SIGSEGV',
      stderr: 'assertion failed: row < rows',
    });
  });

  test('after a reply does not fail the next vector', async () => {
    const result = await run({ command: fake('crashes-after-replying') });
    expectAllPassed(result);
    expect(result.notice).toMatch(/did not recur.*SIGSEGV.*double free/);
  });

  test.concurrent.each([[[]], [['1']]])(
    'that comes again and again fails the run, whatever a retry answers',
    async (end) => {
      const result = await run({ command: fake('crashes-now-and-then', ...end) });
      expect(result).toMatchObject({ verdict: 'fails', summary: { passed: entry.count } });
      expect(result.unrepeatedCrashes).toBeGreaterThan(1);
      expect(verdictsOf(result).required).toBe('fails');
    },
  );

  test('is not an exit with code 0 between two requests', async () => {
    expectAllPassed(await run({ command: fake('crashes-now-and-then', '0') }));
  });

  test('is not an abort right after a rejection', async () => {
    const rejects = `id=\${line#*:}; echo '{"id":'\${id%%,*}',"rejected":true}'; exit 1`;
    const where = ['table=7.3.1.2.2-1', 'codewords=1'];
    const result = await run({ command: atFirstRequest(rejects), where, only: 'invalid' });
    expect(result).toMatchObject({ verdict: 'conforms', summary: { passed: 4 } });
  });

  test('on a long run of reserved values loses none of them, at about one restart each', async () => {
    // TS 38.212 Table 7.3.1.2.2-2, two codewords: values 4 to 31 are reserved.
    const where = ['dmrsType=1', 'maxLength=2', 'codewords=2', 'dmrsTypeEnh=false', 'twoTciStates=false'];
    const result = await countStarts({ command: fake('crashes-on-reserved-values'), where, only: 'invalid' });
    expect(result.summary).toMatchObject({ total: 28, errors: 28 });
    expect(result.stopped).toBeUndefined();
    expect(result.starts).toBeLessThan(32);
  });

  test('after which the adapter cannot restart ends the run and keeps what was answered', async () => {
    const result = await run({ command: fake('crashes-and-stays-down', join(scratch(), 'lock')) });
    expect(result.stopped.reason).toMatch(/could not restart.*stale lock/);
    expect(result.summary.passed).toBeGreaterThan(0);
    expect(result.summary.total + result.stopped.notRun).toBe(entry.count);
    expect(result.verdict).not.toBe('conforms');
  });
});

describe('a hang', () => {
  test.concurrent.each([['hangs'], ['skips-a-request'], ['replies-late', '700']])(
    'fails only its own vector: %s',
    async (...adapter) => {
      const result = await run({ command: fake(...adapter), timeout });
      expect(expectOnlyTriggerFails(result).error).toBe('timed out: no reply within 500 ms');
      expect(result.notice).not.toMatch(/flush/);
    },
  );

  test('is not a reply that comes late and out of order, but in time', async () => {
    expectAllPassed(await run({ command: fake('replies-late', '100') }));
  });
});

describe('an adapter that fails on everything', () => {
  test.concurrent.each([
    ['a crash', atFirstRequest('kill -s SEGV $$'), 5000, /SIGSEGV/],
    ['a hang', atFirstRequest('exec sleep 100'), 200, /timed out/],
    ['an exit', atFirstRequest('exit 0'), 5000, /exited with code 0 before it answered/],
  ])('stops the run early: %s', async (_, command, timeout, cause) => {
    const result = await run({ command, timeout });
    expect(result.stopped.reason).toMatch(/fails on every vector/);
    expect(result.stopped.reason).toMatch(cause);
    expect(result.summary.errors).toBe(result.summary.total);
    expect(result.summary.total).toBeLessThan(20);
    expect(result.summary.total + result.stopped.notRun).toBe(entry.count);
    expect(result.verdict).not.toBe('conforms');
  });

  test('in one suite is still asked the next', async () => {
    const script = 'case "$line" in *pdsch*) kill -s SEGV $$;; esac; { echo "$line"; cat; } | "$0" "$1"';
    const result = await run({
      command: [...atFirstRequest(script), ...fake('correct')],
      suites: [suite, 'pusch-antenna-ports'],
    });
    expect(result.stopped.reason).toMatch(`gave up on ${suite}`);
    expect(result.summary.passed).toBeGreaterThan(100);
    expect(result.failures.filter((failure) => failure.suite !== suite)).toEqual([]);
  });
});

describe('under --abort-is-rejection', () => {
  // TS 38.212 Table 7.3.1.2.2-1: values 12 to 15 are reserved.
  const options = { where: ['table=7.3.1.2.2-1', 'codewords=1'], only: 'invalid', abortIsRejection: true };
  const abortsUnless = (pattern) =>
    atFirstRequest(`case "$line" in ${pattern}) id=\${line#*:}; echo '{"id":'\${id%%,*}',"output":{}}';; esac; exit 1`);

  test.each([
    ['everything', 'never', 'inconclusive'],
    ['all but one valid input', `*'"dmrsType":1,"maxLength":1,"codewords":1,"value":0,'*`, 'conforms'],
  ])('an adapter that aborts on %s, and its saved answers', async (_, pattern, verdict) => {
    const saveAnswers = join(scratch(), 'answers');
    const expected = { verdict, summary: { total: 4, passed: 4 } };
    expect(await run({ ...options, command: abortsUnless(pattern), saveAnswers })).toMatchObject(expected);
    expect(await checkAnswers({ ...options, release: 'rel15', suites: [suite], file: saveAnswers })).toMatchObject(
      expected,
    );
  });
});

describe('a run cannot begin', () => {
  test.concurrent.each([
    [['./no-such-adapter'], /cannot start \.\/no-such-adapter: no such program/],
    [['python3 adapter.py'], /no shell is run/],
    [[fake('correct')[1]], /not executable/],
    [['sleep', '60'], /no hello within 3000 ms; if it needs longer to start, raise --timeout$/],
    [fake('says-no-hello'), /no hello within 3000 ms/],
    [fake('never-flushes'), /likely cause is that it does not flush/],
    [fake('exits-before-hello'), /exited with code 127 before it said hello.*libphy\.so/],
    [fake('says-a-bad-hello'), /expected "protocol": 1, got 2/],
  ])('with %j', async (command, message) => {
    await expect(run({ command, timeout })).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringMatching(message),
    });
  });
});

describe('untidy output', () => {
  test.concurrent.each([
    ['correct', /^$/],
    ['writes-crlf', /^$/],
    ['logs-on-stdout', /not a reply.*first: Starting up$/],
    ['invents-ids', /unknown id.*"id":-1,/],
    ['omits-the-last-newline', /flush/],
    ['flushes-only-its-hello', /likely cause is that the adapter does not flush/],
    ['never-exits', /did not exit/],
    ['fails-at-exit', /code 23.*LeakSanitizer/],
  ])('fails no vector: %s', async (name, notice) => {
    const result = await run({ command: fake(name), timeout });
    expectAllPassed(result);
    expect(result.notice).toMatch(notice);
    expect(result.implementation).toEqual({ name: 'fake', version: '0.1' });
  });

  test('a duplicate reply is an error only if it differs', async () => {
    const result = await run({ command: fake('repeats-ids') });
    expect(expectOnlyTriggerFails(result).error).toMatch(/duplicate replies that differ/);
    expect(result.notice).toMatch(`duplicate reply (${entry.count} times)`);
  });

  test.each([
    ['"output":{"ports":[Infinity]}', /not JSON/],
    ['"took":3', /expected one of/],
    ['"rejected":"perhaps"', /rejected: expected true or false/],
    [`"output":{"ports":${'['.repeat(50_000)}${']'.repeat(50_000)}}`, /deeper than 32/],
  ])('a malformed reply is an error (%#)', async (body, error) => {
    expect(expectOnlyTriggerFails(await run({ command: fake('garbles-a-reply', body) })).error).toMatch(error);
  });

  test('an endless line fails its own vector', async () => {
    const { error } = expectOnlyTriggerFails(await run({ command: fake('writes-an-endless-line') }));
    expect(error).toMatch(/line longer than the limit of 16777216/);
  });

  test('of a flood on standard error only the tail is kept', async () => {
    const { stderr } = expectOnlyTriggerFails(await run({ command: fake('floods-stderr') }));
    expect(stderr).toMatch(/noise \nlast words$/);
    expect(stderr.length).toBeLessThanOrEqual(2000);
  });
});
