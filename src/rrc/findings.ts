// The settings that the specifications forbid. With a setting unknown, only what is forbidden in every case.
import { type Answer, formatCitation, isRejected } from '../reference/answer.js';
import { configurationFault, configurationOf } from '../reference/nr/grants/grant.js';
import { ptrsDensity } from '../reference/nr/ptrs/density.js';
import type { Release } from '../reference/release.js';
import { uses } from '../reference/switches.js';
import { isDeepStrictEqual } from 'node:util';
import type { Entry } from './asn1/allocation-list.js';
import type { DmrsConfig } from './asn1/dmrs-config.js';
import { field, isRelease } from './asn1/fields.js';
import { type Part, partName } from './configuration.js';
import type { Given } from './given.js';
import { srsResourcesOf, waveformsOf } from './grants/cases.js';
import { isFallback, isRepetitionTypeB, type Schedule, schedulesOf } from './grants/schedules.js';
import { mcsTableOf } from './grants/suite-inputs.js';
import { layoutsOf, rowFault, slivFault } from './rows.js';
import type { Place } from './tree.js';

export interface RrcFinding {
  readonly rule: string;
  readonly message: string;
  readonly clause: string;
  readonly part: string;
  readonly file: string;
  readonly line: number;
}

type Fault = readonly [rule: string, clause: string, place: Place, message: string];
type Faults = (Fault | false | undefined)[];

const rrc = 'TS 38.331 6.3.2';

const fromModel = (answer: Answer<unknown> | undefined, place: Place, message: string): Fault | undefined =>
  answer && isRejected(answer) ? [answer.rule, formatCitation(answer.source), place, message] : undefined;

const thresholdFault = (release: Release, schedule: Schedule, { name, place, ptrs }: DmrsConfig): Fault | undefined => {
  const mcsTable = mcsTableOf(schedule, { typeAPosition: 2 }) ?? 1;
  if (!ptrs || (mcsTable === 4 && !uses(release, 'bandsTo71Ghz'))) return undefined;
  const anyGrant = { mcs: [0], prbs: 1, mappingType: 'A', length: 14, rntiType: 'C' } as const;
  const answer = ptrsDensity(release, { ...ptrs, ...anyGrant, channel: schedule.part.channel, mcsTable });
  return fromModel(answer, place, `the PT-RS thresholds of ${name} must not descend, nor lie beyond the MCS table`);
};

const dmrsFaults = (release: Release, schedule: Schedule, dmrs: DmrsConfig, given: Given): Faults => {
  const { channel, typeAPosition } = schedule.part;
  const { name, place, settings } = dmrs;
  const configuration = configurationOf(settings);
  const position = `pos${configuration.additionalPosition}${settings.additionalPosition === undefined ? ' (the default)' : ''}`;
  const mapping = `TS 38.211 ${channel === 'pdsch' ? '7.4.1.1.2' : '6.4.1.1.3'}`;
  return [
    fromModel(
      configurationFault(channel, configuration),
      place,
      `${name} has maxLength len2 with dmrs-AdditionalPosition ${position}`,
    ),
    dmrs === schedule.config?.A &&
      settings.additionalPosition === 3 &&
      typeAPosition === 3 && [
        'pos3-needs-type-a-position-2',
        mapping,
        place,
        `${name} has pos3, which needs dmrs-TypeA-Position pos2`,
      ],
    channel === 'pusch' &&
      settings.dmrsType === 2 &&
      waveformsOf(schedule, given).every(Boolean) && [
        'type-2-with-transform-precoding',
        mapping,
        place,
        `${name} has type2, but transform precoding is enabled`,
      ],
    settings.dmrsTypeEnh &&
      !uses(release, 'dmrsTypeEnh') && [
        'not-in-release',
        release.title,
        place,
        `${name} has dmrs-TypeEnh, which ${release.name} lacks`,
      ],
    thresholdFault(release, schedule, dmrs),
  ];
};

const commonToBoth = ({ settings, ptrs }: DmrsConfig): object => ({
  ...settings,
  dmrsType: 0,
  maxLength: 0,
  additionalPosition: 0,
  ptrs,
});

const codebookFaults = (schedule: Schedule, place: Place, given: Given): Faults => {
  const { config, part } = schedule;
  const subset = config?.codebookSubset;
  const ports = Math.max(given.srsPorts ?? 0, ...(srsResourcesOf(schedule, given) ?? []).map((each) => each.ports));
  const isFull = subset === 'fullyAndPartialAndNonCoherent';
  const hasTwoPtrsPorts = [config?.A, config?.B].some((dmrs) => dmrs?.ptrs?.maxPtrsPorts === 2);
  const clause = 'TS 38.214 6.1.1.1';
  return [
    subset === 'partialAndNonCoherent' &&
      ports === 2 && [
        'partial-coherence-on-two-ports',
        clause,
        place,
        `codebookSubset is ${subset} with two SRS ports`,
      ],
    isFull &&
      part.dedicated?.ulFullPowerTransmission === 'fullpowerMode1' && [
        'full-power-mode-1-with-full-coherence',
        clause,
        place,
        `fullpowerMode1 is set with ${subset}`,
      ],
    isFull &&
      hasTwoPtrsPorts && [
        'two-ptrs-ports-with-full-coherence',
        'TS 38.214 6.2.3.1',
        place,
        `maxNrofPorts is n2 with ${subset}`,
      ],
  ];
};

