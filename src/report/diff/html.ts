import { type Comparison, countChanges } from '../../diff/compare.js';
import { diffFormatVersion } from '../../diff/result.js';
import type { Configuration } from '../../diff/table-groups.js';
import type { Suite } from '../../suites/suite.js';
import { markupText } from '../../escape.js';
import { htmlPage } from '../html-page.js';
import { formatCount } from '../../text.js';
import { summaryHtml } from './html-summary.js';
import { configurationTable, vectorTable } from './html-tables.js';
import { fewConfigurations, outlineOf, type SuiteOutline, tableCodepoint, type TableOutline } from './outline.js';
import { closingLines } from './overview.js';
import { inputText, remarksOf, titleOf, versionsOf } from './wording.js';

const style = `
main { max-width: 84rem; }
details.card { margin: .4rem 0; padding: .55rem 1rem; }
details details { margin: .4rem 0 .4rem 1rem; }
h3 { margin: 1rem 0 .25rem; font: 600 .87em var(--mono); }
.remark { padding: .4rem .8rem; border-radius: 6px; }
.sides { width: 100%; margin: .25rem 0 .5rem; font-size: .9rem; }
.sides td, .sides tbody th { padding: .15rem .6rem; font: .9em/1.6 var(--mono); }
.sides td { white-space: nowrap; }
.sides td.note { font-family: inherit; color: var(--muted); }
.sides .long { display: block; min-width: 12rem; white-space: normal; }
.sides .first { border-left: 2px solid var(--line); }
.sides .side { color: var(--text); }
.sides tbody th { min-width: 5rem; border-left: 4px solid transparent; }
.sides .added > th { border-left-color: var(--good); }
.sides .removed > th { border-left-color: var(--bad); }
.sides .changed > th { border-left-color: var(--warn); }
.sides .moved > th { border-left-color: var(--accent); }
del, ins { padding: 0 .25em; margin: 0 -.25em; border-radius: 4px; text-decoration: none; overflow-wrap: anywhere; }
del { background: var(--bad-soft); color: var(--bad); }
ins { background: var(--good-soft); color: var(--good); }
.entry h3 { margin: 0 0 .3rem; font: 600 1rem system-ui, sans-serif; }
.entry table { width: 100%; font-size: .9rem; }
.entry td { overflow-wrap: anywhere; }
.entry td:first-child { white-space: nowrap; }
.entry pre { margin-top: .4rem; padding: .4rem .6rem; border-radius: 6px; background: var(--page); }
.edits { margin: .4rem 0 0; padding-left: 1.2rem; }
.edits li { margin: .3rem 0; }
.edits del, .edits ins { margin: 0; padding: 0; }
.edits del { text-decoration: line-through; }
.edits ins { text-decoration: underline; }
main:has(#changes-only:checked) tr.alike { display: none; }
`;

const wholeBadges = {
  added: '<span class="badge good">new</span> ',
  removed: '<span class="badge bad">removed</span> ',
};

const tableCard = (comparison: Comparison, suite: Suite, outline: TableOutline): string => {
  const { title, summary, group, sections, patterns } = outline;
  const codepoint = tableCodepoint(suite) ?? '';
  const configurationHtml = (configuration: Configuration): string =>
    `<h3>${markupText(inputText(suite, configuration.input))}</h3>` +
    configurationTable(comparison, suite, codepoint, configuration);
  const wholeTable = (): string[] =>
    codepoint && group.configurations.length <= fewConfigurations
      ? group.configurations.map(configurationHtml)
      : [
          vectorTable(
            comparison,
            suite,
            group.pairs.filter(({ kind }) => kind),
          ),
        ];
  const parts = [
    ...(group.whole ? wholeTable() : []),
    ...sections.map(({ configuration }) => configurationHtml(configuration)),
    ...patterns.map(({ text, pairs, examples }) => {
      const open = examples.length === pairs.length ? ' open' : '';
      return `<details${open}><summary>${markupText(text)}</summary>${vectorTable(comparison, suite, pairs)}</details>`;
    }),
  ];
  const heading = `${group.whole ? wholeBadges[group.whole] : ''}<b>${markupText(title)}</b> <span class="muted">${markupText(summary)}</span>`;
  return `<details class="card"${group.whole ? '' : ' open'}><summary>${heading}</summary>\n${parts.join('\n')}</details>`;
};

const countRow = ({ suite: { name }, whole, summary, tables, pairs }: SuiteOutline): string => {
  const { added, removed, changed } = countChanges(pairs);
  const cells = [added, removed, changed, pairs.length - added - removed - changed].map(
    (count) => `<td class="number${count === 0 ? ' muted' : ''}">${formatCount(count)}</td>`,
  );
  const link = tables.length > 0 ? `<a href="#${name}">${name}</a>` : name;
  return `<tr><td>${link} ${whole ? `<span class="muted">${markupText(summary)}</span>` : ''}</td>${cells.join('')}</tr>`;
};

export const htmlDiff = (comparison: Comparison): string => {
  const outlines = outlineOf(comparison, true);
  const headings = ['Added', 'Removed', 'Changed', 'Alike'].map((word) => `<th class="number">${word}</th>`);
  const details = outlines
    .filter(({ tables }) => tables.length > 0)
    .flatMap(({ suite, tables }) => [
      `<h2 id="${suite.name}">In detail: ${suite.name}</h2>`,
      ...tables.map((table) => tableCard(comparison, suite, table)),
    ]);
  const differing = outlines.filter(({ pairs }) => pairs.some(({ kind }) => kind)).map(countRow);
  const counts = `<table><thead><tr><th>Suite</th>${headings.join('')}</tr></thead><tbody>${differing.join('\n')}</tbody></table>`;
  const body = [
    `<h1>${markupText(titleOf(comparison))}</h1>`,
    ...[comparison.before, comparison.after].map((side) => `<p class="muted">${markupText(versionsOf(side))}</p>`),
    ...remarksOf(comparison).map((remark) => `<p class="remark warn">${markupText(remark)}</p>`),
    ...summaryHtml(comparison),
    ...(details.length > 0 ? ['<label><input type="checkbox" id="changes-only"> Hide unchanged rows</label>'] : []),
    ...details,
    `<h2>Counts</h2><div class="card scroll">${differing.length > 0 ? counts : ''}`,
    ...closingLines(comparison).map((line) => `<p>${markupText(line)}</p>`),
    '</div>',
  ];
  return htmlPage({ title: titleOf(comparison), body: body.join('\n'), style, formatVersion: diffFormatVersion });
};
