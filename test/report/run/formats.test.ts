import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { schemaProblem } from '../../../src/corpus/schema-check.js';
import { htmlReport } from '../../../src/report/run/html/report.js';
import { reportSchema } from '../../../src/report/run/json-schema.js';
import { jsonReport } from '../../../src/report/run/json.js';
import { junitReport } from '../../../src/report/run/junit.js';
import { markdownReport } from '../../../src/report/run/markdown.js';
import { terminalReport } from '../../../src/report/run/terminal.js';
import { writeReports } from '../../../src/report/run/write-reports.js';
import { scratch } from '../../support/cli.js';
import { changing, graded, rightReply, textOf } from '../../support/graded.js';

const formats = Object.entries({ terminalReport, jsonReport, junitReport, markdownReport, htmlReport });
const shift = (reply, options = {}) => graded('lte-pusch-cyclic-shift', reply, { release: 'lte', ...options });
const mixed = () =>
  shift((vector) => {
    const replies = [
      { rejected: true },
      { error: 'died', signal: 'SIGABRT', stderr: 'assert' },
      { unsupported: true },
      null,
    ];
    return vector.input.field === 0 ? replies[vector.input.layer] : rightReply(vector);
  });

/** The attributes of each element, by its name. Throws unless the XML is well formed. */
const junitOf = (result) => {
  const elements = { testcase: [], failure: [], error: [], skipped: [] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => (elements[name] ??= []).push(attributes));
  parser.write(textOf(junitReport(result))).close();
  return elements;
};

