import picocolors from 'picocolors';
import type { Comparison } from '../../spec/diff/compare.js';
import { plainText } from '../../escape.js';
import { counted } from '../../text.js';
import { hasDetails, outlineOf, type TableOutline } from './outline.js';
import { type Line, remarksOf, titleOf, verdictOf, versionsOf } from './wording.js';

type Colors = ReturnType<typeof picocolors.createColors>;

const styles = {
  added: ['+', 'green'],
  removed: ['-', 'red'],
  changed: ['~', 'yellow'],
  moved: ['>', 'cyan'],
  kept: ['=', 'dim'],
} as const;

const widestSubject = 28;

const marked = (mark: Line['mark'], text: string, colors: Colors): string =>
  colors[styles[mark][1]](`${styles[mark][0]} ${plainText(text)}`);

function* tableLines({ title, summary, group, sections, patterns }: TableOutline, colors: Colors): Generator<string> {
  if (group.whole) return yield `  ${marked(group.whole, `${title}: ${summary}`, colors)}`;
  yield `  ${colors.bold(plainText(title))}: ${summary}`;
  for (const section of sections) {
    if (section.title) yield `    ${plainText(section.title)}`;
    const width = Math.max(0, ...section.lines.map(({ subject }) => subject.length).filter((n) => n <= widestSubject));
    for (const { mark, subject, text } of section.lines) {
      yield `      ${marked(mark, `${subject.padEnd(width)}  ${text}`, colors)}`;
    }
  }
  for (const { kind, text, pairs, examples } of patterns) {
    const lead = examples.length < pairs.length ? '; for example:' : ':';
    yield `    ${marked(kind, text + lead, colors)}`;
    for (const example of examples) yield* [`        ${example.subject}`, `          ${example.text}`].map(plainText);
  }
}

function* reportLines(comparison: Comparison, colors: Colors): Generator<string> {
  yield colors.bold(plainText(titleOf(comparison)));
  yield* [comparison.before, comparison.after].map((side) => colors.dim(`  ${plainText(versionsOf(side))}`));
  const outlines = outlineOf(comparison);
  for (const { suite, summary, tables, coverage } of outlines.filter(hasDetails)) {
    yield* ['', `${colors.bold(suite.name)}: ${summary}`];
    for (const table of tables) yield* tableLines(table, colors);
    for (const { kind, text } of coverage) yield `  ${marked(kind, text, colors)}`;
  }
  const wholeSuites = outlines.flatMap(({ suite, whole, summary, pairs }) =>
    whole ? marked(whole, `${suite.name}: ${counted(pairs.length, 'vector')}, ${summary}`, colors) : [],
  );
  if (wholeSuites.length > 0) yield* ['', ...wholeSuites];
  yield '';
  yield* remarksOf(comparison).map((remark) => `${colors.yellow('note:')} ${plainText(remark)}`);
  const alike = outlines.filter(({ pairs }) => pairs.every(({ kind }) => !kind)).length;
  const scope = `${counted(outlines.length, 'suite')} compared${alike > 0 && alike < outlines.length ? `, ${alike} alike` : ''}`;
  yield `${colors.bold(verdictOf(comparison))} (${scope})`;
}

export const terminalDiff = (comparison: Comparison, color: boolean): string =>
  [...reportLines(comparison, picocolors.createColors(color)), ''].join('\n');
