import { dciFieldWidths, type FieldWidthInput, type FieldWidths } from '../../reference/nr/field-width.js';
import { uses } from '../../reference/switches.js';
import { both, product } from '../domain.js';
import { flag, integer, word } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { dmrsType, dmrsTypeEnh, maxLength, transformPrecoding } from './fields/port.js';
import { maxPtrsPorts, maxRank, threeTx } from './fields/ptrs.js';

type Input = FieldWidthInput;

const unsetA = { dmrsTypeA: 1, maxLengthA: 1, dmrsTypeEnhA: false };
const unsetB = { dmrsTypeB: 1, maxLengthB: 1, dmrsTypeEnhB: false };
const noPtrs = { phaseTrackingRs: false, maxRank: 1, maxPtrsPorts: 1, threeTx: false };

const typeA = product({ dmrsTypeEnhA: both, dmrsTypeA: [1, 2], maxLengthA: [1, 2] });
const typeB = product({ dmrsTypeEnhB: both, dmrsTypeB: [1, 2], maxLengthB: [1, 2] });

const dmrsSettings = [
  ...typeA.map((a) => ({ mappingTypes: 'A' as const, ...a, ...unsetB })),
  ...typeB.map((b) => ({ mappingTypes: 'B' as const, ...unsetA, ...b })),
  ...typeA.flatMap((a) => typeB.map((b) => ({ mappingTypes: 'AB' as const, ...a, ...b }))),
];

const formats = product({
  dciFormat: ['1_1', '1_2', '0_1', '0_2'] as const,
  antennaPortsFieldPresence: both,
  transformPrecoding: both,
}).filter(
  ({ dciFormat, antennaPortsFieldPresence, transformPrecoding }) =>
    (dciFormat.endsWith('2') || !antennaPortsFieldPresence) && (dciFormat.startsWith('0') || !transformPrecoding),
);

const ptrsSettings = product({
  phaseTrackingRs: both,
  maxRank: [1, 2, 3, 4, 5, 8],
  maxPtrsPorts: [1, 2],
  threeTx: both,
}).filter(({ maxRank, threeTx }) => !threeTx || maxRank <= 3);

/** With no field to size, a type 2 configuration under transform precoding breaks no rule of this clause. */
const hasDefinedWidth = (input: Input): boolean =>
  !input.transformPrecoding ||
  input.dciFormat === '0_1' ||
  input.antennaPortsFieldPresence ||
  input.dmrsTypeA + input.dmrsTypeB === 2;

const inputs = (): Input[] =>
  formats.flatMap((format) => [
    ...dmrsSettings.map((dmrs) => ({ ...format, ...dmrs, ...noPtrs })).filter(hasDefinedWidth),
    ...(format.dciFormat.startsWith('0') ? ptrsSettings : []).map((ptrs) => ({
      ...format,
      mappingTypes: 'A' as const,
      ...unsetA,
      ...unsetB,
      ...ptrs,
    })),
  ]);

const lacksRule = ({ dciFormat, maxRank }: Input): boolean => dciFormat === '0_2' && maxRank > 4;

export const dciFieldWidthSuite: Suite = defineSuite<Input, FieldWidths>({
  name: 'dci-field-width',
  about:
    'The bits of the antenna ports field and of the first PTRS-DMRS association field (TS 38.212 7.3.1.1.2, 7.3.1.1.3, 7.3.1.2.2 and 7.3.1.2.3), with no multi-panel scheme and no transform precoder indicator.',
  coverage: 'exhaustive for each field: every pair of DM-RS configurations, and every PT-RS setting, in every format',
  input: {
    dciFormat: { tag: 'dci', shape: word('0_1', '0_2', '1_1', '1_2'), about: 'The DCI format.' },
    mappingTypes: {
      tag: '',
      shape: word('A', 'B', 'AB'),
      about: 'The mapping types that have a DM-RS configuration for this format.',
    },
    dmrsTypeA: { ...dmrsType, tag: 'a-type', default: 1, about: 'dmrs-Type of mapping type A.' },
    maxLengthA: { ...maxLength, tag: 'a-len', default: 1, about: 'maxLength of mapping type A.' },
    dmrsTypeEnhA: { ...dmrsTypeEnh, tag: 'a-enh', needs: 'dmrsTypeEnh', about: 'dmrs-TypeEnh of mapping type A.' },
    dmrsTypeB: { ...dmrsType, tag: 'b-type', default: 1, about: 'dmrs-Type of mapping type B.' },
    maxLengthB: { ...maxLength, tag: 'b-len', default: 1, about: 'maxLength of mapping type B.' },
    dmrsTypeEnhB: { ...dmrsTypeEnh, tag: 'b-enh', needs: 'dmrsTypeEnh', about: 'dmrs-TypeEnh of mapping type B.' },
    antennaPortsFieldPresence: {
      tag: 'present',
      shape: flag,
      default: false,
      about: 'antennaPortsFieldPresenceDCI-0-2 or -1-2 is configured.',
    },
    transformPrecoding: { ...transformPrecoding, default: false },
    phaseTrackingRs: { tag: 'ptrs', shape: flag, default: false, about: 'PTRS-UplinkConfig is configured.' },
    maxRank: { ...maxRank, default: 1 },
    maxPtrsPorts: { ...maxPtrsPorts, default: 1 },
    threeTx,
  },
  output: {
    antennaPortsBits: { shape: integer(0, 10), about: 'Bits of the antenna ports field.' },
    ptrsAssociationBits: {
      shape: integer(0, 4),
      optional: true,
      about: 'Bits of the PTRS-DMRS association field; uplink only.',
    },
  },
  answer: dciFieldWidths,
  inRelease: (release, { dciFormat, maxRank }) =>
    (dciFormat.endsWith('1') || uses(release, 'compactDci')) && (maxRank <= 4 || uses(release, 'eightLayerPusch')),
  outOfScope: (input) => (lacksRule(input) ? 'TS 38.212 gives format 0_2 no rule for a maxRank above 4' : undefined),
  domain: () => inputs().filter((input) => !lacksRule(input)),
  admits: (_release, input) =>
    (input.dciFormat.startsWith('0') || !input.transformPrecoding) &&
    (!input.threeTx || input.maxRank <= 3) &&
    hasDefinedWidth(input),
});
