import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { describeConformance, expectConformance } from '../../src/jest.js';
import { declareTests } from '../../src/jest/suite-tests.js';
import { scratch } from '../support/cli.js';

const suite = 'lte-pusch-cyclic-shift';
const release = 'lte';

/** TS 36.211 Table 5.5.2.1.1-1 has n(2)_DMRS 6 and [1 -1] for field 001 and layer 0. */
const oneCell = (nDmrs2: number) => ({
  name: 'one cell',
  suites: {
    [suite]: ({ field, layer }) => (field === 1 && layer === 0 ? { nDmrs2, occ: [1, -1] } : { unsupported: true }),
  },
});

describe('in this jest', () => describeConformance(oneCell(6), { release }));

const declared = (implementation, options) => {
  const names: string[] = [];
  const record = (name: string) => names.push(name);
  declareTests({ describe: (name, body) => record(name) && body(), test: record }, implementation, options);
  return names;
};

test('the suites that both sides have become tests, and a draft is marked', () => {
  const both = { name: 'both', suites: { ...oneCell(6).suites, 'pdsch-antenna-ports': () => ({}) } };
  expect(declared(both, { release: 'draft-lte' })).toEqual(['both conforms to draft-lte (non-normative)', suite]);
});

test('a failure shows the input, the difference and the citation', async () => {
  await expect(expectConformance(oneCell(7), { release })).rejects.toThrow(
    /field=1 layer=0\n.*nDmrs2=6.*\n.*nDmrs2=7.*\n +\^\n.*TS 36\.211 5\.5\.2\.1\.1, Table 5\.5\.2\.1\.1-1/,
  );
});

test('a selection that is all unsupported fails', async () => {
  await expect(expectConformance(oneCell(6), { release, where: ['field=2'] })).rejects.toThrow(/4 unsupported/);
  await expect(expectConformance(oneCell(6), { release, suites: ['lte-pdsch-antenna-ports'] })).rejects.toThrow();
});

test('fields and known failures apply', async () => {
  const knownFailures = join(scratch({ known: `${suite}/field1.layer0\n` }), 'known');
  await expect(expectConformance(oneCell(7), { release, fields: ['occ'] })).resolves.toBeUndefined();
  await expect(expectConformance(oneCell(7), { release, knownFailures })).resolves.toBeUndefined();
  await expect(expectConformance(oneCell(6), { release, knownFailures })).rejects.toThrow(/field1\.layer0/);
});

test.each([
  [
    { name: 'x', suites: { 'lte-pusch-cyclic-shfit': () => ({}) } },
    { release },
    /unknown suite "lte-pusch-cyclic-shfit"/,
  ],
  [oneCell(6), { release: 'rel15' }, /has none of the suites of rel15/],
  [oneCell(6), { release, suites: ['pdsch-antenna-ports'] }, /unknown lte suite/],
  [oneCell(6), undefined, /release: 'rel18'/],
  [{}, { release }, /no "suites"/],
])('a mistake in the call is named (%#)', (implementation, options, message) => {
  expect(() => declared(implementation, options)).toThrow(message);
});

test('without globals, the other way is named', () => {
  expect(() => declareTests({}, oneCell(6), { release })).toThrow(/expectConformance/);
});

test.each([
  [{ suite: 'pdsch-antenna-ports' }, /unknown option "suite"; choose from release, suites/],
  [{ where: 'dmrsType=1' }, 'option where: expected a list'],
])('the options %j are refused', async (options, message) => {
  const implementation = { name: 'm', suites: { 'pdsch-antenna-ports': () => ({ rejected: true }) } };
  await expect(expectConformance(implementation, { release: 'rel15', ...options })).rejects.toThrow(message);
});
