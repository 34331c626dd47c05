// grade.py asks only what an implementation declares, and counts the rest as unsupported.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ofGradePy } from '../../../scripts/verify/pack/reports.js';
import { loadVectors } from '../../../src/corpus/corpus.js';
import { dmrs, exec } from '../support/steps.js';

const suite = 'pdsch-antenna-ports';

export const checkDeclaredInputs = (pack: string, release: string): string => {
  const vectors = loadVectors(release, suite);
  const passed = vectors.filter(
    ({ input }) => input.dmrsType === 1 && Number(input.value) <= 9 && !input.dmrsTypeEnh && !input.twoTciStates,
  ).length;
  const expected = {
    total: vectors.length,
    passed,
    failed: 0,
    errors: 0,
    unsupported: vectors.length - passed,
    known: 0,
  };
  const inputs = JSON.stringify({ [suite]: { dmrsType: [1], value: { max: 9 } } });
  const chosen = ['--suite', suite, '--inputs', inputs];
  const out = join(pack, 'declared');

  const ran = ofGradePy(pack, 'run', [...chosen, '--out', out, '--', ...dmrs('serve', '--release', release)]);
  assert.deepEqual(ran.summary, expected);
  // The saved replies have the inputs in their hello.
  const saved = ['--suite', suite, join(out, 'replies.jsonl')];
  assert.deepEqual(ofGradePy(pack, 'check', saved).summary, expected);
  assert.equal(ofGradePy(pack, 'check', ['--complete', ...saved]).summary?.failed, expected.unsupported);
  const requests = exec(pack, ['python3', 'grade.py', 'requests', ...chosen]).stdout;
  assert.equal(requests.trimEnd().split('\n').length, passed);
  for (const bad of ['twoTci', inputs.replace('[1]', '[3]'), inputs.replace('pdsch', 'pdshc')]) {
    assert.match(exec(pack, ['python3', 'grade.py', 'requests', '--inputs', bad], 2).stderr, /^error: /);
  }
  return `run, check and requests keep to the ${passed} vectors that are declared`;
};
