import { puschMapper } from '../../reference/nr/mapper/pusch.js';
import type { PuschMapperInput, PuschPilots } from '../../reference/nr/mapper/types.js';
import { product } from '../domain.js';
import { defineSuite, type Suite } from '../suite.js';
import { mapperTraits, puschMapperFields, puschPilotOutputs } from './fields/mapper.js';
import { hasNumerology } from './fields/transmission.js';
import { puschMapperProblem } from './mapper-problems.js';
import { puschSamples } from './pusch-transmission.js';
import { mapperSampling } from './samples/mappers.js';

const rules = { name: 'pusch-mapper', input: puschMapperFields, answer: puschMapper };

const ptrs = {
  ptrsDmrsPorts: [0],
  timeDensity: 2,
  frequencyDensity: 2,
  resourceElementOffset: 0,
  rnti: 17921,
  ptrsBoost: [0],
};

/** Resource allocation type 0, which pusch-transmission does not have: groups of two blocks in a BWP of 24. */
const withGaps = (plain: PuschMapperInput): PuschMapperInput[] =>
  product({
    allocation: [
      { startPrb: 0, prbs: 4, skippedPrbs: [2, 3] },
      { startPrb: 11, prbs: 5, skippedPrbs: [12, 13, 16, 17] },
    ],
    ptrs: [{}, ptrs],
  }).map((change) => ({ ...plain, ...change.allocation, ...change.ptrs }));

export const puschMapperSuite: Suite = defineSuite<PuschMapperInput, PuschPilots>({
  ...rules,
  about:
    'Every DM-RS and PT-RS element of a PUSCH in one slot or actual repetition, before precoding, and the count of data elements, from what a scheduler tells a PHY (TS 38.211 6.3.1.6, 6.4.1.1 and 6.4.1.2). Every choice is made already.',
  coverage:
    'sampled: PDUs that a network can send; each setting changed alone, each pattern of DM-RS symbols, a pairwise cover of the features, whole carriers, and widths around 8 to 64 pilots',
  output: puschPilotOutputs,
  inRelease: (release, { numerology }) => hasNumerology(release, numerology),
  outOfScope: puschMapperProblem,
  traits: mapperTraits,
  ...mapperSampling(rules, puschSamples.mapper, withGaps),
});
