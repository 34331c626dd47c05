// The page that `grade.py --out` fills in. Each `$name` is a place for Python's string.Template.
import { toolVersion } from '../corpus/version.js';
import { htmlPage } from '../report/html-page.js';
import { reportFormatVersion } from '../report/run/overview.js';
import { packFormatVersion } from './format.js';

const style = `
main { max-width: 52rem; }
h1, td { overflow-wrap: anywhere; }
h2 { margin: 1.1em 0 .3em; break-after: avoid; }
table { width: 100%; }
tr { break-inside: avoid; }
th, td { padding: .1em .6em .1em 0; }
.verdicts td:first-child, .facts td:first-child { width: 12em; }
.verdicts td:first-child, .suites tbody tr:last-child { font-weight: 700; }
.facts td:first-child { color: var(--muted); }
.suites td + td, .suites th + th { text-align: right; }
@page { margin: 14mm; @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 8pt sans-serif; } }
@media print {
  html { font-size: 9pt; }
  body { background: none; font-size: 8.5pt; line-height: 1.2; }
  th, td { padding-block: .5pt; }
  h2 { margin-top: .7em; }
  main { max-width: none; padding: 0; }
}
`;

const body = `<p class="muted">DM-RS conformance test record. It is independent, and no 3GPP or GCF certification.</p>
<h1>$title</h1>
<table class="verdicts">$verdicts</table>
<h2>Record</h2>
<table class="facts">$facts</table>
<h2>Graded vectors by suite</h2>
<table class="suites">
<thead><tr><th>Suite</th><th>Total</th><th>Passed</th><th>Failed</th><th>Errors</th><th>Unsupported</th></tr></thead>
<tbody>$suites</tbody>
</table>
<h2>Notes</h2>
<table>$notes</table>
<h2>Failures</h2>
<pre>$failures</pre>`;

export const graderReports = (): object => ({
  formatVersion: packFormatVersion,
  toolVersion: toolVersion(),
  page: htmlPage({ title: '$title', body, style, formatVersion: reportFormatVersion }),
});
