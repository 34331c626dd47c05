import { range } from '../../reference/cells.js';
import { type CyclicShift, type CyclicShiftInput, ltePuschCyclicShift } from '../../reference/lte/cyclic-shift.js';
import { product } from '../domain.js';
import { integer, listOf, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';

export const ltePuschCyclicShiftSuite: Suite = defineSuite<CyclicShiftInput, CyclicShift>({
  name: 'lte-pusch-cyclic-shift',
  about: "The cyclic shift and cover code of each layer's PUSCH DM-RS in LTE (TS 36.211 Table 5.5.2.1.1-1).",
  coverage: 'exhaustive: every field value and layer',
  input: {
    field: { tag: 'field', shape: integer(0, 7), role: 'codepoint', about: 'The cyclic shift field of the DCI.' },
    layer: { tag: 'layer', shape: integer(0, 3), about: 'The layer λ.' },
  },
  output: {
    nDmrs2: { shape: integer(0, 11), about: 'n(2)_DMRS,λ.' },
    occ: { shape: listOf(oneOf(1, -1), 2, 2), about: 'The cover code: w(0) and w(1).' },
  },
  answer: ltePuschCyclicShift,
  domain: () => product({ field: range(0, 7), layer: range(0, 3) }),
});
