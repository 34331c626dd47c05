import type { RunResult } from '../../../harness/grading/result.js';
import { markupText } from '../../../escape.js';
import { type Examples, examplesOf } from '../examples.js';
import {
  findingScope,
  findingTitle,
  groupCitation,
  groupScope,
  groupCountText,
  hintTexts,
  kindNouns,
} from '../../../diagnosis/wording.js';
import { htmlPage } from '../../html-page.js';
import { countNames, countsText } from '../counts.js';
import { gapsBySuite, gapsHeading } from '../input-gaps.js';
import { factsOf, headline, remarksOf, reportFormatVersion } from '../overview.js';
import { leadingVerdict, verdictLines } from '../verdicts.js';
import { counted, formatCount } from '../../../text.js';
import { script, style } from './assets.js';
import { definitions, failureHtml } from './failure.js';
import { matrixHtml } from './matrix.js';

const maxFailures = 2000;
const maxRemarks = 100;

const headerHtml = (result: RunResult): string => {
  const { summary } = result;
  const lead = leadingVerdict(result);
  const verdicts = verdictLines(result).map(
    ({ word, tone, subject, text }) => `<p class="remark verdict ${tone}"><b>${word}</b> ${subject}. ${text}</p>`,
  );
  const bar = countNames.flatMap((name) =>
    summary[name] > 0 ? `<span class="${name}" style="flex:${summary[name]}"></span>` : [],
  );
  const remarks = remarksOf(result, maxRemarks).map(
    ({ label, text, failsRun }) =>
      `<p class="remark ${failsRun ? 'bad' : 'warn'}"><b>${label}:</b> ${markupText(text)}</p>`,
  );
  return `<header class="card">
<h1><span class="badge ${lead.tone}">${lead.word}</span> ${markupText(headline(result))}</h1>
${verdicts.join('\n')}
<p><b>${countsText(summary)}</b></p><div class="bar">${bar.join('')}</div>
${remarks.join('\n')}${definitions(factsOf(result))}
</header>`;
};

const indexHtml = (examples: readonly Examples[]): string => {
  const items = examples.map(({ finding }, index) => {
    const link = `<a href="#finding-${index + 1}">${markupText(findingTitle(finding))}</a>`;
    const lines = [findingScope(finding), ...hintTexts(finding).map((hint) => `Hint: ${hint}`)].filter(Boolean);
    return `<li>${link}${lines.map((line) => `<div class="muted">${markupText(line)}</div>`).join('')}</li>`;
  });
  return `<h2>${counted(examples.length, 'finding')}</h2>\n<nav class="card"><ol class="index">${items.join('\n')}</ol></nav>`;
};

/** Choices are value and label. */
const select = (name: string, choices: readonly (readonly [string, string])[]): string => {
  const sorted = [...new Map(choices)].sort(([left], [right]) => left.localeCompare(right, 'en', { numeric: true }));
  const options = sorted.map(([value, label]) => `<option value="${markupText(value)}">${markupText(label)}</option>`);
  return `<select name="${name}" aria-label="${name}"><option value="*">Every ${name}</option>${options.join('')}</select>`;
};

const filtersHtml = (result: RunResult, examples: readonly Examples[]): string => {
  const findings = examples.map(({ finding }) => finding);
  const failing = result.tables.filter(
    ({ valid, invalid }) => valid.failed + valid.errors + invalid.failed + invalid.errors > 0,
  );
  return `<form class="filters" hidden>
${select(
  'suite',
  findings.map(({ suite }) => [suite, suite]),
)}
${select(
  'kind',
  findings.map(({ kind }) => [kind, kindNouns[kind]]),
)}
${select(
  'table',
  failing.map(({ table = '' }) => [table, table || 'no table']),
)}
<input type="search" name="search" aria-label="search" placeholder="Search: an id, a rule, name=value">
<button type="button" name="clear">Clear</button>
<label><input type="checkbox" name="expand"> Open all</label><output class="muted"></output>
</form>`;
};

const findingHtml = ({ finding, failures }: Examples, index: number): string => {
  const scope = findingScope(finding);
  const groups = finding.groups.map((group) => {
    const where = `<span class="muted">${markupText(groupScope(finding, group))}</span>`;
    return `<tr><td class="number">${groupCountText(group)}</td><td>${markupText(groupCitation(group))} ${where}</td></tr>`;
  });
  const capped = `${formatCount(failures.length)} of these ${formatCount(finding.count)} are listed here; report.json lists them all.`;
  return [
    `<section class="card finding" id="finding-${index + 1}" data-suite="${markupText(finding.suite)}" data-kind="${finding.kind}">`,
    `<h3>${index + 1}. ${markupText(findingTitle(finding))}</h3>`,
    scope && `<p class="scope">${markupText(scope)}</p>`,
    ...hintTexts(finding).map((hint) => `<p class="hint warn"><b>Hint:</b> ${markupText(hint)}</p>`),
    `<table class="groups">${groups.join('')}</table>`,
    failures.length < finding.count ? `<p class="muted">${capped}</p>` : '',
    ...failures.map((view, at) => failureHtml(view, at === 0)),
    '<button type="button" class="more" hidden></button></section>',
  ].join('\n');
};

/** One self-contained page. */
export function* htmlReport(result: RunResult): Iterable<string> {
  const examples = examplesOf(result, maxFailures);
  const failing = examples.length > 0;
  const body = [
    headerHtml(result),
    failing ? indexHtml(examples) : '',
    result.inputGaps
      ? `<h2>${gapsHeading}</h2>\n<section class="card">${definitions(gapsBySuite(result))}</section>`
      : '',
    matrixHtml(result),
    failing ? `<h2 id="findings">Failures by finding</h2>\n${filtersHtml(result, examples)}` : '',
    ...examples.map(findingHtml),
  ].join('\n');
  const title = `${leadingVerdict(result).word}: ${headline(result)}`;
  yield htmlPage({ title, body, style, formatVersion: reportFormatVersion, ...(failing && { script }) });
}
