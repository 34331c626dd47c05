// C and SystemVerilog that was written against a released pack still builds against a new one.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathsUnder } from '../../../src/pack/check-files.js';
import { exampleIn, icarus } from '../pack/examples.js';
import { compilers } from '../pack/read-back.js';
import { exec } from '../support/steps.js';
import { isAtLeast, type Released } from './build.js';

/** The members, macros, functions and parameters of a header or an include file. A list's length may grow. */
const declarationsIn = (path: string): Set<string> =>
  new Set(
    readFileSync(path, 'utf8').match(
      /^ {2}[\w *]+(?=(?:\[\d+\])?;$)|(?<=#define |localparam int )\w+|^static .*|\w+(?=; \/\*)/gm,
    ),
  );

/** Returns how many declarations the old pack has. The modules behind grade.py are no interface, and may change. */
export const requireSameDeclarations = (old: string, current: string): number => {
  let count = 0;
  // The examples that need Node did not run in a pack, and are no longer in one.
  const mayGo = /^(?:tables|grader|adapters\/(?:javascript|example-phy))\//;
  for (const path of pathsUnder(old).filter((each) => !mayGo.test(each))) {
    assert(existsSync(join(current, path)), `a new pack has no ${path}`);
    if (!/\.(?:h|svh)$/.test(path)) continue;
    const [before, now] = [declarationsIn(join(old, path)), declarationsIn(join(current, path))];
    assert.deepEqual({ path, lost: [...before].filter((each) => !now.has(each)) }, { path, lost: [] });
    // A program that does not know of a has_x would leave it false.
    const added = [...now].filter((each) => each.includes('has_') && !before.has(each));
    assert.deepEqual({ path, added }, { path, added: [] });
    count += before.size;
  }
  return count;
};

export const requireProgramsBuild = (released: Released, old: string, current: string): void => {
  const guide = readFileSync(join(old, 'README.md'), 'utf8');
  for (const language of ['c', 'systemverilog']) {
    writeFileSync(join(current, `old.${language}`), exampleIn(guide, language));
  }
  for (const compiler of compilers) exec(current, [...compiler, '-Ic', '-c', 'old.c']);
  exec(current, [...icarus, 'old.systemverilog']);
  if (!isAtLeast(released, '1.1.0')) return assert.equal(exec(current, ['vvp', 'bench.vvp']).stdout, '');

  // From 1.1.0 the pack grades. The guide's bench answers nothing, and the examples answer rightly.
  assert.match(exec(current, ['vvp', 'bench.vvp'], 1).stdout, /INCONCLUSIVE/);
  exec(current, ['cc', '-Ic', '-o', 'example', join(old, 'adapters/pack-headers/ptrs_symbols.c')]);
  assert.match(exec(current, ['./example']).stdout, /CONFORMS/);
  const sources = ['checking_bench.sv', 'antenna_port_decoder.sv'];
  exec(current, [...icarus, ...sources.map((file) => join(old, 'adapters/systemverilog', file))]);
  assert.match(exec(current, ['vvp', 'bench.vvp']).stdout, /PARTIAL/);
};
