import { isRejected } from '../../reference/answer.js';
import type { Grant } from '../../reference/nr/grants/grant.js';
import { pdschGrant, type PdschGrantInput } from '../../reference/nr/grants/pdsch.js';
import { suitsTwoTciStates } from '../../reference/nr/network/pdsch.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { product } from '../domain.js';
import { word } from '../field.js';
import type { Random } from '../random.js';
import { defineSuite, type Suite } from '../suite.js';
import { grantFields, grantOutputs, mcsCountProblem } from './fields/grant.js';
import { codewords, twoTciStates } from './fields/port.js';
import { allocationTraits } from './fields/time.js';
import { allowsRow, type FeatureSet, featureSetsOf } from './samples/feature-sets.js';
import {
  configured,
  coverGrants,
  drawGrant,
  everyLength,
  fallbackMcsTables,
  fullSlot,
  hasValidPtrsSettings,
  ruleBoundaries,
} from './samples/grants.js';
import { mcsTableProblem } from './samples/mcs-tables.js';
import { allowsPtrs, drawRow, pdschRows } from './samples/port-rows.js';

type Input = PdschGrantInput;

const base: Input = { ...fullSlot, dciFormat: '1_1', antennaPorts: 0, codewords: 1, twoTciStates: false };
const withoutFields = { antennaPorts: undefined, codewords: undefined, twoTciStates: false };

const draw = (release: Release, features: FeatureSet, random: Random): Input => {
  const dciFormat = random.pick<Input['dciFormat']>(
    features.hasCompactDci ? ['1_0', '1_1', '1_1', '1_2'] : ['1_0', '1_1', '1_1'],
  );
  const rows = pdschRows(release).filter(
    (each) =>
      allowsRow(features, each) &&
      (!each.twoTciStates || suitsTwoTciStates(each)) &&
      (dciFormat === '1_1' || (each.codewords === 1 && !each.twoTciStates)),
  );
  const row = drawRow(
    rows,
    (each) => `${each.dmrsType}${each.maxLength}${each.codewords}${each.dmrsTypeEnh}${each.twoTciStates}`,
    random,
  );
  const grant = { ...drawGrant(release, features, 'pdsch', row, row.codewords, random), dciFormat };
  if (dciFormat === '1_0') return { ...grant, ...withoutFields };
  if (dciFormat === '1_2') return { ...grant, ...withoutFields, antennaPorts: random.pick([undefined, row.value]) };
  const maxPtrsPorts = grant.phaseTrackingRs && row.twoTciStates ? random.pick([undefined, 2]) : undefined;
  return { ...grant, codewords: row.codewords, twoTciStates: row.twoTciStates, maxPtrsPorts };
};

const everyLengthInEachFormat = (release: Release): Input[] =>
  everyLength(release, 'pdsch').flatMap((allocation): Input[] => [
    ...[undefined, 1].map((additionalPosition) => ({ ...base, ...allocation, additionalPosition })),
    ...[{}, { additionalPosition: 0 }, { dmrsType: 2, maxLength: 2, additionalPosition: 1 }].map((rrc) => ({
      ...allocation,
      ...withoutFields,
      ...rrc,
      dciFormat: '1_0' as const,
    })),
  ]);

const ptrsPorts = (release: Release): Input[] =>
  pdschRows(release)
    .filter(
      (row) =>
        allowsPtrs(row) && row.maxLength === 1 && (row.twoTciStates ? suitsTwoTciStates(row) : row.codewords === 2),
    )
    .flatMap((row) => {
      const settings =
        row.codewords === 2
          ? product({
              mcs: [
                [20, 12],
                [12, 20],
              ],
            })
          : product({ mcs: [[20]], maxPtrsPorts: [undefined, 2] });
      const { codewords, twoTciStates, value: antennaPorts } = row;
      return settings.map((setting) => ({
        ...base,
        ...configured(row),
        codewords,
        twoTciStates,
        antennaPorts,
        phaseTrackingRs: true,
        prbs: 52,
        ...setting,
      }));
    });

/** Format 1_0 has none of the DCI fields, and two TCI states need two CDM groups. */
const admits = (release: Release, input: Input): boolean => {
  if (!hasValidPtrsSettings(release, 'pdsch', input) || (input.maxPtrsPorts && !uses(release, 'twoTciStates')))
    return false;
  if (input.dciFormat === '1_0') return input.antennaPorts === undefined && !input.codewords && !input.twoTciStates;
  const answer = pdschGrant(release, input);
  return (
    !input.twoTciStates || isRejected(answer) || suitsTwoTciStates({ dmrsType: input.dmrsType ?? 1, ...answer.output })
  );
};

export const pdschGrantSuite: Suite = defineSuite<Input, Grant>({
  name: 'pdsch-grant',
  about:
    'The DM-RS and PT-RS of a dynamic downlink grant to a C-RNTI, from the RRC fields as configured and the DCI (TS 38.214 4.1, 5.1.3.2, 5.1.6.2 and 5.1.6.3).',
  coverage:
    'sampled: every length in the fallback format and under the defaults, each cross-field rule, and a seeded pairwise cover',
  input: {
    dciFormat: { tag: 'dci', shape: word('1_0', '1_1', '1_2'), about: 'The DCI format.' },
    ...grantFields,
    codewords: {
      ...codewords,
      optional: true,
      about: 'Codewords enabled, where the DCI has two transport blocks; 1 if absent.',
    },
    twoTciStates: {
      ...twoTciStates,
      needs: 'twoTciStates',
      about: 'The DCI indicates two TCI states, with no repetition or SFN scheme, so the "A" tables apply.',
    },
  },
  output: grantOutputs,
  answer: pdschGrant,
  inRelease: (release, { dciFormat }) => dciFormat !== '1_2' || uses(release, 'compactDci'),
  outOfScope: (input, release) =>
    mcsTableProblem(release, 'pdsch', input.mcsTable) ??
    mcsCountProblem(input, input.dciFormat === '1_0' ? 1 : (input.codewords ?? 1)),
  traits: allocationTraits,
  domain: (release) => [
    ...everyLengthInEachFormat(release),
    ...ruleBoundaries(base),
    ...fallbackMcsTables(release, 'pdsch', { ...base, ...withoutFields, dciFormat: '1_0' as const }),
    { ...base, codewords: undefined },
    { ...base, codewords: 2 },
    { ...base, codewords: 2, dmrsType: 2, phaseTrackingRs: true, mcs: [12, 31], initialMcs: [12, 10], prbs: 52 },
    { ...base, codewords: 2, dmrsType: 2, dciFormat: '1_2' as const },
    { ...base, dciFormat: '1_2' as const, antennaPorts: 12, twoTciStates: true },
    ...ptrsPorts(release),
    ...coverGrants(
      release,
      (features, random) => draw(release, features, random),
      (input) => pdschGrant(release, input),
    ),
  ],
  draw: (release, random) => draw(release, random.pick(featureSetsOf(release)), random),
  admits,
});
