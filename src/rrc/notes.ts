// Notes on what the message does not say, and what the user can add.
import type { Release } from '../reference/release.js';
import { excerpt } from '../suites/values.js';
import { type Configuration, type CellBwp, bwpName } from './configuration.js';
import type { UserValues } from './user-values.js';
import { assumptionsOf, layerChoices, srsResourcesOf, waveformsOf } from './grants/assumptions.js';
import {
  canSchedule,
  hasCoreset0,
  isFallback,
  isRepetitionTypeB,
  type Schedule,
  schedulesOf,
  txConfigOf,
} from './grants/schedules.js';
import { placeOf } from './tree.js';

type Notes = (string | false | undefined)[];

/** SIB1 has the common settings of the SpCell's initial bandwidth part alone. */
const sib1Advice = ({ cell, id }: CellBwp, otherwise: string): string => {
  if (!cell.startsWith('spCell') || id) return `Give ${otherwise}.`;
  return `Add the SIB1 as a second file${id === null ? ', with bwp=0 if this is the initial BWP' : ''}, or give ${otherwise}.`;
};

export const commonListAdvice = (part: CellBwp): string =>
  sib1Advice(part, 'commonAllocations=default if the cell has no common list');

export const noListNote = (part: CellBwp): string =>
  `No allocation list is in the message, so the common one or default table A applies. ${commonListAdvice(part)}`;

const scheduleNotes = (release: Release, schedule: Schedule, given: UserValues): Notes => {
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
    !list && noListNote(part),
    list?.isCut && `The text breaks off inside ${list.name}, so rows may be missing.`,
    unused.length > 0 &&
      `Format ${dciFormat} has no DM-RS configuration for mapping type ${unused.join(' or ')} in this message, so those rows are left out.`,
    !rrcSaysWaveform &&
      `msg3-transformPrecoder is not in the message, so both waveforms are used for the formats that follow it. ${sib1Advice(part, 'msg3TransformPrecoder=true or false')}`,
    isPrecoded &&
      !srsResourcesOf(schedule, given) &&
      !given.srsPorts &&
      `The SRS resources for format ${dciFormat} are not in the message, so every number of ports is used. Give srsPorts=N.`,
    isPrecoded &&
      txConfigOf(part, given) === 'nonCodebook' &&
      !(given.maxRank ?? part.maxMimoLayers) &&
      'Without maxMIMO-Layers the UE’s capability limits the layers, so every limit is used. Give maxRank=N.',
    isPrecoded &&
      assumptionsOf(schedule, given).every((assumed) => layerChoices(release, assumed).length === 0) &&
      `TS 38.212 7.3.1.1.2 has no precoding table for this maxRank and codebookSubset with these SRS resources, so format ${dciFormat} has no grant.`,
    isRepetitionTypeB(schedule) && 'Repetition type B assumes that every symbol is valid: the TDD pattern is not read.',
  ];
};

const partNotes = (release: Release, part: CellBwp, given: UserValues): Notes => {
  const { channel, dedicated } = part;
  const schedules = schedulesOf(release, part, given);
  const txConfig = channel === 'pusch' && dedicated ? txConfigOf(part, given) : null;
  const sets = part.srsSets?.filter(({ usage, isCompact }) => usage === txConfig && !isCompact) ?? [];
  return [
    schedules.length > 0 &&
      part.typeAPosition === undefined &&
      `dmrs-TypeA-Position is not in the message, so both values are used. Add the MIB as a second file, or give ${part.cell.startsWith('sCell') ? `cell=${part.cell} ` : ''}typeAPosition=2 or 3.`,
    (part.startsInside ?? dedicated?.node.isCut ?? dedicated?.node.endsText) &&
      `The text ${part.startsInside ? 'starts' : 'ends'} inside ${channel}-Config; a field or row beyond the text reads as absent.`,
    txConfig === undefined &&
      'txConfig is absent, so only format 0_0 can schedule (TS 38.214 6.1.1). If it is configured, give txConfig=codebook or nonCodebook.',
    txConfig === 'codebook' &&
      !dedicated?.txConfig &&
      !given.txConfig &&
      `txConfig is absent, but codebookSubset is there, which TS 38.331 allows with txConfig codebook alone.`,
    sets.length > 1 && 'There are two SRS resource sets for the PUSCH. Only grants on the first are covered.',
    ...schedules.flatMap((schedule) => scheduleNotes(release, schedule, given)),
    dedicated?.list &&
      hasCoreset0(part) &&
      !schedules.some(({ coreset0 }) => coreset0) &&
      `The common allocation list, which the fallback format uses in CORESET 0, is not in the message. ${commonListAdvice(part)}`,
    channel === 'pdsch' &&
      part.lteCrs &&
      'LTE CRS is configured. With additionalDMRS-DL-Alt in the UE, a DM-RS symbol may move from 11 to 12 (TS 38.211 7.4.1.1.2).',
  ];
};

const deltaNote =
  'A UE keeps a DM-RS configuration, PT-RS or allocation list that this message neither sets nor releases. Here it counts as absent.';

export const uncoveredNotes = ({ unreadNodes }: Configuration): string[] =>
  unreadNodes.map((node) => `${excerpt(node.name)} is not covered (${placeOf(node)}).`);

/** A note that holds for several parts is given once, and one that does not hold for all names them. */
export const notesOf = (release: Release, configuration: Configuration): string[] => {
  const { messages, parts, given } = configuration;
  const isDelta = messages.some(({ kind }) => kind === 'RRCReconfiguration' || kind === 'RRCResume');
  const partsByNote = new Map<string, Set<string>>();
  const scheduled = parts.filter((part) => part.dedicated ?? part.common);
  for (const part of scheduled) {
    for (const note of partNotes(release, part, given)) {
      if (note) partsByNote.set(note, (partsByNote.get(note) ?? new Set()).add(bwpName(part)));
    }
  }
  return [
    ...[...partsByNote].map(([note, names]) =>
      names.size === scheduled.length ? note : `${[...names].join('; ')}: ${note}`,
    ),
    ...(isDelta ? [deltaNote] : []),
    ...uncoveredNotes(configuration),
  ];
};
