import { markupText } from '../../../escape.js';
import type { FailureView } from '../failure-view.js';
import type { Picture, Strip } from '../grid.js';
import type { Span } from '../mark-difference.js';

const spansHtml = (spans: readonly Span[]): string =>
  spans
    .map(({ text, marked }) => (marked ? `<mark>${markupText(text)}</mark>` : markupText(text)))
    .join('')
    .replaceAll('</mark><mark>', '');

/** End tags of cells are optional, and thousands of pictures are smaller without them. */
const stripHtml = ({ heading, columns, rows }: Strip, other: Strip | undefined): string => {
  const body = rows.map(({ label, cells }, row) => {
    const drawn = cells.map(({ kind, text }, column) => {
      const differs = other && other.rows[row]?.cells[column]?.text !== text;
      const classes = [kind !== 'empty' && kind, differs && 'differs'].filter(Boolean).join(' ');
      return `<td${classes && ` class="${classes}"`}>${kind === 'empty' || kind === 'allocated' ? '' : text}`;
    });
    return `<tr><th scope="row">${label}${drawn.join('')}`;
  });
  const head = `<tr><th>${heading}${columns.map((column) => `<th>${column}`).join('')}`;
  return `<table class="grid">${head}${body.join('')}</table>`;
};

const pictureHtml = (picture: Picture | undefined, side: number, compare: boolean): string => {
  const strips = picture?.sides[side] ?? [];
  const drawn = strips.map((strip, at) => stripHtml(strip, compare ? picture?.sides[1 - side]?.[at] : undefined));
  return drawn.length > 0 ? `<div class="scroll">${drawn.join('')}</div>` : '';
};

const sideHtml = (view: FailureView, side: 0 | 1): string => {
  const name = side === 0 ? 'expected' : 'actual';
  const compare = view.kind === 'wrong-output';
  const hasOutput = compare || (view.kind === 'accepted-invalid') === (side === 1);
  const pictures = hasOutput ? [view.grid, view.ports].map((picture) => pictureHtml(picture, side, compare)) : [];
  const heading = side === 0 ? 'Expected' : 'Actual';
  return `<div class="${name}"><h4>${heading}</h4><pre>${view[name].map(spansHtml).join('\n')}</pre>${pictures.join('')}</div>`;
};

const legendHtml = ({ grid, ports }: FailureView): string => {
  const pictures = [grid, ports].flatMap((picture) => picture ?? []);
  const legends = pictures.map(({ legend }) => legend.replace('- allocated', 'shaded: allocated'));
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
    `<div class="sides">${sideHtml(view, 0)}${sideHtml(view, 1)}</div>`,
    legendHtml(view),
    definitions(notes),
    stderr && `<h4>Standard error</h4><pre class="stderr">${stderr}</pre>`,
    '</details>',
  ].join('');
};
