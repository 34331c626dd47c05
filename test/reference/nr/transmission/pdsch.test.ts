import { describe, expect, test } from '@jest/globals';
import { answer } from '../../../../src/corpus/look-up.js';
import { ask, slot } from '../../../support/model.js';
import { upTo } from '../../../support/pilots.js';
import { dmrsIn, gold, pdsch, ptrsIn, withPtrs } from '../../../support/transmissions.js';

const fallback = { dciFormat: '1_0', antennaPorts: undefined };
const identities = { scramblingId0: 100, scramblingId1: 200 };
const from = (first: number, count: number) => upTo(count).map((n) => first + n);

describe('the identity', () => {
  test.each([
    [{ dmrsSequenceInit: 1 }, 200, 1],
    [{ dmrsSequenceInit: 1, scramblingId1: undefined }, 1, 1],
    [{ ...fallback, dmrsSequenceInit: 1 }, 100, 0],
    [{ ...fallback, rntiType: 'CS', searchSpace: 'type3' }, 100, 0],
    [{ ...fallback, rntiType: 'TC', searchSpace: 'type1' }, 1, 0],
    [{ ...fallback, rntiType: 'P', searchSpace: 'type2' }, 1, 0],
  ])('of %j', (change, scramblingId, nScid) => {
    const output = pdsch({ ...identities, ...change });
    expect(output).toMatchObject({ scramblingId, nScid });
    expect(dmrsIn(output, 2).values).toEqual(gold(2, scramblingId, upTo(6), nScid));
  });

  test('of CDM group 1 is the other one under dmrs-Downlink, for PT-RS too', () => {
    const output = pdsch({ ...identities, ...withPtrs, antennaPorts: 5, perCdmGroupInit: true });
    expect(dmrsIn(output, 2).values).toEqual(gold(2, 200, upTo(24), 1));
    expect(ptrsIn(output, 0)).toEqual({ k: [1, 25], values: gold(2, 200, [0, 12], 1) });
  });
});

test.each([
  [{ rntiType: 'SI', searchSpace: 'type0', coreset0StartPrb: 11 }, 6],
  [{ rntiType: 'SI', searchSpace: 'type0A', coreset0StartPrb: 11 }, 72],
  [{ rntiType: 'SI', searchSpace: 'type0' }, 72],
  [{ rntiType: 'C', searchSpace: 'type0', coreset0StartPrb: 11 }, 72],
])('the sequence of %j starts at r(%i) in CRB 12', (change, first) => {
  expect(dmrsIn(pdsch({ ...fallback, bwpStartPrb: 10, startPrb: 12, ...change }), 2)).toEqual({
    k: [144, 146, 148, 150, 152, 154],
    values: gold(2, 1, from(first, 6)),
  });
});

test('each mapping type has its own configuration', () => {
  const both = { additionalPosition: 3, separateTypeB: true, typeBDmrsType: 2, typeBAdditionalPosition: 0 };
  expect(pdsch(both).symbols).toEqual([2, 5, 8, 11]);
  expect(pdsch({ ...both, mappingType: 'B', startSymbol: 4, length: 7 })).toMatchObject({
    k: [0, 1, 6, 7],
    symbols: [4],
  });
});

test('PT-RS counts the scheduled resource blocks, and the sequence runs on through a gap', () => {
  const output = pdsch({ ...withPtrs, skippedPrbs: [1, 2, 3] });
  expect(dmrsIn(output, 2).values).toEqual(gold(2, 1, [...upTo(6), ...from(24, 18)]));
  expect(ptrsIn(output, 0)).toEqual({ k: [0, 60], values: gold(2, 1, [0, 30]) });
});

test('PT-RS has no cover code', () => {
  expect(ptrsIn(pdsch({ ...withPtrs, antennaPorts: 4 }), 0)).toEqual({ k: [2, 26], values: gold(2, 1, [1, 13]) });
});

test.each([
  [{ antennaPorts: 9 }, [477]],
  [{ antennaPorts: 10, epreRatioState: 1 }, [0]],
  [{ antennaPorts: 9, twoTciStates: true, maxPtrsPorts: 2 }, [300, 0]],
])('the PT-RS boost of %j is that of Table 4.1-2', (change, ptrsBoost) => {
  expect(pdsch({ ...withPtrs, ...change }).ptrsBoost).toEqual(ptrsBoost);
});

