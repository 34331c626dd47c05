import { draftLteFieldWidthSuite } from '../draft-lte-field-width.js';
import { draftLtePortAttributesSuite } from '../draft-lte-port-attributes.js';
import { draftLteSignallingSuite } from '../draft-lte-signalling.js';
import { draftRel15CdmGroupsSuite } from '../draft-rel15-cdm-groups.js';
import { draftRel15PortMappingSuite } from '../draft-rel15-port-mapping.js';
import { lteDmrsPortParametersSuite } from '../lte-dmrs-port-parameters.js';
import { ltePdschAntennaPortsSuite } from '../lte-pdsch-antenna-ports.js';
import { ltePuschCyclicShiftSuite } from '../lte-pusch-cyclic-shift.js';
import type { Suite } from '../suite.js';

/** LTE, its drafts, and the draft of Release 15. */
export const lteSuites: readonly Suite[] = [
  ltePuschCyclicShiftSuite,
  ltePdschAntennaPortsSuite,
  lteDmrsPortParametersSuite,
  draftLtePortAttributesSuite,
  draftLteSignallingSuite,
  draftLteFieldWidthSuite,
  draftRel15PortMappingSuite,
  draftRel15CdmGroupsSuite,
];
