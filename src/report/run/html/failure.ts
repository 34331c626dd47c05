import { markupText } from '../../../escape.js';
import type { FailureView } from '../failure-view.js';
import type { Span } from '../mark-difference.js';
import type { Picture, Strip } from '../picture.js';

const spansHtml = (spans: readonly Span[]): string =>
  spans
    .map(({ text, marked }) => (marked ? `<mark>${markupText(text)}</mark>` : markupText(text)))
    .join('')
    .replaceAll('</mark><mark>', '');

/** End tags of cells are optional, and thousands of pictures are smaller without them. */
const stripHtml = ({ heading, columns, rows }: Strip): string => {
  const body = rows.map(({ label, cells }) => {
    const drawn = cells.map(({ kind, text, detail, differs }) => {
      const classes = [kind !== 'empty' && kind, differs && 'differs'].filter(Boolean).join(' ');
      const attributes = `${classes && ` class="${classes}"`}${differs && detail ? ` title="${detail}"` : ''}`;
      return `<td${attributes}>${kind === 'empty' || kind === 'allocated' ? '' : text}`;
    });
    return `<tr><th scope="row">${label}${drawn.join('')}`;
  });
  const head = `<tr><th>${heading}${columns.map((column) => `<th>${column}`).join('')}`;
  return `<table class="grid">${head}${body.join('')}</table>`;
};

const picturesOf = ({ symbols, ports, elements }: FailureView): Picture[] =>
  [symbols, ports, elements].flatMap((picture) => picture ?? []);

const sideHtml = (view: FailureView, name: 'expected' | 'actual'): string => {
  const isActual = name === 'actual';
  const hasOutput = view.kind === 'wrong-output' || (view.kind === 'accepted-invalid') === isActual;
  const strips = hasOutput ? picturesOf(view).flatMap(({ sides }) => sides.at(isActual ? -1 : 0) ?? []) : [];
  return [
    `<div class="${name}"><h4>${isActual ? 'Actual' : 'Expected'}</h4>`,
    `<pre>${view[name].map(spansHtml).join('\n')}</pre>`,
    strips.length > 0 ? `<div class="scroll">${strips.map(stripHtml).join('')}</div>` : '',
    '</div>',
  ].join('');
};

const legendHtml = (view: FailureView): string => {
  const pictures = picturesOf(view);
  const legends = pictures.flatMap(({ legend }) => legend.replace('- allocated', 'shaded: allocated') || []);
  if (pictures.some(({ cropped }) => cropped)) legends.push('some values are not drawn');
  return legends.length > 0 ? `<p class="legend muted">${markupText(legends.join('; '))}</p>` : '';
};

export const definitions = (rows: readonly (readonly [string, string])[]): string =>
  `<dl>${rows.map(([label, text]) => `<dt>${markupText(label)}</dt><dd>${markupText(text)}</dd>`).join('')}</dl>`;

export const failureHtml = (view: FailureView, open: boolean): string => {
  const notes: (readonly [string, string])[] = [['input', view.input], ...view.notes];
  if (view.location) notes.push(['at', view.location]);
  const stderr = view.stderr.map(markupText).join('\n');
  return [
    `<details class="failure" data-table="${markupText(view.table ?? '')}"${open ? ' open' : ''}>`,
    `<summary><code>${markupText(view.id)}</code></summary>`,
    `<div class="sides">${sideHtml(view, 'expected')}${sideHtml(view, 'actual')}</div>`,
    legendHtml(view),
    definitions(notes),
    stderr && `<h4>Standard error</h4><pre class="stderr">${stderr}</pre>`,
    '</details>',
  ].join('');
};