test.each([
  [{ rntiType: 'C' }, [0]],
  [{ rntiType: 'MCS-C' }, []],
  [{ ...fallback, mcsTable: 3 }, []],
  [{ ...fallback, mcsTable: 3, searchSpace: 'type3' }, [0]],
  [{ ...fallback, rntiType: 'RA', searchSpace: 'type1' }, []],
])('at MCS 12, which table 3 leaves without PT-RS, %j has the ports %j', (change, ptrsPorts) => {
  expect(pdsch({ ...withPtrs, mcs: [12], ...change }).ptrsPorts).toEqual(ptrsPorts);
});

describe('CSI-RS', () => {
  const csiRs = { ...withPtrs, csiRsSymbols: [5], csiRsSubcarriers: [0, 1] };

  test('punctures PT-RS, and takes its elements from the data once', () => {
    const output = pdsch(csiRs);
    expect([ptrsIn(output, 4).k, ptrsIn(output, 5).k]).toEqual([[0, 24], []]);
    expect(output.dataRes).toBe(13 * 48 - 12 * 2 - 8);
  });

  test('takes nothing if it is aperiodic, except in V15.3.0', () => {
    expect(pdsch({ ...csiRs, csiRsType: 'aperiodic' }).dataRes).toBe(13 * 48 - 13 * 2);
    expect(pdsch({ ...csiRs, csiRsType: 'aperiodic' }, 'rel15').dataRes).toBe(13 * 48 - 12 * 2 - 8);
  });

  test('may share a DM-RS symbol only outside the CDM groups without data', () => {
    const beside = { csiRsSymbols: [2], csiRsSubcarriers: [1] };
    expect(pdsch(beside)).toBe('dmrs-on-csi-rs');
    expect(pdsch({ ...beside, antennaPorts: 0 }).dataRes).toBe(14 * 12 - 6 - 1);
  });
});

describe('LTE CRS', () => {
  const lte = { numerology: 0, lteCrsPorts: 2, lteCentre: 300 };

  test.each([
    [1, 8],
    [2, 16],
    [4, 24],
  ])('of %i ports takes %i elements of a resource block', (lteCrsPorts, taken) => {
    expect(pdsch({ ...lte, lteCrsPorts }).dataRes).toBe(13 * 12 - taken);
  });

  test('lies one subcarrier higher above the centre', () => {
    const below = pdsch({ ...lte, ...withPtrs, startPrb: 21 });
    const above = pdsch({ ...lte, ...withPtrs, startPrb: 26 });
    expect([ptrsIn(below, 4).k, ptrsIn(above, 4).k]).toEqual([[], [312, 336]]);
  });

  test('may not meet DM-RS, which a capable UE moves to symbol 12', () => {
    const pos1 = { ...lte, additionalPosition: 1, typeAPosition: 3 };
    expect(pdsch(pos1)).toBe('dmrs-on-unavailable-elements');
    expect(pdsch({ ...pos1, additionalDmrsDlAlt: true }).symbols).toEqual([3, 12]);
  });
});

test('after a CORESET shift the moved symbol seeds the PT-RS, and the other reading passes too', () => {
  const input = {
    ...slot('B', 3, 7, 0),
    dmrsType: 1,
    port: 0,
    slot: 0,
    scramblingId: 1,
    nScid: 0,
    startPrb: 0,
    prbs: 8,
  };
  const more = { rnti: 2, timeDensity: 4, frequencyDensity: 2, resourceElementOffset: 0, coresetSymbols: 1 };
  const output = ask('rel18', 'ptrs-resource-elements', { ...input, ...more });
  expect(dmrsIn(output, 8)).toEqual({ k: [0, 24, 48, 72], values: gold(4, 1, [0, 12, 24, 36]) });
  const [other] = answer('rel18', 'ptrs-resource-elements', { ...input, ...more }).alternatives;
  expect(dmrsIn(other.output, 8).values).toEqual(gold(3, 1, [0, 12, 24, 36]));
});

test.each([
  [{ startPrb: 50, prbs: 2 }, 'outside-bwp'],
  [{ slot: 20 }, 'slot-outside-frame'],
  [{ rntiType: 'SI' }, 'format-not-for-rnti'],
  [{ searchSpace: 'type3' }, 'format-not-for-search-space'],
])('%j is rejected', (change, rule) => {
  expect(pdsch(change)).toBe(rule);
});
