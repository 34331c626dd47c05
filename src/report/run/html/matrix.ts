import { sumCoverage, isFullyAnswered } from '../../../harness/grading/coverage.js';
import type { Counts, RunResult, CoverageCounts, TableTally } from '../../../harness/grading/result.js';
import { formatCitation } from '../../../reference/answer.js';
import { markupText } from '../../../escape.js';
import { addCounts, byValidity, countsText, talliesBySuite } from '../counts.js';
import { formatCount } from '../../../text.js';
import type { Tone } from '../verdicts.js';

/** Only a table that was answered in full gets a tick. */
const stateOf = ({ total, failed, errors, known, unsupported }: Counts, share: CoverageCounts): [Tone, string] => {
  const { selected, answered } = share;
  if (failed + errors > 0) return ['bad', `✗ ${formatCount(failed + errors)} of ${formatCount(total)}`];
  if (known > 0) return ['warn', `${formatCount(known)} known`];
  if (answered === 0) return ['idle', unsupported > 0 ? 'unsupported' : 'not answered'];
  if (isFullyAnswered(share)) return ['good', `✓ ${formatCount(answered)}`];
  return [
    'warn',
    answered < selected ? `${formatCount(answered)} of ${formatCount(selected)} answered` : 'some outputs',
  ];
};

const tallyHtml = ({ suite, clause, table, valid, invalid, coverage }: TableTally): string => {
  const [tone, state] = stateOf(addCounts([valid, invalid]), sumCoverage([coverage.valid, coverage.invalid]));
  const tip = [
    formatCitation({ clause, table }),
    countsText(valid, 'valid vector'),
    countsText(invalid, 'invalid vector'),
  ];
  const attributes = `class="tile ${tone}" title="${tip.map(markupText).join('&#10;')}"`;
  const content = `${markupText(table ?? clause)} <b>${state}</b>`;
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
