// Each row of a bandwidth part's allocation lists, with the DM-RS symbols that it has in each DCI format.
import { type Answer, isRejected, reject } from '../reference/answer.js';
import { configurationFault, configurationOf, type Grant } from '../reference/nr/grants/grant.js';
import { pdschGrant } from '../reference/nr/grants/pdsch.js';
import { pdschDmrsSymbols, withoutCollisions } from '../reference/nr/symbols/pdsch.js';
import type { Symbols } from '../reference/nr/symbols/positions.js';
import { puschSymbols } from '../reference/nr/symbols/pusch.js';
import type { Release } from '../reference/release.js';
import { product } from '../suites/domain.js';
import { type Entry, slivCount } from './asn1/allocation-list.js';
import { positionsOf } from './grants/assumptions.js';
import { canSchedule, dmrsOf, isFallback, isRepetitionTypeB, type Schedule } from './grants/schedules.js';
import { hoppingOf } from './grants/suite-inputs.js';

export interface Layout {
  readonly typeAPosition: number;
  readonly frontLoadSymbols: number;
  readonly intraSlotHopping: boolean;
}

interface RowLayout extends Layout {
  readonly answer: Answer<Symbols>;
}

export const slivFault = ({ part }: Schedule, { sliv = 0 }: Entry): Answer<Grant> | undefined =>
  sliv < slivCount
    ? undefined
    : reject('no-such-sliv', { clause: `TS 38.214 ${part.channel === 'pdsch' ? 5 : 6}.1.2.1` });

const symbolsOf = (release: Release, schedule: Schedule, entry: Entry, layout: Layout): Answer<Symbols> => {
  const { channel, extendedCyclicPrefix = false } = schedule.part;
  const configuration = configurationOf(isFallback(schedule) ? {} : (dmrsOf(schedule, entry)?.settings ?? {}));
  const input = { ...entry, ...layout, ...configuration, extendedCyclicPrefix };
  const fault = slivFault(schedule, entry) ?? configurationFault(channel, configuration);
  if (fault) return fault;
  if (channel === 'pusch') return puschSymbols(release, input);
  // What format 1_0 assumes depends on the release.
  return isFallback(schedule)
    ? pdschGrant(release, { ...input, dciFormat: '1_0', twoTciStates: false })
    : pdschDmrsSymbols(release, { ...input, ...withoutCollisions });
};

/** None where the format cannot schedule the row, or the row is cut into repetitions by the end of the slot. */
export const layoutsOf = (release: Release, schedule: Schedule, entry: Entry): RowLayout[] => {
  const crossesSlot = isRepetitionTypeB(schedule) && entry.startSymbol + entry.length > 14;
  if (!canSchedule(schedule, entry) || crossesSlot) return [];
  const hasPairs =
    !isFallback(schedule) && schedule.config?.hasAntennaPorts && dmrsOf(schedule, entry)?.settings.maxLength;
  return product<Layout>({
    intraSlotHopping: hoppingOf(schedule) === 'intraSlot' ? [false, true] : [false],
    frontLoadSymbols: hasPairs ? [1, 2] : [1],
    typeAPosition: positionsOf(schedule).filter((position) => position === (entry.typeAPosition ?? position)),
  }).map((layout) => ({ ...layout, answer: symbolsOf(release, schedule, entry, layout) }));
};

/** Why no grant at all can use the row, if so. */
export const rowFault = (layouts: readonly RowLayout[]): Answer<Symbols> | undefined =>
  layouts.every(({ answer }) => isRejected(answer)) ? layouts[0]?.answer : undefined;
