import { describe, expect, test } from '@jest/globals';
import { loadRelease } from '../../src/corpus/load-release.js';
import { diagnose } from '../../src/diagnosis/diagnose.js';
import { findingScope } from '../../src/diagnosis/wording.js';
import { seededRandom } from '../../src/suites/random.js';
import { findSuite } from '../../src/suites/registry.js';
import { scratch } from '../support/cli.js';
import { changing, graded, rightReply } from '../support/graded.js';

const findingsOf = (suite, reply, options = {}) =>
  diagnose(graded(suite, reply, { only: 'valid', ...options })).findings;
const messagesOf = (findings) => findings.map(({ hints }) => hints[0]?.message);
const misreading =
  (change, release = 'rel16') =>
  ({ suite, input }) =>
    rightReply(findSuite(suite).answer(loadRelease(release), { ...input, ...change(input) }));

describe('explanations', () => {
  test('an ignored field', () => {
    const findings = findingsOf(
      'dmrs-sequence',
      misreading(() => ({ perCdmGroupInit: false })),
    );
    expect(findings.map(({ hints }) => hints[0].name)).toEqual(['ignored-field']);
    expect(messagesOf(findings)[0]).toMatch(/^perCdmGroupInit seems to be ignored/);
  });

  test('a field that is off by one', () => {
    const reply = misreading(({ slot }) => ({ slot: Math.max(slot - 1, 0) }));
    expect(messagesOf(findingsOf('dmrs-sequence', reply))).toEqual(['cInit, u, v would be right for slot - 1']);
  });

  test.each([
    ['k is too low by 12 × startPrb', ({ k }, { startPrb }) => ({ k: k.map((each) => each - 12 * startPrb) })],
    ['k is too high by 5', ({ k }) => ({ k: k.map((each) => each + 5) })],
    ['the values are the complex conjugates of the right ones', ({ im }) => ({ im: im.map((part) => -part) })],
    [
      'the real and imaginary parts are swapped',
      ({ re, im }) => ({ re: im.map((x) => 9 * x), im: re.map((x) => 9 * x) }),
    ],
  ])('%s', (message, change) => {
    expect(messagesOf(findingsOf('dmrs-resource-elements', changing(change)))).toEqual([message]);
  });

  test("a user's own release folder is explained by its own model", () => {
    const release = scratch({ 'release.json': JSON.stringify({ formatVersion: 1, name: 'mine', parent: 'lte' }) });
    const reply = misreading(({ field }) => ({ field: Math.max(field - 1, 0) }), release);
    expect(messagesOf(findingsOf('lte-pusch-cyclic-shift', reply, { release }))).toEqual([
      'nDmrs2 would be right for field - 1',
    ]);
  });

  test('a mistake behind another is pointed to', () => {
    const unhopped = misreading(() => ({ intraSlotHopping: false }));
    const reply = (vector) => {
      const { output } = vector.input.intraSlotHopping ? unhopped(vector) : vector;
      return vector.input.intraSlotHopping ? output && { output: { ...output, epreRatio: 1 } } : { output };
    };
    const [{ hints }] = findingsOf('pusch-grant', reply, { where: ['dciFormat=0_0'] });
    expect(hints.slice(0, 2)).toMatchObject([
      { name: 'ignored-field' },
      { name: 'further-mistake', message: expect.stringContaining('not account for epreRatio in') },
    ]);
  });
});

// Without the model, which takes seconds over these inputs. transmission-pairs.ts has it.
describe('whole transmissions', () => {
  const findingsAfter = (change) => {
    const reply = (vector) => (vector.output.k.length <= 96 ? changing(change)(vector) : undefined);
    return diagnose({ ...graded('pusch-transmission', reply, { only: 'valid' }), release: undefined }).findings;
  };

  test('data beside the pilots is not reported as wrong ports', () => {
    const findings = findingsAfter(({ port, k, l, re, im, cdmGroupsWithoutData }) => {
      if (cdmGroupsWithoutData !== 2 || k[1] - k[0] !== 2) return {};
      const twice = (list) => list.flatMap((item) => [item, item]);
      const filled = k.flatMap((each) => [each - (each % 2), each - (each % 2) + 1]);
      return { port: twice(port), k: filled, l: twice(l), re: twice(re), im: twice(im) };
    });
    expect(findings).toMatchObject([
      { hints: [{ name: 'extra-subcarriers' }], groups: [{ clause: 'TS 38.211 6.4.1.1.3' }] },
    ]);
  });

  test('PT-RS counted as data', () => {
    const findings = findingsAfter(({ dataRes, ptrsK }) => ({ dataRes: dataRes + ptrsK.length }));
    expect(messagesOf(findings)).toEqual(['dataRes is too high by the length of ptrsK']);
  });
});

