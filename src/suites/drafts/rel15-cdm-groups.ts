import { range } from '../../reference/cells.js';
import { type CdmGroup, type CdmGroupInput, draftRel15CdmGroup } from '../../reference/drafts/rel15-port-mapping.js';
import { product } from '../domain.js';
import { integer } from '../field.js';
import { dmrsType } from '../nr/fields/port.js';
import { defineSuite, type Suite } from '../suite.js';

export const draftRel15CdmGroupsSuite: Suite = defineSuite<CdmGroupInput, CdmGroup>({
  name: 'draft-rel15-cdm-groups',
  about: 'Non-normative. The port numbering of each CDM group in Proposals 1 and 2 of the NR port mapping proposal.',
  coverage: 'exhaustive: ports 0 to 11 of both types',
  input: { dmrsType, port: { tag: 'p', shape: integer(0, 11), about: 'The DM-RS port, from 0.' } },
  output: { cdmGroup: { shape: integer(0, 9), about: "From 0, as in the proposal's tables." } },
  answer: draftRel15CdmGroup,
  domain: () => product({ dmrsType: [1, 2], port: range(0, 11) }),
});
