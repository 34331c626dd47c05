import { withAlternatives } from '../../src/corpus/alternatives.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { OutOfScopeError } from '../../src/errors.js';
import { type Answer, reject } from '../../src/reference/answer.js';
import { followsLaterVersion, readsOtherwise } from '../../src/reference/readings.js';

const release = loadRelease('rel18');
const source = { clause: 'a clause' };
const giving = (n: number): Answer => ({ output: { n }, source });

test('a model that asks for no reading runs once', () => {
  let runs = 0;
  expect(withAlternatives(release, () => giving(++runs))).toEqual(giving(1));
  expect(runs).toBe(1);
});

test('a reading that changes nothing, or only the rule that rejects, raises no flag', () => {
  expect(withAlternatives(release, (r) => giving(readsOtherwise(r, 'a') ? 1 : 1))).toEqual(giving(1));
  expect(withAlternatives(release, (r) => reject(readsOtherwise(r, 'a') ? 'x' : 'y', source))).toEqual(
    reject('y', source),
  );
});

test('readings combine', () => {
  const answer = withAlternatives(release, (r) => giving(+readsOtherwise(r, 'a') + 2 * +readsOtherwise(r, 'b')));
  expect(answer.flags).toEqual(['a', 'b']);
  expect(answer.alternatives).toEqual([
    { readings: ['a'], output: { n: 1 } },
    { readings: ['b'], output: { n: 2 } },
    { readings: ['a', 'b'], output: { n: 3 } },
  ]);
});

test('a reading that is asked for only under another is found', () => {
  const answer = withAlternatives(release, (r) => giving(+(readsOtherwise(r, 'b') && readsOtherwise(r, 'a'))));
  expect(answer.alternatives).toEqual([{ readings: ['a', 'b'], output: { n: 1 } }]);
});

test('an answer that two readings give alone is listed for each, and not for both', () => {
  const answer = withAlternatives(release, (r) =>
    readsOtherwise(r, 'a') || readsOtherwise(r, 'b') ? reject('x', source) : giving(0),
  );
  expect(answer.alternatives).toEqual([
    { readings: ['a'], rejected: true, rule: 'x' },
    { readings: ['b'], rejected: true, rule: 'x' },
  ]);
});

test('a later version is named', () => {
  expect(withAlternatives(release, (r) => giving(+followsLaterVersion(r, 'TS 1 V2')))).toMatchObject({
    flags: ['corrected-later'],
    alternatives: [{ readings: ['corrected-later'], versions: ['TS 1 V2'], output: { n: 1 } }],
  });
});

test('a reading under which the input is out of scope gives no answer, and any other error is thrown', () => {
  const throwing = (error: Error) => () =>
    withAlternatives(release, (r) => {
      if (readsOtherwise(r, 'a')) throw error;
      return giving(0);
    });
  expect(throwing(new OutOfScopeError('silent'))()).toEqual(giving(0));
  expect(throwing(new Error('bad cell'))).toThrow('bad cell');
});
