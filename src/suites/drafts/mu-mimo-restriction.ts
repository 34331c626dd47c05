import { pdschPortTable } from '../../reference/nr/antenna-ports.js';
import {
  muMimoRestriction,
  type MuMimoRestriction,
  type MuMimoRestrictionInput,
} from '../../reference/drafts/rel18/mu-mimo-restriction.js';
import { findTable } from '../../reference/table.js';
import { product } from '../domain.js';
import { integer, listOf } from '../field.js';
import { codepointsOf } from '../codepoints.js';
import { dmrsType, maxLength, value } from '../nr/fields/port.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';

export const draftMuMimoRestrictionSuite: Suite = defineSuite<MuMimoRestrictionInput, MuMimoRestriction>({
  name: 'draft-mu-mimo-restriction',
  about:
    'Non-normative. The one-codeword rows of the draft eType PDSCH tables that share no CDM group with another UE.',
  coverage:
    'exhaustive: every one-codeword codepoint of each table with a list of restricted rows, value 0 of the rest',
  input: { dmrsType, maxLength, value },
  output: {
    exclusiveCdmGroups: {
      shape: listOf(integer(0, 2), 3),
      about: 'The CDM groups in which the UE expects no other UE, ascending; empty for an unrestricted row.',
    },
  },
  answer: muMimoRestriction,
  domain: (release) =>
    product({ dmrsType: [1, 2], maxLength: [1, 2] }).flatMap((configuration) => {
      const table =
        findTable(release, 'draft-mu-mimo-restriction', configuration) &&
        pdschPortTable(release, { ...configuration, dmrsTypeEnh: true, twoTciStates: false });
      return (table ? codepointsOf(table, 1) : [0]).map((value) => ({ ...configuration, value }));
    }),
  admits: anyInput,
});
