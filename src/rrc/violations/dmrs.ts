// The forbidden settings of one DM-RS configuration and its PT-RS.
import { configurationFault, configurationOf } from '../../reference/nr/grants/grant.js';
import { hasBothHoppingModes } from '../../reference/nr/network/pusch.js';
import { ptrsDensity } from '../../reference/nr/ptrs/density.js';
import { pdschPtrsPower, puschPtrsPower } from '../../reference/nr/ptrs/power.js';
import { ptrsGroups } from '../../reference/nr/ptrs/transform-precoding.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import type { DmrsConfig } from '../asn1/dmrs-config.js';
import { field } from '../asn1/fields.js';
import { waveformsOf } from '../grants/assumptions.js';
import type { Schedule } from '../grants/schedules.js';
import { mcsTableOf } from '../grants/suite-inputs.js';
import type { UserValues } from '../user-values.js';
import { rrcClause, type Violation, violationIfRejected, type Violations } from './violation.js';

const thresholdViolation = (
  release: Release,
  schedule: Schedule,
  { name, place, ptrs }: DmrsConfig,
): Violation | undefined => {
  const mcsTable = mcsTableOf(schedule, { typeAPosition: 2 }) ?? 1;
  if (!ptrs || (mcsTable === 4 && !uses(release, 'bandsTo71Ghz'))) return undefined;
  const anyGrant = { mcs: [0], prbs: 1, mappingType: 'A', length: 14, rntiType: 'C' } as const;
  const answer = ptrsDensity(release, { ...ptrs, ...anyGrant, channel: schedule.part.channel, mcsTable });
  return violationIfRejected(
    answer,
    place,
    `the PT-RS thresholds of ${name} must not descend, nor lie beyond the MCS table`,
  );
};

const oneLayer = { txConfig: 'codebook', codebookSubset: 'nonCoherent', srsPorts: 2, layers: 1, tpmi: 0 } as const;

const ptrsViolations = (release: Release, schedule: Schedule, dmrs: DmrsConfig): Violations => {
  const { name, place, ptrs = {} } = dmrs;
  const { sampleDensity, epreRatioState, ptrsPower } = ptrs;
  return [
    thresholdViolation(release, schedule, dmrs),
    sampleDensity &&
      violationIfRejected(
        ptrsGroups(release, { sampleDensity, prbs: 1 }),
        place,
        `the sampleDensity of ${name} must not descend`,
      ),
    epreRatioState !== undefined &&
      violationIfRejected(
        pdschPtrsPower(release, { layers: 1, epreRatioState, dmrsTypeEnh: false }),
        place,
        `${name} has epre-Ratio ${epreRatioState}, which is reserved`,
      ),
    ptrsPower !== undefined &&
      violationIfRejected(
        puschPtrsPower(release, { ...oneLayer, ptrsPower, ptrsPorts: 1, layer: 0, multipanelSdm: false }),
        place,
        `${name} has ptrs-Power p${ptrsPower.toString(2)}, which is reserved`,
      ),
  ];
};

/** Settings that another field of the bandwidth part rules out. */
const clashes = ({ part }: Schedule, { name, place, settings }: DmrsConfig, given: UserValues): Violations => [
  settings.pi2BpskDmrs &&
    !part.dedicated?.pi2Bpsk &&
    !part.dedicated?.node.isCut && [
      'pi-2-bpsk-dmrs-without-pi-2-bpsk',
      rrcClause,
      place,
      `${name} has dmrs-UplinkTransformPrecoding without tp-pi2BPSK`,
    ],
  hasBothHoppingModes({ ...settings, groupHopping: part.common?.groupHopping ?? given.groupHopping }) && [
    'group-and-sequence-hopping',
    rrcClause,
    place,
    `${name} has sequenceHopping while group hopping is enabled`,
  ],
  settings.dmrsTypeEnh &&
    field(part.dedicated?.node, 'dmrs-FD-OCC-DisabledForRank1-PDSCH-r17') && [
      'type-enh-with-fd-occ-disabled',
      'TS 38.214 5.1.6.2',
      place,
      `${name} has dmrs-TypeEnh with dmrs-FD-OCC-DisabledForRank1-PDSCH`,
    ],
];

export const dmrsViolations = (
  release: Release,
  schedule: Schedule,
  dmrs: DmrsConfig,
  given: UserValues,
): Violations => {
  const { channel, typeAPosition } = schedule.part;
  const { name, place, settings } = dmrs;
  const configuration = configurationOf(settings);
  const position = `pos${configuration.additionalPosition}${settings.additionalPosition === undefined ? ' (the default)' : ''}`;
  const mapping = `TS 38.211 ${channel === 'pdsch' ? '7.4.1.1.2' : '6.4.1.1.3'}`;
  return [
    violationIfRejected(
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
    ...clashes(schedule, dmrs, given),
    ...ptrsViolations(release, schedule, dmrs),
  ];
};
