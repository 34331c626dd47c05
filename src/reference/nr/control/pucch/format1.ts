import { type Answer, reject } from '../../../answer.js';
import { integerCell, isEmptyCell, listCell, requireRowWith } from '../../../cells.js';
import { alsoCiting } from '../../../compose.js';
import { readsOtherwise } from '../../../readings.js';
import type { Release } from '../../../release.js';
import { cite, requireTable } from '../../../table.js';
import { type Element, phasor, times } from '../../complex.js';
import { type Block, type Hop, isInterlaced, mapToBlocks } from './hops.js';
import type { PucchInput } from './input.js';
import { pucchSequence } from './sequences.js';

/** The DM-RS of one hop, in every second symbol of the PUCCH. `phi` is its cover code. */
const mapHop = (release: Release, input: PucchInput, hop: Hop, phi: readonly number[]): Element[] => {
  // In an interlace each block has a sequence of its own.
  const parts = isInterlaced(input) ? hop.blocks.map((block) => [block]) : [hop.blocks];
  return hop.symbols
    .filter((symbol) => symbol % 2 === 0)
    .flatMap((symbol, m) =>
      parts.flatMap((blocks, at) => {
        const l = input.startSymbol + symbol;
        const shift = (input.initialCyclicShift ?? 0) + 5 * (hop.blocks[at] as Block).nIrb;
        const r = pucchSequence(release, input, { type: 1, prbs: blocks.length, nHop: hop.nHop, l, shift });
        const w = phasor(phi[m] as number, phi.length);
        return mapToBlocks(
          blocks,
          l,
          r.map((value) => times(w, value)),
        );
      }),
    );
};

/** TS 38.211 6.4.1.3.1. */
export const format1Dmrs = (release: Release, input: PucchInput, hops: readonly Hop[]): Answer<Element[]> => {
  const { timeDomainOcc: i = 0 } = input;
  const counts = requireTable(release, 'pucch-format1-dmrs-symbols');
  const codes = requireTable(release, 'pucch-format1-cover-codes');
  const covered = hops.map((hop) => {
    const column = hops.length === 1 ? 'noHopping' : hop.nHop === 0 ? 'firstHop' : 'secondHop';
    const nSf = integerCell(counts, requireRowWith(counts, 'length', input.length), column);
    const row = requireRowWith(codes, 'length', nSf);
    return { hop, nSf, row, source: cite(codes, `N_SF ${nSf}, φ ${row[`i${i}`]}`) };
  });
  const uncovered = covered.find(({ row }) => isEmptyCell(row[`i${i}`]));
  if (uncovered) return reject('no-such-cover-code', uncovered.source);
  // The other symbols of a hop carry the UCI, under the code of the same index.
  if (
    covered.some(({ hop, nSf }) => i >= hop.symbols.length - nSf) &&
    !readsOtherwise(release, 'pucch-code-for-dmrs-only')
  ) {
    return reject('no-cover-code-for-uci', { clause: 'TS 38.211 6.3.2.4.1' });
  }
  const output = covered.flatMap(({ hop, row }) => mapHop(release, input, hop, listCell(codes, row, `i${i}`)));
  return alsoCiting({ output, source: cite(counts, `length ${input.length}`) }, covered);
};
