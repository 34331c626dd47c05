import { describe, expect, test } from '@jest/globals';
import { literalGold } from '../../../support/gold.js';
import { expectValues, literalOctet, literalType2, literalZadoffChu, phasor, upTo } from '../../../support/pilots.js';
import { cInit, dmrsIn, gold, ptrsIn, pusch, withPtrs } from '../../../support/transmissions.js';

const without = (dciFormat: string, more = {}) => ({ dciFormat, antennaPorts: undefined, ...more });
const typeB = (startSymbol: number, length: number) => ({ mappingType: 'B', startSymbol, length });
const transformed = { transformPrecoding: true, antennaPorts: 0 };
const pi2Bpsk = { pi2BpskDmrs: true, modulationOrder: 1, pi2BpskScramblingId0: 400, pi2BpskScramblingId1: 500 };

test.each([
  [{ dmrsSequenceInit: 1 }, 200, 1],
  [{ dciFormat: 'cg1', dmrsSequenceInit: 1 }, 200, 1],
  [without('0_0'), 100, 0],
  [without('0_0', { rntiType: 'TC' }), 1, 0],
  [without('rar'), 1, 0],
  [without('msgA'), 1, 0],
  [without('msgA', { msgAScramblingId1: 9, msgASequences: 2, msgADmrsResource: 4 }), 9, 1],
  [transformed, 300, 0],
  [without('rar', { transformPrecoding: true }), 1, 0],
  [without('0_0', { msg3TransformPrecoder: true }), 300, 0],
  [{ ...transformed, ...pi2Bpsk, antennaPorts: 1 }, 500, 1],
  [{ ...transformed, ...pi2Bpsk, modulationOrder: 2 }, 300, 0],
  [{ ...transformed, ...pi2Bpsk, ...without('0_0') }, 400, 0],
  [{ ...transformed, ...pi2Bpsk, ...without('0_0', { searchSpace: 'type3' }) }, 1, 0],
])('the identity of %j is %i', (change, scramblingId, nScid) => {
  const configured = { scramblingId0: 100, scramblingId1: 200, nPuschIdentity: 300 };
  expect(pusch({ ...configured, ...change })).toMatchObject({ scramblingId, nScid });
});

describe('a DCI 0_0 to the CS-RNTI', () => {
  const grant = without('0_0', { rntiType: 'CS', separateCg: true, cgDmrsType: 2, cgAdditionalPosition: 1 });

  test('activates with the configuration of the grant, and three CDM groups of type 2', () => {
    expect(pusch(grant)).toMatchObject({ symbols: [2, 11], cdmGroupsWithoutData: 3, epreRatio: -477, dataRes: 144 });
  });

  test('is a plain fallback for a retransmission, and in V15.3.0', () => {
    expect(pusch({ ...grant, csRetransmission: true })).toMatchObject({ symbols: [2, 7, 11], cdmGroupsWithoutData: 2 });
    expect(pusch(grant, 'rel15')).toMatchObject({ symbols: [2, 7, 11], cdmGroupsWithoutData: 2 });
  });
});

test.each([
  [{}, [0, 1, 2, 3]],
  [{ msgANrofPorts: 0 }, [0, 2]],
  [{ msgAMaxLength: 2, msgACdmGroup: 1 }, [2, 3, 6, 7]],
  [{ msgAMaxLength: 2, msgANrofPorts: 1 }, [0, 1, 2, 3]],
])('msgA with %j has the ports %j', (change, ports) => {
  const answers = upTo(ports.length + 1).map((msgADmrsResource) =>
    pusch(without('msgA', { msgAAdditionalPosition: 0, msgADmrsResource, ...change })),
  );
  expect(answers.map((each) => each.ports?.[0] ?? each)).toEqual([...ports, 'no-such-dmrs-resource']);
});

describe('frequency hopping', () => {
  const inBwp = { bwpStartPrb: 10, startPrb: 50, hoppingOffset: 20 };
  const firstCrb = (output, symbol = 2) => dmrsIn(output, symbol).k[0] / 12;

  test('wraps within the BWP, and each hop seeds its own PT-RS', () => {
    const output = pusch({ ...inBwp, ...withPtrs, intraSlotHopping: true });
    expect(ptrsIn(output, 6)).toEqual({ k: [600, 624], values: gold(2, 1, [300, 312]) });
    expect(ptrsIn(output, 8)).toEqual({ k: [228, 252], values: gold(7, 1, [114, 126]) });
  });

  test.each([
    [0, 24],
    [1, 11],
    [2, 38],
  ])('of Msg3 takes hopping bits %i to CRB %i', (hoppingBits, crb) => {
    expect(firstCrb(pusch(without('rar', { ...inBwp, bwpStartPrb: 0, intraSlotHopping: true, hoppingBits })), 7)).toBe(
      crb,
    );
  });

  test('between slots follows the slot number, or the bundling interval', () => {
    const crbs = (more) =>
      upTo(4).map((slot) => firstCrb(pusch({ ...inBwp, repetitionHopping: 'interSlot', slot, ...more })));
    expect(crbs({})).toEqual([50, 19, 50, 19]);
    expect(crbs({ hoppingInterval: 2 })).toEqual([50, 50, 19, 19]);
  });
});

