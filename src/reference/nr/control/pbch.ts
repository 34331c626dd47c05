import { type Answer, reject } from '../../answer.js';
import { listCell, range, textCell } from '../../cells.js';
import { citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { cite, requireTable } from '../../table.js';
import { columnsOf, type Complex, type ElementColumns, qpsk } from '../complex.js';

export interface PbchInput {
  readonly physCellId: number;
  readonly lMax: number;
  readonly ssbIndex: number;
  readonly halfFrame: number;
}

/** Writes out `0 4 8 to 44`: the step of the two terms before `to` goes on up to the term after it. */
const termsOf = (text: string): number[] =>
  text
    .replace(/(\d+) (\d+) to(?= (\d+))/g, (_, ...terms: string[]) => {
      const [first, second, last] = terms.map(Number) as [number, number, number];
      const step = second - first;
      return range(0, (last - first) / step - 1)
        .map((steps) => first + steps * step)
        .join(' ');
    })
    .split(' ')
    .map(Number);

/** TS 38.211 7.4.1.4.1 and 7.4.3.1.3. */
export const pbchDmrs = (release: Release, input: PbchInput): Answer<ElementColumns> => {
  const { physCellId, lMax, ssbIndex, halfFrame } = input;
  const sequence = { clause: 'TS 38.211 7.4.1.4.1' };
  if (ssbIndex >= lMax) return reject('no-such-block', sequence);
  const iBar = lMax === 4 ? ssbIndex + 4 * halfFrame : ssbIndex % 8;
  const v = physCellId % 4;
  const cInit = 2 ** 11 * (iBar + 1) * (Math.floor(physCellId / 4) + 1) + 2 ** 6 * (iBar + 1) + v;

  const table = requireTable(release, 'pbch-dmrs-resources');
  const places = table.rows
    .flatMap((row) =>
      listCell(table, row, 'l').flatMap((l) => termsOf(textCell(table, row, 'k')).map((k) => ({ k: k + v, l }))),
    )
    .sort((left, right) => left.l - right.l);
  const r = qpsk(cInit, 0, places.length);
  const output = columnsOf(places.map((place, m) => ({ ...place, value: r[m] as Complex })));
  return { output, source: cite(table, 'DM-RS for PBCH'), sources: citing(sequence, 're', 'im') };
};
