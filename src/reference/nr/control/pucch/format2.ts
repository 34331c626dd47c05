import type { Answer } from '../../../answer.js';
import { listCell, requireRowWith } from '../../../cells.js';
import { alsoCiting } from '../../../compose.js';
import type { Release } from '../../../release.js';
import { cite, requireTable } from '../../../table.js';
import { type Element, qpsk, times } from '../../complex.js';
import { controlCInit } from '../scrambling.js';
import { type Block, type Hop, isInterlaced } from './hops.js';
import type { PucchInput } from './input.js';

const pilotsPerPrb = 4;

/** TS 38.211 6.4.1.3.2, with the spreading of 6.3.2.5.2A. */
export const format2Dmrs = (release: Release, input: PucchInput, hops: readonly Hop[]): Answer<Element[]> => {
  const { occLength, occIndex = 0 } = input;
  const codes =
    isInterlaced(input) && occLength ? requireTable(release, 'pucch-format2-cover-codes', input) : undefined;
  const codeOf = ({ nIrb }: Block): number[] =>
    codes ? listCell(codes, requireRowWith(codes, 'n', (occIndex + nIrb) % codes.rows.length), 'w') : [1];

  const mapBlock = (block: Block, l: number): Element[] => {
    const w = codeOf(block);
    const first = pilotsPerPrb * block.crb;
    return qpsk(controlCInit(input, l), first / w.length, pilotsPerPrb / w.length)
      .flatMap((r) => w.map((re) => times(r, { re, im: 0 })))
      .map((value, offset) => ({ k: 3 * (first + offset) + 1, l, value }));
  };
  const output = hops.flatMap(({ symbols, blocks }) =>
    symbols.flatMap((symbol) => blocks.flatMap((block) => mapBlock(block, input.startSymbol + symbol))),
  );
  return alsoCiting({ output, source: { clause: 'TS 38.211 6.4.1.3.2' } }, codes ? [{ source: cite(codes) }] : []);
};
