// Edits one row of a table that a sampled suite reads. `diff` must show the edit, and a changed answer to an input that
// the row governs. Those inputs are stated here, so the expected side depends on no sample.
// Reads cases/verdicts/draft-single-user-row.
import { ok } from 'node:assert';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFileAtomically } from '../../../src/corpus/files.js';
import { tablesRoot } from '../../../src/corpus/paths.js';
import { diff } from '../../../src/diff/result.js';
import type { Values } from '../../../src/reference/answer.js';
import type { SharedCheck } from '../main.js';

/** `file` is under tables/, and its release is the draft's parent. */
type Edit = readonly [file: string, before: string, after: string, suite: string, governed: Values];

// prettier-ignore
const edits: readonly Edit[] = [
  // The first edit governs inputs that the sample of the parent does not hold.
  ['rel15/single-user-rows/5.1.6.2', '-4,2 10 23', '-4,2 10 23 41', 'pdsch-coscheduling', { dmrsType1: 2, antennaPorts1: 41 }],
  ['rel15/pucch-formats/6.3.2.1-1', '4,4-14', '4,5-14', 'pucch-dmrs', { format: 4, length: 4 }],
  ['rel15/ptrs-mcs-limits/5.1.6.3', '3,28,', '3,20,', 'ptrs-density', { mcsTable: 3 }],
  ['rel15/ptrs-frequency-density/5.1.6.3-2', '2,4', '2,2', 'ptrs-density', { channel: 'pdsch' }],
  ['rel15/ptrs-time-density/5.1.6.3-1', '3,1', '3,2', 'ptrs-density', { channel: 'pdsch' }],
  ['rel15/epre-ratio/4.1-1', '2,3,-4.77', '2,3,-3', 'pdsch-grant', { dmrsType: 2 }],
  ['rel15/low-papr-phases/5.2.2.2-1', '29,1 1 -3', '29,1 1 3', 'low-papr-sequence', { u: 29, length: 6 }],
  ['rel16/low-papr-bits/5.2.3.2-2', '29,0 1 1', '29,1 1 1', 'low-papr-sequence', { u: 29, length: 12 }],
  ['rel15/pucch-dmrs-positions/6.4.1.3.3.2-1', '14,3 10,', '14,3 11,', 'pucch-dmrs', { length: 14 }],
  ['rel15/pusch-ptrs-association/7.3.1.1.2-25', '3,4', '3,3', 'pusch-ptrs-association', { maxPtrsPorts: 1, value: 3 }],
  ['rel15/pusch-precoding/7.3.1.1.2-2', ',0,1 layer: TPMI=0', ',0,1 layer: TPMI=1', 'pusch-precoding', { value: 0, srsPorts: 4 }],
  ['rel15/ptrs-scaling/6.2.3.2-2', '15/√85', '7/√21', 'pusch-ptrs-samples', { modulationOrder: 8 }],
];

const writeDraft = (folder: string, [file, before, after]: Edit): string => {
  const [parent = '', ...path] = `${file}.csv`.split('/');
  const table = readFileSync(join(tablesRoot, parent, ...path), 'utf8');
  ok(table.includes(before), `${file} has no text ${before}`);
  writeFileAtomically(join(folder, 'release.json'), JSON.stringify({ parent }));
  writeFileAtomically(join(folder, ...path), table.replace(before, after));
  return parent;
};

const checkDraft = async (what: string, sides: [string, string], suite: string, governed: Values): Promise<void> => {
  const { editedTables, changes } = await diff(...sides, { suites: [suite] });
  const isGoverned = (input: Values): boolean => Object.keys(governed).every((name) => input[name] === governed[name]);
  ok(editedTables?.length === 1, `${what}: expected one edited table, got ${editedTables?.length}`);
  ok(
    changes.some(({ cause, input }) => cause === 'correction' && isGoverned(input)),
    `${what}: no changed answer in ${suite} for ${JSON.stringify(governed)}`,
  );
};

export const check: SharedCheck = async (shared) => {
  const singleUser = join(shared, 'cases/verdicts/draft-single-user-row');
  await checkDraft(singleUser, ['rel18', singleUser], 'pdsch-coscheduling', { dmrsTypeEnh1: true, antennaPorts1: 100 });
  const root = mkdtempSync(join(tmpdir(), 'diff-drafts-'));
  try {
    for (const [at, edit] of edits.entries()) {
      const [[file, , , suite, governed], folder] = [edit, join(root, String(at))];
      await checkDraft(file, [writeDraft(folder, edit), folder], suite, governed);
    }
  } finally {
    rmSync(root, { recursive: true });
  }
  return `${edits.length + 1} drafts show their edit, and a changed answer to an input that it governs`;
};
