import { pdschMapper } from '../../reference/nr/mapper/pdsch.js';
import type { PdschMapperInput, Pilots } from '../../reference/nr/mapper/types.js';
import { defineSuite, type Suite } from '../suite.js';
import { mapperTraits, pdschMapperFields, pilotOutputs } from './fields/mapper.js';
import { hasNumerology } from './fields/transmission.js';
import { pdschMapperProblem } from './mapper-problems.js';
import { pdschSamples } from './pdsch-transmission.js';
import { mapperSampling } from './samples/mappers.js';

const rules = { name: 'pdsch-mapper', input: pdschMapperFields, answer: pdschMapper };

export const pdschMapperSuite: Suite = defineSuite<PdschMapperInput, Pilots>({
  ...rules,
  about:
    'Every DM-RS and PT-RS element of a PDSCH in one slot, and the count of data elements, from what a scheduler tells a PHY (TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2). Every choice is made already.',
  coverage:
    'sampled: PDUs that a network can send; each setting changed alone, each pattern of DM-RS symbols, a pairwise cover of the features, whole carriers, and widths around 8 to 64 pilots',
  output: pilotOutputs,
  inRelease: (release, { numerology }) => hasNumerology(release, numerology),
  outOfScope: pdschMapperProblem,
  traits: mapperTraits,
  ...mapperSampling(rules, pdschSamples.mapper),
});
