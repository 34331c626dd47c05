import type { Counts, RunResult, NonFailure } from '../../harness/grading/result.js';
import { markupText } from '../../escape.js';
import { failureLines, plainStyle } from './failure-lines.js';
import type { FailureView } from './failure-view.js';
import { examplesOf } from './examples.js';
import { findingScope, findingTitle, hintTexts, kindNouns } from '../../diagnosis/wording.js';
import { addCounts, byValidity, countsText, talliesBySuite } from './counts.js';
import { gapsBySuite, gapsHeading } from './input-gaps.js';
import { corpusLabel, factsOf, headline, remarksOf, reportFormatVersion } from './overview.js';
import { coverageText, leadingVerdict, verdictLines } from './verdicts.js';
import { counted } from '../../text.js';

// With these, the file stays under the 30 MB that GitLab reads.
const maxFailures = 5000;
const maxNonFailures = 50_000;
const maxDetailBytes = 10_000_000;
const maxRemarks = 200;

type Attributes = Readonly<Record<string, string | number>>;

const open = (name: string, attributes: Attributes): string =>
  [`<${name}`, ...Object.entries(attributes).map(([key, value]) => `${key}="${markupText(String(value))}"`)].join(' ');
const element = (name: string, attributes: Attributes, content = ''): string =>
  content ? `${open(name, attributes)}>${content}</${name}>` : `${open(name, attributes)}/>`;
const textBlock = (lines: readonly string[]): string => lines.map(markupText).join('\n');

const totals = ({ total, failed, errors }: Counts): Attributes => ({ tests: total, failures: failed, errors });

/** The test cases of each suite. */
const casesOf = (result: RunResult): Map<string, string[]> => {
  const cases = new Map(talliesBySuite(result).map(([suite]) => [suite, [] as string[]]));
  const uses = new Map<string, number>();
  const add = (suite: string, id: string, content?: string): void => {
    // Two rows of a file may answer one input, and GitLab drops a test whose name it has seen.
    const use = (uses.get(id) ?? 0) + 1;
    uses.set(id, use);
    const name = use > 1 ? `${id} (${use})` : id;
    const classname = `${corpusLabel(result).replaceAll('.', '_')}.${suite}`;
    cases.get(suite)?.push(element('testcase', { classname, name, time: 0 }, content));
  };

  let detailBytes = 0;
  const detail = (view: FailureView, about: readonly string[]): string => {
    const text = textBlock([...failureLines(view, plainStyle), '', ...about]);
    detailBytes += Buffer.byteLength(text);
    return detailBytes > maxDetailBytes ? 'The detail is in report.json.' : text;
  };
  for (const { finding, failures } of examplesOf(result, maxFailures)) {
    const { suite, kind, count } = finding;
    const tag = kind === 'error' ? 'error' : 'failure';
    const title = [findingTitle(finding), findingScope(finding)].join(' ').trim();
    const about = [`Finding: ${title}`, ...hintTexts(finding).map((hint) => `Hint: ${hint}`)];
    for (const view of failures) {
      const message = `${finding.cause ?? kindNouns[kind]}; ${view.notes[0]?.[1]}`;
      add(suite, view.id, element(tag, { type: kind, message }, detail(view, about)));
    }
    if (failures.length === count) continue;
    const message = `${counted(count - failures.length, kindNouns[kind])} not listed here; report.json lists them all`;
    add(suite, `${suite}: more ${kindNouns[kind]}s`, element(tag, { type: kind, message }, textBlock(about)));
  }

  const skipReasons: Readonly<Record<NonFailure['status'], string>> = {
    passed: '',
    unsupported: 'unsupported',
    known: 'known failure',
  };
  let listed = 0;
  for (const { id, suite, status } of result.settled) {
    if (listed++ === maxNonFailures) break;
    const message = skipReasons[status];
    add(suite, id, message && element('skipped', { message }));
  }
  return cases;
};

/** Failing cases for whatever else keeps the run from conforming, so that the file fails whenever the verdict does. */
const runCases = (result: RunResult): string[] => {
  const reasons = remarksOf(result, maxRemarks).flatMap(({ label, text, failsRun }) =>
    failsRun ? `${label}: ${text}` : [],
  );
  const unexplained =
    result.verdict !== 'conforms' && reasons.length + result.summary.failed + result.summary.errors === 0;
  return (unexplained ? ['The run does not conform'] : reasons).map((name) =>
    element(
      'testcase',
      { classname: 'dmrs-conformance.run', name, time: 0 },
      element('failure', { type: 'run', message: name }),
    ),
  );
};

/** JUnit XML: a test suite for each suite and a test case for each vector. The attributes hold the true counts. */
export function* junitReport(result: RunResult): Iterable<string> {
  const cases = casesOf(result);
  const extra = runCases(result);
  const extraCounts = { ...addCounts([]), total: extra.length, failed: extra.length };
  const verdicts = verdictLines(result);
  const properties = [
    ['Format version', String(reportFormatVersion)],
    ['Verdict', result.verdict],
    ...verdicts.map(({ word, subject }) => [subject, word]),
    ...factsOf(result),
  ].map(([label = '', value = '']) => element('property', { name: label.toLowerCase().replaceAll(' ', '-'), value }));
  const { passed, unsupported, known } = result.summary;
  const remarks = [
    ...verdicts.map(({ word, subject, text }) => `${word}  ${subject}. ${text}`),
    `Coverage: ${coverageText(result)}`,
    ...gapsBySuite(result).map(([suite, gaps]) => `${gapsHeading}, in ${suite}: ${gaps}`),
    ...remarksOf(result, maxRemarks).map(({ label, text }) => `${label}: ${text}`),
    ...(passed + unsupported + known > maxNonFailures
      ? [`Only the first ${counted(maxNonFailures, 'vector')} that did not fail are listed.`]
      : []),
  ];
  function* testSuite(
    name: string,
    counts: Counts,
    members: readonly string[],
    output: readonly string[],
  ): Generator<string> {
    yield `  ${open('testsuite', { name, ...totals(counts), skipped: counts.unsupported + counts.known, time: 0 })}>\n`;
    yield `    ${element('properties', {}, properties.join(''))}\n`;
    for (const member of members) yield `    ${member}\n`;
    yield `    ${element('system-out', {}, textBlock(output))}\n  </testsuite>\n`;
  }

  const time = (result.durationMs / 1000).toFixed(3);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield `${open('testsuites', { name: `${leadingVerdict(result).word}: ${headline(result)}`, ...totals(addCounts([result.summary, extraCounts])), time })}>\n`;
  if (extra.length > 0) yield* testSuite('run', extraCounts, extra, remarks);
  for (const [index, [suite, tallies]] of talliesBySuite(result).entries()) {
    const { valid, invalid } = byValidity(tallies);
    const output = [countsText(valid, 'valid vector'), countsText(invalid, 'invalid vector')];
    const first = index === 0 && extra.length === 0;
    yield* testSuite(
      suite,
      addCounts([valid, invalid]),
      cases.get(suite) ?? [],
      first ? [...output, ...remarks] : output,
    );
  }
  yield '</testsuites>\n';
}
