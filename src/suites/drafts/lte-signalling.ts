import { range } from '../../reference/cells.js';
import {
  type Assignment,
  draftLteSignalling,
  fieldWidthOf,
  type SignallingInput,
} from '../../reference/drafts/lte-signalling.js';
import { requireTable } from '../../reference/table.js';
import { integer, listOf, oneOf } from '../field.js';
import { ltePortList, signallingConfigurations, signallingFields } from '../lte/fields.js';
import { value } from '../nr/fields/port.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';

export const draftLteSignallingSuite: Suite = defineSuite<SignallingInput, Assignment>({
  name: 'draft-lte-signalling',
  about: 'Non-normative. The assignments of the five schemes in the LTE MU-MIMO signalling proposal.',
  coverage: 'exhaustive: every codepoint of every configuration, unused ones too',
  input: {
    ...signallingFields,
    value: {
      ...value,
      about:
        'The codepoint, from 0 in the order that the proposal lists the assignments. NDI_2 is part of it where used.',
    },
  },
  output: {
    ports: ltePortList,
    scramblingIds: { shape: listOf(integer(0, 9), 16, 1), about: 'The scrambling identity of each port.' },
    pattern: { shape: oneOf(1, 2), about: 'The DM-RS pattern.' },
  },
  answer: draftLteSignalling,
  domain: (release) =>
    signallingConfigurations().flatMap((configuration) => {
      const table = requireTable(release, 'draft-lte-signalling', configuration);
      const { bits, ndi2Used } = fieldWidthOf(table, configuration);
      return range(0, 2 ** (bits + Number(ndi2Used)) - 1).map((value) => ({ ...configuration, value }));
    }),
  admits: anyInput,
});
