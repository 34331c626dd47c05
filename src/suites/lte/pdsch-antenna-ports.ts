import {
  type LteAntennaPorts,
  type LteAntennaPortsInput,
  ltePdschAntennaPorts,
  ltePortTable,
} from '../../reference/lte/antenna-ports.js';
import { product } from '../domain.js';
import { flag, oneOf, word } from '../field.js';
import { codepointsOf } from '../codepoints.js';
import { ltePortList } from './fields.js';
import { codewords, value } from '../nr/fields/port.js';
import { defineSuite, type Suite } from '../suite.js';

const [unset, either] = [[false], [false, true]];

/** Each format varies the parameters that its clause names. */
const configurations = [
  { dciFormat: ['2B'], dmrsTableAlt: unset, semiOpenLoop: unset, qclTypeC: unset },
  { dciFormat: ['2C'], dmrsTableAlt: either, semiOpenLoop: either, qclTypeC: unset },
  { dciFormat: ['2D'], dmrsTableAlt: either, semiOpenLoop: either, qclTypeC: either },
].flatMap((axes) =>
  product<Omit<LteAntennaPortsInput, 'value'>>({ ...axes, initialTransmission: either, codewords: [1, 2] }),
);

export const ltePdschAntennaPortsSuite: Suite = defineSuite<LteAntennaPortsInput, LteAntennaPorts>({
  name: 'lte-pdsch-antenna-ports',
  about: 'The ports and scrambling identity that LTE DCI formats 2B, 2C and 2D signal (TS 36.212 5.3.3.1.5B to 5D).',
  coverage: 'exhaustive: every codepoint under every setting of the parameters that the clause of its format names',
  input: {
    dciFormat: { tag: 'dci', shape: word('2B', '2C', '2D'), about: 'The DCI format.' },
    codewords,
    value: {
      ...value,
      about:
        'The field for antenna ports, scrambling identity and layers. ' +
        'In format 2B, the new data indicator of the disabled transport block, or 0 with two codewords.',
    },
    dmrsTableAlt: { tag: 'alt', shape: flag, default: false, about: 'dmrs-tableAlt is 1. Formats 2C and 2D.' },
    semiOpenLoop: { tag: 'semi', shape: flag, default: false, about: 'semiOpenLoop is configured. Formats 2C and 2D.' },
    qclTypeC: { tag: 'qclc', shape: flag, default: false, about: 'qcl-Operation is typeC. Format 2D.' },
    initialTransmission: {
      tag: 'initial',
      shape: flag,
      default: false,
      about: 'The grant is known not to be a retransmission, which rules out the values kept for one.',
    },
  },
  output: {
    ports: ltePortList,
    nScid: {
      shape: oneOf(0, 1),
      optional: true,
      about: 'n_SCID; 0 where the row gives none. Absent in format 2B, which has a separate field for it.',
    },
    occLength: { shape: oneOf(2, 4), optional: true, about: 'The cover code length, where the row gives one.' },
  },
  answer: ltePdschAntennaPorts,
  domain: (release) =>
    configurations.flatMap((configuration) => {
      const table = ltePortTable(release, configuration);
      return (table ? codepointsOf(table) : [0]).map((value) => ({ ...configuration, value }));
    }),
  admits: (_release, input) =>
    input.dciFormat !== '2B' ||
    (!input.dmrsTableAlt && !input.semiOpenLoop && (input.codewords === 1 || input.value === 0)),
});
