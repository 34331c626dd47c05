import { basicPortCount } from '../../reference/nr/cdm-group.js';
import { range } from '../../reference/cells.js';
import { type PortParameters, portParameters, type PortParametersInput } from '../../reference/nr/port-parameters.js';
import { uses } from '../../reference/switches.js';
import { both, product } from '../domain.js';
import { integer, listOf, oneOf } from '../field.js';
import { channel, dmrsType, dmrsTypeEnh, onePort } from './fields/port.js';
import { frontLoadSymbols } from './fields/time.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';

const weights = listOf(integer(-1, 1), 4, 2);

export const dmrsPortParametersSuite: Suite = defineSuite<PortParametersInput, PortParameters>({
  name: 'dmrs-port-parameters',
  about:
    'The CDM group, frequency offset and cover codes of a port, and whether the multiplexing mode and duration support it (TS 38.211 6.4.1.1.3 and 7.4.1.1.2).',
  coverage: 'exhaustive: every port of the release and the first beyond, in each mode and duration',
  input: {
    channel,
    dmrsType,
    port: onePort,
    dmrsTypeEnh: { ...dmrsTypeEnh, needs: 'dmrsTypeEnh' },
    frontLoadSymbols: {
      ...frontLoadSymbols,
      default: 2,
      about: 'The DM-RS duration, which limits the ports and changes no output.',
    },
  },
  output: {
    cdmGroup: { shape: integer(0, 2), about: 'λ.' },
    delta: { shape: integer(0, 4), about: 'Δ.' },
    wfRe: { shape: weights, about: 'The real part of w_f: two weights, or four with dmrsTypeEnh.' },
    wfIm: { shape: weights, about: 'Its imaginary part.' },
    wt: { shape: listOf(oneOf(-1, 1), 2, 2), about: 'w_t(0) and w_t(1).' },
  },
  answer: portParameters,
  domain: (release) =>
    product<PortParametersInput>({
      channel: ['pdsch', 'pusch'],
      dmrsType: [1, 2],
      dmrsTypeEnh: both,
      frontLoadSymbols: [2, 1],
      port: range(0, 24),
    }).filter(({ dmrsType, port }) => port <= basicPortCount(dmrsType) * (uses(release, 'dmrsTypeEnh') ? 2 : 1)),
  admits: anyInput,
});
