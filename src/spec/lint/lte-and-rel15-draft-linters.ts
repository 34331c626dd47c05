import type { TableLinter } from './finding.js';

/** By kind of table. */
export const lteAndRel15DraftLinters: Readonly<Record<string, readonly TableLinter[]>> = {};
