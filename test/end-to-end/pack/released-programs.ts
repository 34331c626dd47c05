import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathsUnder } from '../../../src/pack/check-files.js';
import { buildReleased, commandAt } from '../released/build.js';
import { dmrs, exec } from '../support/steps.js';
import { exampleIn, icarus } from './examples.js';
import { compilers } from './read-back.js';

/** The members, macros, functions and parameters of a header or an include file. A list's length may grow. */
const declarationsIn = (path: string): string[] =>
  readFileSync(path, 'utf8').match(
    /^ {2}[\w *]+(?=(?:\[\d+\])?;$)|(?<=#define |localparam int )\w+|^static .*|\w+(?=; \/\*)/gm,
  ) ?? [];

/** What was written against the pack of version 1.0.0 still builds against this one. */
export const checkReleasedPrograms = (pack: string, release: string): string => {
  const folder = dirname(pack);
  const old = join(folder, 'old');
  exec(folder, commandAt(buildReleased(folder), 'pack', '--release', release, '--out', 'old.tar.gz'));
  mkdirSync(old);
  exec(old, ['tar', '-xzf', '../old.tar.gz', '--strip-components=1']);
  exec(old, dmrs('validate', '.'));

  let count = 0;
  for (const path of pathsUnder(old).filter((each) => !each.startsWith('tables/'))) {
    const [before, now] = [declarationsIn(join(old, path)), declarationsIn(join(pack, path))];
    if (!/\.(?:h|svh)$/.test(path)) continue;
    assert.deepEqual({ path, lost: before.filter((each) => !now.includes(each)) }, { path, lost: [] });
    // A program that does not know of a has_x would leave it false.
    const added = now.filter((each) => each.includes('has_') && !before.includes(each));
    assert.deepEqual({ path, added }, { path, added: [] });
    count += before.length;
  }
  const guide = readFileSync(join(old, 'README.md'), 'utf8');
  for (const language of ['c', 'systemverilog'])
    writeFileSync(join(pack, `old.${language}`), exampleIn(guide, language));
  for (const compiler of compilers) exec(pack, [...compiler, '-Ic', '-c', 'old.c']);
  exec(pack, [...icarus, 'old.systemverilog']);
  assert.equal(exec(pack, ['vvp', 'bench.vvp']).stdout, '');
  return `the pack of 1.0.0 validates; its files and its ${count} declarations are all here, and its guide's programs build`;
};
