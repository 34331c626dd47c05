import type { Answer } from '../../reference/answer.js';
import { layerCount, puschLimits } from '../../reference/nr/network/pusch.js';
import type { PuschTransmissionInput as Input } from '../../reference/nr/pdu/pusch-types.js';
import { schedulePusch, settingsInForce } from '../../reference/nr/pdu/pusch.js';
import { puschTransmission, type PuschTransmission } from '../../reference/nr/transmission.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import { mcsCountProblem } from './fields/grant.js';
import { hasPorts } from './fields/precoding.js';
import { puschTransmissionFields, puschTransmissionOutputs } from './fields/pusch-transmission.js';
import { hasNumerology, transmissionTraits } from './fields/transmission.js';
import { hasPtrsLimits } from './samples/mcs-tables.js';
import { puschCases } from './samples/transmission/pusch-cases.js';
import { drawPusch } from './samples/transmission/pusch-draw.js';
import { puschOccasionCases } from './samples/transmission/pusch-occasion-cases.js';
import { furtherPuschSeries, plainPusch, puschFeatures, puschSeries } from './samples/transmission/pusch-settings.js';
import { sampling } from './samples/transmission/sampling.js';

const inRelease = (release: Release, input: Input): boolean =>
  hasNumerology(release, input.numerology) &&
  (input.dciFormat !== '0_2' || uses(release, 'compactDci')) &&
  (input.dciFormat !== 'msgA' || uses(release, 'msgA')) &&
  (input.repetitionHopping !== 'interRepetition' || uses(release, 'repetitionTypeB')) &&
  (input.txConfig === 'nonCodebook' || hasPorts(release, input.srsPorts)) &&
  (Math.max(input.srsPorts, input.maxRank) <= 4 || uses(release, 'eightLayerPusch'));

const outOfScope = (input: Input, release: Release): string | undefined => {
  if (input.dciFormat === 'cg1' && input.csRetransmission) {
    return 'expected a DCI format with csRetransmission, got cg1, which has no NDI';
  }
  const layers = (input.mcs ?? input.initialMcs) && inRelease(release, input) ? layerCount(release, input) : 0;
  return layers === 0 ? undefined : mcsCountProblem(input, layers > 4 ? 2 : 1);
};

/** V15.3.0 omits the PT-RS limits of MCS table 3, so nothing is asked on them. Only timeDensity reads them. */
const hasRule = (release: Release, input: Input): boolean => {
  const { phaseTrackingRs, transformPrecoding, mcsTable = 1 } = settingsInForce(input);
  return !phaseTrackingRs || transformPrecoding || !input.timeThresholds || hasPtrsLimits(release, 'pusch', mcsTable);
};

export const puschScope = { input: puschTransmissionFields, inRelease, outOfScope, traits: transmissionTraits };

const name = 'pusch-transmission';
const answer = (release: Release, input: Input): Answer<PuschTransmission> =>
  unlessUnread(release, puschTransmission(release, input));

export const puschSamples = sampling({
  ...puschScope,
  name,
  answer,
  schedule: schedulePusch,
  hasRule,
  limits: puschLimits,
  plain: plainPusch,
  features: puschFeatures,
  series: puschSeries,
  furtherSeries: furtherPuschSeries,
  cases: () => [...puschCases(), ...puschOccasionCases()],
  draw: drawPusch,
  tries: { 15: 350, 16: 350, 17: 40, 18: 300, 19: 80 },
});

export const puschTransmissionSuite: Suite = defineSuite<Input, PuschTransmission>({
  ...puschScope,
  name,
  about:
    'Every DM-RS and PT-RS element of a PUSCH in one slot or actual repetition, before precoding, with the powers and the count of data elements. The cell, the BWP, RRC as configured and the grant as sent go in (TS 38.211 6.4.1.1 and 6.4.1.2; TS 38.214 6.1 to 6.3). The PUSCH has one SRS resource set and resource allocation type 1.',
  coverage:
    'sampled: each setting changed alone, Msg3, each DM-RS position at each l_d, each kind of grant with both waveforms and each hopping mode, whole carriers, widths around 8 to 64 pilots, repetition type B, and seeded draws',
  output: puschTransmissionOutputs,
  answer,
  ...puschSamples.transmission,
});
