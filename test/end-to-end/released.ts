// Holds this version to each released one: the names remain, the files that it wrote open, and its answers pass.
// Usage: npx tsx test/end-to-end/released.ts FOLDER [VERSION…]   FOLDER holds specs/. The clone needs its history.
import assert from 'node:assert/strict';
import { join, resolve } from 'node:path';
import { checkAnswers } from './released/answers.js';
import { buildReleased, type Released, releasedCommits } from './released/build.js';
import { checkGates } from './released/gates.js';
import { checkJsonKeys } from './released/json-keys.js';
import { checkExports, checkFlags, checkIds } from './released/names.js';
import { checkPack } from './released/pack.js';
import { checkAnswerFiles, checkDraft, checkImport, checkKnownFailures, checkReport } from './released/stored-files.js';
import { step } from './support/steps.js';

const [documents = '../shared', ...named] = process.argv.slice(2);
const specs = join(resolve(documents), 'specs');

const checks: Readonly<Record<string, (released: Released, folder: string, specs: string) => string>> = {
  vectors: checkIds,
  model: checkAnswers,
  library: checkExports,
  commands: checkFlags,
  'JSON output': checkJsonKeys,
  pack: checkPack,
  import: checkImport,
  draft: checkDraft,
  'answer files': checkAnswerFiles,
  'known failures': checkKnownFailures,
  reports: checkReport,
  'CI gates': checkGates,
};

for (const version of named.length > 0 ? named : releasedCommits.keys()) {
  step(version, (home) => {
    const commit = releasedCommits.get(version);
    assert(commit, `expected one of ${[...releasedCommits.keys()].join(', ')}`);
    const released = { version, root: buildReleased(commit, home) };
    for (const [name, check] of Object.entries(checks)) {
      step(`${version}, ${name}`, (folder) => check(released, folder, specs));
    }
    return `built from ${commit}`;
  });
}
