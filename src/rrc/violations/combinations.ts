// The fields of a PDSCH-Config or PUSCH-Config that may not go together.
import { isDeepStrictEqual } from 'node:util';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import type { DmrsConfig } from '../asn1/dmrs-config.js';
import { field, isRelease } from '../asn1/fields.js';
import type { CellBwp } from '../configuration.js';
import type { UserValues } from '../user-values.js';
import { srsResourcesOf } from '../grants/assumptions.js';
import type { Schedule } from '../grants/schedules.js';
import type { Place } from '../tree.js';
import { dmrsViolations } from './dmrs.js';
import { type Violation, type Violations, rrcClause } from './violation.js';

const commonToBoth = ({ settings, ptrs }: DmrsConfig): object => ({
  ...settings,
  dmrsType: 0,
  maxLength: 0,
  additionalPosition: 0,
  ptrs,
});

const codebookViolations = (schedule: Schedule, place: Place, given: UserValues): Violations => {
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

export const formatViolations = (release: Release, schedule: Schedule, given: UserValues): Violations => {
  const { config, part, dciFormat } = schedule;
  if (!config || !part.dedicated) return [];
  const [{ A, B }, { node }] = [config, part.dedicated];
  const isCompact = dciFormat.endsWith('_2');
  return [
    ...[A, B].flatMap((dmrs) => (dmrs ? dmrsViolations(release, schedule, dmrs, given) : [])),
    A &&
      B &&
      !isDeepStrictEqual(commonToBoth(A), commonToBoth(B)) && [
        'mapping-types-differ',
        rrcClause,
        B.place,
        `${A.name} and ${B.name} differ in more than dmrs-Type, dmrs-AdditionalPosition and maxLength`,
      ],
    isCompact &&
      config.hasAntennaPorts &&
      !A &&
      !B &&
      !node.isCut && [
        'antenna-ports-without-dmrs',
        rrcClause,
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
    ...codebookViolations(schedule, node, given),
  ];
};

const [downlinkList, uplinkList] = ['pdsch-TimeDomainAllocationList', 'pusch-TimeDomainAllocationList'];

const exclusiveFields = [
  ['mcs-Table', 'mcs-Table-r17'],
  ['mcs-TableDCI-1-2-r16', 'mcs-TableDCI-1-2-r17'],
  [downlinkList, `${downlinkList}-r16`],
  [uplinkList, `${uplinkList}DCI-0-1-r16`],
  [uplinkList, `${uplinkList}DCI-0-2-r16`],
  [uplinkList, `${uplinkList}ForMultiPUSCH-r16`],
  [`${uplinkList}DCI-0-1-r16`, `${uplinkList}ForMultiPUSCH-r16`],
] as const;

export const bwpViolations = ({ dedicated, extendedCyclicPrefix, numerology }: CellBwp): Violations => {
  const setUp = (name: string): Place | undefined =>
    [field(dedicated?.node, name)].find((node) => node && !isRelease(node));
  return [
    ...exclusiveFields.map(([older, newer]): Violation | undefined => {
      const place = setUp(older) && setUp(newer);
      return place && ['exclusive-fields', rrcClause, place, `${older} and ${newer} are both configured`];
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
