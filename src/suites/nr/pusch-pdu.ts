import type { PuschPdu } from '../../reference/nr/mapper/types.js';
import type { PuschTransmissionInput } from '../../reference/nr/pdu/pusch-types.js';
import { puschPdu } from '../../reference/nr/transmission.js';
import { defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import { puschMapperFields } from './fields/mapper.js';
import { pduComparison, pduOutputs } from './fields/pdu.js';
import { puschSamples, puschScope } from './pusch-transmission.js';

export const puschPduSuite: Suite = defineSuite<PuschTransmissionInput, PuschPdu>({
  ...puschScope,
  name: 'pusch-pdu',
  about: `What a scheduler tells a PHY about a PUSCH in one slot or actual repetition. The cell, the BWP, RRC as configured and the grant as sent go in, as in pusch-transmission, and the input of pusch-mapper comes out. ${pduComparison}`,
  coverage:
    'sampled: each setting changed alone, each pair of features, the chosen inputs of pusch-transmission, and seeded draws',
  output: pduOutputs<PuschPdu>(puschMapperFields),
  answer: (release, input) => unlessUnread(release, puschPdu(release, input)),
  ...puschSamples.pdu,
});
