// What physics asks of every valid transmission and mapper vector, whatever the rules that gave it.
import { describe, expect, test } from '@jest/globals';
import { pdschMapperProblem, puschMapperProblem } from '../../src/suites/nr/mapper-problems.js';
import { findSuite } from '../../src/suites/registry.js';
import { readInput } from '../../src/suites/values.js';
import { ask, corpusOf, nrReleases } from '../support/model.js';

/** Each answer that passes, once, flattened with its input. */
const answersOf = (suite: string) => {
  const answers = new Map();
  for (const vector of nrReleases.flatMap((release) => corpusOf(release).vectors(suite))) {
    for (const { output, readings = [] } of [vector, ...(vector.alternatives ?? [])]) {
      const id = `${vector.id} ${readings}`;
      if (output) answers.set(`${id} ${output.dataRes} ${output.symbols}`, { id, ...vector.input, ...output });
    }
  }
  return [...answers.values()];
};

const place = (k: number, l: number) => l * 1e5 + k;
const placesOf = (ks, ls) => ks.map((k, at) => place(k, ls[at]));
const rises = (list) => list.every((item, at) => at === 0 || item > list[at - 1]);
const crbOf = (k: number) => Math.floor(k / 12);

const isOrdered = (ports, onPort, ks, ls, re, im) =>
  [ks, ls, re, im].every((list) => list.length === onPort.length) &&
  rises(placesOf(ks, ls).map((each, at) => ports.indexOf(onPort[at]) * 1e7 + each));

const layersOf = ({ ports, port, k, l, re, im }) =>
  ports.map(
    (own) => new Map(port.flatMap((each, at) => (each === own ? [[place(k[at], l[at]), [re[at], im[at]]]] : []))),
  );

/** |Σ a · conj(b)| over the places that both have. */
const overlap = (left, right) => {
  let [re, im] = [0, 0];
  for (const [at, [a, b]] of left) {
    const [c, d] = right.get(at) ?? [0, 0];
    [re, im] = [re + a * c + b * d, im + b * c - a * d];
  }
  return Math.hypot(re, im);
};

const perSymbol = (v) => v.k.length / v.ports.length / v.symbols.length;
const lengthOf = (v) => v.actualLength ?? v.length;

const hops = (v) => v.intraSlotHopping || 'secondHopPrb' in v;

/** A mapper does not list its PT-RS symbols, so they come from the suite for them. */
const ptrsSymbolsOf = ({ ptrsSymbols, startSymbol, length, symbols, timeDensity }) =>
  ptrsSymbols ?? ask('rel19', 'ptrs-symbols', { startSymbol, length, dmrsSymbols: symbols, timeDensity }).symbols;

const leftForData = (v) => {
  const ptrs = v.ptrsK.length + (v.ptrsSamples?.length ? v.ptrsSamples.length * ptrsSymbolsOf(v).length : 0);
  return 12 * v.prbs * lengthOf(v) - perSymbol(v) * v.symbols.length * v.cdmGroupsWithoutData - ptrs;
};

/** Each PT-RS value, with the first DM-RS value on its port and subcarrier. */
const ptrsBesideDmrs = (v) => {
  const layers = v.ptrsK.length > 0 ? layersOf(v) : [];
  return v.ptrsK.map((k, at) => {
    const port = v.ptrsOnPort[at];
    const dmrs = v.symbols.map((l) => layers[v.ports.indexOf(port)].get(place(k, l))).find(Boolean);
    return { port, dmrs, ptrs: [v.ptrsRe[at], v.ptrsIm[at]] };
  });
};