describe('repetition type B', () => {
  const repeated = { ...typeB(9, 8), nominalRepetitions: 2, additionalPosition: 2, slot: 19 };

  test('splits at the end of a slot and at invalid symbols, and omits single symbols', () => {
    const actual = upTo(4).map((actualRepetition) => pusch({ ...repeated, invalidSymbols: [18], actualRepetition }));
    expect(actual.map((each) => each.symbols ?? each)).toEqual([[9, 13], [0], [5, 9], 'no-such-repetition']);
    expect(actual[2]).toMatchObject({ actualSlot: 0, actualStartSymbol: 5, actualLength: 6, dataRes: 48 });
  });

  test('keeps the overhead of the nominal repetition', () => {
    expect(pusch({ ...repeated, actualRepetition: 1 })).toMatchObject({ symbols: [0], dmrsRePerPrb: 36 });
  });

  test('is rejected if another repetition is too short for its double-symbol DM-RS', () => {
    expect(pusch({ ...repeated, maxLength: 2, additionalPosition: 0, antennaPorts: 6 })).toBe('no-dmrs-position');
  });
});

describe('transform precoding', () => {
  const zadoffChu = (u: number) => literalZadoffChu(36, 31, u + 1).map(phasor);

  test('starts its sequence at the allocation', () => {
    const { k, values } = dmrsIn(pusch({ ...transformed, prbs: 6, startPrb: 7, nPuschIdentity: 35 }), 2);
    expect(k).toEqual(upTo(36).map((n) => 84 + 2 * n));
    expectValues(values, zadoffChu(5));
  });

  test('hops groups by the first symbol of a pair', () => {
    const output = pusch({
      ...transformed,
      prbs: 6,
      nPuschIdentity: 35,
      groupHopping: true,
      maxLength: 2,
      antennaPorts: 4,
    });
    expectValues(dmrsIn(output, 3).values, zadoffChu((literalOctet(1, 16) + 35) % 30));
  });

  test('has type 2 for π/2-BPSK', () => {
    const output = pusch({ ...transformed, ...pi2Bpsk, prbs: 5, antennaPorts: 1 });
    expectValues(dmrsIn(output, 2).values, literalType2(literalGold(cInit(2, 500, 1), 30)));
  });

  test('takes its PT-RS samples from the data', () => {
    const samples = { phaseTrackingRs: true, sampleDensity: [2, 8, 16, 32, 108], sampleTimeDensity: 2 };
    expect(pusch({ ...transformed, ...samples, prbs: 4, modulationOrder: 4 })).toMatchObject({
      ptrsSymbols: [0, 4, 6, 8, 10, 12],
      ptrsGroups: 2,
      ptrsSamples: [11, 12, 35, 36],
      ptrsSampleIm: literalGold(cInit(0, 1), 4).map((bit) => 1 - 2 * bit),
      ptrsK: [],
      // β′ = 3/√5.
      ptrsBoost: [255],
      dataRes: 13 * 48 - 6 * 4,
    });
  });

  test('needs a size that the transform has', () => {
    expect(pusch({ ...transformed, prbs: 7 })).toBe('invalid-transform-size');
  });
});

test('two non-coherent layers have a PT-RS port each, 3 dB up', () => {
  const twoLayers = { srsPorts: 2, maxRank: 2, precodingInformation: 2, antennaPorts: 1, maxPtrsPorts: 2 };
  const output = pusch({ ...withPtrs, ...twoLayers });
  expect(output).toMatchObject({ ports: [0, 1], ptrsDmrsPorts: [0, 1], ptrsBoost: [300, 300], dataRes: 13 * (48 - 4) });
  expect(ptrsIn(output, 0).k).toEqual([0, 24, 2, 26]);
});

test('three antenna ports choose with one bit among the layers of PT-RS port 0', () => {
  const threeLayers = {
    ...withPtrs,
    srsPorts: 3,
    maxRank: 3,
    precodingInformation: 6,
    antennaPorts: 0,
    maxPtrsPorts: 2,
  };
  const answers = upTo(3).map((ptrsAssociation) => pusch({ ...threeLayers, ptrsAssociation }, 'rel19'));
  expect(answers.map((each) => each.ptrsDmrsPorts ?? each)).toEqual([[0, 1], [2, 1], 'value-wider-than-field']);
});

test('a configured grant of type 1 cannot be called a retransmission', () => {
  expect(() => pusch({ dciFormat: 'cg1', csRetransmission: true })).toThrow(
    'expected a DCI format with csRetransmission',
  );
});
