import { range } from '../../../reference/cells.js';
import { symbolsPerSlot } from '../../../reference/nr/channel.js';
import { candidateCrbs } from '../../../reference/nr/control/pdcch-mapper.js';
import type { PdcchInput } from '../../../reference/nr/control/pdcch.js';
import type { Release } from '../../../reference/release.js';
import { uses } from '../../../reference/switches.js';
import { product } from '../../domain.js';
import { type Random, seededRandom } from '../../random.js';
import { lastCrb } from '../fields/cell.js';

interface Plan {
  /** CORESET 0, or another one with or without pdcch-DMRS-ScramblingID. */
  readonly coreset: 'zero' | 'plain' | 'scrambled';
  readonly duration: number;
  /** The aggregation level, or 0 for precoderGranularity allContiguousRBs. */
  readonly level: number;
}

interface Coreset {
  readonly start: number;
  readonly prbs: number;
  /** L, and n_shift where the mapping is interleaved. */
  readonly bundleSize: number;
  readonly shift?: number;
}

/** The resource blocks of one PDCCH candidate, with an interleaver of two rows. */
const drawCandidate = (
  { start, prbs, bundleSize, shift }: Coreset,
  { duration, level }: Plan,
  random: Random,
): number[] => {
  const coresetCrbs = range(start, start + prbs - 1);
  if (level === 0) return coresetCrbs;
  const cceIndex = level * random.integer(0, Math.floor((prbs * duration) / (6 * level)) - 1);
  const mapping = {
    interleaved: shift !== undefined,
    regBundleSize: bundleSize,
    interleaverSize: 2,
    shiftIndex: shift ?? 0,
  };
  return candidateCrbs({ ...mapping, duration, coresetCrbs, cceIndex, aggregationLevel: level });
};

interface Ranges {
  readonly slots: number;
  readonly lastBwpStart: number;
  readonly widths: readonly number[];
}

/** CORESET 0 starts on any CRB. Another starts on a multiple of six. */
const drawPdcch = (plan: Plan, ranges: Ranges, random: Random): PdcchInput => {
  const { duration } = plan;
  const isZero = plan.coreset === 'zero';
  const physCellId = random.integer(0, 1007);
  const extendedCyclicPrefix = !isZero && random.integer(0, 7) === 0;
  const widths = isZero ? [24, 48, 96] : ranges.widths;
  const prbs = random.pick(widths.filter((width) => width * duration >= 6 * plan.level));
  const bwpStartPrb = random.integer(0, Math.min(ranges.lastBwpStart, lastCrb - prbs - 4));
  const room = Math.min(lastCrb + 1, bwpStartPrb + 275) - prbs;
  const lowest = isZero ? bwpStartPrb : 6 * Math.ceil(bwpStartPrb / 6);
  const step = isZero ? 1 : 6;
  const start = lowest + step * random.integer(0, Math.min(random.pick([0, 9]), Math.floor((room - lowest) / step)));
  const interleaved = isZero || (prbs % 12 === 0 && random.integer(0, 1) === 1);
  const bundleSize = interleaved && !isZero ? random.pick([Math.max(2, duration), 6]) : 6;
  const coreset = { start, prbs, bundleSize, shift: interleaved ? physCellId : undefined };
  return {
    physCellId,
    slot: random.integer(0, (extendedCyclicPrefix ? 40 : ranges.slots) - 1),
    startSymbol: random.pick([0, random.integer(0, symbolsPerSlot(extendedCyclicPrefix) - duration)]),
    duration,
    bwpStartPrb,
    crbs: drawCandidate(coreset, plan, random),
    scramblingId: plan.coreset === 'scrambled' ? random.integer(0, 65535) : undefined,
    coreset0StartPrb: isZero ? start : undefined,
    extendedCyclicPrefix,
  };
};

/** CORESET 0 always precodes by REG bundle. */
const plans: readonly Plan[] = product<Plan>({
  coreset: ['zero', 'plain', 'scrambled'],
  duration: [1, 2, 3],
  level: [1, 2, 4, 8, 16, 0],
}).filter(({ coreset, level }) => coreset !== 'zero' || level > 0);

const base: PdcchInput = {
  physCellId: 1,
  slot: 0,
  startSymbol: 0,
  duration: 1,
  bwpStartPrb: 0,
  crbs: range(0, 5),
  extendedCyclicPrefix: false,
};

const corners: readonly Partial<PdcchInput>[] = [
  {},
  { physCellId: 0 },
  { physCellId: 1007, scramblingId: 0 },
  { scramblingId: 65535, slot: 79, startSymbol: 13 },
  { bwpStartPrb: 10, crbs: range(12, 17) },
  { crbs: range(264, 269) },
  { bwpStartPrb: 2200, crbs: range(2466, 2471) },
  { duration: 2, crbs: range(0, 5), coreset0StartPrb: 0 },
  { extendedCyclicPrefix: true, slot: 39, startSymbol: 9, duration: 3 },
  { extendedCyclicPrefix: true, startSymbol: 11, duration: 2 },
  { startSymbol: 12, duration: 3 },
  { coreset0StartPrb: 1 },
  { bwpStartPrb: 1 },
];

export const pdcchDomain = (release: Release): PdcchInput[] => {
  const random = seededRandom(7413);
  const sample = (ranges: Ranges, chosen = plans): PdcchInput[] =>
    chosen.map((plan) => drawPdcch(plan, ranges, random));
  const narrow = plans.filter(({ level }) => level === 2);
  return [
    ...corners.map((corner) => ({ ...base, ...corner })),
    ...sample({ slots: 20, lastBwpStart: 0, widths: [24, 48, 96] }),
    ...sample({ slots: 20, lastBwpStart: 150, widths: [18, 24, 48, 102] }),
    ...sample({ slots: 80, lastBwpStart: 600, widths: [6, 12, 30, 96] }),
    ...(uses(release, 'bandsTo71Ghz') ? sample({ slots: 640, lastBwpStart: 50, widths: [24, 48] }, narrow) : []),
  ];
};

export const drawAnyPdcch = (release: Release, random: Random): PdcchInput => {
  const slots = random.pick(uses(release, 'bandsTo71Ghz') ? [20, 80, 640] : [20, 80]);
  const widths = range(1, 45).map((groups) => 6 * groups);
  return drawPdcch(random.pick(plans), { slots, lastBwpStart: random.pick([150, lastCrb]), widths }, random);
};
