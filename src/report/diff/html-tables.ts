import type { Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Comparison } from '../../diff/compare.js';
import { groupBy } from '../../group-by.js';
import { outputOf, type Pair } from '../../diff/pairs.js';
import { sideLabel } from '../../diff/side.js';
import type { Configuration } from '../../diff/table-groups.js';
import { formatRanges } from '../../number-ranges.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue, sameValue } from '../../suites/values.js';
import { markupText } from '../../escape.js';
import { formatCount } from '../../text.js';
import { inputText, statusOf } from './wording.js';

const mostVectors = 100;
const longestUnbroken = 32;

interface TableRow {
  readonly name: string;
  readonly pair: Pair;
  readonly notes?: readonly string[];
}

const sideCells = (
  fields: readonly string[],
  vector: Vector | undefined,
  other: Vector | undefined,
  tag: string,
): string => {
  const marked = (text: string, differs: boolean): string => {
    const content = differs ? `<${tag}>${markupText(text)}</${tag}>` : markupText(text);
    return text.length > longestUnbroken ? `<span class="long">${content}</span>` : content;
  };
  const wide = (content: string): string => `<td colspan="${fields.length}" class="first muted">${content}</td>`;
  if (!vector) return wide('—');
  if (isRejected(vector)) return wide(marked(`rejected (${vector.rule})`, outputOf(other) !== undefined));
  const cells = fields.map((name, at) => {
    const value = vector.output[name];
    const differs = value !== undefined && !sameValue(value, outputOf(other)?.[name]);
    return `<td${at === 0 ? ' class="first"' : ''}>${marked(value === undefined ? '' : formatValue(value), differs)}</td>`;
  });
  return cells.join('');
};

/** `cdmGroupsWithoutData` may break between its words. */
const fieldHeading = (name: string, at: number): string =>
  `<th${at === 0 ? ' class="first"' : ''}>${markupText(name).replace(/(?<=[a-z])(?=[A-Z])/g, '<wbr>')}</th>`;

const sideBySide = (suite: Suite, headings: readonly string[], rows: readonly TableRow[]): string => {
  const [corner = '', ...sides] = headings.map(markupText);
  const used = Object.keys(suite.output).filter((name) =>
    rows.some(({ pair }) => [pair.before, pair.after].some((each) => outputOf(each)?.[name] !== undefined)),
  );
  const fields = used.length > 0 ? used : ['answer'];
  const hasNotes = rows.some(({ notes = [] }) => notes.length > 0);
  const body = rows.map(({ name, pair: { kind, before, after, movedTo, movedFrom }, notes = [] }) => {
    const cells = sideCells(fields, before, after, 'del') + sideCells(fields, after, before, 'ins');
    const note = hasNotes ? `<td class="first note">${markupText(notes.join('; '))}</td>` : '';
    return `<tr class="${(movedTo ?? movedFrom) ? 'moved' : (kind ?? 'alike')}"><th scope="row">${markupText(name)}</th>${cells}${note}</tr>`;
  });
  return `<div class="scroll"><table class="sides">
<thead><tr><th rowspan="2">${corner}</th>${sides.map((side) => `<th colspan="${fields.length}" class="first side">${side}</th>`).join('')}${hasNotes ? '<th rowspan="2" class="first">Notes</th>' : ''}</tr>
<tr>${fields.map(fieldHeading).join('').repeat(2)}</tr></thead>
<tbody>${body.join('\n')}</tbody></table></div>`;
};

const notesOf = (codepoint: string, { before, after, movedTo, movedFrom }: Pair): string[] =>
  [
    statusOf(before) && `was ${statusOf(before)}`,
    movedTo && `moved to ${String(movedTo.input[codepoint])}`,
    statusOf(after) && `is ${statusOf(after)}`,
    movedFrom && `moved from ${String(movedFrom.input[codepoint])}`,
  ].filter((note): note is string => Boolean(note));

/** Every codepoint of one configuration, with neighbours that are rejected alike in one row. */
export const configurationTable = (
  comparison: Comparison,
  suite: Suite,
  codepoint: string,
  configuration: Configuration,
): string => {
  const numberOf = ({ input }: Pair): number => Number(input[codepoint]);
  let [run, previous] = [0, ''];
  const runOf = (pair: Pair): number => {
    const sides = [pair.before, pair.after].map(
      (each) => each && (isRejected(each) ? [each.rule, statusOf(each)] : each.id),
    );
    if (JSON.stringify(sides) !== previous) [run, previous] = [run + 1, JSON.stringify(sides)];
    return run;
  };
  const runs = groupBy(
    configuration.pairs.toSorted((left, right) => numberOf(left) - numberOf(right)),
    runOf,
  );
  const rows = [...runs.values()].flatMap((pairs) =>
    pairs
      .slice(0, 1)
      .map((pair) => ({ name: formatRanges(pairs.map(numberOf)), pair, notes: notesOf(codepoint, pair) })),
  );
  const headings = (['before', 'after'] as const).map((side) => {
    const table = configuration[side]?.table;
    return `${sideLabel(comparison[side])}${table ? `, Table ${table}` : ''}`;
  });
  return sideBySide(suite, [codepoint, ...headings], rows);
};

export const vectorTable = ({ before, after }: Comparison, suite: Suite, pairs: readonly Pair[]): string => {
  const rows = pairs.slice(0, mostVectors).map((pair) => ({ name: inputText(suite, pair.input), pair }));
  const rest = pairs.length - rows.length;
  return (
    sideBySide(suite, ['Input', sideLabel(before), sideLabel(after)], rows) +
    (rest > 0 ? `<p class="muted">${formatCount(rest)} more; <code>--format json</code> lists them all.</p>` : '')
  );
};
