import { range } from '../../reference/cells.js';
import { ptrsPresence, type PtrsPresenceInput } from '../../reference/drafts/rel18/ptrs-presence.js';
import type { PtrsAssociation } from '../../reference/nr/ptrs/codewords.js';
import { product } from '../domain.js';
import { integer } from '../field.js';
import { associationOutputs, mcs } from '../nr/fields/ptrs.js';
import { defineSuite, type Suite } from '../suite.js';
import {
  drawLayers,
  hasAtMostFourLayersPerPort,
  layerFault,
  layerFields,
  sampleLayers,
  twoMcs,
} from './ptrs-layers.js';

const pairsOf = (...indices: number[]): number[][] => indices.flatMap((first) => indices.map((next) => [first, next]));

// 10 is the threshold of the contribution's own example.
const aroundTen = product({ value: [0, 1, 4, 5, 10, 15], ptrsMcs1: [10], mcs: pairsOf(9, 10) });
const extremes = product({ value: [0], ptrsMcs1: [undefined, 0, 1, 28, 29], mcs: pairsOf(0, 28) });

export const draftPtrsPresenceSuite: Suite = defineSuite<PtrsPresenceInput, PtrsAssociation>({
  name: 'draft-ptrs-presence',
  about:
    "Non-normative. Which of two PT-RS ports a PUSCH of five to eight layers sends, where each goes by its own codeword's MCS.",
  coverage:
    'sampled: both sides of the threshold for each codeword, for one port set of each rank, four sharings and six codepoints, and the ends of each range',
  input: {
    ...layerFields,
    value: { ...layerFields.value, about: `${layerFields.value.about} It is read by Alt.1.` },
    mcs: { ...mcs, shape: twoMcs },
    ptrsMcs1: {
      tag: 'threshold',
      shape: integer(0, 29),
      optional: true,
      about: 'ptrs-MCS1; absent where timeDensity is not configured.',
    },
  },
  output: associationOutputs,
  answer: ptrsPresence,
  outOfScope: layerFault,
  traits: ({ ports }) => ({ rank: ports.length }),
  domain: (release) =>
    sampleLayers(release).flatMap((layers, at) =>
      [...aroundTen, ...(at === 0 ? extremes : [])].map((point) => ({ ...layers, ...point })),
    ),
  draw: (release, random) => ({
    ...drawLayers(release, random),
    value: random.integer(0, 15),
    mcs: [random.integer(0, 28), random.integer(0, 28)],
    ptrsMcs1: random.pick([undefined, ...range(0, 29)]),
  }),
  admits: hasAtMostFourLayersPerPort,
});
