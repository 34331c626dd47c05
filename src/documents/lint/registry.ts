import { antennaPortLinter } from './antenna-port-linters.js';
import { checkColumns } from './codepoint-linters.js';
import type { TableLinter } from './fault.js';
import { portAttributeLinters, signallingLinters } from './lte-draft-linters.js';
import { cyclicShiftLinters, lteAntennaPortLinters, ltePortParameterLinters } from './lte-linters.js';
import { nrLinters } from './nr-linters.js';
import { cdmGroupLinters, portMappingLinters } from './rel15-draft-linters.js';
import { associationLinters, checkRestrictedRows, checkStatus } from './rel18-draft-linters.js';

const lintersByKind: Readonly<Record<string, readonly TableLinter[]>> = {
  ...nrLinters,
  'pdsch-antenna-ports': [antennaPortLinter('codewords'), checkStatus],
  'pusch-antenna-ports': [antennaPortLinter(), checkStatus],
  'pusch-precoding': [checkColumns],
  'pusch-sri': [checkColumns],
  'lte-pusch-cyclic-shift': cyclicShiftLinters,
  'lte-pdsch-antenna-ports': lteAntennaPortLinters,
  'lte-dmrs-port-parameters': ltePortParameterLinters,
  'draft-lte-cover-codes': cyclicShiftLinters,
  'draft-lte-port-attributes': portAttributeLinters,
  'draft-lte-signalling': signallingLinters,
  'draft-rel15-port-mapping': portMappingLinters,
  'draft-rel15-cdm-groups': cdmGroupLinters,
  'draft-mu-mimo-restriction': [checkRestrictedRows],
  'draft-ptrs-association': associationLinters,
};

export const lintersOf = (kind: string): readonly TableLinter[] =>
  Object.hasOwn(lintersByKind, kind) ? (lintersByKind[kind] ?? []) : [];
