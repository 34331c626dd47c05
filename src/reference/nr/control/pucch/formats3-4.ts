import { type Answer, isRejected, reject } from '../../../answer.js';
import { integerCell, isEmptyCell, listCell, requireRowWith } from '../../../cells.js';
import { alsoCiting } from '../../../compose.js';
import type { Release } from '../../../release.js';
import { cite, requireTable } from '../../../table.js';
import type { Element } from '../../complex.js';
import { type Hop, isInterlaced, mapToBlocks } from './hops.js';
import type { PucchInput } from './input.js';
import { pucchSequence } from './sequences.js';

const source = { clause: 'TS 38.211 6.4.1.3.3.1' };

/** m_0. */
const initialShift = (release: Release, input: PucchInput): Answer<number> => {
  if (input.format === 3 && !isInterlaced(input)) return { output: 0, source };
  if (input.format === 4 && !input.occLength) return reject('no-cover-code', { clause: 'TS 38.211 6.3.2.6.3' });
  const { occLength: nSf = 1, occIndex: n = 0 } = input;
  const table = requireTable(release, 'pucch-cyclic-shifts');
  const row = requireRowWith(table, 'n', n);
  const cell = cite(table, `n ${n}, N_SF ${nSf}`);
  return isEmptyCell(row[`sf${nSf}`])
    ? reject('no-such-cover-code', cell)
    : { output: integerCell(table, row, `sf${nSf}`), source: cell };
};

const columns = [
  ['noHopping', 'hopping'],
  ['additionalNoHopping', 'additionalHopping'],
] as const;

/** TS 38.211 6.4.1.3.3. */
export const formats3And4Dmrs = (release: Release, input: PucchInput, hops: readonly Hop[]): Answer<Element[]> => {
  const m0 = initialShift(release, input);
  if (isRejected(m0)) return m0;
  const type = input.lowPaprDmrs && input.pi2Bpsk ? 2 : 1;
  if (type === 1 && input.pi2Bpsk && input.format === 4 && input.prbs > 1) return reject('no-sequence', source);

  const table = requireTable(release, 'pucch-dmrs-positions');
  const column = columns[input.additionalDmrs ? 1 : 0][hops.length === 1 ? 0 : 1];
  const positions = listCell(table, requireRowWith(table, 'length', input.length), column);
  const output = hops.flatMap(({ nHop, symbols, blocks }) =>
    positions
      .filter((position) => symbols.includes(position))
      .map((position) => input.startSymbol + position)
      .flatMap((l) =>
        mapToBlocks(blocks, l, pucchSequence(release, input, { type, prbs: blocks.length, nHop, l, shift: m0.output })),
      ),
  );
  return alsoCiting({ output, source: cite(table, `length ${input.length}`) }, [m0]);
};
