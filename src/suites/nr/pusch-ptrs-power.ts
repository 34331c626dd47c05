import { isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import type { CodebookSubset } from '../../reference/nr/precoding/information.js';
import { coherenceOf, layerPorts, type Precoder, ptrsSharing } from '../../reference/nr/precoding/matrix.js';
import { puschPtrsPower, type PuschPtrsPowerInput } from '../../reference/nr/ptrs/power.js';
import type { Release } from '../../reference/release.js';
import { both, distinctBy, product } from '../domain.js';
import { flag, integer, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import * as fields from './fields/precoding.js';
import { drawPrecoder, printedPrecoders } from './samples/precoders.js';

const subsetsWith = { full: 1, partial: 2, non: 3 };

/** Each PT-RS port that can go with a precoder, under each subset that has the precoder. */
const portsOf = (release: Release, precoder: Precoder): Omit<PuschPtrsPowerInput, 'ptrsPower'>[] => {
  const { srsPorts, codebookTypeUl, layers, tpmi } = precoder;
  const matrix = layerPorts(release, precoder);
  if (isRejected(matrix) || precoder.transformPrecoding) return [];
  const hasSubsets = srsPorts === 2 || srsPorts === 4;
  const subsets: readonly CodebookSubset[] = hasSubsets
    ? fields.codebookSubsets.slice(0, subsetsWith[coherenceOf(srsPorts, matrix.output)])
    : ['nonCoherent'];
  const sharedPorts = new Set(ptrsSharing(srsPorts, matrix.output)).size;
  return product({
    codebookSubset: subsets.filter((subset) => srsPorts === 4 || subset !== 'partialAndNonCoherent'),
    multipanelSdm: layers <= 2 && hasSubsets ? both : [false],
    ptrsPorts: [1, 2],
    layer: srsPorts === 8 ? [0, layers - 1] : [0],
  })
    .filter(
      ({ codebookSubset, multipanelSdm, ptrsPorts }) =>
        multipanelSdm || ptrsPorts <= (codebookSubset === 'fullyAndPartialAndNonCoherent' ? 1 : sharedPorts),
    )
    .map((rest) => ({ txConfig: 'codebook', srsPorts, codebookTypeUl, layers, tpmi, ...rest }));
};

const withCodebook = (release: Release): PuschPtrsPowerInput[] =>
  printedPrecoders(release)
    .flatMap((precoder) => portsOf(release, precoder))
    .flatMap((port) => range(0, 3).map((ptrsPower) => ({ ...port, ptrsPower })));

/** Equal for inputs that read the same cell with the same numbers. For a reserved state, the column is enough. */
const kindOf = (release: Release, input: PuschPtrsPowerInput): unknown => {
  const { srsPorts, codebookTypeUl, codebookSubset, layers, ptrsPorts, ptrsPower, multipanelSdm } = input;
  const matrix = layerPorts(release, { ...input, transformPrecoding: false });
  const coherence = !isRejected(matrix) && coherenceOf(srsPorts, matrix.output);
  const column = [ptrsPower, multipanelSdm, ...(srsPorts === 8 ? [codebookTypeUl] : [layers, coherence])];
  if (ptrsPower > 1) return column;
  return [column, srsPorts, codebookSubset, ptrsPorts, puschPtrsPower(release, input)];
};

const withoutCodebook = product<PuschPtrsPowerInput>({
  txConfig: ['nonCodebook'],
  codebookSubset: ['nonCoherent'],
  tpmi: [0],
  layer: [0],
  srsPorts: [4, 8],
  multipanelSdm: both,
  layers: [1, 2, 3, 4, 8],
  ptrsPorts: [1, 2],
  ptrsPower: [0, 1],
}).filter(({ srsPorts, layers, ptrsPorts, multipanelSdm }) =>
  multipanelSdm ? layers <= 2 && srsPorts === 4 : ptrsPorts <= layers && layers <= srsPorts,
);

const plain = { ...(withoutCodebook[0] as PuschPtrsPowerInput), txConfig: 'codebook' } as const;

const impossible: PuschPtrsPowerInput[] = [
  { ...plain, layer: 1 },
  { ...plain, srsPorts: 2, tpmi: 6 },
  { ...plain, srsPorts: 8, codebookTypeUl: 'ng2', multipanelSdm: true },
];

export const puschPtrsPowerSuite: Suite = defineSuite<PuschPtrsPowerInput, fields.PtrsPower>({
  name: 'pusch-ptrs-power',
  about:
    'The power of one uplink PT-RS port without transform precoding, α_PTRS (TS 38.214 Tables 6.2.3.1-3, -3A and -3B). The column is full coherent if each layer of the TPMI is on every antenna port, non-coherent if each is on one, and otherwise partial coherent.',
  coverage: 'sampled: every cell of the tables, with each number of ports and layers that gives another value',
  input: {
    txConfig: { ...fields.txConfig, default: 'codebook' },
    srsPorts: {
      ...fields.srsPorts,
      shape: integer(1, 8),
      about: `${fields.srsPorts.about} With nonCodebook, the number of SRS resources. More than 4 is 8TX.`,
    },
    codebookSubset: { ...fields.codebookSubset, default: 'nonCoherent' },
    codebookTypeUl: fields.furtherPrecodingFields.codebookTypeUl,
    layers: {
      ...fields.layers,
      about: 'The PUSCH layers; with multipanelSdm, those of the SRS resource set of the port.',
    },
    tpmi: { ...fields.tpmi, default: 0 },
    ptrsPower: fields.ptrsPower,
    ptrsPorts: { tag: 'q', shape: oneOf(1, 2), default: 1, about: 'Q_p, the PT-RS ports that are sent.' },
    layer: { tag: 'on', shape: integer(0, 7), default: 0, about: 'The layer that this PT-RS port goes with, from 0.' },
    multipanelSdm: {
      tag: 'sdm',
      shape: flag,
      default: false,
      needs: 'multipanel',
      about: 'multipanelSchemeSDM is configured, and the SRS resource set indicator is 10.',
    },
  },
  output: fields.ptrsPowerOutput,
  answer: (release, input) => fields.asPtrsPower(puschPtrsPower(release, input)),
  inRelease: (release, { txConfig, srsPorts }) =>
    fields.hasPorts(release, txConfig === 'codebook' ? srsPorts : Math.max(4, srsPorts)),
  admits: (_release, { txConfig, srsPorts, codebookTypeUl, layers, layer, ptrsPorts }) =>
    layer < layers &&
    ptrsPorts <= layers &&
    layers <= srsPorts &&
    (txConfig === 'codebook' && srsPorts === 8) === (codebookTypeUl !== undefined),
  domain: (release) => [
    ...distinctBy(withCodebook(release), (input) => kindOf(release, input)),
    ...withoutCodebook,
    ...impossible,
  ],
  draw: (release, random) => {
    const ports = portsOf(release, drawPrecoder(release, random));
    return { ...random.pick(ports.length > 0 ? ports : withoutCodebook), ptrsPower: random.integer(0, 3) };
  },
});
