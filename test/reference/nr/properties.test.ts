// Seeded properties, each against the specification's own wording rather than the model's shorter form of it.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { literalGold } from '../../support/gold.js';
import { ask, slot } from '../../support/model.js';

const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { seed: 1, numRuns: 200 });
const between = (min, max) => fc.integer({ min, max });
const scrambling = { slot: between(0, 159), scramblingId: between(0, 65535), nScid: between(0, 1) };

const literalCInit = ({ slot, scramblingId, nScid }, symbol, lambda = 0) => {
  const [id, scid] = [BigInt(scramblingId), BigInt(lambda === 1 ? 1 - nScid : nScid)];
  return Number(
    (2n ** 17n * BigInt(14 * slot + symbol + 1) * (2n * id + 1n) + 2n ** 17n * BigInt(lambda >> 1) + 2n * id + scid) %
      2n ** 31n,
  );
};

test('c_init and the Gold bits follow the printed formulas', () => {
  holds(
    fc.record({
      ...scrambling,
      symbol: between(0, 13),
      count: between(1, 40),
      cdmGroup: between(0, 2),
      perCdmGroupInit: fc.boolean(),
    }),
    (input) => {
      const cInit = literalCInit(input, input.symbol, input.perCdmGroupInit ? input.cdmGroup : 0);
      expect(ask('rel18', 'dmrs-sequence', input)).toEqual({
        cInit,
        bits: literalGold(cInit, 2 * input.count).join(''),
      });
    },
  );
});

test('group and sequence hopping follow the printed formulas', () => {
  holds(
    fc.record({
      slot: between(0, 19),
      symbol: between(0, 13),
      scramblingId: between(0, 1007),
      count: fc.constantFrom(66, 72),
    }),
    (point) => {
      const input = { ...point, nScid: 0, transformPrecoding: true };
      const index = 14 * point.slot + point.symbol;
      const fGh =
        parseInt(
          literalGold(Math.floor(point.scramblingId / 30), 8 * index + 8)
            .slice(-8)
            .reverse()
            .join(''),
          2,
        ) % 30;
      const v = point.count === 72 ? literalGold(point.scramblingId, index + 1)[index] : 0;
      expect(ask('rel18', 'dmrs-sequence', { ...input, groupHopping: true })).toEqual({
        u: (fGh + point.scramblingId) % 30,
        v: 0,
      });
      expect(ask('rel18', 'dmrs-sequence', { ...input, sequenceHopping: true })).toEqual({
        u: point.scramblingId % 30,
        v,
      });
    },
  );
});

test('PT-RS symbols follow the five printed steps', () => {
  const allocation = fc.record({
    startSymbol: between(0, 6),
    length: between(1, 8),
    timeDensity: fc.constantFrom(1, 2, 4),
    marks: fc.uniqueArray(between(0, 7), { maxLength: 4 }),
  });
  holds(allocation, ({ startSymbol, length, timeDensity: L, marks }) => {
    const dmrs = marks.filter((mark) => mark < length).sort();
    const indices = [];
    for (let i = 0, lRef = 0; lRef + i * L < length;) {
      const met = dmrs.findLast((l) => l >= Math.max(lRef + (i - 1) * L + 1, lRef) && l <= lRef + i * L);
      if (met === undefined) indices.push(lRef + i++ * L);
      else [i, lRef] = [1, met];
    }
    const inSlot = (symbols) => symbols.map((symbol) => symbol + startSymbol);
    expect(ask('rel18', 'ptrs-symbols', { startSymbol, length, timeDensity: L, dmrsSymbols: inSlot(dmrs) })).toEqual({
      symbols: inSlot(indices),
    });
  });
});

test('enhanced PUSCH port 9 or 13 is w_f(k′) r(4n + k′) at the printed k', () => {
  // Both have Δ = 0 and w_f = [+1 −j −1 +j] in Tables 6.4.1.1.3-1 and -2.
  const times = [(re, im) => [re, im], (re, im) => [im, -re], (re, im) => [-re, -im], (re, im) => [-im, re]];
  holds(
    fc.record({ ...scrambling, dmrsType: between(1, 2), startPrb: between(0, 40), prbs: between(1, 3) }),
    (point) => {
      const { dmrsType, startPrb, prbs } = point;
      const c = literalGold(literalCInit(point, 2), 600);
      const expected = { k: [], l: [], re: [], im: [] };
      for (let m = 0; m < 300; m++) {
        const [n, kPrime] = [m >> 2, m % 4];
        const k = dmrsType === 1 ? 8 * n + 2 * kPrime : 12 * n + kPrime + (kPrime > 1 ? 4 : 0);
        if (k < 12 * startPrb || k >= 12 * (startPrb + prbs)) continue;
        const [re, im] = times[kPrime](1 - 2 * c[2 * m], 1 - 2 * c[2 * m + 1]);
        Object.entries({ k, l: 2, re, im }).forEach(([name, value]) => expected[name].push(value));
      }
      const input = {
        ...slot('A', 0, 14, 0),
        ...point,
        channel: 'pusch',
        dmrsTypeEnh: true,
        port: dmrsType === 1 ? 9 : 13,
      };
      expect(ask('rel18', 'dmrs-resource-elements', input)).toEqual(expected);
    },
  );
});

test('for SI-RNTI only the distance from CORESET 0 counts', () => {
  holds(
    fc.record({ ...scrambling, coreset0StartPrb: between(0, 200), startPrb: between(0, 47) }),
    ({ coreset0StartPrb, ...point }) => {
      const input = { ...slot('A', 2, 12, 2), ...point, dmrsType: 1, port: 0, prbs: 1 };
      const moved = ask('rel15', 'dmrs-resource-elements', {
        ...input,
        coreset0StartPrb,
        startPrb: coreset0StartPrb + point.startPrb,
      });
      expect(moved).toEqual(ask('rel15', 'dmrs-resource-elements', input));
      expect(moved.k[0]).toBe(12 * point.startPrb);
    },
  );
});
