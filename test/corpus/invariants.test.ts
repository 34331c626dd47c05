// What physics asks of every frozen NR vector, whatever the tables say. Each test lists the ids that break it.
import { describe, expect, test } from '@jest/globals';
import { cdmGroupOf, usesTdOcc } from '../../src/reference/nr/cdm-group.js';
import { ask, corpusOf, nrReleases, validVectors } from '../support/model.js';

const rises = (list) => list.every((item, index) => index === 0 || list[index - 1] < item);
const distinct = (list) => new Set(list).size === list.length;
const inside = (symbols, { startSymbol, length }) =>
  symbols.every((symbol) => symbol >= startSymbol && symbol < startSymbol + length);

/** Σ a·b* over the two cover codes, in frequency and over `symbols` symbols. */
const correlation = (a, b, symbols) => {
  const sum = (term) => a.wfRe.reduce((total, _, k) => total + term(k), 0);
  const inTime = a.wt.slice(0, symbols).reduce((total, weight, l) => total + weight * b.wt[l], 0);
  const [re, im] = [
    sum((k) => a.wfRe[k] * b.wfRe[k] + a.wfIm[k] * b.wfIm[k]),
    sum((k) => a.wfIm[k] * b.wfRe[k] - a.wfRe[k] * b.wfIm[k]),
  ];
  return Math.abs(inTime) * Math.hypot(re, im);
};

