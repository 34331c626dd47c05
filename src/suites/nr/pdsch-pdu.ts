import type { PdschPdu } from '../../reference/nr/mapper/types.js';
import type { PdschTransmissionInput } from '../../reference/nr/pdu/types.js';
import { pdschPdu } from '../../reference/nr/transmission.js';
import { defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import { pdschMapperFields } from './fields/mapper.js';
import { pduComparison, pduOutputs } from './fields/pdu.js';
import { pdschSamples, pdschScope } from './pdsch-transmission.js';

export const pdschPduSuite: Suite = defineSuite<PdschTransmissionInput, PdschPdu>({
  ...pdschScope,
  name: 'pdsch-pdu',
  about: `What a scheduler tells a PHY about a PDSCH in one slot. The cell, the BWP, RRC as configured and the DCI as sent go in, as in pdsch-transmission, and the input of pdsch-mapper comes out. ${pduComparison}`,
  coverage:
    'sampled: each setting changed alone, each pair of features, the chosen inputs of pdsch-transmission, and seeded draws',
  output: pduOutputs<PdschPdu>(pdschMapperFields),
  answer: (release, input) => unlessUnread(release, pdschPdu(release, input)),
  ...pdschSamples.pdu,
});
