import type { TableLinter } from './finding.js';

/** By kind of table. */
export const rel18DraftLinters: Readonly<Record<string, readonly TableLinter[]>> = {};
