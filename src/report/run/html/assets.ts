export const style = `
h1 { overflow-wrap: anywhere; }
h1 .badge { margin-right: .4rem; }
h4 { margin: .25rem 0; color: var(--muted); font-size: .75rem; letter-spacing: .05em; text-transform: uppercase; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .1rem 1rem; margin: .5rem 0 0; font-size: .9rem; }
dt { color: var(--muted); }
dd { margin: 0; overflow-wrap: anywhere; }
.bar { display: flex; gap: 2px; height: .6rem; margin: .5rem 0 .75rem; overflow: hidden; border-radius: 5px; }
.bar span { min-width: 4px; background: var(--line); }
.bar .passed { background: var(--good); }
.bar .failed, .bar .errors { background: var(--bad); }
.bar .known { background: var(--warn); }
.remark, .hint { padding: .4rem .75rem; border-radius: 6px; overflow-wrap: anywhere; }
.index { margin: 0; padding-left: 1.75rem; overflow-wrap: anywhere; }
.matrix { padding-block: .25rem; }
.suite { display: grid; grid-template-columns: 21rem minmax(0, 1fr); gap: .5rem 1rem; padding: .75rem 0; }
.suite + .suite { border-top: 1px solid var(--line); }
.suite h3, .suite p { margin: 0; }
.suite p { font-size: .85rem; }
.tiles { display: flex; flex-wrap: wrap; gap: 4px; align-content: start; }
.tile { padding: .15rem .5rem; border-radius: 5px; font-size: .8rem; text-decoration: none; }
.tile b { white-space: nowrap; }
a.tile { box-shadow: inset 0 0 0 1px; }
.idle { background: var(--page); color: var(--muted); }
.filters { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center;
  padding: .5rem 0; background: var(--page); }
.filters > input { flex: 1 1 14rem; }
.filters output { flex-basis: 100%; font-size: .85rem; }
.finding { scroll-margin-top: 6rem; }
.finding h3 { font-size: 1.05rem; overflow-wrap: anywhere; }
.scope { font-weight: 600; color: var(--accent); }
.groups { width: 100%; margin: .25rem 0 .75rem; font-size: .9rem; }
.groups .number { width: 1%; white-space: nowrap; }
.failure { padding: .25rem 0; border-top: 1px solid var(--line); }
.failure[open] { padding-bottom: .75rem; }
.failure summary { word-break: break-all; }
.more { margin-top: .5rem; }
.sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .75rem; margin-top: .5rem; }
.sides > div, .stderr { padding: .5rem .75rem; border-radius: 8px; background: var(--page); }
.expected { --tone: var(--good); --soft: var(--good-soft); }
.actual { --tone: var(--bad); --soft: var(--bad-soft); }
mark { background: var(--soft); color: var(--tone); font-weight: 700; text-decoration: underline; }
.grid { width: 100%; margin-top: .4rem; border-collapse: separate; border-spacing: 2px; font: .72rem/1.5rem var(--mono); }
.grid th, .grid td { padding: 0; border: 0; text-align: center; white-space: nowrap; }
.grid th { color: var(--muted); font-weight: 400; }
.grid th:first-child { width: 3.2em; text-align: left; }
.grid tr:first-child th + th { width: 2.6em; }
.grid td { height: 1.5rem; border-radius: 3px; box-shadow: inset 0 0 0 1px var(--line); font-weight: 700; }
.grid .allocated { background: var(--line); }
.grid .dmrs { background: #2563c9; color: #fff; }
.grid .ptrs { background: #f2b84b; color: #222; }
.grid .clash { background: #8e2aa8; color: #fff; }
.grid .differs { box-shadow: inset 0 0 0 2px var(--tone), inset 0 0 0 3px var(--card); }
.legend { font-size: .8rem; }
@media (max-width: 46rem) {
  .sides, .suite { grid-template-columns: minmax(0, 1fr); }
  .card { padding-inline: .6rem; }
  .sides > div { padding-inline: .4rem; }
  .filters { position: static; }
  .grid { font-size: .62rem; border-spacing: 1px; }
}
@media print {
  .filters { display: none; }
  body { background: none; font-size: 9pt; }
  html { font-size: 10pt; }
  .suite, .failure { break-inside: avoid; }
}
`;

/** Filters and paging. Without it the page still shows everything. */
export const script = `
const form = document.querySelector('.filters');
const pageSize = 10;
const words = (root) => [...root.querySelectorAll('summary, pre, dd')].map((each) => each.textContent).join(' ');
const findings = [...document.querySelectorAll('.finding')].map((node) => ({
  node,
  limit: pageSize,
  more: node.querySelector('.more'),
  failures: [...node.querySelectorAll('.failure')].map((item) => ({ item, text: ' ' + words(item).toLowerCase().replace(/\\s+/g, ' ') + ' ' })),
}));

const apply = () => {
  const { suite, kind, table, search, expand } = Object.fromEntries(new FormData(form));
  // value=1 is not to find value=12.
  const terms = search.toLowerCase().split(/\\s+/).filter(Boolean).map((term) => (/=\\w+$/.test(term) ? ' ' + term + ' ' : term));
  let matching = 0;
  let listed = 0;
  for (const { node, limit, more, failures } of findings) {
    const chosen = (suite === '*' || node.dataset.suite === suite) && (kind === '*' || node.dataset.kind === kind);
    let count = 0;
    for (const { item, text } of failures) {
      const matches = chosen && (table === '*' || item.dataset.table === table) && terms.every((term) => text.includes(term));
      if (matches) count++;
      item.hidden = !matches || count > limit;
      item.open = !item.hidden && (count === 1 || Boolean(expand));
    }
    node.hidden = count === 0;
    more.hidden = count <= limit;
    more.textContent = 'Show ' + (count - limit) + ' more';
    matching += count;
    listed += failures.length;
  }
  form.querySelector('output').textContent = matching + ' of ' + listed + ' listed failures match';
};

form.hidden = false;
form.addEventListener('input', apply);
form.addEventListener('submit', (event) => event.preventDefault());
const clear = () => {
  form.reset();
  apply();
};
form.elements.clear.addEventListener('click', clear);
for (const link of document.querySelectorAll('.index a')) link.addEventListener('click', clear);
for (const finding of findings) {
  finding.more.addEventListener('click', () => {
    finding.limit = Infinity;
    apply();
  });
}
for (const tile of document.querySelectorAll('a.tile')) {
  tile.addEventListener('click', () => {
    form.reset();
    form.elements.suite.value = tile.dataset.suite;
    form.elements.table.value = tile.dataset.table;
    apply();
  });
}
apply();
`;
