// The one place where a configuration and a DCI become the input of a suite. An absent RRC field stays absent.
import { rrcValue } from '../../input/rrc-words.js';
import type { Value, Values } from '../../reference/answer.js';
import { pdschGrantSuite } from '../../suites/nr/pdsch-grant.js';
import { pdschTransmissionSuite } from '../../suites/nr/pdsch-transmission.js';
import { puschGrantSuite } from '../../suites/nr/pusch-grant.js';
import { puschTransmissionSuite } from '../../suites/nr/pusch-transmission.js';
import type { Suite } from '../../suites/suite.js';
import { readInput } from '../../suites/values.js';
import type { Entry } from '../asn1/allocation-list.js';
import type { UserValues } from '../user-values.js';
import type { Assumptions, Layers } from './assumptions.js';
import { dmrsOf, isFallback, isRepetitionTypeB, type Schedule } from './schedules.js';

/** A DCI's fields, plus the cell settings that the message lacks. */
export type Dci = Omit<UserValues, 'message'> & Partial<Layers>;

export interface RrcGrant {
  readonly schedule: Schedule;
  readonly entry: Entry;
  readonly assumed: Assumptions;
  readonly dci: Dci;
}

export interface Request {
  readonly suite: Suite;
  readonly input: Values;
}

type Settings = Readonly<Record<string, Value | undefined>>;

export const mcsTableOf = ({ config }: Schedule, { transformPrecoding }: Assumptions): number | undefined => {
  const name = transformPrecoding ? config?.mcsTableTransformPrecoder : config?.mcsTable;
  return name && (rrcValue('mcsTable', name) as number);
};

export const hoppingOf = (schedule: Schedule): string | undefined =>
  isFallback(schedule) ? schedule.part.dedicated?.frequencyHopping : schedule.config?.frequencyHopping;

/** With transform precoding, PT-RS takes transformPrecoderEnabled (TS 38.214 6.2.3.2). */
export const hasPtrs = ({ schedule, entry, assumed }: Omit<RrcGrant, 'dci'>): boolean => {
  const ptrs = dmrsOf(schedule, entry)?.ptrs;
  return (assumed.transformPrecoding ? ptrs?.sampleDensity : ptrs) !== undefined;
};

const uplinkSettings = ({ schedule, entry, assumed, dci }: RrcGrant): Settings => {
  const { dedicated } = schedule.part;
  const { precoding, transformPrecoding, groupHopping } = assumed;
  const hopping = dci.frequencyHopping ? hoppingOf(schedule) : undefined;
  const hasTwoPtrsPorts = dmrsOf(schedule, entry)?.ptrs?.maxPtrsPorts === 2;
  return {
    ...precoding,
    transformPrecoding,
    groupHopping,
    rank: isFallback(schedule) ? undefined : (dci.ptrsPortOfLayer?.length ?? dci.rank),
    ptrsPortOfLayer: hasTwoPtrsPorts && !isFallback(schedule) ? dci.ptrsPortOfLayer : undefined,
    intraSlotHopping: hopping === 'intraSlot',
    repetitionHopping: hopping === 'intraSlot' ? undefined : hopping,
    hoppingInterval: hopping === 'interSlot' ? dedicated?.hoppingInterval : undefined,
    nominalRepetitions: isRepetitionTypeB(schedule) ? (entry.repetitions ?? 1) : undefined,
  };
};

const settingsOf = (grant: RrcGrant): Settings => {
  const { schedule, entry, assumed, dci } = grant;
  const { part, dciFormat } = schedule;
  const dmrs = dmrsOf(schedule, entry);
  return {
    ...dci,
    dciFormat,
    mappingType: entry.mappingType,
    startSymbol: entry.startSymbol,
    length: entry.length,
    typeAPosition: assumed.typeAPosition,
    extendedCyclicPrefix: part.extendedCyclicPrefix,
    mcsTable: mcsTableOf(schedule, assumed),
    ...dmrs?.settings,
    ...(hasPtrs(grant) && { ...dmrs?.ptrs, phaseTrackingRs: true }),
    ...(part.channel === 'pusch' && uplinkSettings(grant)),
  };
};

const requestOf = (suite: Suite, settings: Settings): Request => ({
  suite,
  input: readInput(suite, Object.fromEntries(Object.keys(suite.input).map((name) => [name, settings[name]]))),
});

/** Why the grant suites cannot express the grant, if so. */
export const whyNotInGrantSuite = (grant: RrcGrant): string | undefined => {
  const { schedule, entry, assumed, dci } = grant;
  if (isRepetitionTypeB(schedule)) return 'repetition type B';
  if (dci.additionalDmrsDlAlt) return 'DM-RS beside LTE CRS';
  if (!assumed.transformPrecoding) return undefined;
  if (hasPtrs(grant)) return 'PT-RS with transform precoding';
  return dci.modulationOrder === 1 && dmrsOf(schedule, entry)?.settings.pi2BpskDmrs ? 'π/2-BPSK DM-RS' : undefined;
};

/** The suites take the DCI to be in a UE-specific search space, and in CORESET 0 no configured MCS table holds. */
export const grantRequest = (grant: RrcGrant): Request => {
  const settings = settingsOf(grant);
  return requestOf(grant.schedule.part.channel === 'pdsch' ? pdschGrantSuite : puschGrantSuite, {
    ...settings,
    ...(grant.schedule.coreset0 && { mcsTable: undefined }),
    ...(!settings.phaseTrackingRs && { mcs: undefined, initialMcs: undefined, prbs: undefined }),
  });
};

/** Where both mapping types are configured, the stack is given both and has to choose. */
const bothMappingTypes = ({ config }: Schedule): Settings | undefined => {
  const [a, b] = [config?.A?.settings, config?.B?.settings];
  if (!a || !b) return undefined;
  return {
    separateTypeB: true,
    dmrsType: a.dmrsType,
    maxLength: a.maxLength,
    additionalPosition: a.additionalPosition,
    typeBDmrsType: b.dmrsType,
    typeBMaxLength: b.maxLength,
    typeBAdditionalPosition: b.additionalPosition,
  };
};

export const cellFields = ['physCellId', 'rnti', 'numerology', 'bwpStartPrb', 'bwpPrbs'] as const;

export const transmissionRequest = (grant: RrcGrant): Request => {
  const { schedule, assumed, dci } = grant;
  const { part } = schedule;
  const ownWaveform = part.dedicated?.transformPrecoder;
  return requestOf(part.channel === 'pdsch' ? pdschTransmissionSuite : puschTransmissionSuite, {
    ...settingsOf(grant),
    ...bothMappingTypes(schedule),
    ...Object.fromEntries(cellFields.map((name) => [name, part[name] ?? dci[name]])),
    ...((part.numerology ?? dci.numerology) === 0 && part.lteCrs),
    // Any common search space has the same effect on a C-RNTI.
    searchSpace: schedule.coreset0 ? 'type3' : 'ue',
    ...(schedule.dciFormat === '0_0' && {
      msg3TransformPrecoder: assumed.transformPrecoding,
      transformPrecoding: ownWaveform ? ownWaveform === 'enabled' : assumed.transformPrecoding,
    }),
  });
};
