import { unknownChoice } from '../errors.js';
import type { Release } from '../reference/release.js';
import { draftLteFieldWidthSuite } from './drafts/lte-field-width.js';
import { draftLtePortAttributesSuite } from './drafts/lte-port-attributes.js';
import { draftLteSignallingSuite } from './drafts/lte-signalling.js';
import { draftMuMimoRestrictionSuite } from './drafts/mu-mimo-restriction.js';
import { draftPortCoexistenceSuite } from './drafts/port-coexistence.js';
import { draftPtrsAssociationSuite } from './drafts/ptrs-association.js';
import { draftPtrsPresenceSuite } from './drafts/ptrs-presence.js';
import { draftRel15CdmGroupsSuite } from './drafts/rel15-cdm-groups.js';
import { draftRel15PortMappingSuite } from './drafts/rel15-port-mapping.js';
import { lteDmrsPortParametersSuite } from './lte/dmrs-port-parameters.js';
import { ltePdschAntennaPortsSuite } from './lte/pdsch-antenna-ports.js';
import { ltePuschCyclicShiftSuite } from './lte/pusch-cyclic-shift.js';
import { pbchDmrsSuite } from './nr/control/pbch-dmrs.js';
import { pdcchDmrsSuite } from './nr/control/pdcch-dmrs.js';
import { pdcchMapperSuite } from './nr/control/pdcch-mapper.js';
import { pucchDmrsSuite } from './nr/control/pucch-dmrs.js';
import { dciFieldWidthSuite } from './nr/dci-field-width.js';
import { defaultTimeAllocationSuite } from './nr/default-time-allocation.js';
import { dmrsPortParametersSuite } from './nr/dmrs-port-parameters.js';
import { dmrsResourceElementsSuite } from './nr/dmrs-resource-elements.js';
import { dmrsSequenceSuite } from './nr/dmrs-sequence.js';
import { lowPaprSequenceSuite } from './nr/low-papr-sequence.js';
import { pdschAntennaPortsSuite } from './nr/pdsch-antenna-ports.js';
import { pdschCoschedulingSuite } from './nr/pdsch-coscheduling.js';
import { pdschDmrsSymbolsSuite } from './nr/pdsch-dmrs-symbols.js';
import { pdschGrantSuite } from './nr/pdsch-grant.js';
import { pdschMapperSuite } from './nr/pdsch-mapper.js';
import { pdschPduSuite } from './nr/pdsch-pdu.js';
import { pdschPtrsAssociationSuite } from './nr/pdsch-ptrs-association.js';
import { pdschPtrsPowerSuite } from './nr/pdsch-ptrs-power.js';
import { pdschTransmissionSuite } from './nr/pdsch-transmission.js';
import { ptrsDensitySuite } from './nr/ptrs-density.js';
import { ptrsReOffsetSuite } from './nr/ptrs-re-offset.js';
import { ptrsResourceElementsSuite } from './nr/ptrs-resource-elements.js';
import { ptrsSymbolsSuite } from './nr/ptrs-symbols.js';
import { puschAntennaPortsSuite } from './nr/pusch-antenna-ports.js';
import { puschDmrsSymbolsSuite } from './nr/pusch-dmrs-symbols.js';
import { puschGrantSuite } from './nr/pusch-grant.js';
import { puschMapperSuite } from './nr/pusch-mapper.js';
import { puschPduSuite } from './nr/pusch-pdu.js';
import { puschPrecodingMatrixSuite } from './nr/pusch-precoding-matrix.js';
import { puschPrecodingSuite } from './nr/pusch-precoding.js';
import { puschPtrsAssociationSuite } from './nr/pusch-ptrs-association.js';
import { puschPtrsPowerSuite } from './nr/pusch-ptrs-power.js';
import { puschPtrsSamplesSuite } from './nr/pusch-ptrs-samples.js';
import { puschSriSuite } from './nr/pusch-sri.js';
import { puschTransmissionSuite } from './nr/pusch-transmission.js';
import type { Suite } from './suite.js';

export const suites: readonly Suite[] = [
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
  lowPaprSequenceSuite,
  pdcchDmrsSuite,
  pbchDmrsSuite,
  pucchDmrsSuite,
  puschPrecodingSuite,
  puschSriSuite,
  puschPrecodingMatrixSuite,
  pdschPtrsPowerSuite,
  puschPtrsPowerSuite,
  puschPtrsSamplesSuite,
  ptrsResourceElementsSuite,
  pdschTransmissionSuite,
  puschTransmissionSuite,
  defaultTimeAllocationSuite,
  pdschPduSuite,
  puschPduSuite,
  pdschMapperSuite,
  puschMapperSuite,
  pdcchMapperSuite,
  ltePuschCyclicShiftSuite,
  ltePdschAntennaPortsSuite,
  lteDmrsPortParametersSuite,
  draftLtePortAttributesSuite,
  draftLteSignallingSuite,
  draftLteFieldWidthSuite,
  draftRel15PortMappingSuite,
  draftRel15CdmGroupsSuite,
  draftMuMimoRestrictionSuite,
  draftPortCoexistenceSuite,
  draftPtrsAssociationSuite,
  draftPtrsPresenceSuite,
];

const byName = new Map(suites.map((suite) => [suite.name, suite]));

/** With a release, only the suites that it has are found. */
export const findSuite = (name: string, release?: Release): Suite => {
  const suite = byName.get(name);
  if (release && !release.suites.includes(name)) throw unknownChoice(`${release.name} suite`, name, release.suites);
  if (!suite) throw unknownChoice('suite', name, byName.keys());
  return suite;
};
