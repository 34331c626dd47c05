// Mistakes in the control channels. Each adapter is right but for its one mistake, and the corpus must catch it.
import { describe, expect, test } from '@jest/globals';
import { runImplementation } from '../../src/harness/live/run.js';
import { vectorId } from '../../src/suites/id.js';
import { findSuite } from '../../src/suites/registry.js';
import { ask, corpusOf } from '../support/model.js';
import { correlation, literalOctet, literalQpsk, phasor, upTo, valuesOf } from '../support/pilots.js';

const release = 'rel15';
const pucch = { physCellId: 1, numerology: 1, slot: 0, startSymbol: 0, startPrb: 0, prbs: 1, groupHopping: 'neither' };

/** Multiplies each value by a phase, which `angleOf` gives from its subcarrier and symbol. */
const turned = (output, angleOf) => {
  const values = valuesOf(output).map((value, n) => correlation([value], [phasor(-angleOf(output.k[n], output.l[n]))]));
  return { ...output, re: values.map(([re]) => re), im: values.map(([, im]) => im) };
};

/** The cyclic shift of a symbol against a base sequence of length 12. */
const shiftOf = (values, base) =>
  upTo(12).find((shift) => {
    const candidate = base.map((value, n) => correlation([value], [phasor((-Math.PI * shift * n) / 6)]));
    return correlation(values.slice(0, 12), candidate)[0] > 11.9;
  });

/** The first three are from public stacks. `wrong` gets a valid input, its right output, and the model. */
const mistakes = [
  {
    name: 'PDCCH identity left unset',
    suite: 'pdcch-dmrs',
    input: { physCellId: 1, slot: 0, startSymbol: 0, duration: 1, bwpStartPrb: 0, crbs: upTo(6) },
    expectRight: (output) => expect(valuesOf(output)).toEqual(literalQpsk(393218, upTo(18))),
    wrong: (input, _, model) => model({ ...input, scramblingId: input.scramblingId ?? 0 }),
  },
  {
    name: 'PUCCH format 2 pilots start from a multiple of 4 PRBs',
    suite: 'pucch-dmrs',
    input: { ...pucch, format: 2, startSymbol: 12, length: 1, startPrb: 1 },
    expectRight: (output) => {
      expect(output.k).toEqual([13, 16, 19, 22]);
      expect(valuesOf(output)).toEqual(literalQpsk(2 ** 17 * 13 * 3 + 2, [4, 5, 6, 7]));
    },
    wrong: (input, output, model) =>
      input.format === 2
        ? { ...model({ ...input, bwpStartPrb: 0, startPrb: input.startPrb - (input.startPrb % 4) }), k: output.k }
        : output,
  },
  {
    name: 'PUCCH shift hopping with 14 symbols under extended prefix',
    suite: 'pucch-dmrs',
    input: {
      ...pucch,
      format: 1,
      numerology: 2,
      extendedCyclicPrefix: true,
      length: 12,
      slot: 1,
      hoppingId: 1,
      initialCyclicShift: 0,
      timeDomainOcc: 0,
    },
    expectRight: (output) =>
      expect(shiftOf(valuesOf(output), valuesOf(ask(release, 'low-papr-sequence', { length: 12, u: 1, v: 0 })))).toBe(
        6,
      ),
    wrong: ({ format, extendedCyclicPrefix, slot, physCellId, hoppingId = physCellId }, output) => {
      if (format === 2 || !extendedCyclicPrefix) return output;
      const nCs = (symbols, l) => literalOctet(hoppingId, 8 * (symbols * slot + l));
      const errors = upTo(12).map((l) => nCs(14, l) - nCs(12, l));
      return turned(output, (k, l) => (Math.PI * errors[l] * k) / 6);
    },
  },
  {
    name: 'PDCCH counted from the start of the BWP',
    suite: 'pdcch-dmrs',
    input: { physCellId: 1, slot: 0, startSymbol: 0, duration: 1, bwpStartPrb: 10, crbs: [12, 13, 14, 15, 16, 17] },
    expectRight: (output) => expect(valuesOf(output)).toEqual(literalQpsk(393218, upTo(54).slice(36))),
    wrong: (input, _, model) => model({ ...input, coreset0StartPrb: input.coreset0StartPrb ?? input.bwpStartPrb }),
  },
  {
    name: 'PBCH without the half frame',
    suite: 'pbch-dmrs',
    input: { physCellId: 0, lMax: 4, ssbIndex: 3, halfFrame: 1 },
    expectRight: (output) => expect(valuesOf(output)).toEqual(literalQpsk(8 * (2048 + 64), upTo(144))),
    wrong: (input, _, model) => model({ ...input, halfFrame: 0 }),
  },
];

const grade = (suite, respond) => {
  const right = new Map(
    corpusOf(release)
      .vectors(suite)
      .map(({ id, output }) => [id, output]),
  );
  const reply = (input) => {
    const output = right.get(vectorId(findSuite(suite), input));
    return output ? respond(input, output) : { rejected: true };
  };
  return runImplementation({
    release,
    suites: [suite],
    implementation: { name: 'one mistake', version: '1', suites: { [suite]: reply } },
  });
};

describe.each(mistakes)('$name', ({ suite, input, expectRight, wrong }) => {
  const model = (given) => ask(release, suite, given);

  test('the model gives the right value', () => {
    expectRight(model(input));
  });

  test('the corpus fails it, at that very input', async () => {
    const result = await grade(suite, (given, output) => wrong(given, output, model));
    expect(result.verdict).toBe('fails');
    expect(result.summary.errors).toBe(0);
    expect([...result.failures].map((failure) => failure.input)).toContainEqual(expect.objectContaining(input));
  });
});

test.each(['pdcch-dmrs', 'pbch-dmrs', 'pucch-dmrs'])(
  'without a mistake, the adapter for %s conforms',
  async (suite) => {
    expect((await grade(suite, (_, output) => output)).verdict).toBe('conforms');
  },
);