describe('conditions', () => {
  const absent = { present: false, timeDensity: 0, frequencyDensity: 0 };

  test('two mistakes with one wrong answer are told apart, and no pass fits either', () => {
    const fault = changing((_, { prbs, mcsTable, mcs }) => (prbs < 3 || (mcsTable === 2 && mcs[0] > 24) ? absent : {}));
    const findings = findingsOf('ptrs-density', fault);
    expect(findings.map(findingScope).sort()).toEqual([
      expect.stringMatching(/^where mcsTable = 2 and max\(mcs\) = 25\b.* and expected.present = true$/),
      'where prbs = 1, 2 and expected.present = true',
    ]);
  });

  test('conditions that right answers fit too say how many', () => {
    let spared = 0;
    const fault = changing((_, { rank, value }) => (rank !== 3 || (value === 1 && spared++ < 2) ? {} : { ports: [7] }));
    expect(findingsOf('pusch-antenna-ports', fault).map(findingScope)).toEqual([
      'where rank = 3 (also true of 2 right answers)',
    ]);
  });

  test('a fault in all PT-RS is described by their presence, though one answer is right by chance', () => {
    const spoilt = changing(({ ptrsSymbols }) => ({
      ptrsSymbols: ptrsSymbols.map((l, at) => ptrsSymbols[at + 1] ?? l),
    }));
    let seen = 0;
    const reply = (vector) => (vector.output.ptrsSymbols.length > 1 && seen++ !== 20 ? spoilt : rightReply)(vector);
    expect(findingsOf('pusch-grant', reply).map(findingScope)).toEqual([expect.stringMatching(/expected.ptrs/)]);
  });

  test('failures at random are one finding, with no conditions', () => {
    const random = seededRandom(7);
    const reply = (vector) => (random.integer(0, 3) === 0 ? { rejected: true } : rightReply(vector));
    expect(findingsOf('ptrs-density', reply).map(({ shared }) => shared)).toEqual([[]]);
  });

  test('two mistyped cells of one column are two findings', () => {
    const isMistyped = (id) => /\/(type1\.len1\.cw1\.v3|type2\.len2\.cw1\.v40)$/.test(id);
    const reply = (vector) => (isMistyped(vector.id) ? changing(() => ({ ports: [7, 7] })) : rightReply)(vector);
    expect(findingsOf('pdsch-antenna-ports', reply).map(({ count }) => count)).toEqual([1, 1]);
  });

  test('an output that is left out hides no fault in the others', () => {
    const fault = changing((_, { rank }) => ({ ports: undefined, ...(rank === 3 && { frontLoadSymbols: 7 }) }));
    expect(findingsOf('pusch-antenna-ports', fault)).toMatchObject([
      { hints: [{ name: 'missing-field' }] },
      { fields: ['frontLoadSymbols'], shared: [{ name: 'rank', values: [3] }] },
    ]);
  });

  test('failures beyond the sample are each counted under their own fault', () => {
    const fault = changing(({ nDmrs2 }, { layer }) => ({ nDmrs2: [nDmrs2 + 20, 77, nDmrs2, nDmrs2][layer] }));
    const findings = findingsOf('lte-pusch-cyclic-shift', fault, { release: 'lte', repeat: 150 });
    expect(findings.map((each) => `${each.count} ${findingScope(each)}`)).toEqual([
      '1200 where layer = 0',
      '1200 where layer = 1',
    ]);
  });
});

describe('citations', () => {
  const placesOf = (findings) =>
    new Set(findings.flatMap(({ groups }) => groups.map((each) => each.table ?? each.clause)));

  test('wrong PT-RS symbols cite the PT-RS clause', () => {
    const fault = changing(({ ptrsSymbols }) => ({ ptrsSymbols: ptrsSymbols.map((l) => l + 20) }));
    expect(placesOf(findingsOf('pdsch-grant', fault))).toEqual(new Set(['TS 38.211 7.4.1.2.2']));
  });

  test('a refused duration cites the table of positions, not that of the ports', () => {
    const reply = (vector) => (vector.input.length === 2 ? { rejected: true } : rightReply(vector));
    expect(placesOf(findingsOf('pdsch-grant', reply))).toEqual(new Set(['7.4.1.1.2-3']));
  });
});
