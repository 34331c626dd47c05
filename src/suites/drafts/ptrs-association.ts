import { range } from '../../reference/cells.js';
import {
  type DraftAssociation,
  type DraftAssociationInput,
  draftPtrsAssociation,
} from '../../reference/drafts/rel18/ptrs-association.js';
import type { Release } from '../../reference/release.js';
import { findTable } from '../../reference/table.js';
import { drawUntil, product } from '../domain.js';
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

const alternatives = range(1, 4);
const mcsPairs = [
  [9, 10],
  [10, 9],
  [10, 10],
];

const codepointCount = (release: Release, alternative: number): number =>
  (findTable(release, 'draft-ptrs-association', { alternative })?.rows.length ?? 0) ** 2;

const inputsOf = (release: Release, alternative: number): DraftAssociationInput[] => {
  const count = codepointCount(release, alternative);
  const value = range(0, count - 1);
  const samples = sampleLayers(release);
  // Only Alt.2 looks at the MCS; one unequal pair at value 0 shows that the others do not.
  const withMcs =
    alternative === 2 ? { value, mcs: mcsPairs } : { value: value.slice(0, 1), mcs: mcsPairs.slice(0, 1) };
  const points = [...product({ value }), ...product(withMcs)];
  return [
    ...samples.flatMap((layers) => points.map((point) => ({ alternative, ...layers, ...point }))),
    ...samples.slice(0, 1).map((layers) => ({ alternative, ...layers, value: count })),
  ];
};

export const draftPtrsAssociationSuite: Suite = defineSuite<DraftAssociationInput, DraftAssociation>({
  name: 'draft-ptrs-association',
  about:
    'Non-normative. The four candidate designs of the PTRS-DMRS association field, for two PT-RS ports on a PUSCH of five to eight layers.',
  coverage:
    'sampled: every codepoint of each alternative, for one port set of each rank and four sharings, and the first value past each table',
  input: {
    alternative: { tag: 'alt', shape: integer(1, 4), about: 'n for Alt.n.' },
    ...layerFields,
    value: { ...layerFields.value, about: `${layerFields.value.about} In Alt.3, all four bits.` },
    mcs: { ...mcs, shape: twoMcs, optional: true, about: `${mcs.about} Equal if absent.` },
  },
  output: {
    ...associationOutputs,
    fieldBits: { shape: integer(0, 10), about: 'Bits of the PTRS-DMRS association field.' },
    borrowedBits: { shape: integer(0, 2), about: 'Further bits of the codepoint, from the antenna ports field.' },
  },
  answer: draftPtrsAssociation,
  outOfScope: layerFault,
  traits: ({ ports }) => ({ rank: ports.length }),
  domain: (release) => alternatives.flatMap((alternative) => inputsOf(release, alternative)),
  draw: (release, random) => {
    const alternative = drawUntil(
      () => random.pick(alternatives),
      (each) => codepointCount(release, each) > 0,
    );
    return {
      alternative,
      ...drawLayers(release, random),
      value: random.integer(0, codepointCount(release, alternative) - 1),
      mcs: [random.integer(0, 28), random.integer(0, 28)],
    };
  },
  admits: hasAtMostFourLayersPerPort,
});
