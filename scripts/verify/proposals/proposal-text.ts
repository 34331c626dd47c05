// In the text exports of the proposals, a tab opens each cell and an empty line before a tab ends each row.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readProposal = (folder: string, name: string): string =>
  readFileSync(join(folder, 'proposals', `${name}.txt`), 'utf8');

/** The rows of the one table in `text`, header first. The last cell's first empty line ends the table. */
export const rowsIn = (text: string): string[][] =>
  text
    .slice(text.indexOf('\n\t') + 2)
    .split('\n\n\t')
    .map((row) => row.split('\n\t'))
    .filter((cells) => cells.length > 1)
    .map((cells) =>
      cells.map((cell, at) =>
        (at === cells.length - 1 ? cell.replace(/\n\n[^]*/, '') : cell).replace(/\s+/g, ' ').trim(),
      ),
    );

export interface Captioned {
  readonly number: string;
  readonly caption: string;
  /** The text back to the caption before, and on to the next. */
  readonly above: string;
  readonly below: string;
}

export const captionsIn = (text: string): Captioned[] => {
  const pieces = text.split(/^(Table \d+ .*)$/m);
  return pieces.flatMap((caption, at) =>
    at % 2 === 1
      ? [{ number: caption.split(' ')[1] ?? '', caption, above: pieces[at - 1] ?? '', below: pieces[at + 1] ?? '' }]
      : [],
  );
};