const invariants = {
  'the lists are parallel, and ordered by layer, l and k': (v) =>
    isOrdered(v.ports, v.port, v.k, v.l, v.re, v.im) &&
    isOrdered(v.ports, v.ptrsOnPort, v.ptrsK, v.ptrsL, v.ptrsRe, v.ptrsIm),
  'every element lies in the allocated symbols, and PT-RS in none with DM-RS': (v) => {
    const start = v.actualStartSymbol ?? v.startSymbol;
    return (
      [...v.l, ...v.ptrsL].every((l) => l >= start && l < start + lengthOf(v)) &&
      v.l.every((l) => v.symbols.includes(l)) &&
      v.ptrsL.every((l) => !v.symbols.includes(l))
    );
  },
  'each DM-RS symbol sounds every scheduled resource block, and no other': (v) =>
    [4 * v.prbs, 6 * v.prbs].includes(perSymbol(v)) &&
    v.symbols.every((l) => new Set(v.k.filter((_, at) => v.l[at] === l).map(crbOf)).size === v.prbs) &&
    !v.k.some((k) => v.skippedPrbs?.includes(crbOf(k))),
  'the DM-RS has the mean power of its sequence': (v) => {
    const power = v.re.reduce((sum, re, at) => sum + re ** 2 + v.im[at] ** 2, 0) / v.re.length;
    return [1, 2].some((expected) => Math.abs(power - expected) < 0.002);
  },
  'PT-RS lies on a subcarrier of the DM-RS of its port': (v) =>
    ptrsBesideDmrs(v).every(({ dmrs }) => dmrs !== undefined),
  'no two PT-RS ports share an element': (v) => new Set(placesOf(v.ptrsK, v.ptrsL)).size === v.ptrsK.length,
  'data never exceeds what the pilots leave': (v) => v.dataRes >= 0 && v.dataRes <= leftForData(v),
};

const transmissionInvariants = {
  'every element lies in the BWP': (v) =>
    [...v.k, ...v.ptrsK].every((k) => crbOf(k) >= v.bwpStartPrb && crbOf(k) < v.bwpStartPrb + v.bwpPrbs),
  'PT-RS lies in its symbols': (v) => v.ptrsL.every((l) => v.ptrsSymbols.includes(l)),
  'the boost of the DM-RS is the power of the subcarriers that it leaves empty': (v) =>
    Math.abs(10 ** (-v.epreRatio / 1000) - v.cdmGroupsWithoutData) < 0.01,
  'each PT-RS port has a boost': (v) => v.ptrsBoost.length === v.ptrsPorts.length,
};

const mapperInvariants = {
  'each hop lies in its resource blocks': (v) =>
    [...placesOf(v.k, v.l), ...placesOf(v.ptrsK, v.ptrsL)].every((at) => {
      const isSecondHop = 'secondHopPrb' in v && Math.floor(at / 1e5) >= v.startSymbol + (v.length >> 1);
      const offset = crbOf(at % 1e5) - (isSecondHop ? v.secondHopPrb : v.startPrb);
      return offset >= 0 && offset < v.prbs + v.skippedPrbs.length;
    }),
  'only the ports that are named have PT-RS': (v) => v.ptrsOnPort.every((port) => v.ptrsDmrsPorts.includes(port)),
};

const hasPlainCoverCode = ({ port }) => port % 2 === 0 && port < 6;

/** Each applies to some answers only, and must find at least `least` of them in each suite that it names. */
const partialInvariants = {
  'the layers are orthogonal, given whole cover codes': {
    least: { pdsch: 60, pusch: 50 },
    appliesTo: (v) =>
      v.ports.length > 1 &&
      !(v.dmrsTypeEnh && perSymbol(v) === 6 * v.prbs && (v.prbs % 2 === 1 || v.skippedPrbs?.length || hops(v))),
    holds: (v) =>
      layersOf(v).every((layer, at, all) => all.slice(at + 1).every((other) => overlap(layer, other) < 1e-9)),
  },
  'PT-RS repeats the DM-RS value of its subcarrier, where the cover code is all ones': {
    least: { pdsch: 60, pusch: 50 },
    appliesTo: (v) => !v.id.includes('ptrs-after-shift') && !hops(v) && ptrsBesideDmrs(v).some(hasPlainCoverCode),
    holds: (v) =>
      ptrsBesideDmrs(v)
        .filter(hasPlainCoverCode)
        .every(({ ptrs, dmrs }) => String(ptrs) === String(dmrs)),
  },
  'no pilot meets periodic CSI-RS or a CORESET': {
    least: { pdsch: 30 },
    appliesTo: (v) => (v.csiRsSymbols.length > 0 || v.coresetSymbols > 0) && !v.id.includes('common-pdsch-neighbours'),
    holds: (v) =>
      [...placesOf(v.k, v.l), ...(v.csiRsType === 'aperiodic' ? [] : placesOf(v.ptrsK, v.ptrsL))].every((at) => {
        const [k, l] = [at % 1e5, Math.floor(at / 1e5)];
        const inPrb = v.csiRsPrbs !== ['odd', 'even'][crbOf(k) % 2];
        return (
          l >= v.startSymbol + v.coresetSymbols &&
          !(inPrb && v.csiRsSymbols.includes(l) && v.csiRsSubcarriers.includes(k % 12))
        );
      }),
  },
  'with no other signal, data takes all that the pilots leave': {
    least: { pdsch: 500, pusch: 500 },
    appliesTo: (v) => !v.coresetSymbols && !v.lteCrsPorts && !v.csiRsSymbols?.length,
    holds: (v) => v.dataRes === leftForData(v),
  },
};

