import { range } from '../../reference/cells.js';
import { pdschPtrsPower, type PdschPtrsPowerInput } from '../../reference/nr/ptrs/power.js';
import { both, product } from '../domain.js';
import { defineSuite, type Suite } from '../suite.js';
import { dmrsTypeEnh } from './fields/port.js';
import { asPtrsPower, epreRatioState, layers, type PtrsPower, ptrsPowerOutput } from './fields/precoding.js';

export const pdschPtrsPowerSuite: Suite = defineSuite<PdschPtrsPowerInput, PtrsPower>({
  name: 'pdsch-ptrs-power',
  about: 'The power of a downlink PT-RS port, ρ_PTRS (TS 38.214 Tables 4.1-2 and 4.1-2A).',
  coverage: 'exhaustive: every state and number of layers',
  input: {
    layers: { ...layers, about: 'The PDSCH layers with DM-RS associated to the PT-RS port.' },
    epreRatioState,
    dmrsTypeEnh: { ...dmrsTypeEnh, needs: 'dmrsTypeEnh' },
  },
  output: ptrsPowerOutput,
  answer: (release, input) => asPtrsPower(pdschPtrsPower(release, input)),
  domain: () => product<PdschPtrsPowerInput>({ dmrsTypeEnh: both, epreRatioState: range(0, 3), layers: range(1, 8) }),
});
