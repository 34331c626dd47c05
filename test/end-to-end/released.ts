// Holds this version to the released one: its names remain, and the files that it wrote open.
// Usage: npx tsx test/end-to-end/released.ts FOLDER   FOLDER holds specs/. The clone needs its history.
import { join, resolve } from 'node:path';
import { checkAnswers } from './released/answers.js';
import { buildReleased, releasedCommit } from './released/build.js';
import { checkExports, checkFlags, checkIds, checkJsonKeys } from './released/names.js';
import { checkDraft, checkImport, checkKnownFailures, checkPack, checkReport } from './released/stored-files.js';
import { step } from './support/steps.js';

const document = join(resolve(process.argv[2] ?? '../shared'), 'specs/38212-v19.3.0.docx');

const checks: Readonly<Record<string, (released: string, folder: string, document: string) => string>> = {
  vectors: checkIds,
  'the released model': checkAnswers,
  library: checkExports,
  commands: checkFlags,
  'JSON output': checkJsonKeys,
  'a released pack': checkPack,
  'a released import': checkImport,
  'a released draft': checkDraft,
  'a released known-failures file': checkKnownFailures,
  'a released report': checkReport,
};

step('the released version', (home) => {
  const released = buildReleased(home);
  for (const [name, check] of Object.entries(checks)) step(name, (folder) => check(released, folder, document));
  return `built from ${releasedCommit}`;
});
