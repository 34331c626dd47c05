import { pdschLimits } from '../../reference/nr/network/pdsch.js';
import type { PdschTransmissionInput as Input } from '../../reference/nr/pdu/types.js';
import { pdschTransmission, type Transmission } from '../../reference/nr/transmission.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import { mcsCountProblem } from './fields/grant.js';
import { pdschTransmissionFields } from './fields/pdsch-transmission.js';
import { hasNumerology, transmissionOutputs, transmissionTraits } from './fields/transmission.js';
import { mcsTableProblem } from './samples/mcs-tables.js';
import { pdschCases } from './samples/transmission/pdsch-cases.js';
import { drawPdsch } from './samples/transmission/pdsch-draw.js';
import { sampling } from './samples/transmission/sampling.js';

const inRelease = (release: Release, input: Input): boolean =>
  hasNumerology(release, input.numerology) &&
  (input.dciFormat !== '1_2' || uses(release, 'compactDci')) &&
  (input.rntiType !== 'MSGB' || uses(release, 'msgA'));

const outOfScope = (input: Input, release: Release): string | undefined =>
  mcsTableProblem(release, 'pdsch', input.mcsTable) ??
  mcsCountProblem(input, input.dciFormat === '1_0' ? 1 : (input.codewords ?? 1));

const rules = {
  name: 'pdsch-transmission',
  input: pdschTransmissionFields,
  answer: (release: Release, input: Input) => unlessUnread(release, pdschTransmission(release, input)),
  inRelease,
  outOfScope,
};

export const pdschTransmissionSuite: Suite = defineSuite<Input, Transmission>({
  ...rules,
  about:
    'Every DM-RS and PT-RS element of a PDSCH in one slot, the powers and the count of data elements, from the cell, the BWP, RRC as configured and the DCI as sent (TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2; TS 38.214 4.1, 5.1.4 and 5.1.6). No SS/PBCH block or rate-matching pattern meets the PDSCH.',
  coverage:
    'sampled: whole carriers, widths around 8 to 64 pilots, each RNTI and search space, each choice and collision, and seeded draws',
  output: transmissionOutputs,
  traits: transmissionTraits,
  ...sampling({
    ...rules,
    cases: pdschCases,
    draw: drawPdsch,
    limits: pdschLimits,
    tries: { 15: 250, 16: 180, 17: 40, 18: 150 },
  }),
});
