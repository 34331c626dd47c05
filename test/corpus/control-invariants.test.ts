// What physics asks of every frozen vector of the low-PAPR sequences and the control channels.
import { describe, expect, test } from '@jest/globals';
import { ask, nrReleases, validVectors } from '../support/model.js';
import { correlation, upTo, valuesOf } from '../support/pilots.js';

const distinct = (list) => [...new Set(list)];
const crbOf = (k) => Math.floor(k / 12);
const powers = (vector) => valuesOf(vector).map(([re, im]) => re * re + im * im);
const isNear = (value, wanted) => Math.abs(value - wanted) < 0.003;
const hasPower = (vector, power) => powers(vector).every((each) => isNear(each, power));
const hasMeanPower1 = (vector) => isNear(powers(vector).reduce((sum, each) => sum + each) / vector.re.length, 1);
const isOrdered = ({ k, l, re, im }) =>
  [l, re, im].every(({ length }) => length === k.length) &&
  k.every((at, n) => n === 0 || l[n] > l[n - 1] || (l[n] === l[n - 1] && at > k[n - 1]));

const isInSpan = ({ l, startSymbol }, length) => l.every((at) => at >= startSymbol && at < startSymbol + length);

/** Where the hop that has this symbol starts. */
const hopStart = ({ startPrb, secondHopPrb, interlace0, startSymbol, length }, l) =>
  interlace0 === undefined && l - startSymbol >= Math.floor(length / 2) ? (secondHopPrb ?? startPrb) : startPrb;

const invariants = {
  'low-papr-sequence': {
    'has its length': (vector) => vector.re.length === vector.length && vector.im.length === vector.length,
    'has a mean power of 1, and type 1 a constant one': (vector) =>
      vector.type === 1 ? hasPower(vector, 1) : hasMeanPower1(vector),
  },
  'pdcch-dmrs': {
    'is ordered QPSK': (vector) => isOrdered(vector) && hasPower(vector, 2),
    'has three pilots in each of its REGs, and none outside': (vector) =>
      vector.k.length === 3 * vector.crbs.length * vector.duration &&
      vector.k.every((k) => k % 4 === 1 && vector.crbs.includes(crbOf(k))) &&
      isInSpan(vector, vector.duration),
    'is whole CCEs, and has no identity of its own in CORESET 0': ({ crbs, duration, ...vector }) =>
      (crbs.length * duration) % 6 === 0 && !('coreset0StartPrb' in vector && 'scramblingId' in vector),
  },
  'pdcch-mapper': {
    'is ordered QPSK, three pilots a REG, inside the CORESET': (vector) =>
      isOrdered(vector) &&
      hasPower(vector, 2) &&
      vector.k.length === 3 * distinct(vector.k.map(crbOf)).length * vector.duration &&
      vector.k.every((k) => k % 4 === 1 && vector.coresetCrbs.includes(crbOf(k))) &&
      isInSpan(vector, vector.duration),
    'has six REGs for each CCE, or with wideband precoding whole sets of contiguous blocks': (vector) => {
      const crbs = distinct(vector.k.map(crbOf));
      const unsounded = vector.coresetCrbs.filter((crb) => !crbs.includes(crb));
      const [regs, needed] = [crbs.length * vector.duration, 6 * vector.aggregationLevel];
      return vector.allContiguousRbs
        ? regs >= needed && !unsounded.some((crb) => crbs.includes(crb - 1) || crbs.includes(crb + 1))
        : regs === needed;
    },
  },
  'pbch-dmrs': {
    'is 144 ordered QPSK values': (vector) => vector.k.length === 144 && isOrdered(vector) && hasPower(vector, 2),
    'is on the comb of its cell, and meets neither PSS nor SSS': ({ k, l, physCellId }) =>
      k.every((at, n) => at % 4 === physCellId % 4 && l[n] > 0 && (l[n] !== 2 || at < 48 || at > 191)),
  },
  'pucch-dmrs': {
    'is ordered, and inside its symbols': (vector) => isOrdered(vector) && isInSpan(vector, vector.length),
    'is inside the resource blocks of its hop': (vector) =>
      vector.k.every((k, n) => {
        const offset = crbOf(k) - hopStart(vector, vector.l[n]);
        return offset >= 0 && offset < vector.prbs;
      }),
    'has pilots in each hop': (vector) =>
      [vector.startSymbol, vector.startSymbol + vector.length - 1].every((edge) =>
        vector.l.some((l) => hopStart(vector, l) === hopStart(vector, edge)),
      ),
    'fills its blocks, or a third of them in format 2': ({ k, l, format }) =>
      k.length === distinct(k.map((at, n) => `${l[n]} ${crbOf(at)}`)).length * (format === 2 ? 4 : 12),
    'has a constant power, unless it is of type 2': (vector) =>
      vector.lowPaprDmrs && vector.pi2Bpsk ? hasMeanPower1(vector) : hasPower(vector, vector.format === 2 ? 2 : 1),
  },
};

describe.each(Object.keys(invariants))('every vector of %s', (suite) => {
  const vectors = nrReleases.flatMap((release) => validVectors(release, suite));
  const once = [...new Map(vectors.map((vector) => [vector.id, vector])).values()];

  test.each(Object.keys(invariants[suite]))('%s', (name) => {
    expect(once.length).toBeGreaterThan(100);
    expect(once.filter((vector) => !invariants[suite][name](vector)).map(({ id }) => id)).toEqual([]);
  });

  test('has the same values in each release that has it', () => {
    const last = new Map(once.map(({ id, k, l, re, im }) => [id, [k, l, re, im].join()]));
    expect(vectors.filter(({ id, k, l, re, im }) => last.get(id) !== [k, l, re, im].join())).toEqual([]);
  });
});

test('an interlaced PUCCH keeps to its interlaces', () => {
  const interlaced = validVectors('rel19', 'pucch-dmrs').filter((vector) => 'interlace0' in vector);
  const holds = ({ k, interlace0, interlace1, numerology }) =>
    k.every((at) => [interlace0, interlace1].includes(crbOf(at) % (10 >> numerology)));
  expect(interlaced.length).toBeGreaterThan(50);
  expect(interlaced.filter((vector) => !holds(vector)).map(({ id }) => id)).toEqual([]);
});

describe('UEs that share a PUCCH resource are orthogonal', () => {
  const base = { physCellId: 77, numerology: 1, slot: 3, startSymbol: 0, startPrb: 2, prbs: 1, groupHopping: 'enable' };
  const interlace = { prbs: 51, interlace0: 2 };

  test.each([
    ['initialCyclicShift', 12, { format: 1, length: 4 }],
    ...[2, 3, 4, 5, 6, 7].map((codes) => ['timeDomainOcc', codes, { format: 1, length: 2 * codes }]),
    ['timeDomainOcc', 3, { format: 1, length: 14, secondHopPrb: 40 }],
    ...[2, 4].flatMap((occLength) => [
      ['occIndex', occLength, { format: 2, length: 1, occLength, ...interlace }],
      ['occIndex', occLength, { format: 3, length: 4, occLength, ...interlace }],
      ['occIndex', occLength, { format: 4, length: 4, occLength }],
    ]),
  ])('by %s, %i of them: %j', (field, count, input) => {
    const users = upTo(count).map((value) =>
      valuesOf(ask('rel18', 'pucch-dmrs', { ...base, ...input, [field]: value })),
    );
    const leaks = users.flatMap((user, at) =>
      users.slice(0, at).map((other) => Math.hypot(...correlation(user, other))),
    );
    expect(Math.max(...leaks) / users[0].length).toBeLessThan(0.002);
  });
});
