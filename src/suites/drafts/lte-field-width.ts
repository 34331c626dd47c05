import {
  draftLteFieldWidth,
  type FieldWidth,
  type SignallingConfiguration,
} from '../../reference/drafts/lte-signalling.js';
import { flag, integer } from '../field.js';
import { signallingConfigurations, signallingFields } from '../lte/fields.js';
import { defineSuite, type Suite } from '../suite.js';

export const draftLteFieldWidthSuite: Suite = defineSuite<SignallingConfiguration, FieldWidth>({
  name: 'draft-lte-field-width',
  about: 'Non-normative. The cases and bits of each scheme in the LTE MU-MIMO signalling proposal, as computed.',
  coverage: 'exhaustive: every configuration',
  input: signallingFields,
  output: {
    cases: { shape: integer(0, 1024), about: 'How many assignments the proposal lists.' },
    ndi2Used: { shape: flag, about: 'The new data indicator of the disabled transport block is a further bit.' },
    bits: { shape: integer(0, 10), about: 'The width of the field, which one and two transport blocks share.' },
  },
  answer: draftLteFieldWidth,
  domain: signallingConfigurations,
});
