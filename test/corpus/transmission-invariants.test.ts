// What physics asks of every valid transmission, whatever the rules that gave it.
import { describe, expect, test } from '@jest/globals';
import { loadVectors } from '../../src/corpus/corpus.js';
import { nrReleases } from '../support/model.js';

/** Each answer that passes, once, flattened with its input. */
const answersOf = (suite: string) => {
  const answers = new Map();
  for (const vector of nrReleases.flatMap((release) => loadVectors(release, suite))) {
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
const isAlone = (v) => !v.coresetSymbols && !v.lteCrsPorts && !v.csiRsSymbols?.length;

const invariants = {
  'the lists are parallel, and ordered by layer, l and k': (v) =>
    isOrdered(v.ports, v.port, v.k, v.l, v.re, v.im) &&
    isOrdered(v.ports, v.ptrsOnPort, v.ptrsK, v.ptrsL, v.ptrsRe, v.ptrsIm),
  'every element lies in the BWP': (v) =>
    [...v.k, ...v.ptrsK].every((k) => crbOf(k) >= v.bwpStartPrb && crbOf(k) < v.bwpStartPrb + v.bwpPrbs),
  'every element lies in the allocated symbols of its signal': (v) => {
    const start = v.actualStartSymbol ?? v.startSymbol;
    return (
      [...v.symbols, ...v.ptrsSymbols].every((l) => l >= start && l < start + lengthOf(v)) &&
      v.l.every((l) => v.symbols.includes(l)) &&
      v.ptrsL.every((l) => v.ptrsSymbols.includes(l) && !v.symbols.includes(l))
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
  'the boost of the DM-RS is the power of the subcarriers that it leaves empty': (v) =>
    Math.abs(10 ** (-v.epreRatio / 1000) - v.cdmGroupsWithoutData) < 0.01,
  'the layers are orthogonal, given whole cover codes': (v) =>
    (v.dmrsTypeEnh &&
      perSymbol(v) === 6 * v.prbs &&
      (v.prbs % 2 === 1 || v.skippedPrbs?.length || v.intraSlotHopping)) ||
    layersOf(v).every((layer, at, all) => all.slice(at + 1).every((other) => overlap(layer, other) < 1e-9)),
  'PT-RS repeats a DM-RS value of its port and subcarrier, up to the cover code': (v) => {
    const layers = v.ptrsK.length > 0 ? layersOf(v) : [];
    return v.ptrsK.every((k, at) => {
      const layer = layers[v.ports.indexOf(v.ptrsOnPort[at])];
      const value = v.symbols.map((l) => layer.get(place(k, l))).find(Boolean);
      const isUncovered = v.ptrsOnPort[at] % 2 === 0 && v.ptrsOnPort[at] < 6;
      const hasOneSeed = !v.id.includes('ptrs-after-shift') && !v.intraSlotHopping;
      return value && (!isUncovered || !hasOneSeed || (value[0] === v.ptrsRe[at] && value[1] === v.ptrsIm[at]));
    });
  },
  'no two PT-RS ports share an element': (v) => new Set(placesOf(v.ptrsK, v.ptrsL)).size === v.ptrsK.length,
  'no pilot meets periodic CSI-RS or a CORESET': (v) =>
    !v.csiRsSymbols ||
    v.id.includes('common-pdsch-neighbours') ||
    [...placesOf(v.k, v.l), ...(v.csiRsType === 'aperiodic' ? [] : placesOf(v.ptrsK, v.ptrsL))].every((at) => {
      const [k, l] = [at % 1e5, Math.floor(at / 1e5)];
      const inPrb = v.csiRsPrbs !== ['odd', 'even'][crbOf(k) % 2];
      return (
        l >= v.startSymbol + v.coresetSymbols &&
        !(inPrb && v.csiRsSymbols.includes(l) && v.csiRsSubcarriers.includes(k % 12))
      );
    }),
  'data, PT-RS and the CDM groups without data fill the allocation': (v) => {
    const ptrs = v.ptrsK.length + (v.ptrsSamples?.length ?? 0) * v.ptrsSymbols.length;
    const rest = 12 * v.prbs * lengthOf(v) - perSymbol(v) * v.symbols.length * v.cdmGroupsWithoutData - ptrs;
    return isAlone(v) ? v.dataRes === rest : v.dataRes >= 0 && v.dataRes <= rest;
  },
  'each PT-RS port has a boost': (v) => v.ptrsBoost.length === v.ptrsPorts.length,
};

describe.each(['pdsch-transmission', 'pusch-transmission'])('%s', (suite) => {
  const answers = answersOf(suite);

  test.each(Object.entries(invariants))('%s', (_, holds) => {
    expect(answers.length).toBeGreaterThan(500);
    expect(answers.filter((each) => !holds(each)).map(({ id }) => id)).toEqual([]);
  });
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

test.each(['pdsch-transmission', 'pusch-transmission', 'ptrs-resource-elements'])(
  'each release keeps the %s vectors of its parent',
  (suite) => {
    const ids = nrReleases.map((release) => new Set(loadVectors(release, suite).map(({ id }) => id)));
    expect(ids.slice(1).flatMap((child, parent) => [...ids[parent]].filter((id) => !child.has(id)))).toEqual([]);
  },
);
