import { antennaPortLinter } from './antenna-port-linters.js';
import { codepointLinters } from './codepoint-linters.js';
import type { TableLinter } from './fault.js';
import { lteAndRel15DraftLinters } from './lte-and-rel15-draft-linters.js';
import { nrLinters } from './nr-linters.js';
import { rel18DraftLinters } from './rel18-draft-linters.js';

const registries: readonly Readonly<Record<string, readonly TableLinter[]>>[] = [
  { 'pdsch-antenna-ports': [antennaPortLinter('codewords')], 'pusch-antenna-ports': [antennaPortLinter()] },
  nrLinters,
  codepointLinters,
  lteAndRel15DraftLinters,
  rel18DraftLinters,
];

export const lintersOf = (kind: string): TableLinter[] =>
  registries.flatMap((registry) => (Object.hasOwn(registry, kind) ? (registry[kind] ?? []) : []));
