import { describe, expect, test } from '@jest/globals';
import { loadRelease } from '../../src/corpus/load-release.js';
import { diagnose } from '../../src/diagnosis/diagnose.js';
import { examplesOf } from '../../src/report/run/examples.js';
import { findingTitle } from '../../src/diagnosis/wording.js';
import { findSuite } from '../../src/suites/registry.js';
import { changing, graded, rightReply } from '../support/graded.js';

const findingsOf = (...args) => diagnose(graded(...args)).findings;
const hintsOf = (findings) => findings.map(({ hints }) => hints.at(-1)?.name ?? '');
const anyPorts = { output: { cdmGroupsWithoutData: 1, ports: [0], frontLoadSymbols: 1 } };

describe('grouping', () => {
  test('a run without failures has no findings', () => {
    expect(findingsOf('pdsch-antenna-ports', rightReply)).toEqual([]);
  });

  test('one cause is one finding across tables, with what the inputs share', () => {
    const fault = changing((_, { rank }) => (rank === 3 ? { frontLoadSymbols: 7 } : {}));
    const [finding, ...others] = findingsOf('pusch-antenna-ports', fault);
    expect(others).toEqual([]);
    expect(finding.shared).toEqual([{ name: 'rank', values: [3] }]);
    expect(finding.fields).toEqual(['frontLoadSymbols']);
    expect(finding.groups.map(({ table }) => table.split('-')[1]).sort()).toEqual(['10', '14', '18', '22']);
  });

  test('the kinds stay apart, errors first and invalid inputs last', () => {
    const findings = findingsOf('pdsch-antenna-ports', (vector) => {
      if (vector.rejected) return anyPorts;
      const replies = [{ rejected: true }, { error: 'boom' }, null, { output: { ...vector.output, ports: [9, 9] } }];
      return vector.input.value < 4 ? replies[vector.input.value] : rightReply(vector);
    });
    expect(findings.map(({ kind }) => kind)).toEqual([
      'error',
      'wrong-output',
      'rejected-valid',
      'missing',
      'accepted-invalid',
    ]);
    expect(findings[4].groups.map(({ rule }) => rule)).toEqual(['reserved-value', 'no-table']);
    expect(findings[4]).toMatchObject({ valid: 0, invalid: findings[4].count });
  });

  test('errors on invalid input are counted apart', () => {
    const reply = (vector) => (/type1\.len1\.cw1\.v1[1-5]$/.test(vector.id) ? { error: 'boom' } : rightReply(vector));
    expect(findingsOf('pdsch-antenna-ports', reply).map(findingTitle)).toEqual([
      '1 error in pdsch-antenna-ports: boom',
      '4 errors on invalid input in pdsch-antenna-ports: boom',
    ]);
  });

  test('a lone failure is described by its input and its row', () => {
    const reply = (vector) => (vector.id.endsWith('/type2.len1.cw1.v23') ? anyPorts : rightReply(vector));
    const [{ shared, groups }] = findingsOf('pdsch-antenna-ports', reply);
    expect(shared.map(({ name, values }) => `${name}=${values}`).join(' ')).toBe(
      'dmrsType=2 maxLength=1 codewords=1 value=23',
    );
    expect(groups).toMatchObject([{ table: '7.3.1.2.2-3', row: 'value 23', count: 1, compared: 26 }]);
  });

  test('a trait describes the failures, and the fields that follow from the trait are left out', () => {
    const fault = changing((_, { mappingType, startSymbol, length }) =>
      mappingType === 'A' && startSymbol + length === 10 ? { symbols: [4, 5, 6, 7, 8] } : {},
    );
    const [{ shared }] = findingsOf('pdsch-dmrs-symbols', fault, { only: 'valid' });
    expect(shared).toEqual([
      { name: 'l_d', values: [10] },
      { name: 'mappingType', values: ['A'] },
    ]);
  });

  test('a named choice is stated, and a long list becomes its exception', () => {
    const fault = changing(({ symbols }, { startSymbol }) => ({ symbols: symbols.map((l) => l - startSymbol) }));
    expect(findingsOf('pusch-dmrs-symbols', fault)[0].shared).toEqual([
      { name: 'mappingType', values: ['B'] },
      { name: 'startSymbol', except: [0] },
    ]);
  });

  test('values that never recur are no pattern', () => {
    const slots = new Set([1, 9, 39]);
    const reply = (vector) =>
      vector.input.symbol === 13 && slots.delete(vector.input.slot) ? { error: 'boom' } : rightReply(vector);
    const [{ count, shared }] = findingsOf('dmrs-sequence', reply);
    expect(count).toBe(3);
    expect(shared).toContainEqual({ name: 'symbol', values: [13] });
    expect(shared.map(({ name }) => name)).not.toContain('slot');
  });

  test('where nothing passed, the failures are compared with all that was seen', () => {
    const reply = (vector) => (vector.input.layer === 2 ? { rejected: true } : { error: 'no' });
    expect(findingsOf('lte-pusch-cyclic-shift', reply, { release: 'lte' }).map(({ shared }) => shared)).toEqual([
      [{ name: 'layer', values: [0, 1, 3] }],
      [{ name: 'layer', values: [2] }],
    ]);
  });

  test('errors are told apart by cause, not by the numbers in them, and are bounded', () => {
    const crash = ({ input }) =>
      input.layer === 0 ? { error: 'died', signal: 'SIGSEGV' } : { error: `no entry ${input.field}` };
    const findings = findingsOf('lte-pusch-cyclic-shift', crash, { release: 'lte' });
    expect(findings.map(({ cause, count }) => [cause, count])).toEqual([
      ['no entry 0', 24],
      ['killed by SIGSEGV', 8],
    ]);

    let length = 0;
    const result = graded('lte-pusch-cyclic-shift', () => ({ error: 'z'.repeat(++length) }), { release: 'lte' });
    expect(diagnose(result).findings.map(({ count }) => count)).toEqual([24, 1, 1, 1, 1, 1, 1, 1, 1]);
    expect(examplesOf(result, 100).flatMap(({ failures }) => failures)).toHaveLength(32);
  });

  test('a large finding does not crowd a small one out of the examples', () => {
    const result = graded('pdsch-antenna-ports', (vector) => {
      if (vector.rejected) return anyPorts;
      return vector.id.endsWith('/type2.len2.cw2.v5') ? { rejected: true } : rightReply(vector);
    });
    expect(examplesOf(result, 5).map(({ failures }) => failures.length)).toEqual([1, 4]);
  });
});

