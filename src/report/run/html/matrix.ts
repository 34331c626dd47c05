import type { Counts, RunResult, TableTally } from '../../../harness/result.js';
import { formatCitation } from '../../../reference/answer.js';
import { markupText } from '../../../escape.js';
import { addCounts, byValidity, countsText, talliesBySuite } from '../overview.js';
import { formatCount } from '../../../text.js';

const toneOf = ({ failed, errors, known, passed }: Counts): string => {
  if (failed + errors > 0) return 'bad';
  return known > 0 ? 'warn' : passed > 0 ? 'good' : 'idle';
};

const tallyHtml = ({ suite, clause, table, valid, invalid }: TableTally): string => {
  const counts = addCounts([valid, invalid]);
  const tone = toneOf(counts);
  const tip = [
    formatCitation({ clause, table }),
    countsText(valid, 'valid vector'),
    countsText(invalid, 'invalid vector'),
  ];
  const state = {
    bad: `✗ ${formatCount(counts.failed + counts.errors)} of ${formatCount(counts.total)}`,
    warn: `${formatCount(counts.known)} known`,
    good: `✓ ${formatCount(counts.passed)}`,
  }[tone];
  const attributes = `class="tile ${tone}" title="${tip.map(markupText).join('&#10;')}"`;
  const content = `${markupText(table ?? clause)} <b>${state ?? 'unsupported'}</b>`;
  if (tone !== 'bad') return `<span ${attributes}>${content}</span>`;
  const filter = `data-suite="${markupText(suite)}" data-table="${markupText(table ?? '')}"`;
  return `<a href="#findings" ${attributes} ${filter}>${content}</a>`;
};

const inOrder = (left: TableTally, right: TableTally): number =>
  (left.table ?? left.clause).localeCompare(right.table ?? right.clause, 'en', { numeric: true });

/** A row for each suite, with a tile for each of its tables. A failing tile filters the findings. */
export const matrixHtml = (result: RunResult): string => {
  const rows = talliesBySuite(result).map(([suite, tallies]) => {
    const counts = Object.entries(byValidity(tallies)).flatMap(([name, each]) =>
      each.total > 0 ? `<p class="muted">${countsText(each, `${name} vector`)}</p>` : [],
    );
    const tiles = tallies.toSorted(inOrder).map(tallyHtml).join('');
    return `<div class="suite"><div><h3>${markupText(suite)}</h3>${counts.join('')}</div><div class="tiles">${tiles}</div></div>`;
  });
  return rows.length > 0
    ? `<h2 id="matrix">Suites and tables</h2>\n<div class="card matrix">${rows.join('\n')}</div>`
    : '';
};
