// Uses each release's pack as a lab without Node would: with tar, unzip, Python, gcc, g++ and Icarus Verilog.
// Usage: npx tsx test/end-to-end/pack.ts [RELEASE…]
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { releaseNames } from '../../src/corpus/load-release.js';
import { messageOf } from '../../src/errors.js';
import { deadLinks } from '../pack/links.js';
import { checkAdapters, checkServe } from './pack/adapters.js';
import { checkAnswerFiles } from './pack/answer-files.js';
import { checkDeclaredInputs } from './pack/declared-inputs.js';
import { checkExamples, checkGuide } from './pack/examples.js';
import { checkGuideCommands } from './pack/guide-commands.js';
import { checkRecord } from './pack/record.js';
import { checkReadBack } from './pack/read-back.js';
import { wholeRelease, writeReducedCorpus } from './pack/reduced-corpus.js';
import { checkRunners } from './pack/runners.js';
import { checkSameVerdict } from './pack/same-verdict.js';
import { dmrs, exec } from './support/steps.js';

type Check = (pack: string, release: string) => string | Promise<string>;

const unpack = (folder: string, release: string): string => {
  exec(folder, dmrs('pack', '--release', release, '--out', 'pack.tar.gz'));
  exec(folder, ['tar', '-xzf', 'pack.tar.gz', '--one-top-level=tar']);
  // Both archives are written from one list of files, so the smaller packs are enough.
  if (release !== wholeRelease) {
    exec(folder, dmrs('pack', '--release', release, '--out', 'pack.zip'));
    exec(folder, ['unzip', '-q', 'pack.zip', '-d', 'zip']);
    exec(folder, ['diff', '-r', 'tar', 'zip']);
  }
  const [top = '', ...others] = readdirSync(join(folder, 'tar'));
  assert.deepEqual(others, []);
  return join(folder, 'tar', top);
};

const checkFiles: Check = (pack) => {
  exec(pack, ['python3', 'grade.py', '--help']);
  exec(pack, ['sha256sum', '--strict', '-c', 'SHA256SUMS']);
  exec(pack, dmrs('validate', '.'));
  assert.deepEqual(deadLinks(pack), []);
  // grade.py writes no bytecode, and would compile its modules again in each of the later checks.
  exec(pack, ['python3', '-m', 'compileall', '-q', 'grader']);
  return 'whole, also after grade.py has run, and without a dead link';
};

/** Between them, these releases have every suite. */
const furtherChecks: Readonly<Record<string, Readonly<Record<string, Check>>>> = {
  [wholeRelease]: {
    record: checkRecord,
    examples: checkExamples,
    'answer files': checkAnswerFiles,
    'one verdict': checkSameVerdict,
    adapters: checkAdapters,
    'declared inputs': checkDeclaredInputs,
  },
  rel19: { runners: checkRunners, serve: checkServe },
  ...Object.fromEntries(
    ['lte', 'draft-lte', 'draft-rel15', 'draft-rel18'].map((name) => [name, { runners: checkRunners }]),
  ),
};

/** Their guides have the same commands as those of rel15 and rel18. */
const withRepeatedCommands = ['rel16', 'rel17', 'rel19'];

/** `files` is first, because the other checks add files to the pack. */
const checksOf = (release: string): Record<string, Check> => ({
  files: checkFiles,
  ...(!withRepeatedCommands.includes(release) && { commands: checkGuideCommands }),
  guide: checkGuide,
  'read back': checkReadBack,
  ...furtherChecks[release],
});

const named = process.argv.slice(2);
for (const release of named.length > 0 ? named : releaseNames()) {
  const folder = mkdtempSync(join(tmpdir(), 'dmrs-pack-'));
  try {
    const isReduced = /^rel\d+$/.test(release) && release !== wholeRelease;
    const sampleSize = release in furtherChecks ? 200 : 10;
    const corpus = isReduced ? writeReducedCorpus(join(folder, 'corpus'), release, sampleSize) : release;
    const pack = unpack(folder, corpus);
    for (const [name, check] of Object.entries(checksOf(release))) {
      try {
        console.log(`ok    ${release}, ${name}: ${await check(pack, corpus)}`);
      } catch (error) {
        console.log(`FAIL  ${release}, ${name}: ${messageOf(error).slice(0, 4000)}`);
        process.exitCode = 1;
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