test('JSON follows its schema, and each failure names its finding', () => {
  const report = JSON.parse(textOf(jsonReport(mixed())));
  expect(schemaProblem(reportSchema, report)).toBeUndefined();
  expect(report.summary).toEqual({ total: 32, passed: 28, failed: 2, errors: 1, unsupported: 1, known: 0 });
  expect(report.failures[0]).toMatchObject({
    id: expect.stringMatching(/^lte-pusch-cyclic-shift\//),
    input: { field: 0, layer: 0 },
    expected: { output: { nDmrs2: 0, occ: [1, 1] } },
    actual: { rejected: true },
  });
  expect(report.failures.map(({ finding }) => report.findings[finding].kind)).toEqual([
    'rejected-valid',
    'error',
    'missing',
  ]);
});

describe('JUnit', () => {
  test('has a case for each vector', () => {
    const { testsuite, testcase, failure, error, skipped } = junitOf(mixed());
    expect(testsuite).toMatchObject([{ tests: '32', failures: '2', errors: '1', skipped: '1' }]);
    expect([testcase, failure, error, skipped].map(({ length }) => length)).toEqual([32, 2, 1, 1]);
  });

  test('passes when the run conforms, and names two answers to one input apart', () => {
    const { testcase, failure } = junitOf(shift(rightReply, { repeat: 2 }));
    expect(new Set(testcase.map(({ name }) => name)).size).toBe(64);
    expect(failure).toEqual([]);
  });

  test.each([
    ['stopped early', () => shift(rightReply, { ending: { stopped: { reason: 'interrupted', notRun: 3 } } })],
    ['all unsupported', () => shift(() => ({ unsupported: true }))],
    ['empty', () => shift(() => undefined)],
    [
      'stale',
      () => shift(rightReply, { knownFailures: join(scratch({ known: 'lte-pusch-cyclic-shift/*\n' }), 'known') }),
    ],
  ])('fails without a failing vector: %s', (_, run) => {
    const { testsuites, failure } = junitOf(run());
    expect(failure).toHaveLength(1);
    expect(testsuites[0].failures).toBe('1');
  });
});

test.each(formats)('%s reports a stop, stale entries, notices and a draft', (_, format) => {
  const ending = { stopped: { reason: 'interrupted', notRun: 987 }, notices: ['stray lines'] };
  const staleEntries = [{ entry: 'old-entry', line: 4, reason: 'now-passes' }];
  const text = textOf(format({ ...shift(rightReply, { release: 'draft-lte', ending }), staleEntries }));
  for (const pattern of [/interrupted/, /987/, /stray lines/, /old-entry/, /non-normative|"normative":false/]) {
    expect(text).toMatch(pattern);
  }
});

test('a run cut short with no failure reads as incomplete', () => {
  const ending = { stopped: { reason: 'interrupted', notRun: 3 } };
  expect(textOf(terminalReport(shift(rightReply, { ending }), { color: false, width: 100 }))).toMatch(/^INCOMPLETE /m);
});

describe('outside text', () => {
  const hostile = '<img src=x>]]>&\u001b[2J\u009b\u202e\u0000\ud800\n```\n# [a](b) | @all';
  const withText = (text) =>
    shift(
      ({ input }) =>
        [{ error: text, signal: text }, { error: text, stderr: text }, { output: { nDmrs2: text, [text]: [text] } }][
          input.layer
        ],
      {
        ending: {
          implementation: { name: text, version: text },
          notices: [text],
          stopped: { reason: text, notRun: 1 },
        },
        extra: { location: text, replay: text },
      },
    );

  test.each(formats)('brings no control character into %s', (_, format) => {
    expect(textOf(format(withText(hostile))).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u);
  });

  test('is no markup, and survives in JSON', () => {
    const result = withText(hostile);
    expect(textOf(htmlReport(result))).not.toContain('<img');
    expect(Object.keys(junitOf(result))).not.toContain('img');
    const prose = textOf(markdownReport(result)).replace(/^(`{4})text\n[^]*?\n\1$/gm, '');
    expect(prose).not.toMatch(/<img|[^\\](\[a|`|@all)|^# /m);
    expect(JSON.parse(textOf(jsonReport(result))).failures[0].actual.error).toBe(hostile);
  });

  test.each(formats.filter(([name]) => name !== 'jsonReport'))('is cut short in %s', (_, format) => {
    expect(textOf(format(withText('x'.repeat(200_000)))).length).toBeLessThan(200_000);
  });

  test.each(['pdsch-antenna-ports', 'ptrs-symbols', 'dmrs-sequence', 'dmrs-resource-elements'])(
    'may be any JSON in %s',
    (suite) => {
      const base = graded(
        suite,
        changing((output) => ({ [Object.keys(output)[0]]: 'wrong' })),
      );
      const [failure] = base.failures;
      const fields = Object.keys(failure.expected.output);
      const value = fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), fc.array(fc.integer()), fc.array(fc.double()));
      const property = fc.property(fc.dictionary(fc.constantFrom(...fields), value), (output) => {
        const result = { ...base, settled: [], failures: [{ ...failure, fields, actual: { output } }] };
        expect(junitOf(result).failure).toHaveLength(1);
        expect(textOf(htmlReport(result)).length).toBeLessThan(100_000);
        expect(JSON.parse(textOf(jsonReport(result))).failures).toHaveLength(1);
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    },
  );
});

test("the HTML's list of findings has the hint that a condition refers to", () => {
  const result = shift(changing(({ nDmrs2 }) => ({ nDmrs2: nDmrs2 + 20 })));
  expect(/<nav.*<\/nav>/s.exec(textOf(htmlReport(result)))[0]).toContain('Hint: nDmrs2 is too high by 20');
});

test('past their limits the files say so and keep the true counts', () => {
  const result = shift(() => ({ rejected: true }), { repeat: 200 });
  const { testsuites, failure } = junitOf(result);
  expect(testsuites[0].failures).toBe('6400');
  expect(failure.at(-1).message).toMatch(/^1,400 rejected valid inputs not listed/);
  expect(textOf(htmlReport(result))).toContain('2,000 of these 6,400 are listed');
  expect(textOf(markdownReport(result))).toContain('10 of 6,400 failures');
  expect(JSON.parse(textOf(jsonReport(result))).failures).toHaveLength(6400);
});

test('writeReports leaves four files, each with its format version', () => {
  const folder = join(scratch(), 'new', 'out');
  const paths = writeReports(mixed(), folder);
  expect(readdirSync(folder).sort()).toEqual(['junit.xml', 'report.html', 'report.json', 'summary.md']);
  for (const path of paths) expect(readFileSync(path, 'utf8')).toMatch(/format[- ]?version\D{1,12}1\b/i);
});
