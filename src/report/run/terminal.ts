import picocolors from 'picocolors';
import type { RunResult } from '../../harness/grading/result.js';
import { plainText } from '../../escape.js';
import { failureLines } from './failure-lines.js';
import { diagnose } from '../../diagnosis/diagnose.js';
import { examplesOf } from './examples.js';
import type { Finding } from '../../diagnosis/finding.js';
import {
  findingScope,
  findingTitle,
  groupCitation,
  groupScope,
  groupCountText,
  hintTexts,
} from '../../diagnosis/wording.js';
import { addCounts, byValidity, countsText, talliesBySuite } from './counts.js';
import { gapsBySuite, gapsHeading } from './input-gaps.js';
import { headline, readingsText, remarksOf } from './overview.js';
import { coverageText, verdictLines } from './verdicts.js';
import { clip, counted, formatCount, wrap } from '../../text.js';

export interface TerminalOptions {
  readonly color?: boolean;
  /** In columns. */
  readonly width?: number;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const maxGroups = 6;
const maxRemarks = 20;
const showAllUpTo = 20;
const examplesPerFinding = 3;
const maxExamples = 40;

function* headerLines(result: RunResult, colors: Colors, width: number): Generator<string> {
  const { corpus, selection } = result;
  yield colors.bold(headline(result));
  const about = [`corpus ${corpus.corpusVersion}`, `SHA-256 ${corpus.sha256.slice(0, 12)}`, ...selection].join(', ');
  yield* wrap('', clip(about, 1000), width).map(colors.dim);
}

function* findingLines(finding: Finding, number: number, colors: Colors, width: number): Generator<string> {
  const indent = ' '.repeat(`${number}. `.length);
  const lines = (first: string, text: string): string[] => (text ? wrap(first, plainText(text), width) : []);
  yield* lines(`${number}. `, findingTitle(finding)).map(colors.bold);
  yield* lines(indent, findingScope(finding)).map(colors.cyan);
  for (const hint of hintTexts(finding)) yield* lines(`${indent}hint: `, hint).map(colors.yellow);
  const shown = finding.groups.slice(0, finding.groups.length > maxGroups ? maxGroups - 1 : maxGroups);
  const column = Math.max(...shown.map((group) => groupCountText(group).length));
  for (const group of shown) {
    const text = [groupCitation(group), groupScope(finding, group)].filter(Boolean).join(': ');
    yield* lines(`${indent}${groupCountText(group).padStart(column)}  `, text);
  }
  const rest = finding.groups.slice(shown.length);
  const count = rest.reduce((total, group) => total + group.count, 0);
  const noun = finding.valid === 0 ? 'rules' : finding.invalid === 0 ? 'tables' : 'tables and rules';
  if (count > 0) yield `${indent}${formatCount(count).padStart(column)}  under ${rest.length} more ${noun}`;
}

function* exampleLines(result: RunResult, colors: Colors, width: number): Generator<string> {
  const total = result.summary.failed + result.summary.errors;
  const style = { width, expected: colors.green, actual: colors.red, dim: colors.dim };
  const examples = examplesOf(result, maxExamples, total > showAllUpTo ? examplesPerFinding : total);
  let hidden = total;
  for (const [index, { finding, failures }] of examples.entries()) {
    if (failures.length === 0) continue;
    hidden -= failures.length;
    const share = failures.length < finding.count ? `${failures.length} of ` : '';
    yield* ['', colors.bold(`Finding ${index + 1}, ${share}${counted(finding.count, 'failure')}:`)];
    for (const view of failures) yield* ['', ...failureLines(view, style)];
  }
  if (hidden <= 0) return;
  const advice = 'Narrow the run with --where name=value, browse with --out DIR, or list all with --format json.';
  yield* ['', ...wrap('', `${formatCount(hidden)} more not shown. ${advice}`, width)];
}

function* suiteLines(result: RunResult, width: number): Generator<string> {
  const suites = talliesBySuite(result).map(([name, tallies]) => ({
    name,
    ...addCounts(Object.values(byValidity(tallies))),
  }));
  if (suites.length < 2) return;
  const supported = suites.filter(({ total, unsupported }) => total === 0 || unsupported < total);
  const column = Math.max(...supported.map(({ name }) => name.length));
  yield '';
  for (const suite of supported) yield `  ${suite.name.padEnd(column)}  ${countsText(suite)}`;
  const others = suites.filter((suite) => !supported.includes(suite)).map(({ name }) => name);
  if (others.length > 0) yield* wrap('  unsupported: ', others.join(', '), width);
}

function* gapLines(result: RunResult, colors: Colors, width: number): Generator<string> {
  const suites = gapsBySuite(result);
  if (suites.length > 0) yield* ['', ...wrap('', `${gapsHeading}:`, width).map(colors.bold)];
  for (const [suite, gaps] of suites) yield* [`  ${plainText(suite)}`, ...wrap('    ', plainText(gaps), width)];
}

function* verdictSection(result: RunResult, colors: Colors, width: number): Generator<string> {
  const follows = readingsText(result);
  if (follows) yield* wrap('Follows: ', clip(follows, 2000), width);
  // Not wrapped: a notice may hold a command to copy.
  for (const { label, text, failsRun } of remarksOf(result, maxRemarks)) {
    yield `${(failsRun ? colors.red : colors.yellow)(`${label}:`)} ${text}`;
  }
  const { length } = diagnose(result).findings;
  yield `Total: ${countsText(result.summary)}${length > 0 ? `; ${counted(length, 'finding')}` : ''}`;
  yield* wrap('Coverage: ', clip(coverageText(result), 2000), width);
  const lines = verdictLines(result);
  const column = Math.max(...lines.map(({ word }) => word.length));
  const paints = { good: colors.green, bad: colors.red, warn: colors.yellow, idle: colors.dim };
  for (const { word, tone, subject, text } of lines) {
    const [first = '', ...rest] = wrap(word.padEnd(column + 2), `${subject}. ${text}`, width);
    yield* [colors.bold(paints[tone](word)) + first.slice(word.length), ...rest];
  }
}

function* reportLines(result: RunResult, colors: Colors, width: number): Generator<string> {
  yield* headerLines(result, colors, width);
  const { findings } = diagnose(result);
  for (const [index, finding] of findings.entries()) yield* ['', ...findingLines(finding, index + 1, colors, width)];
  yield* exampleLines(result, colors, width);
  yield* suiteLines(result, width);
  yield* gapLines(result, colors, width);
  yield '';
  // The verdicts come last, so that they stay on the screen.
  yield* verdictSection(result, colors, width);
}

/** The report for people, in pieces that each end a line: findings, then examples of each, then the verdicts. */
export function* terminalReport(
  result: RunResult,
  { color = false, width = 100 }: TerminalOptions = {},
): Iterable<string> {
  for (const line of reportLines(result, picocolors.createColors(color), Math.max(width, 40))) yield `${line}\n`;
}
