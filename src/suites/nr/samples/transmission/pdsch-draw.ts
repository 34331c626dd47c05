import { range } from '../../../../reference/cells.js';
import { isQpskOnly, lastQpskMcs } from '../../../../reference/nr/network/pdsch.js';
import type { PdschTransmissionInput as Input } from '../../../../reference/nr/pdu/types.js';
import type { Random } from '../../../random.js';
import { drawCell, drawCodepoint, drawDmrsSettings, drawPtrs, oneIn } from './draw.js';
import { rntisAndSearchSpaces } from './pdsch-cases.js';

type Change = Partial<Input>;
type Cell = ReturnType<typeof drawCell>;

const drawFallback = (cell: Cell, random: Random): Change => {
  const addressee = random.pick(rntisAndSearchSpaces);
  const inCoreset0 = addressee.searchSpace === 'type0' || random.integer(0, 1) === 0;
  // CORESET 0 has at least 24 resource blocks, and holds the PDSCH.
  const start = Math.max(cell.bwpStartPrb, cell.startPrb - random.integer(0, Math.max(24 - cell.prbs, 0)));
  const coreset0StartPrb = Math.min(start, cell.bwpStartPrb + cell.bwpPrbs - 24);
  return { dciFormat: '1_0', ...addressee, ...(inCoreset0 && { coreset0StartPrb }) };
};

const drawDedicated = (releaseNumber: number, codewords: number, random: Random): Change => {
  const dciFormat = releaseNumber >= 16 && codewords === 1 ? (oneIn(4, random, '1_2' as const) ?? '1_1') : '1_1';
  return {
    dciFormat,
    rntiType: random.pick(['C', 'C', 'C', 'MCS-C', 'CS'] as const),
    antennaPorts: drawCodepoint(codewords === 2 ? 3 : releaseNumber >= 18 ? 7 : 6, random),
    dmrsSequenceInit: random.integer(0, 1),
    codewords: codewords === 2 ? 2 : undefined,
    ...(releaseNumber >= 16 &&
      dciFormat === '1_1' &&
      oneIn(5, random, { twoTciStates: true, antennaPorts: random.integer(9, 12), maxPtrsPorts: oneIn(2, random, 2) })),
  };
};

/** Whole resource block groups, in a BWP where they are small. */
const drawGaps = ({ bwpStartPrb, bwpPrbs }: Cell, random: Random): Change => {
  const size = bwpPrbs <= 36 ? 2 : 4;
  const startPrb = size * (Math.ceil(bwpStartPrb / size) + random.integer(0, 3));
  const skippedPrbs = range(startPrb + size, startPrb + size * random.integer(2, 4) - 1);
  return bwpPrbs <= 72 ? { startPrb, prbs: 2 * size, skippedPrbs } : {};
};

const drawLteCrs = (releaseNumber: number, { startPrb }: Cell, random: Random): Change => ({
  lteCrsPorts: random.pick([1, 2, 4]),
  lteCrsShift: random.integer(0, 5),
  ltePrbs: random.pick([6, 15, 25, 50, 75, 100]),
  lteCentre: Math.min(Math.max(12 * startPrb + random.integer(-100, 100), 600), 16383),
  additionalDmrsDlAlt: releaseNumber >= 16 && random.integer(0, 1) === 0,
});

/** Resources of one, two and four ports, and one for tracking. */
const drawCsiRs = (random: Random): Change => {
  const [l, k] = [random.integer(4, 13), random.integer(0, 3)];
  const csiRsPrbs = random.pick(['all', 'even', 'odd'] as const);
  return {
    csiRsSymbols: [l],
    csiRsType: random.pick(['periodic', 'periodic', 'aperiodic', 'zeroPower'] as const),
    ...random.pick<Change>([
      { csiRsSubcarriers: [3 * k], csiRsPrbs },
      { csiRsSubcarriers: [2 * k, 2 * k + 1], csiRsPrbs },
      { csiRsSubcarriers: range(4 * (k % 3), 4 * (k % 3) + 3) },
      { csiRsSubcarriers: [k, k + 4, k + 8], csiRsSymbols: [4 + (l % 3), 8 + (l % 3)] },
    ]),
  };
};

export const drawPdsch = (releaseNumber: number, widths: readonly number[], random: Random): Change => {
  const cell = drawCell(releaseNumber, widths, random);
  const fallback = random.integer(0, 3) === 0;
  const codewords = fallback ? 1 : (oneIn(8, random, 2) ?? 1);
  const mcsTable = random.pick([undefined, 2, 3, releaseNumber >= 17 ? 4 : 2]);
  const input: Change = {
    ...cell,
    ...drawDmrsSettings(releaseNumber, random),
    ...oneIn(2, random, { ...drawPtrs(codewords, random), mcsTable, epreRatioState: random.integer(0, 1) }),
    ...(fallback
      ? drawFallback(cell, random)
      : { ...drawDedicated(releaseNumber, codewords, random), ...oneIn(5, random, drawGaps(cell, random)) }),
    ...oneIn(5, random, drawCsiRs(random)),
    ...(cell.numerology === 0 && oneIn(3, random, drawLteCrs(releaseNumber, cell, random))),
    ...(!fallback && oneIn(6, random, { coresetSymbols: random.integer(1, 2) })),
  };
  const mcs = input.mcs?.map((index) => (isQpskOnly(input) ? index % (lastQpskMcs + 1) : index));
  return { ...input, mcs, ...(!input.phaseTrackingRs && { maxPtrsPorts: undefined }) };
};
