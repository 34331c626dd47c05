// The DCIs to try on one row of an allocation list.
import { range } from '../../reference/cells.js';
import { pdschPortTable, puschPortTable } from '../../reference/nr/antenna-ports.js';
import { configurationOf, mcsTableOf as tableInForce } from '../../reference/nr/grants/grant.js';
import { isTransformSize } from '../../reference/nr/channel.js';
import { highestMcs } from '../../reference/nr/ptrs/mcs.js';
import type { Release } from '../../reference/release.js';
import { product } from '../../suites/domain.js';
import type { Layers } from './assumptions.js';
import { dmrsOf, isFallback, isRepetitionTypeB } from './schedules.js';
import { type Dci, hasPtrs, hoppingOf, mcsTableOf, type RrcGrant } from './suite-inputs.js';

type Row = Omit<RrcGrant, 'dci'>;

/** The BWP that the grants lie in. */
interface BwpRange {
  readonly bwpStartPrb: number;
  readonly bwpPrbs: number;
}

/** The antenna-ports values of one rank or count of codewords, and the changes to try one at a time on one of them. */
interface DciGroup {
  readonly byPorts: readonly Dci[];
  readonly changes: readonly Dci[];
}

const leastPrbs = 4;

const portValues = (release: Release, { schedule, entry, assumed }: Row, rank: number): (number | undefined)[] => {
  if (isFallback(schedule) || !schedule.config?.hasAntennaPorts) return [undefined];
  const { transformPrecoding = false } = assumed;
  const configuration = configurationOf(dmrsOf(schedule, entry)?.settings ?? {});
  const table =
    schedule.part.channel === 'pdsch'
      ? pdschPortTable(release, { ...configuration, twoTciStates: false })
      : puschPortTable(release, { ...configuration, transformPrecoding, rank, pi2Bpsk: false, multipanelSdm: false });
  return range(0, 2 ** (table?.bits ?? 0) - 1);
};

/**
 * PRB allocations on each side of every PT-RS threshold, as far as the waveform and the cover code allow. The first has
 * PT-RS if any does.
 */
const placements = (row: Row, { bwpStartPrb, bwpPrbs }: BwpRange): Dci[] => {
  const { settings, ptrs } = dmrsOf(row.schedule, row.entry) ?? {};
  const { transformPrecoding } = row.assumed;
  const inPairs = settings?.dmrsTypeEnh && !transformPrecoding;
  const shift = inPairs ? bwpStartPrb % 2 : 0;
  const sizes = range(1, bwpPrbs - shift).filter((size) =>
    transformPrecoding ? isTransformSize(size) : !inPairs || size % 2 === 0,
  );
  const thresholds = hasPtrs(row)
    ? ((transformPrecoding ? ptrs?.sampleDensity : ptrs?.frequencyThresholds) ?? [3])
    : [];
  const from = (least: number): number | undefined => sizes.find((size) => size >= least);
  const chosen = [
    from(Math.max(leastPrbs, thresholds[0] ?? 0)) ?? from(leastPrbs),
    ...thresholds.flatMap((threshold) => [sizes.findLast((size) => size < threshold), from(threshold)]),
    sizes.at(-1),
  ];
  return [...new Set(chosen)].flatMap((prbs) =>
    prbs === undefined ? [] : { prbs, startPrb: bwpStartPrb + shift + (prbs + shift + 2 <= bwpPrbs ? 2 : 0) },
  );
};

/** The highest index, then each side of every threshold; without thresholds, of those in TS 38.214 5.1.6.3. */
const mcsIndices = (release: Release, row: Row): number[] => {
  const { schedule, entry, assumed } = row;
  if (!hasPtrs(row) || assumed.transformPrecoding) return [];
  const allocation = { ...entry, typeAPosition: assumed.typeAPosition, extendedCyclicPrefix: false };
  const mcsTable = schedule.coreset0 ? undefined : mcsTableOf(schedule, assumed);
  const highest = highestMcs(
    release,
    schedule.part.channel,
    tableInForce(isFallback(schedule), { ...allocation, mcsTable }),
  );
  const thresholds = dmrsOf(schedule, entry)?.ptrs?.timeThresholds ?? [5, 10, 15];
  const indices = [highest, ...thresholds.flatMap((threshold) => [threshold - 1, threshold])];
  return [...new Set(indices)].filter((index) => index >= 0 && index <= highest);
};

