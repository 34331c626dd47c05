import type { Answer } from '../../reference/answer.js';
import { countElements, type ElementTest, scheduledCrbs, symbolsOf } from '../../reference/nr/mapper/allocation.js';
import { isCsiRs, isLteCrs } from '../../reference/nr/mapper/unavailable.js';
import { pdschLimits } from '../../reference/nr/network/pdsch.js';
import { schedulePdsch } from '../../reference/nr/pdu/pdsch.js';
import type { PdschTransmissionInput as Input } from '../../reference/nr/pdu/types.js';
import { pdschTransmission, type Transmission } from '../../reference/nr/transmission.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { ascends } from '../domain.js';
import { defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import { mcsCountProblem } from './fields/grant.js';
import { pdschTransmissionFields } from './fields/pdsch-transmission.js';
import { hasNumerology, transmissionOutputs, transmissionTraits } from './fields/transmission.js';
import { mcsTableProblem } from './samples/mcs-tables.js';
import { pdschCases } from './samples/transmission/pdsch-cases.js';
import { drawPdsch } from './samples/transmission/pdsch-draw.js';
import {
  furtherPdschSeries,
  pdschClashes,
  pdschFeatures,
  pdschSeries,
  plainPdsch,
} from './samples/transmission/pdsch-settings.js';
import { sampling } from './samples/transmission/sampling.js';

const inRelease = (release: Release, input: Input): boolean =>
  hasNumerology(release, input.numerology) &&
  (input.dciFormat !== '1_2' || uses(release, 'compactDci')) &&
  (input.rntiType !== 'MSGB' || uses(release, 'msgA'));

const outOfScope = (input: Input, release: Release): string | undefined =>
  mcsTableProblem(release, 'pdsch', input.mcsTable) ??
  mcsCountProblem(input, input.dciFormat === '1_0' ? 1 : (input.codewords ?? 1));

/** A scheduler may leave out a signal that does not meet the PDSCH, and may write a list in any order. */
const hasOnePdu = (input: Input): boolean => {
  const { startPrb, skippedPrbs, csiRsSymbols, csiRsSubcarriers } = input;
  const allocation = { crbs: scheduledCrbs(input), symbols: symbolsOf(input) };
  const isMet = (test: ElementTest): boolean => countElements([allocation], test) > 0;
  return (
    [[startPrb, ...skippedPrbs, Math.max(...allocation.crbs) + 0.5], csiRsSymbols, csiRsSubcarriers].every(ascends) &&
    csiRsSymbols.every((symbol) => isMet((k, l) => l === symbol && isCsiRs(input, k, l))) &&
    (!input.lteCrsPorts || isMet((k, l) => isLteCrs(input, k, l)))
  );
};

export const pdschScope = { input: pdschTransmissionFields, inRelease, outOfScope, traits: transmissionTraits };

const name = 'pdsch-transmission';
const answer = (release: Release, input: Input): Answer<Transmission> =>
  unlessUnread(release, pdschTransmission(release, input));

export const pdschSamples = sampling({
  ...pdschScope,
  name,
  answer,
  schedule: schedulePdsch,
  limits: pdschLimits,
  plain: plainPdsch,
  features: pdschFeatures,
  series: pdschSeries,
  furtherSeries: furtherPdschSeries,
  clashes: pdschClashes,
  cases: pdschCases,
  hasOnePdu,
  draw: drawPdsch,
  tries: { 15: 250, 16: 180, 17: 40, 18: 150 },
});

export const pdschTransmissionSuite: Suite = defineSuite<Input, Transmission>({
  ...pdschScope,
  name,
  about:
    'Every DM-RS and PT-RS element of a PDSCH in one slot, the powers and the count of data elements, from the cell, the BWP, RRC as configured and the DCI as sent (TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2; TS 38.214 4.1, 5.1.4 and 5.1.6). No SS/PBCH block or rate-matching pattern meets the PDSCH.',
  coverage:
    'sampled: each setting changed alone, initial access, each DM-RS position at each l_d and beside CSI-RS, whole carriers, widths around 8 to 64 pilots, each choice and collision, and seeded draws',
  output: transmissionOutputs,
  answer,
  ...pdschSamples.transmission,
});
