import { carriesPtrs, type PtrsDensity, ptrsDensity, type PtrsDensityInput } from '../../reference/nr/ptrs/density.js';
import { readsOtherwise } from '../../reference/readings.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { flag, integer, oneOf, word } from '../field.js';
import { drawDensity, hasAllowedLength, sampleDensities } from './samples/densities.js';
import { hasPtrsLimits, mcsTableProblem } from './samples/mcs-tables.js';
import { channel } from './fields/port.js';
import * as fields from './fields/ptrs.js';
import { length, mappingType } from './fields/time.js';
import { defineSuite, type Suite } from '../suite.js';

type Input = PtrsDensityInput;

/** The input does not say how many PT-RS ports are configured, which matters only to two codewords. */
const maxPtrsPortsOf = (release: Release, { initialMcs }: Input): number =>
  initialMcs?.length === 2 && readsOtherwise(release, 'two-uplink-ptrs-ports') ? 2 : 1;

/** An RNTI without PT-RS schedules one direction, with MCS table 1 and one codeword. */
const admits = (release: Release, input: Input): boolean => {
  const { channel, rntiType, mcsTable, mcs, initialMcs = mcs } = input;
  return (
    hasAllowedLength(release, input) &&
    hasPtrsLimits(release, channel, mcsTable) &&
    initialMcs.length === mcs.length &&
    (mcs.length === 1 || channel === 'pdsch' || uses(release, 'eightLayerPusch')) &&
    (carriesPtrs(channel, rntiType) ||
      (mcsTable === 1 && mcs.length === 1 && (channel === 'pusch') === (rntiType === 'TC')))
  );
};

const rntiProblem = ({ channel, rntiType }: Input): string | undefined =>
  channel === 'pdsch' && ['TC', 'SP-CSI'].includes(rntiType)
    ? `TS 38.214 5.1.6.3 has no rule for ${rntiType}-RNTI`
    : undefined;

export const ptrsDensitySuite: Suite = defineSuite<Input, PtrsDensity>({
  name: 'ptrs-density',
  about:
    'Whether a UE that has phaseTrackingRS gets or sends PT-RS, and how densely (TS 38.214 5.1.6.3 and 6.2.3.1; CP-OFDM).',
  coverage:
    'sampled: every MCS under the defaults, both sides of every threshold and limit, and a seeded pairwise cover',
  input: {
    channel,
    mcsTable: fields.mcsTable,
    mcs: fields.mcs,
    prbs: fields.prbs,
    mappingType,
    length: { ...length, shape: integer(1, 14) },
    timeThresholds: fields.timeThresholds,
    frequencyThresholds: fields.frequencyThresholds,
    initialMcs: fields.initialMcs,
    rntiType: {
      tag: 'rnti',
      shape: word('C', 'CS', 'MCS-C', 'SP-CSI', 'TC', 'RA', 'SI', 'P'),
      default: 'C',
      about: 'The kind of RNTI.',
    },
  },
  output: {
    present: { shape: flag, about: 'PT-RS is present.' },
    timeDensity: { shape: oneOf(0, 1, 2, 4), about: 'L_PT-RS, or 0 if not present.' },
    frequencyDensity: { shape: oneOf(0, 2, 4), about: 'K_PT-RS, or 0 if not present.' },
  },
  answer: (release, input) => ptrsDensity(release, { ...input, maxPtrsPorts: maxPtrsPortsOf(release, input) }),
  outOfScope: (input, release) => mcsTableProblem(release, input.channel, input.mcsTable) ?? rntiProblem(input),
  domain: sampleDensities,
  draw: drawDensity,
  admits,
});
