import { describe, expect, test } from '@jest/globals';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { answer } from '../../../src/corpus/look-up.js';
import { dot, outcome, pairsOf, validFields } from '../../support/lte-vectors.js';

const parameters = validFields<{
  port: number;
  extendedCp: boolean;
  shortTti: boolean;
  cdmGroup: number;
  occ: number[];
}>('lte', 'lte-dmrs-port-parameters');

describe('lte-dmrs-port-parameters', () => {
  test.each([
    [{ port: 8 }, { cdmGroup: 0, occ: [1, -1, 1, -1] }],
    [{ port: 12 }, { cdmGroup: 1, occ: [-1, -1, 1, 1] }],
    [{ port: 13 }, { cdmGroup: 0, occ: [1, -1, -1, 1] }],
    [
      { port: 8, extendedCp: true },
      { cdmGroup: 0, occ: [-1, 1] },
    ],
    [{ port: 9, extendedCp: true }, 'port-needs-normal-cp'],
    [
      { port: 10, shortTti: true },
      { cdmGroup: 1, occ: [-1, 1] },
    ],
    [{ port: 11, shortTti: true }, 'unlisted-value'],
  ])('TS 36.211 6.10.3.2: %j', (input, expected) => {
    expect(outcome('lte', 'lte-dmrs-port-parameters', input)).toEqual(expected);
  });

  test('cover codes in one CDM group are orthogonal', () => {
    const pairs = pairsOf(parameters).filter(([left, right]) =>
      (['cdmGroup', 'extendedCp', 'shortTti'] as const).every((name) => left[name] === right[name]),
    );
    expect(pairs).toHaveLength(12 + 1 + 2);
    for (const [left, right] of pairs) expect(dot(left.occ, right.occ)).toBe(0);
  });
});

describe('lte-pdsch-antenna-ports', () => {
  const suite = 'lte-pdsch-antenna-ports';
  const grants = validFields<{ codewords: number; qclTypeC: boolean; ports: number[]; occLength?: number }>(
    'lte',
    suite,
  );
  const parametersOf = (port: number) => parameters.filter((each) => each.port === port)[0];

  test.each([
    ['2B', 1, 1, {}, '5.3.3.1.5B-1', { ports: [8] }],
    ['2B', 2, 0, {}, undefined, { ports: [7, 8] }],
    ['2C', 1, 3, {}, '5.3.3.1.5C-1', { ports: [8], nScid: 1 }],
    ['2C', 1, 7, {}, '5.3.3.1.5C-1', 'reserved-value'],
    ['2C', 1, 8, {}, '5.3.3.1.5C-1', 'unlisted-value'],
    ['2C', 2, 2, { qclTypeC: true }, '5.3.3.1.5C-1', { ports: [7, 8, 9], nScid: 0 }],
    ['2D', 1, 5, { qclTypeC: true }, '5.3.3.1.5C-1', { ports: [7, 8, 9], nScid: 0 }],
    ['2D', 2, 2, { qclTypeC: true }, '5.3.3.1.5D-1', { ports: [7, 9, 10], nScid: 0 }],
    ['2C', 1, 11, { dmrsTableAlt: true }, '5.3.3.1.5C-2', { ports: [13], nScid: 1, occLength: 4 }],
    ['2D', 2, 12, { dmrsTableAlt: true }, '5.3.3.1.5C-2', { ports: [7, 8, 11], nScid: 0, occLength: 4 }],
    ['2D', 2, 12, { dmrsTableAlt: true, qclTypeC: true }, '5.3.3.1.5D-2', 'reserved-value'],
    ['2C', 1, 1, { semiOpenLoop: true, initialTransmission: true }, '5.3.3.1.5C-6', { ports: [7, 8], nScid: 1 }],
  ])('TS 36.212: format %s, %i codewords, value %i, %j', (dciFormat, codewords, value, rest, table, expected) => {
    const input = { dciFormat, codewords, value, ...rest };
    expect(outcome('lte', suite, input)).toEqual(expected);
    expect(answer('lte', suite, input).source.table).toBe(table);
  });

  test('the values kept for a retransmission are those that the clause lists', () => {
    const kept = openCorpus('lte')
      .vectors(suite)
      .filter((vector) => 'rule' in vector && vector.rule === 'retransmission-only')
      .map(({ source, input }) => `${source.table?.slice(-3)} ${input.value}`);
    expect(new Set(kept)).toEqual(new Set(['C-1 4', 'C-1 5', 'C-1 6', 'C-2 12', 'C-2 13', 'C-2 14']));
  });

  test('only semiOpenLoop together with dmrs-tableAlt is flagged', () => {
    for (const { input, flags } of openCorpus('lte').vectors(suite)) {
      expect(flags).toEqual(input.semiOpenLoop && input.dmrsTableAlt ? ['lte-semi-open-loop-first'] : undefined);
    }
  });

  test('the ports of every grant can be told apart over the signalled length', () => {
    expect(grants.length).toBeGreaterThan(200);
    for (const { ports, occLength = 4 } of grants) {
      for (const [left, right] of pairsOf(ports.map(parametersOf))) {
        if (left.cdmGroup === right.cdmGroup) expect(dot(left.occ.slice(0, occLength), right.occ)).toBe(0);
      }
    }
  });

  test('under type C, each codeword of three layers or more has a CDM group to itself', () => {
    const typeC = grants.filter(({ qclTypeC, codewords, ports }) => qclTypeC && codewords === 2 && ports.length > 2);
    expect(typeC).toHaveLength(24);
    for (const { ports } of typeC) {
      const groups = ports.map((port) => parametersOf(port).cdmGroup);
      expect(groups).toEqual(ports.map((_, layer) => (layer < Math.floor(ports.length / 2) ? 0 : 1)));
    }
  });
});
