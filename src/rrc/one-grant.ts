// The grant that one DCI gives, in each case that the message leaves open.
import { modelVector, type Vector } from '../corpus/vector.js';
import { UsageError } from '../errors.js';
import type { Value, Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { sameValue } from '../suites/values.js';
import type { Entry } from './asn1/allocation-list.js';
import { type Configuration, type CellBwp, bwpName } from './configuration.js';
import type { DciFormat, UserValues } from './user-values.js';
import { type Assumptions, assumptionsOf, layerChoices } from './grants/assumptions.js';
import { canSchedule, defaultList, hasCoreset0, isFallback, type Schedule, schedulesOf } from './grants/schedules.js';
import {
  whyNotInGrantSuite,
  cellFields,
  type Dci,
  grantRequest,
  hasPtrs,
  hoppingOf,
  type Request,
  type RrcGrant,
  transmissionRequest,
} from './grants/suite-inputs.js';
import { commonListAdvice } from './notes.js';
import { slivFault } from './rows.js';

/** What `query` gives, with the case that it is for. */
export type ExplainedGrant = Vector & {
  readonly part: string;
  /** What the message leaves open and this case takes. Empty if the grant is certain. */
  readonly when: Values;
};

const partFor = (parts: readonly CellBwp[], dciFormat: DciFormat): CellBwp => {
  const channel = dciFormat.startsWith('1') ? 'pdsch' : 'pusch';
  const own = parts.filter((part) => part.channel === channel && (part.dedicated ?? part.common));
  const preferences = [
    own,
    own.filter((part) => part.cell === (own[0]?.cell ?? '') && part.isFirstActive),
    own.filter((part) => part.dedicated),
  ];
  const [part] = preferences.find(({ length }) => length === 1) ?? [];
  if (part) return part;
  if (own.length === 0)
    throw new UsageError(`the message has no ${channel.toUpperCase()} configuration for format ${dciFormat}`);
  throw new UsageError(`give cell= or bwp= to choose from: ${own.map(bwpName).join('; ')}`);
};

const scheduleFor = (release: Release, part: CellBwp, given: UserValues): Schedule => {
  const { dciFormat, coreset0 = !part.dedicated } = given;
  const schedule = schedulesOf(release, part, given).find(
    (each) => each.dciFormat === dciFormat && each.coreset0 === coreset0,
  );
  if (schedule) return schedule;
  if (dciFormat?.endsWith('_0') && hasCoreset0(part))
    throw new UsageError(
      `the common allocation list of ${bwpName(part)} is not in the message. ${commonListAdvice(part)}`,
    );
  const hint =
    part.channel === 'pusch' && part.dedicated && !part.dedicated.txConfig
      ? '; it lacks txConfig, which can be given'
      : '';
  throw new UsageError(
    `${bwpName(part)} is not configured for format ${dciFormat}${coreset0 ? ' in CORESET 0' : hint}`,
  );
};

const entriesFor = (schedule: Schedule, { timeDomain }: UserValues): Entry[] => {
  const { name, entries = [] } = schedule.list ?? {};
  const last = entries.at(-1)?.row;
  const own = entries.filter(({ row }) => row === (timeDomain ?? (last === 0 ? 0 : undefined)));
  if (own.length === 0) throw new UsageError(`give timeDomain from 0 to ${last}, for the rows of ${name}`);
  for (const entry of own) {
    if (slivFault(schedule, entry))
      throw new UsageError(`row ${entry.row} has startSymbolAndLength ${entry.sliv}, which no start and length give`);
    if (!canSchedule(schedule, entry)) {
      throw new UsageError(
        `row ${entry.row} has mapping type ${entry.mappingType}, for which format ${schedule.dciFormat} has no DM-RS configuration`,
      );
    }
  }
  return own;
};

const requireFieldsOfFormat = (schedule: Schedule, given: UserValues): void => {
  const { part, config, dciFormat } = schedule;
  const [isFull, isUplink] = [!isFallback(schedule), part.channel === 'pusch'];
  const present = {
    antennaPorts: isFull && config?.hasAntennaPorts,
    dmrsSequenceInit: isFull && config?.hasSequenceInit,
    codewords:
      !isUplink &&
      (given.codewords === 1 || (dciFormat === '1_1' && part.dedicated?.maxNrofCodeWordsScheduledByDCI === 'n2')),
    twoTciStates: isFull && !isUplink,
    frequencyHopping: isUplink && (!given.frequencyHopping || hoppingOf(schedule)),
    ...Object.fromEntries(
      ['rank', 'precodingInformation', 'sri', 'ptrsAssociation'].map((name) => [name, isFull && isUplink]),
    ),
  };
  const [extra] = Object.entries(present).find(([name, has]) => !has && name in given) ?? [];
  if (extra) throw new UsageError(`format ${dciFormat} has no such ${extra} in this configuration`);
  if (present.antennaPorts && given.antennaPorts === undefined)
    throw new UsageError(`format ${dciFormat} needs antennaPorts`);
};

/** Undefined where the case has no such layers. */
const layersFor = (release: Release, assumed: Assumptions, given: UserValues): Dci | undefined => {
  const name = assumed.precoding?.txConfig === 'nonCodebook' ? 'sri' : 'precodingInformation';
  const choices = layerChoices(release, assumed).filter(
    (each) =>
      (given[name] ?? each[name]) === each[name] &&
      (given.rank ?? each.ptrsPortOfLayer.length) === each.ptrsPortOfLayer.length,
  );
  if (new Set(choices.map(({ ptrsPortOfLayer }) => ptrsPortOfLayer.length)).size > 1) {
    throw new UsageError(`give ${name}, or rank: the configuration allows several numbers of layers`);
  }
  return choices[0];
};

const requireGiven = (names: readonly string[], known: object, purpose: string): void => {
  const missing = names.filter((name) => (known as Partial<Values>)[name] === undefined);
  if (missing.length > 0) throw new UsageError(`${purpose}: give ${missing.join(', ')}`);
};

const requestFor = (grant: RrcGrant, given: UserValues): Request => {
  const { schedule, entry, assumed } = grant;
  const { precoding, transformPrecoding } = assumed;
  const precoder =
    precoding && precoding.srsPorts > 1 ? [precoding.txConfig === 'codebook' ? 'precodingInformation' : 'sri'] : [];
  if (hasPtrs(grant) && !transformPrecoding) {
    const sharing = schedule.config?.[entry.mappingType]?.ptrs?.maxPtrsPorts === 2 ? precoder : [];
    const association = (grant.dci.ptrsPortOfLayer?.length ?? 1) > 1 ? ['ptrsAssociation'] : [];
    requireGiven(['mcs', 'prbs', ...sharing, ...association], given, 'PT-RS is configured');
  }
  const beyond = whyNotInGrantSuite(grant);
  if (!beyond && given.startPrb === undefined && given.slot === undefined) return grantRequest(grant);
  const hasSequenceInit = !isFallback(schedule) && schedule.config?.hasSequenceInit && !transformPrecoding;
  const needed = [
    ...['slot', 'startPrb', 'prbs', ...precoder],
    ...cellFields.filter((name) => schedule.part[name] === undefined),
    ...(hasSequenceInit ? ['dmrsSequenceInit'] : []),
    ...(given.frequencyHopping ? ['hoppingOffset'] : []),
  ];
  requireGiven(needed, given, `for ${beyond ?? 'the resource elements'}`);
  return transmissionRequest(grant);
};

const allocationFields = ['mappingType', 'startSymbol', 'length'];

export const grantsOfDci = (
  release: Release,
  { parts, given }: Configuration,
  dciFormat: DciFormat,
): ExplainedGrant[] => {
  const found = scheduleFor(release, partFor(parts, dciFormat), given);
  const schedule = { ...found, list: found.list ?? defaultList(release, found.part) };
  const entries = entriesFor(schedule, given);
  requireFieldsOfFormat(schedule, given);
  const vectors = assumptionsOf(schedule, given).flatMap((assumed) => {
    const layers = layersFor(release, assumed, given);
    return entries.flatMap((entry) => {
      if (!layers || (entry.typeAPosition ?? assumed.typeAPosition) !== assumed.typeAPosition) return [];
      const { suite, input } = requestFor({ schedule, entry, assumed, dci: { ...given, ...layers } }, given);
      return modelVector(release, suite, input);
    });
  });
  if (vectors.length === 0)
    throw new UsageError(
      'the configuration has no such rank, precodingInformation or sri: it is reserved, or too high',
    );
  const distinct = [...new Map(vectors.map((vector) => [vector.id, vector])).values()];
  const differs = ([name, value]: [string, Value]): boolean =>
    !allocationFields.includes(name) && distinct.some(({ input }) => !sameValue(input[name], value));
  return distinct.map((vector) => ({
    part: bwpName(schedule.part),
    when: {
      ...(!found.list && { commonAllocations: 'default' }),
      ...Object.fromEntries(Object.entries(vector.input).filter(differs)),
    },
    ...vector,
  }));
};