describe.each([
  ['pdsch-transmission', transmissionInvariants],
  ['pusch-transmission', transmissionInvariants],
  ['pdsch-mapper', mapperInvariants],
  ['pusch-mapper', mapperInvariants],
])('%s', (suite, ownInvariants) => {
  const answers = answersOf(suite);

  test.each(Object.entries({ ...invariants, ...ownInvariants }))('%s', (_, holds) => {
    expect(answers.length).toBeGreaterThan(500);
    expect(answers.filter((each) => !holds(each)).map(({ id }) => id)).toEqual([]);
  });

  const channel = suite.slice(0, 5);
  test.each(Object.entries(partialInvariants).filter(([, { least }]) => channel in least))(
    '%s',
    (_, { least, appliesTo, holds }) => {
      const checked = answers.filter(appliesTo);
      expect(checked.length).toBeGreaterThanOrEqual(least[channel]);
      expect(checked.filter((each) => !holds(each)).map(({ id }) => id)).toEqual([]);
    },
  );
});

test.each(['pdsch-pdu', 'pusch-pdu'])('every answer of %s is an input of its mapper, and lies in the BWP', (suite) => {
  const mapper = findSuite(suite.replace('pdu', 'mapper'));
  const isInBwp = ({ bwpStartPrb, bwpPrbs }, { startPrb, secondHopPrb = startPrb, prbs }) =>
    Math.min(startPrb, secondHopPrb) >= bwpStartPrb && Math.max(startPrb, secondHopPrb) + prbs <= bwpStartPrb + bwpPrbs;
  const problemOf = suite === 'pdsch-pdu' ? pdschMapperProblem : puschMapperProblem;
  const answers = ['rel15', 'rel19']
    .flatMap((release) => corpusOf(release).vectors(suite))
    .flatMap((vector) =>
      [vector, ...(vector.alternatives ?? [])].flatMap(({ output }) => (output ? [{ ...vector, output }] : [])),
    );
  const broken = answers.filter(({ input, output }) => problemOf(readInput(mapper, output)) || !isInBwp(input, output));
  expect(answers.length).toBeGreaterThan(2000);
  expect(broken.map(({ id }) => id)).toEqual([]);
});

test('the PT-RS of ptrs-resource-elements is one subcarrier in every K-th resource block, with one value', () => {
  const answers = answersOf('ptrs-resource-elements');
  const holds = (v) => {
    const count = new Set(v.k).size;
    return (
      rises(placesOf(v.k, v.l)) &&
      count === Math.ceil(v.prbs / v.frequencyDensity) &&
      v.k.every((k, at) => k === v.k[0] + 12 * v.frequencyDensity * (at % count)) &&
      v.k.every((k) => crbOf(k) >= v.startPrb && crbOf(k) < v.startPrb + v.prbs) &&
      v.l.every((l) => l >= v.startSymbol && l < v.startSymbol + v.length) &&
      v.re.every((re, at) => re === v.re[at % count] && v.im[at] === v.im[at % count])
    );
  };
  expect(answers.length).toBeGreaterThan(200);
  expect(answers.filter((each) => !holds(each)).map(({ id }) => id)).toEqual([]);
});

test.each(['pdsch-transmission', 'pusch-transmission', 'ptrs-resource-elements', 'pdcch-mapper'])(
  'each release keeps the %s vectors of its parent',
  (suite) => {
    const ids = nrReleases.map(
      (release) =>
        new Set(
          corpusOf(release)
            .vectors(suite)
            .map(({ id }) => id),
        ),
    );
    expect(ids.slice(1).flatMap((child, parent) => [...ids[parent]].filter((id) => !child.has(id)))).toEqual([]);
  },
);
