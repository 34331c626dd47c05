// A CI gate that passed with a released version still passes, though the corpus has grown, and still finds a regression.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dmrs, exec } from '../support/steps.js';
import { commandAt, isAtLeast, type Released } from './build.js';

const suite = 'pdsch-transmission';

/** The released model in one suite, with a bug. It supports the released vectors, but for those that `lacks` names. */
const moduleText = ({ root }: Released, lacks: string): string => `
import { answer, loadVectors } from '${pathToFileURL(join(root, 'dist/index.js')).href}';
const ids = new Set(loadVectors('rel15', '${suite}').map(({ id }) => id));
const reply = (input) => {
  const { id, output } = answer('rel15', '${suite}', input);
  if (${lacks} || (!ids.has(id) && input.prbs % 2 === 1)) return { unsupported: true };
  return output ? { ...output, nScid: 0 } : { rejected: true };
};
export default { name: 'acme', suites: { '${suite}': reply } };
`;

const requireUntested = (folder: string, command: readonly string[], name: string): void =>
  assert.match(exec(folder, command).stdout, new RegExp(`New and untested: .*\\b${name} \\d`));

const checkKnownFailuresGate = (released: Released, folder: string): void => {
  const run = ['run', '--release', 'rel15', '--known-failures', 'known.txt', '--module', 'acme.mjs'];
  writeFileSync(join(folder, 'acme.mjs'), moduleText(released, 'input.dmrsType === 2'));
  exec(folder, commandAt(released.root, ...run, '--update-known-failures'));
  requireUntested(folder, dmrs(...run), 'pdsch-mapper');
  writeFileSync(join(folder, 'acme.mjs'), moduleText(released, 'input.dmrsType === 2 || input.slot === 7'));
  exec(folder, dmrs(...run), 1);
};

const checkCompleteGates = ({ root }: Released, folder: string): void => {
  const options = ['--release', 'rel15', '--only', 'valid', '--complete'];
  const serve = ['--', ...commandAt(root, 'serve')];
  requireUntested(folder, dmrs('run', ...options, ...serve), 'pdsch-mapper');
  exec(folder, dmrs('run', ...options, '--suite', `${suite},pdcch-mapper`, ...serve), 1);
  exec(folder, commandAt(root, 'run', ...options, '--suite', suite, '--save-answers', 'saved.jsonl', ...serve));
  requireUntested(folder, dmrs('check', ...options, 'saved.jsonl'), suite);
  exec(folder, ['sed', '-i', '$d', 'saved.jsonl']);
  exec(folder, dmrs('check', ...options, 'saved.jsonl'), 1);
};

export const checkGates = (released: Released, folder: string): string => {
  if (!isAtLeast(released, '1.1.0')) return 'it has no gate on unsupported vectors';
  checkKnownFailuresGate(released, folder);
  checkCompleteGates(released, folder);
  return 'its known failures and --complete pass with a notice of what is new, and a lost vector fails';
};
