// What the message leaves open, and what to give to settle it.
import type { Release } from '../reference/release.js';
import { type Configuration, type Part, partName } from './configuration.js';
import type { Given } from './given.js';
import { srsResourcesOf, waveformsOf } from './grants/cases.js';
import {
  canSchedule,
  isFallback,
  isRepetitionTypeB,
  type Schedule,
  schedulesOf,
  txConfigOf,
} from './grants/schedules.js';
import { placeOf } from './tree.js';

type Notes = (string | false | undefined)[];

export const giveCommonList =
  'Add the SIB1 as a second file, or give commonAllocations=default if the cell broadcasts no list.';

const scheduleNotes = (schedule: Schedule, given: Given): Notes => {
  const { part, dciFormat, list } = schedule;
  const unused = ['A', 'B'].filter((type) =>
    list?.entries.some((entry) => entry.mappingType === type && !canSchedule(schedule, entry)),
  );
  const rrcSaysWaveform =
    part.channel === 'pdsch' ||
    waveformsOf(schedule, given).length === 1 ||
    (!isFallback(schedule) && schedule.config?.switchesWaveform);
  const isPrecoded = part.channel === 'pusch' && !isFallback(schedule);
  return [
    !list && `No allocation list is in the message, so the common one or default table A applies. ${giveCommonList}`,
    unused.length > 0 &&
      `Format ${dciFormat} has no DM-RS configuration for mapping type ${unused.join(' or ')} in this message, so those rows are left out.`,
    !rrcSaysWaveform &&
      `msg3-transformPrecoder is not in the message, so format ${dciFormat} is taken with both waveforms. Add the SIB1, or give msg3TransformPrecoder=true or false.`,
    isPrecoded &&
      !srsResourcesOf(schedule, given) &&
      !given.srsPorts &&
      'The SRS resources of the PUSCH are not in the message, so each count of ports is taken. Give srsPorts=N.',
    isPrecoded &&
      txConfigOf(part, given) === 'nonCodebook' &&
      !(given.maxRank ?? part.maxMimoLayers) &&
      'Without maxMIMO-Layers the UE’s capability limits the layers, so each limit is taken. Give maxRank=N.',
    isRepetitionTypeB(schedule) && 'Repetition type B is taken with every symbol valid: the TDD pattern is not read.',
  ];
};

const partNotes = (release: Release, part: Part, given: Given): Notes => {
  const { channel, dedicated } = part;
  const schedules = schedulesOf(release, part, given);
  const txConfig = channel === 'pusch' && dedicated ? txConfigOf(part, given) : null;
  const sets = part.srsSets?.filter(({ usage, isCompact }) => usage === txConfig && !isCompact) ?? [];
  const unread = dedicated?.unreadTxConfig;
  const lacking = `txConfig is ${unread ? `not an enumeration on line ${unread.line} and is not read` : 'absent'}`;
  return [
    schedules.length > 0 &&
      part.typeAPosition === undefined &&
      `dmrs-TypeA-Position is not in the message, so both cases are taken. Add the MIB as a second file, or give ${part.cell.startsWith('sCell') ? `cell=${part.cell} ` : ''}typeAPosition=2 or 3.`,
    dedicated?.node.isCut && `The text breaks off inside ${dedicated.node.name}; a field after that reads as absent.`,
    txConfig === undefined &&
      `${lacking}, so only format 0_0 can schedule (TS 38.214 6.1.1). If it is configured, give txConfig=codebook or nonCodebook.`,
    txConfig === 'codebook' &&
      !dedicated?.txConfig &&
      !given.txConfig &&
      `${lacking}, but codebookSubset is there, which TS 38.331 allows with txConfig codebook alone.`,
    sets.length > 1 && 'There are two SRS resource sets for the PUSCH. Only grants on the first are covered.',
    ...schedules.flatMap((schedule) => scheduleNotes(schedule, given)),
    dedicated?.list &&
      !schedules.some(({ coreset0 }) => coreset0) &&
      `The common allocation list, which the fallback format uses in CORESET 0, is not in the message. ${giveCommonList}`,
    channel === 'pdsch' &&
      part.lteCrs &&
      'LTE CRS is configured. With additionalDMRS-DL-Alt in the UE, a DM-RS symbol may move from 11 to 12 (TS 38.211 7.4.1.1.2).',
  ];
};

/** A note that holds for several parts is given once, and one that does not hold for all names them. */
export const notesOf = (release: Release, { parts, passedOver, given }: Configuration): string[] => {
  const partsByNote = new Map<string, Set<string>>();
  const scheduled = parts.filter((part) => part.dedicated ?? part.common);
  for (const part of scheduled) {
    for (const note of partNotes(release, part, given)) {
      if (note) partsByNote.set(note, (partsByNote.get(note) ?? new Set()).add(partName(part)));
    }
  }
  return [
    ...[...partsByNote].map(([note, names]) =>
      names.size === scheduled.length ? note : `${[...names].join('; ')}: ${note}`,
    ),
    ...passedOver.map((node) => `${node.name} is not covered (${placeOf(node)}).`),
  ];
};
