import { createHash } from 'node:crypto';
import { markupText } from '../escape.js';

export interface Page {
  /** Plain text. */
  readonly title: string;
  /** Markup, in which outside text has been through `markupText`. */
  readonly body: string;
  readonly style?: string;
  /** The only script that the page's policy lets run: attach handlers from it, not in attributes. */
  readonly script?: string;
  /** Written as `<meta name="format-version">`. */
  readonly formatVersion?: number;
}

const baseStyle = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #1b222c; --muted: #586374; --line: #d9dee6; --accent: #1f58c4;
  --good: #146c36; --good-soft: #e0f4e6; --bad: #b3211b; --bad-soft: #fde7e5; --warn: #7d5400; --warn-soft: #fff3d1;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #11151b; --card: #1a2029; --text: #e4e8ee; --muted: #9ba6b6; --line: #333d4b; --accent: #8ab4ff;
    --good: #72d694; --good-soft: #15301f; --bad: #ff9790; --bad-soft: #421c1b; --warn: #f0c560; --warn-soft: #382d10;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; overflow-wrap: break-word; }
h1 { margin: 0 0 .5rem; font-size: 1.5rem; line-height: 1.25; }
h2 { margin: 2rem 0 .75rem; font-size: 1.2rem; }
h3 { margin: 0 0 .5rem; font-size: 1rem; }
p { margin: .4rem 0; }
a { color: var(--accent); }
code, pre { font: .87em/1.5 var(--mono); }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .3rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
thead th { color: var(--muted); font-size: .85rem; font-weight: 600; }
summary { cursor: pointer; }
input, select, button {
  max-width: 100%; padding: .35rem .6rem; border: 1px solid var(--line); border-radius: 6px;
  background: var(--card); color: inherit; font: inherit;
}
button { cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.card { margin: .75rem 0; padding: 1rem; border: 1px solid var(--line); border-radius: 10px; background: var(--card); }
.scroll { overflow-x: auto; }
.muted { color: var(--muted); }
.number { text-align: right; }
.badge { padding: .1em .55em; border-radius: 6px; font-size: .85em; font-weight: 650; white-space: nowrap; }
.good { background: var(--good-soft); color: var(--good); }
.bad { background: var(--bad-soft); color: var(--bad); }
.warn { background: var(--warn-soft); color: var(--warn); }
`;

/** One self-contained page. Its policy forbids every request, and any script but its own. */
export const htmlPage = ({ title, body, style = '', script, formatVersion }: Page): string => {
  const scripts = script ? `; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'` : '';
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'${scripts}`;
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="generator" content="dmrs-conformance">',
    ...(formatVersion ? [`<meta name="format-version" content="${formatVersion}">`] : []),
    `<title>${markupText(title)}</title>`,
    `<style>${baseStyle}${style}</style>`,
    '</head>',
    '<body>',
    `<main>\n${body}\n</main>`,
    ...(script ? [`<script>${script}</script>`] : []),
    '</body>',
    '</html>\n',
  ].join('\n');
};