describe.each(nrReleases)('%s', (release) => {
  /** An invariant with `appliesTo` must find at least `least` vectors to check. */
  const always = (title, suites, holds, { appliesTo = () => true, least = 1 } = {}) =>
    test.each(suites)(`%s: ${title}`, (suite) => {
      const vectors = validVectors(release, suite).filter(appliesTo);
      expect(vectors.length).toBeGreaterThanOrEqual(least);
      expect(vectors.filter((vector) => !holds(vector, suite.slice(0, 5), vectors)).map(({ id }) => id)).toEqual([]);
    });
  const grants = ['pdsch-grant', 'pusch-grant'];

  test.each(['pdsch-dmrs-symbols', 'pusch-dmrs-symbols', ...grants])(
    '%s: under the other readings too, DM-RS and PT-RS lie apart inside the allocation',
    (suite) => {
      const others = corpusOf(release)
        .vectors(suite)
        .flatMap(({ id, input, alternatives = [] }) =>
          alternatives.flatMap(({ output }) => (output ? [{ id, ...input, ...output }] : [])),
        );
      const holds = ({ symbols, ptrsSymbols = [], ...allocation }) =>
        rises(symbols) && distinct([...symbols, ...ptrsSymbols]) && inside([...symbols, ...ptrsSymbols], allocation);
      expect(others.length).toBeGreaterThan(0);
      expect(others.filter((other) => !holds(other)).map(({ id }) => id)).toEqual([]);
    },
  );

  const typeOf = ({ dciFormat, dmrsType = 1 }) => (dciFormat?.endsWith('0') ? 1 : dmrsType);

  always(
    'ports are distinct, supported at the duration, and in CDM groups without data',
    ['pdsch-antenna-ports', 'pusch-antenna-ports', ...grants],
    (vector, channel) => {
      const { ports, frontLoadSymbols, dmrsTypeEnh = false, cdmGroupsWithoutData } = vector;
      const groupOf = (port) =>
        ask(release, 'dmrs-port-parameters', { channel, dmrsType: typeOf(vector), port, dmrsTypeEnh, frontLoadSymbols })
          .cdmGroup;
      return (
        distinct(ports) &&
        ports.every((port) => groupOf(port) < cdmGroupsWithoutData) &&
        frontLoadSymbols <= (vector.maxLength ?? 1)
      );
    },
  );
  always(
    'there is a port for each layer',
    ['pusch-antenna-ports', 'pusch-grant'],
    ({ ports, rank = 1 }) => ports.length === rank,
  );
  always(
    'two codewords have more than four layers',
    ['pdsch-antenna-ports', 'pdsch-grant'],
    ({ ports, codewords = 1 }) => ports.length > 4 === (codewords === 2),
  );

  always('symbols rise inside the allocation', ['pdsch-dmrs-symbols', 'pusch-dmrs-symbols', ...grants], (vector) => {
    const { symbols } = vector;
    return (
      symbols.length > 0 &&
      rises(symbols) &&
      inside(symbols, vector) &&
      symbols.at(-1) < (vector.extendedCyclicPrefix ? 12 : 14)
    );
  });
  always(
    'double-symbol DM-RS lies in pairs',
    ['pdsch-dmrs-symbols', 'pusch-dmrs-symbols', ...grants],
    ({ symbols }) => symbols.every((symbol, index) => symbols[index ^ 1] === symbol + (index % 2 ? -1 : 1)),
    { appliesTo: (vector) => vector.frontLoadSymbols === 2, least: 10 },
  );
  always(
    'no DM-RS of mapping type B lies on the CORESET',
    ['pdsch-dmrs-symbols'],
    (vector) => vector.symbols[0] >= vector.startSymbol + vector.coresetSymbols,
    { appliesTo: (vector) => vector.mappingType === 'B' && vector.coresetSymbols > 0, least: 20 },
  );
  always(
    'each hop has DM-RS',
    ['pusch-dmrs-symbols', 'pusch-grant'],
    ({ symbols, startSymbol, length }) => {
      const secondHop = startSymbol + (length >> 1);
      return symbols[0] < secondHop && symbols.at(-1) >= secondHop;
    },
    { appliesTo: (vector) => vector.intraSlotHopping, least: 50 },
  );

  always(
    'ports of one CDM group are orthogonal, and other groups use other subcarriers',
    ['dmrs-port-parameters'],
    (port, _, all) =>
      all
        .filter((other) =>
          ['channel', 'dmrsType', 'dmrsTypeEnh', 'frontLoadSymbols'].every((name) => other[name] === port[name]),
        )
        .every((other) =>
          other.cdmGroup === port.cdmGroup
            ? other.delta === port.delta &&
              correlation(port, other, port.frontLoadSymbols) ===
                (other === port ? port.wfRe.length * port.frontLoadSymbols : 0)
            : Math.abs(other.delta - port.delta) >= port.dmrsType,
        ),
  );
  always(
    'the arithmetic that lint and the grants use agrees with the tables',
    ['dmrs-port-parameters'],
    ({ dmrsType, port, cdmGroup, wt }) =>
      cdmGroupOf(dmrsType, port) === cdmGroup && usesTdOcc(dmrsType, port) === (wt[1] === -1),
  );
  always('there are two bits for each value', ['dmrs-sequence'], ({ transformPrecoding, bits, count, v }) =>
    transformPrecoding ? bits === undefined && (v === 0 || count >= 72) : bits.length === 2 * count,
  );
  always(
    'elements are distinct, inside the allocation, and fill one CDM group',
    ['dmrs-resource-elements'],
    (vector) => {
      const { k, l, re, im, prbs, dmrsType } = vector;
      const first = 12 * (vector.startPrb - (vector.coreset0StartPrb ?? 0));
      const count = new Set(l).size * prbs * (dmrsType === 1 ? 6 : 4);
      return (
        [k, l, re, im].every((list) => list.length === count) &&
        rises(k.map((each, index) => 1e5 * l[index] + each)) &&
        inside(l, vector) &&
        k.every((each) => each >= first && each < first + 12 * prbs)
      );
    },
  );

  always(
    'PT-RS lies in the allocation, never meets DM-RS, and leaves no gap longer than its density',
    ['ptrs-symbols'],
    (vector) => {
      const pilots = [...vector.symbols, ...vector.dmrsSymbols].sort((left, right) => left - right);
      const gaps = [...pilots.slice(1), vector.startSymbol + vector.length].map((next, index) => next - pilots[index]);
      return (
        rises(vector.symbols) &&
        inside(vector.symbols, vector) &&
        distinct(pilots) &&
        pilots[0] === vector.startSymbol &&
        Math.max(...gaps) <= vector.timeDensity
      );
    },
  );
  always(
    'PT-RS lies on a subcarrier of its DM-RS port',
    ['ptrs-re-offset'],
    ({ channel, dmrsType, port, kRefRe, kRefRb = 0, frequencyDensity, prbs }) => {
      const { delta } = ask(release, 'dmrs-port-parameters', { channel, dmrsType, port, dmrsTypeEnh: port > 5 });
      return (
        (dmrsType === 1 ? kRefRe % 2 : (kRefRe % 6) - (kRefRe % 2)) === delta &&
        kRefRb < Math.min(frequencyDensity, prbs)
      );
    },
  );
  always(
    'PT-RS has both densities or neither',
    ['ptrs-density'],
    ({ present, timeDensity, frequencyDensity }) => present === timeDensity > 0 && present === frequencyDensity > 0,
  );
  always(
    'each PT-RS port has a scheduled port of its own',
    ['pdsch-ptrs-association', 'pusch-ptrs-association'],
    ({ ports, ptrsPorts, dmrsPorts, maxPtrsPorts, ptrsPortOfLayer }) => {
      const shares = (port, index) =>
        ptrsPortOfLayer ? ptrsPortOfLayer[ports.indexOf(port)] === ptrsPorts[index] : ports.includes(port);
      return (
        rises(ptrsPorts) &&
        distinct(dmrsPorts) &&
        dmrsPorts.length === ptrsPorts.length &&
        dmrsPorts.length > 0 &&
        dmrsPorts.length <= maxPtrsPorts &&
        dmrsPorts.every(shares)
      );
    },
  );
  always('PT-RS avoids DM-RS, and DM-RS takes the power of the empty CDM groups', grants, (vector) => {
    const { symbols, ptrsSymbols, ptrsDmrsPorts, ports, cdmGroupsWithoutData, epreRatio, dmrsRePerPrb } = vector;
    const powerAddsUp = Math.abs(epreRatio + 1000 * Math.log10(cdmGroupsWithoutData)) < 2;
    return (
      distinct([...symbols, ...ptrsSymbols]) &&
      inside(ptrsSymbols, vector) &&
      ptrsDmrsPorts.every((port) => ports.includes(port)) &&
      powerAddsUp &&
      dmrsRePerPrb <= 12 * symbols.length
    );
  });
  always(
    'a field that is present holds every valid codepoint',
    ['dci-field-width'],
    (vector) => {
      const { dciFormat, antennaPortsBits, transformPrecoding } = vector;
      return [...vector.mappingTypes].every((type) => {
        const input = {
          dmrsType: vector[`dmrsType${type}`],
          maxLength: vector[`maxLength${type}`],
          dmrsTypeEnh: vector[`dmrsTypeEnh${type}`],
          value: 2 ** antennaPortsBits,
        };
        const [suite, more] = dciFormat.startsWith('1')
          ? ['pdsch', { codewords: 1 }]
          : ['pusch', { transformPrecoding, rank: 1 }];
        return ask(release, `${suite}-antenna-ports`, { ...input, ...more }) === 'unlisted-value';
      });
    },
    { appliesTo: (vector) => vector.antennaPortsBits > 0 || vector.dciFormat.endsWith('1'), least: 50 },
  );
  always(
    'UEs that share resources have orthogonal ports, clear of each other’s data',
    ['pdsch-coscheduling'],
    (vector) => {
      const [one, other] = [1, 2].map((ue) => {
        const input = Object.fromEntries(
          ['dmrsType', 'maxLength', 'codewords', 'dmrsTypeEnh', 'twoTciStates'].map((name) => [
            name,
            vector[`${name}${ue}`],
          ]),
        );
        const row = ask(release, 'pdsch-antenna-ports', { ...input, value: vector[`antennaPorts${ue}`] });
        // A receiver without dmrs-TypeEnh despreads over two subcarriers.
        const span = input.dmrsTypeEnh ? 4 : 2;
        const codes = row.ports.map((port) =>
          ask(release, 'dmrs-port-parameters', { dmrsType: input.dmrsType, port, dmrsTypeEnh: release >= 'rel18' }),
        );
        return { ...row, span, codes };
      });
      const separates = (ue, from) =>
        from.codes.every(
          (theirs) =>
            theirs.cdmGroup < ue.cdmGroupsWithoutData &&
            ue.codes.every(
              (own) =>
                own.cdmGroup !== theirs.cdmGroup ||
                correlation({ ...own, wfRe: own.wfRe.slice(0, ue.span) }, theirs, ue.frontLoadSymbols) === 0,
            ),
        );
      return separates(one, other) && separates(other, one);
    },
  );
});
