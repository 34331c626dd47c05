// A document's faults are the slips that its release lists, and no others.
import { basename } from 'node:path';
import type { LintFault } from '../../../src/documents/lint/fault.js';
import { newestWordFiles } from '../copies/open-copy.js';
import { lint } from '../copies/read-once.js';
import type { SharedCheck } from '../main.js';
import { requireEqual } from '../require-equal.js';

const linesOf = (findings: readonly LintFault[]): string[] =>
  findings.map(({ table, rule, message }) => `${table} ${rule} ${message}`).sort();

export const check: SharedCheck = async (folder) => {
  const paths = newestWordFiles(folder);
  const findings: LintFault[] = [];
  for (const path of paths) findings.push(...(await lint(path)).findings);
  requireEqual('findings', linesOf(findings), linesOf((await lint('rel19')).knownSlips));
  const ofPorts = findings
    .filter(({ kind }) => kind === 'pusch-antenna-ports')
    .map(({ table, rule }) => `${table} ${rule}`);
  requireEqual('slips of the antenna-port tables', ofPorts, ['7.3.1.1.2-18A value-overlap', '7.3.1.1.2-23A value-gap']);
  return `${paths.map((path) => basename(path)).join(', ')} have the ${findings.length} known slips of rel19`;
};