const formatFaults = (release: Release, schedule: Schedule, given: Given): Faults => {
  const { config, part, dciFormat } = schedule;
  if (!config || !part.dedicated) return [];
  const [{ A, B }, { node }] = [config, part.dedicated];
  const isCompact = dciFormat.endsWith('_2');
  return [
    ...[A, B].flatMap((dmrs) => (dmrs ? dmrsFaults(release, schedule, dmrs, given) : [])),
    A &&
      B &&
      !isDeepStrictEqual(commonToBoth(A), commonToBoth(B)) && [
        'mapping-types-differ',
        rrc,
        B.place,
        `${A.name} and ${B.name} differ in more than dmrs-Type, dmrs-AdditionalPosition and maxLength`,
      ],
    isCompact &&
      config.hasAntennaPorts &&
      !A &&
      !B &&
      !node.isCut && [
        'antenna-ports-without-dmrs',
        rrc,
        node,
        `format ${dciFormat} has the antenna ports field and no DM-RS configuration`,
      ],
    isCompact &&
      !uses(release, 'compactDci') && [
        'not-in-release',
        release.title,
        node,
        `${release.name} has no format ${dciFormat}`,
      ],
    ...codebookFaults(schedule, node, given),
  ];
};

/** These are the fault of the DM-RS configuration, and are named there. */
const notOfTheRow = ['len2-with-pos2-or-pos3', 'pos3-needs-type-a-position-2'];

const entryFault = (release: Release, schedule: Schedule, entry: Entry): Fault | undefined => {
  const { place, row, mappingType, startSymbol, length, sliv } = entry;
  if (!place) return undefined;
  const name = `row ${row} of ${schedule.list?.name}`;
  if (isRepetitionTypeB(schedule) && mappingType === 'A') {
    return [
      'repetition-type-b-with-mapping-type-a',
      'TS 38.214 6.1.2.1',
      place,
      `${name} has mapping type A with repetition type B`,
    ];
  }
  const fault =
    fromModel(
      slivFault(schedule, entry),
      place,
      `${name} has startSymbolAndLength ${sliv}, which no start and length give`,
    ) ??
    fromModel(
      rowFault(layoutsOf(release, schedule, entry)),
      place,
      `${name}, type ${mappingType} with S=${startSymbol} and L=${length}, cannot be scheduled`,
    );
  return fault && !notOfTheRow.includes(fault[0]) ? fault : undefined;
};

const partFaults = ({ channel, dedicated, extendedCyclicPrefix, numerology }: Part): Faults => {
  const setUp = (name: string): Place | undefined =>
    [field(dedicated?.node, name)].find((node) => node && !isRelease(node));
  const list = `${channel}-TimeDomainAllocationList`;
  const rivals = [
    ['mcs-Table', 'mcs-Table-r17'],
    [list, `${list}-r16`],
  ] as const;
  return [
    ...rivals.map(([older, newer]): Fault | undefined => {
      const place = setUp(older) && setUp(newer);
      return place && ['both-versions', rrc, place, `${older} and ${newer} are both configured`];
    }),
    dedicated &&
      extendedCyclicPrefix &&
      numerology !== 2 && [
        'extended-prefix-not-60-khz',
        'TS 38.211 4.2',
        dedicated.node,
        'the extended cyclic prefix needs 60 kHz',
      ],
  ];
};

export const findingsOf = (release: Release, part: Part, given: Given): RrcFinding[] => {
  const schedules = schedulesOf(release, part, given);
  // The DM-RS configuration is judged even where txConfig leaves no format to use it.
  const configured = schedulesOf(release, part, { txConfig: part.dedicated?.txConfig ?? 'codebook' });
  const faults = [
    ...partFaults(part),
    ...configured.flatMap((schedule) => (isFallback(schedule) ? [] : formatFaults(release, schedule, given))),
    ...schedules.flatMap(
      (schedule) => schedule.list?.entries.map((entry) => entryFault(release, schedule, entry)) ?? [],
    ),
  ];
  const findings = faults.flatMap((fault) => {
    if (!fault) return [];
    const [rule, clause, { file, line }, message] = fault;
    return { rule, message, clause, part: partName(part), file, line };
  });
  return [...new Map(findings.map((finding) => [finding.rule + finding.message, finding])).values()];
};
