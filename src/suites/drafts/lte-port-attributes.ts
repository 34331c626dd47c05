import {
  draftLtePortAttributes,
  type PortAttributes,
  type PortAttributesInput,
} from '../../reference/drafts/lte-port-attributes.js';
import { integer, listOf } from '../field.js';
import { ltePort, ltePorts } from '../lte/fields.js';
import { defineSuite, type Suite } from '../suite.js';

export const draftLtePortAttributesSuite: Suite = defineSuite<PortAttributesInput, PortAttributes>({
  name: 'draft-lte-port-attributes',
  about: 'Non-normative. The attributes of ports 7 to 14 in the LTE MU-MIMO signalling proposal.',
  coverage: 'exhaustive: every port',
  input: { port: ltePort },
  output: {
    cdmGroup: { shape: integer(0, 9), about: 'From 1, as the proposal prints it.' },
    occLength: { shape: integer(1, 8), about: 'The spreading factor of the cover code.' },
    occIndex: { shape: integer(0, 7), about: 'The index of the cover code.' },
    scramblingIds: { shape: listOf(integer(0, 9), 10, 1), about: 'The scrambling identities that the port can have.' },
  },
  answer: draftLtePortAttributes,
  domain: () => ltePorts.map((port) => ({ port })),
});
