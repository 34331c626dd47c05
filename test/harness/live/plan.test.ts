import { describe, expect, test } from '@jest/globals';
import { entry, run, suite } from '../live-support.js';

const shifts = 'lte-pusch-cyclic-shift';
const wrong = () => ({ ports: [99] });
const implementation = { name: 'always wrong', suites: { [suite]: wrong, [shifts]: wrong } };

const idsAsked = async (options) => (await run({ implementation, ...options })).failures.map(({ id }) => id);

describe('the vectors of a run', () => {
  test('shards are disjoint, even, and cover everything', async () => {
    const shards = await Promise.all([1, 2, 3].map((index) => idsAsked({ shard: { index, count: 3 } })));
    expect(new Set(shards.flat()).size).toBe(entry.count);
    expect(shards.flat()).toHaveLength(entry.count);
    expect(shards[0].length - shards[2].length).toBeLessThanOrEqual(1);
  });

  test('a seed decides the random inputs', async () => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => idsAsked({ random: { count: 50, seed } })));
    expect(first).toHaveLength(50);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('a random run may be longer than a batch', async () => {
    expect(await idsAsked({ random: { count: 9000, seed: 1 } })).toHaveLength(9000);
  });

  test('ids are chosen by glob', async () => {
    // Table 7.3.1.2.2-1 has a 4-bit field.
    expect(await idsAsked({ ids: ['*/type1.len1.cw1.v1?'] })).toEqual(
      [10, 11, 12, 13, 14, 15].map((value) => `${suite}/type1.len1.cw1.v${value}`),
    );
  });

  test.each([
    ['draft-lte-revised', 'draft-lte', 4],
    ['draft-lte', 'lte', 0],
    ['lte', 'rel15', 32],
  ])('%s has changed since %s in %i cyclic shifts', async (release, changedSince, count) => {
    expect(await idsAsked({ release, changedSince, suites: [shifts] })).toHaveLength(count);
  });

  test('random inputs are compared with the older model', async () => {
    const options = { release: 'draft-lte-revised', changedSince: 'draft-lte', suites: [shifts] };
    expect(new Set(await idsAsked({ ...options, random: { count: 1000, seed: 1 } })).size).toBe(4);
  });

  test('a run that selects nothing is inconclusive', async () => {
    expect((await run({ implementation, changedSince: 'rel15' })).verdict).toBe('inconclusive');
  });
});

test('random inputs that the older release has no rule for count as changed', async () => {
  const refuses = { name: 'refuses', suites: { 'ptrs-density': () => ({ rejected: true }) } };
  const choice = { release: 'rel17', suites: ['ptrs-density'], changedSince: 'rel15', random: { count: 200, seed: 1 } };
  const { failures } = await run({ implementation: refuses, ...choice });
  expect(failures.map(({ input }) => input.mcsTable)).toContain(4);
});

test('flagged=false leaves out the vectors that rest on an open reading', async () => {
  const choice = {
    release: 'lte',
    suites: ['lte-pdsch-antenna-ports'],
    implementation: { name: 'wrong', suites: { 'lte-pdsch-antenna-ports': wrong } },
  };
  const isOpen = ({ input }) => input.semiOpenLoop && input.dmrsTableAlt;
  const all = (await run(choice)).failures;
  expect(all.some(isOpen)).toBe(true);
  expect((await run({ ...choice, where: ['flagged=false'] })).failures).toEqual(
    all.filter((failure) => !isOpen(failure)),
  );
});
