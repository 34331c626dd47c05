import {
  lteDmrsPortParameters,
  type LtePortParameters,
  type LtePortParametersInput,
} from '../../reference/lte/port-parameters.js';
import { product } from '../domain.js';
import { flag, listOf, oneOf } from '../field.js';
import { ltePort, ltePorts } from './fields.js';
import { defineSuite, type Suite } from '../suite.js';

export const lteDmrsPortParametersSuite: Suite = defineSuite<LtePortParametersInput, LtePortParameters>({
  name: 'lte-dmrs-port-parameters',
  about: 'The CDM group and cover code of LTE antenna ports 7 to 14 (TS 36.211 6.10.3.2).',
  coverage: 'exhaustive: every port with normal cyclic prefix, with extended cyclic prefix, and in a slot or subslot',
  input: {
    port: ltePort,
    extendedCp: { tag: 'ecp', shape: flag, default: false, about: 'The cyclic prefix is extended.' },
    shortTti: { tag: 'stti', shape: flag, default: false, about: 'The PDSCH is a slot-PDSCH or a subslot-PDSCH.' },
  },
  output: {
    cdmGroup: { shape: oneOf(0, 1), about: '0 for ports 7, 8, 11 and 13; 1 for ports 9, 10, 12 and 14.' },
    occ: {
      shape: listOf(oneOf(1, -1), 4, 2),
      about: 'The cover code as tabulated, before the mapping reverses it on every other subcarrier.',
    },
  },
  answer: lteDmrsPortParameters,
  // The clause does not say that a slot or subslot can have the extended cyclic prefix, so no vector combines them.
  domain: () =>
    product({ shortTti: [false, true], extendedCp: [false, true], port: ltePorts }).filter(
      ({ shortTti, extendedCp }) => !(shortTti && extendedCp),
    ),
});
