// Measures the pair coverage of each suite that has a plain input, and fails below the bars.
// Usage: npm run pair-coverage [-- --list] [RELEASE]
import { parseArgs } from 'node:util';
import { openCorpus } from '../../src/corpus/corpus.js';
import { findSuite } from '../../src/suites/registry.js';
import { formatCount } from '../../src/text.js';
import { probedModel } from './branches.js';
import { measurePairs } from './measure.js';

/** In per cent, just below what the corpus has: they guard against a loss. */
const leastCovered = 97;
const leastPlain = { transmission: 50, pdu: 72, mapper: 94 };

const { values, positionals } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true });
const { release, vectors } = openCorpus(positionals[0] ?? 'rel19');
const model = await probedModel();

for (const suite of release.suites.map((name) => findSuite(name)).filter(({ plain }) => plain)) {
  const inputs = vectors(suite.name).map(({ input }) => input);
  const { reached, missing, withoutPlain } = measurePairs(model, release, suite, inputs);
  const [covered, plain] = [missing, withoutPlain].map(({ length }) => 100 - (100 * length) / reached) as [
    number,
    number,
  ];
  const holds = covered >= leastCovered && plain >= leastPlain[suite.name.split('-')[1] as keyof typeof leastPlain];
  const figures = `${covered.toFixed(1)}% have a vector, and ${plain.toFixed(1)}% a plain one`;
  console.log(`${holds ? 'ok  ' : 'FAIL'}  ${suite.name}: of ${formatCount(reached)} situations, ${figures}`);
  const listed = [
    ...missing.map((name) => `no vector: ${name}`),
    ...withoutPlain.map((name) => `no plain vector: ${name}`),
  ];
  for (const line of listed.slice(0, values.list ? Infinity : holds ? 0 : 10)) console.log(`      ${line}`);
  if (!holds) process.exitCode = 1;
}
