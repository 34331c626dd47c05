import { dciFieldWidthSuite } from '../dci-field-width.js';
import { dmrsPortParametersSuite } from '../dmrs-port-parameters.js';
import { dmrsResourceElementsSuite } from '../dmrs-resource-elements.js';
import { dmrsSequenceSuite } from '../dmrs-sequence.js';
import { pdschAntennaPortsSuite } from '../pdsch-antenna-ports.js';
import { pdschCoschedulingSuite } from '../pdsch-coscheduling.js';
import { pdschDmrsSymbolsSuite } from '../pdsch-dmrs-symbols.js';
import { pdschGrantSuite } from '../pdsch-grant.js';
import { pdschPtrsAssociationSuite } from '../pdsch-ptrs-association.js';
import { ptrsDensitySuite } from '../ptrs-density.js';
import { ptrsReOffsetSuite } from '../ptrs-re-offset.js';
import { ptrsSymbolsSuite } from '../ptrs-symbols.js';
import { puschAntennaPortsSuite } from '../pusch-antenna-ports.js';
import { puschDmrsSymbolsSuite } from '../pusch-dmrs-symbols.js';
import { puschGrantSuite } from '../pusch-grant.js';
import { puschPtrsAssociationSuite } from '../pusch-ptrs-association.js';
import type { Suite } from '../suite.js';

export const nrSuites: readonly Suite[] = [
  pdschAntennaPortsSuite,
  puschAntennaPortsSuite,
  pdschDmrsSymbolsSuite,
  puschDmrsSymbolsSuite,
  puschPtrsAssociationSuite,
  dmrsPortParametersSuite,
  dmrsSequenceSuite,
  dmrsResourceElementsSuite,
  ptrsDensitySuite,
  ptrsSymbolsSuite,
  ptrsReOffsetSuite,
  pdschPtrsAssociationSuite,
  dciFieldWidthSuite,
  pdschCoschedulingSuite,
  pdschGrantSuite,
  puschGrantSuite,
];
