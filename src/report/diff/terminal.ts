import picocolors from 'picocolors';
import type { ClauseChange } from '../../diff/clauses.js';
import type { Comparison } from '../../diff/compare.js';
import type { Words } from '../../diff/text-edits.js';
import { plainText } from '../../escape.js';
import { wrap } from '../../text.js';
import { clauseTitle, editsShown, inContext, placeOf, suitesLine, textHeading } from './clause-text.js';
import { outlineOf, type TableOutline } from './outline.js';
import { closingLines, type Entry, overviewOf } from './overview.js';
import { type Line, remarksOf, titleOf, versionsOf } from './wording.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const styles = {
  added: ['+', 'green'],
  removed: ['-', 'red'],
  changed: ['~', 'yellow'],
  moved: ['>', 'cyan'],
  kept: ['=', 'dim'],
} as const;

const widestSubject = 28;
const lineWidth = 120;

const marked = (mark: Line['mark'], text: string, colors: Colors): string =>
  colors[styles[mark][1]](`${styles[mark][0]} ${plainText(text)}`);

function* tableLines({ title, summary, sections, patterns }: TableOutline, colors: Colors): Generator<string> {
  yield `  ${colors.bold(plainText(title))}: ${summary}`;
  for (const section of sections) {
    if (section.title) yield `    ${plainText(section.title)}`;
    const width = Math.max(0, ...section.lines.map(({ subject }) => subject.length).filter((n) => n <= widestSubject));
    for (const { mark, subject, text } of section.lines) {
      yield `      ${marked(mark, `${subject.padEnd(width)}  ${text}`, colors)}`;
    }
  }
  for (const { text, pairs, examples } of patterns) {
    const lead = examples.length < pairs.length ? '; for example:' : ':';
    yield `    ${marked('changed', text + lead, colors)}`;
    for (const example of examples) yield* [`        ${example.subject}`, `          ${example.text}`].map(plainText);
  }
}

function* entryLines(
  { mark, title, facts = [], examples = [], commands = [] }: Entry,
  colors: Colors,
): Generator<string> {
  yield `  ${marked(mark, title, colors)}`;
  for (const { suite, input, before, after, clause } of examples) {
    yield `    ${plainText(`${suite} ${input}`)}`;
    const [older, newer, source] = [
      colors.red(plainText(before)),
      colors.green(plainText(after)),
      colors.dim(plainText(`(${clause})`)),
    ];
    if (before.length + after.length + clause.length < lineWidth + 20) yield `      ${older} → ${newer}  ${source}`;
    else yield* [`      ${older}`, `      → ${newer}  ${source}`];
  }
  yield* facts.flatMap((fact) => wrap('    ', plainText(fact), lineWidth));
  yield* commands.map((command) => `    ${colors.cyan(`$ ${plainText(command)}`)}`);
}

/** The marks of `git diff --word-diff`. */
const wordsText = ({ kind, text }: Words, colors: Colors): string => {
  if (!kind) return plainText(text);
  const [space, words] = [text.startsWith(' ') ? ' ' : '', plainText(text.trimStart())];
  return space + (kind === 'added' ? colors.green(`{+${words}+}`) : colors.red(`[-${words}-]`));
};

function* clauseLines(change: ClauseChange, colors: Colors): Generator<string> {
  yield `  ${colors.bold(plainText(clauseTitle(change)))}`;
  yield* wrap('    ', suitesLine(change), lineWidth);
  for (const edit of editsShown(change)) {
    const words = inContext(edit).map((each) => wordsText(each, colors));
    yield `    ${marked(edit.kind, placeOf(edit) && `${placeOf(edit).trim()}: `, colors)}${words.join('')}`;
  }
}

/** All but the details of the vectors. A patch opens with it too. */
export function* summaryLines(
  comparison: Comparison,
  colors: Colors = picocolors.createColors(false),
): Generator<string> {
  yield colors.bold(plainText(titleOf(comparison)));
  yield* [comparison.before, comparison.after].map((side) => colors.dim(`  ${plainText(versionsOf(side))}`));
  for (const { title, entries } of overviewOf(comparison)) {
    yield* ['', colors.bold(title)];
    for (const entry of entries) yield* entryLines(entry, colors);
  }
  if (comparison.clauses.length > 0) yield* ['', colors.bold(textHeading(comparison))];
  for (const change of comparison.clauses) yield* clauseLines(change, colors);
}

function* reportLines(comparison: Comparison, colors: Colors): Generator<string> {
  yield* summaryLines(comparison, colors);
  for (const outline of outlineOf(comparison).filter(({ tables }) => tables.length > 0)) {
    yield* ['', colors.bold(`In detail: ${outline.suite.name}`)];
    for (const table of outline.tables) yield* tableLines(table, colors);
  }
  yield '';
  yield* remarksOf(comparison).map((remark) => `${colors.yellow('note:')} ${plainText(remark)}`);
  yield* closingLines(comparison).map((line, at, all) => (at === all.length - 1 ? colors.bold(line) : line));
}

export const terminalDiff = (comparison: Comparison, color: boolean): string =>
  [...reportLines(comparison, picocolors.createColors(color)), ''].join('\n');
