import { markupText } from '../../escape.js';
import type { ClauseChange } from '../../diff/clauses.js';
import type { Comparison } from '../../diff/compare.js';
import type { Words } from '../../diff/text-edits.js';
import { clauseTitle, editsShown, placeOf, suitesLine, textHeading } from './clause-text.js';
import { type Entry, type Example, overviewOf } from './overview.js';

const exampleRow = ({ suite, input, before, after, clause }: Example): string => {
  const cells = [
    suite,
    `<code>${markupText(input)}</code>`,
    `<code><del>${markupText(before)}</del></code>`,
    `<code><ins>${markupText(after)}</ins></code>`,
    markupText(clause),
  ];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
};

const exampleTable = (examples: readonly Example[]): string => {
  const headings = ['Suite', 'Input', 'Before', 'After', 'Clause'].map((heading) => `<th>${heading}</th>`);
  const body = examples.map(exampleRow).join('\n');
  return `<div class="scroll"><table><thead><tr>${headings.join('')}</tr></thead><tbody>${body}</tbody></table></div>`;
};

const card = (title: string, parts: readonly string[]): string =>
  `<section class="card entry"><h3>${markupText(title)}</h3>\n${parts.join('\n')}</section>`;

const fact = (text: string): string => `<p class="muted">${markupText(text)}</p>`;

const entryCard = ({ title, facts = [], examples = [], commands = [] }: Entry): string =>
  card(title, [
    ...(examples.length > 0 ? [exampleTable(examples)] : []),
    ...facts.map(fact),
    ...commands.map((command) => `<pre>${markupText(command)}</pre>`),
  ]);

const wordsHtml = ({ kind, text }: Words): string => {
  const tag = kind === 'added' ? 'ins' : 'del';
  return kind ? `<${tag}>${markupText(text)}</${tag}>` : markupText(text);
};

const clauseCard = (change: ClauseChange): string => {
  const items = editsShown(change).map((edit) => {
    const place = edit.table ? ` <small class="muted">${markupText(placeOf(edit))}</small>` : '';
    return `<li>${edit.words.map(wordsHtml).join('')}${place}</li>`;
  });
  return card(clauseTitle(change), [fact(suitesLine(change)), `<ul class="edits">${items.join('\n')}</ul>`]);
};

export const summaryHtml = (comparison: Comparison): string[] => [
  ...overviewOf(comparison).flatMap(({ title, entries }) => [
    `<h2>${markupText(title)}</h2>`,
    ...entries.map(entryCard),
  ]),
  ...(comparison.clauses.length > 0 ? [`<h2>${textHeading(comparison)}</h2>`] : []),
  ...comparison.clauses.map(clauseCard),
];