describe('hints', () => {
  test.each([
    ['ports-offset-1000', 'pusch-antenna-ports', ({ ports }) => ({ ports: ports.map((port) => port + 1000) })],
    ['ports-order', 'pdsch-antenna-ports', ({ ports }) => ({ ports: ports.toReversed() })],
    ['one-too-high', 'pdsch-antenna-ports', ({ ports }) => ({ ports: ports.map((port) => port + 1) })],
    ['elements-order', 'pbch-dmrs', ({ k, l }) => ({ k: k.toReversed(), l: l.toReversed() })],
    ['missing-items', 'pdsch-antenna-ports', ({ ports }) => ({ ports: ports.slice(0, 1) })],
    ['too-few-ports', 'pdsch-antenna-ports', ({ ports }) => ({ ports: ports.slice(1).map((port) => port + 9) })],
    ['extra-items', 'pdsch-antenna-ports', ({ ports }) => ({ ports: [...ports, 23] })],
    ['symbols-order', 'pusch-dmrs-symbols', ({ symbols }) => ({ symbols: symbols.toReversed() })],
    [
      'symbols-relative',
      'pusch-dmrs-symbols',
      ({ symbols }, { startSymbol }) => ({ symbols: symbols.map((l) => l - startSymbol) }),
    ],
    ['outside-allocation', 'pusch-dmrs-symbols', ({ symbols }) => ({ symbols: [...symbols, 14] })],
    [
      'pair-halved',
      'pusch-dmrs-symbols',
      ({ symbols }, input) => ({ symbols: symbols.filter((_, at) => at % input.frontLoadSymbols === 0) }),
    ],
    ['not-reduced', 'dmrs-sequence', ({ cInit }) => ({ cInit: cInit && cInit + 3 * 2 ** 31 })],
  ])('%s', (name, suite, change) => {
    expect(hintsOf(findingsOf(suite, changing(change)))).toEqual([name]);
  });

  test('PT-RS spacing that ignores DM-RS', () => {
    const fault = changing((_, { startSymbol, length, dmrsSymbols, timeDensity }) => ({
      symbols: Array.from({ length: Math.ceil(length / timeDensity) }, (_, i) => startSymbol + i * timeDensity).filter(
        (symbol) => !dmrsSymbols.includes(symbol),
      ),
    }));
    expect(hintsOf(findingsOf('ptrs-symbols', fault))).toEqual(['spacing-not-restarted']);
  });

  test.each([
    [{ 3: 2 }, 'additionalPosition = 2'],
    [{ 1: 2, 2: 1 }, 'additionalPosition = 2 in place of 1, 1 in place of 2'],
  ])('answers that belong to another input: %j', (readAs, text) => {
    const reply = (vector) => {
      const additionalPosition = readAs[vector.input.additionalPosition] ?? vector.input.additionalPosition;
      return rightReply(findSuite(vector.suite).answer(release, { ...vector.input, additionalPosition }));
    };
    const release = loadRelease('rel16');
    const [{ hints }] = findingsOf('pusch-dmrs-symbols', reply, { only: 'valid' });
    expect(hints[0].message).toBe(`symbols would be right for ${text}`);
    expect(hints[0].count).toBe(hints[0].of);
  });

  test('a changed input that the suite does not cover is passed over', () => {
    const findings = findingsOf(
      'pusch-grant',
      changing(() => ({ symbols: [13] })),
      { only: 'valid' },
    );
    expect(findings).toMatchObject([{ kind: 'wrong-output', fields: ['symbols'] }]);
  });

  test('a missing output suggests --fields', () => {
    const [{ hints }] = findingsOf(
      'pusch-antenna-ports',
      changing(() => ({ ports: undefined })),
    );
    expect(hints[0].message).toMatch(/--fields cdmGroupsWithoutData,frontLoadSymbols$/);
  });

  test('and names no output that --fields has left out for lack of it', () => {
    const reply = changing(() => ({ ports: undefined, cdmGroupsWithoutData: undefined }));
    const [{ hints }] = findingsOf('pusch-antenna-ports', reply, {
      fields: ['cdmGroupsWithoutData', 'frontLoadSymbols'],
    });
    expect(hints[0].message).toMatch(/--fields frontLoadSymbols$/);
  });

  test('a real fault is not hidden behind a format error', () => {
    const fault = changing(({ ports }, { value }) => ({
      ports: value === 11 ? [23, 23, 23] : ports.map((port) => port + 1000),
    }));
    expect(hintsOf(findingsOf('pusch-antenna-ports', fault))).toEqual(['ports-offset-1000', 'constant']);
  });
});
