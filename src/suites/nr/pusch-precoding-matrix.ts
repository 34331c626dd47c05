import { layerPorts, type LayerPorts, type Precoder } from '../../reference/nr/precoding/matrix.js';
import { integer, listOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { transformPrecoding } from './fields/port.js';
import { furtherPrecodingFields, hasPorts, layers, srsPorts, tpmi } from './fields/precoding.js';
import { drawPrecoder, printedPrecoders } from './samples/precoders.js';

const plain = { transformPrecoding: false, layers: 1, tpmi: 0 };

const withoutMatrix: Precoder[] = [
  { ...plain, srsPorts: 1, tpmi: 1 },
  { ...plain, srsPorts: 1, layers: 2 },
  { ...plain, srsPorts: 2, tpmi: 6 },
  { ...plain, srsPorts: 3, layers: 2, transformPrecoding: true },
  { ...plain, srsPorts: 8, codebookTypeUl: 'ng8', layers: 2 },
  { ...plain, srsPorts: 8, codebookTypeUl: 'ng8', tpmi: 259 },
];

export const puschPrecodingMatrixSuite: Suite = defineSuite<Precoder, LayerPorts>({
  name: 'pusch-precoding-matrix',
  about:
    'The antenna ports that a TPMI puts each layer on: where the precoding matrix W of TS 38.211 6.3.1.5 is not zero. PT-RS ports and power follow from this.',
  coverage: 'exhaustive for up to 4 ports; for 8, the first and last TPMI of each run with the same antenna ports',
  input: { srsPorts, transformPrecoding, codebookTypeUl: furtherPrecodingFields.codebookTypeUl, layers, tpmi },
  output: {
    antennaPortMasks: {
      shape: listOf(integer(1, 255), 8, 1),
      about: 'For each layer, the sum of 2^p over the antenna ports 1000 + p that carry it.',
    },
  },
  answer: layerPorts,
  inRelease: (release, input) => hasPorts(release, input.srsPorts),
  admits: (_release, input) => (input.srsPorts === 8) === (input.codebookTypeUl !== undefined),
  domain: (release) => [...printedPrecoders(release), ...withoutMatrix],
  draw: drawPrecoder,
});
