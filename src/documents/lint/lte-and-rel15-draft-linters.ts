import type { TableLinter } from './fault.js';
import { portAttributeLinters, signallingLinters } from './lte-draft-linters.js';
import { cyclicShiftLinters, lteAntennaPortLinters, ltePortParameterLinters } from './lte-linters.js';
import { cdmGroupLinters, portMappingLinters } from './rel15-draft-linters.js';

/** By kind of table. */
export const lteAndRel15DraftLinters: Readonly<Record<string, readonly TableLinter[]>> = {
  'lte-pusch-cyclic-shift': cyclicShiftLinters,
  'lte-pdsch-antenna-ports': lteAntennaPortLinters,
  'lte-dmrs-port-parameters': ltePortParameterLinters,
  'draft-lte-cover-codes': cyclicShiftLinters,
  'draft-lte-port-attributes': portAttributeLinters,
  'draft-lte-signalling': signallingLinters,
  'draft-rel15-port-mapping': portMappingLinters,
  'draft-rel15-cdm-groups': cdmGroupLinters,
};
