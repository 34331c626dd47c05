import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { addedVectorTest } from '../../../src/corpus/added-vectors.js';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { scratch } from '../../support/cli.js';
import { runStack, stack, unsupported, vectorsOf } from '../stack.js';

const suite = 'pdsch-transmission';
const isAdded = addedVectorTest(openCorpus('rel15').manifest);
const valid = vectorsOf(suite).filter(({ output }) => output);
const [added, earlier] = [valid.find(isAdded), valid.find((vector) => !isAdded(vector))];

const fileOf = (...lines) =>
  join(scratch({ list: ['# dmrs-conformance known failures, format version 2', ...lines, ''].join('\n') }), 'list');

const run = (knownFailures, reply, vectors, options = {}) =>
  runStack(
    stack((vector) => (vectors.includes(vector) ? reply : undefined), [suite]),
    { suites: [suite], knownFailures, ...options },
  );

test('an added vector may be unsupported until an update covers its suite', async () => {
  const file = fileOf();
  expect(await run(file, unsupported, [added])).toMatchObject({
    verdict: 'conforms',
    notices: [expect.stringContaining(`New and untested: 1 vector added since corpus 1.1.0 (${suite} 1)`)],
  });
  expect((await run(file, unsupported, [earlier])).verdict).toBe('fails');
  await run(file, unsupported, [], { updateKnownFailures: true });
  expect(readFileSync(file, 'utf8')).toContain(` in: ${suite}\n`);
  expect((await run(file, unsupported, [added])).verdict).toBe('fails');
});

test('a failure on an added vector is known only beside a listed one of its kind', async () => {
  const rejected = { rejected: true };
  const listed = await run(fileOf(`${earlier.id} rejected-valid`), rejected, [earlier, added]);
  expect(listed).toMatchObject({
    verdict: 'conforms',
    notices: [expect.stringContaining('New and failing: 1 vector')],
  });
  expect((await run(fileOf(), rejected, [added])).verdict).toBe('fails');
});