/** Inter-slot hopping is visible only in an odd slot, and needs a repeated PUSCH. */
const hoppingChoices = ({ schedule, entry }: Row): Dci[] => {
  const hopping = hoppingOf(schedule);
  const isRepeated =
    !isFallback(schedule) && (entry.repetitions ?? schedule.part.dedicated?.aggregationFactor ?? 1) > 1;
  if (!hopping || (hopping !== 'intraSlot' && !isRepeated)) return [];
  return (schedule.config?.hoppingOffsets ?? [undefined]).map((hoppingOffset) => ({
    frequencyHopping: true,
    hoppingOffset,
  }));
};

/** What is tried with every antenna-ports value. */
const modes = (row: Row): Dci[] => {
  const { schedule, entry, assumed } = row;
  const hasSequenceInit = !isFallback(schedule) && schedule.config?.hasSequenceInit && !assumed.transformPrecoding;
  const hasPi2Bpsk = assumed.transformPrecoding && schedule.part.dedicated?.pi2Bpsk;
  // A slot's end splits a nominal repetition in two at most.
  const occasions = isRepetitionTypeB(schedule) ? range(0, 2 * (entry.repetitions ?? 1) - 1) : [undefined];
  return [{}, ...hoppingChoices(row).slice(0, 1)].flatMap((hopping) =>
    product<Dci>({
      dmrsSequenceInit: hasSequenceInit ? [0, 1] : [undefined],
      modulationOrder: hasPi2Bpsk ? [2, 1] : [undefined],
      actualRepetition: occasions,
    }).map((mode) => ({ ...mode, ...hopping })),
  );
};

const withMcs = (index: number | undefined, codewords: number): Dci =>
  index === undefined ? {} : { mcs: Array.from({ length: codewords }, () => index) };

/** `isFirst` adds the changes that do not depend on the row: widths, precoders and hopping offsets. */
export const dciGroupsOf = (
  release: Release,
  row: Row,
  layers: readonly Layers[],
  bwp: BwpRange,
  isFirst: boolean,
): DciGroup[] => {
  const { part, dciFormat } = row.schedule;
  const [placement, ...widths] = placements(row, bwp);
  const [mcs, ...otherMcs] = mcsIndices(release, row);
  if (!placement) return [];

  const group = (
    base: Dci,
    codewords: number,
    rank: number,
    own: readonly Dci[],
    onFirst: readonly Dci[],
  ): DciGroup[] =>
    modes(row).map((mode) => ({
      byPorts: portValues(release, row, rank).map((antennaPorts) => ({
        ...placement,
        ...base,
        ...mode,
        ...withMcs(mcs, codewords),
        antennaPorts,
      })),
      changes: [
        ...otherMcs.map((index) => withMcs(index, codewords)),
        ...(codewords === 2 && mcs !== undefined ? [{ mcs: [mcs - 1, mcs] }] : []),
        ...own,
        ...(isFirst && !mode.dmrsSequenceInit ? [...widths, ...onFirst] : []),
      ],
    }));

  if (part.channel === 'pdsch') {
    const hasTwo = dciFormat === '1_1' && part.dedicated?.maxNrofCodeWordsScheduledByDCI === 'n2';
    const besideCrs = part.lteCrs && part.numerology === 0 ? [{ additionalDmrsDlAlt: true }] : [];
    return (hasTwo ? [1, 2] : [1]).flatMap((count) =>
      group({ codewords: dciFormat === '1_1' ? count : undefined }, count, 1, besideCrs, []),
    );
  }
  const ranks = [...new Set(layers.map(({ ptrsPortOfLayer }) => ptrsPortOfLayer.length))];
  return ranks.flatMap((rank) => {
    const [base = {}, ...precoders] = layers.filter(({ ptrsPortOfLayer }) => ptrsPortOfLayer.length === rank);
    const associations = mcs === undefined || rank === 1 ? [] : range(1, rank > 4 ? 15 : 3);
    const own = associations.map((ptrsAssociation) => ({ ptrsAssociation }));
    return group(base, rank > 4 ? 2 : 1, rank, own, [...precoders, ...hoppingChoices(row).slice(1)]);
  });
};
