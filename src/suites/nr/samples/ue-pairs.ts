import { isRejected } from '../../../reference/answer.js';
import { pdschPortTable } from '../../../reference/nr/antenna-ports.js';
import { coschedulingAnswers, isSingleUserRow, type Ue } from '../../../reference/nr/coscheduling.js';
import type { Release } from '../../../reference/release.js';
import { product } from '../../domain.js';
import { seededRandom } from '../../random.js';
import { allowsRow } from './feature-sets.js';
import { pdschRows } from './port-rows.js';

type UePair = readonly [Ue, Ue];

export const plain = {
  additionalPosition: 1,
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  ptrs: false,
  fdOccDisabled: false,
} as const;

const uesOf = (release: Release): (Ue & { readonly frontLoadSymbols: number })[] =>
  pdschRows(release).map((row) => ({ ...row, ...plain, antennaPorts: row.value }));

const rulesBrokenBy = (release: Release, one: Ue, other: Ue): string[] =>
  coschedulingAnswers(release, one, other, 2).flatMap((verdict) => (isRejected(verdict) ? [verdict.rule] : []));

const isSingleUser = (release: Release, ue: Ue): boolean =>
  isSingleUserRow(release, pdschPortTable(release, ue)?.number, ue.antennaPorts);

/** The rules that a pair breaks. With overlapping ports, the rules for a UE that may not share count too. */
const countedRules = (release: Release, ue: Ue, other: Ue): string[] => {
  const rules = rulesBrokenBy(release, ue, other);
  if (!rules.includes('overlapping-ports')) return rules;
  return [
    ...(ue.codewords === 2 ? ['two-codewords'] : []),
    ...(isSingleUser(release, ue) ? ['single-user-row'] : []),
    ...rules,
  ];
};

/**
 * For each table row, a partner that may share with it, and one that may not and breaks as few rules as can be. No
 * partner is a single-user row itself, so that every entry of those lists is the cause of some refusal.
 */
const partnersForEveryRow = (release: Release): UePair[] => {
  const ues = uesOf(release);
  const partners = ues.filter((ue) => ue.codewords === 1 && !isSingleUser(release, ue));
  return ues.flatMap((ue) => {
    // Each row has a seed of its own, so a change to one row draws no other row's partners anew.
    const random = seededRandom(
      Number([ue.dmrsType, ue.maxLength, Number(ue.twoTciStates), Number(ue.dmrsTypeEnh), ue.antennaPorts].join('')),
    );
    const features = { hasCompactDci: ue.twoTciStates || ue.dmrsTypeEnh, hasEnhancedDmrs: ue.dmrsTypeEnh };
    const sameType = partners.filter((other) => other.dmrsType === ue.dmrsType && allowsRow(features, other));
    const alike = sameType.filter((other) => other.frontLoadSymbols === ue.frontLoadSymbols);
    const tried = Array.from({ length: alike.length > 0 ? 16 : 0 }, () => random.pick(alike))
      .map((other) => ({ other, rules: countedRules(release, ue, other) }))
      .sort((left, right) => new Set(left.rules).size - new Set(right.rules).size);
    const allowed = tried.find(({ rules }) => rules.length === 0);
    const singleUser = tried.find(({ rules }) => rules[0] === 'single-user-row');
    const refused = singleUser ?? tried.find(({ rules }) => rules.length > 0);
    const drawn = [allowed, refused].flatMap((found): UePair[] => {
      if (!found) return [];
      return [found === singleUser || random.integer(0, 1) ? [ue, found.other] : [found.other, ue]];
    });
    // A row that takes every port of its duration leaves only double-symbol ones.
    const onRemainingPort =
      singleUser &&
      (alike.find((other) => String(rulesBrokenBy(release, ue, other)) === 'single-user-row') ??
        sameType.find((other) => rulesBrokenBy(release, ue, other)[0] === 'single-user-row'));
    return onRemainingPort ? [...drawn, [ue, onRemainingPort] as const] : drawn;
  });
};

const first: Ue = {
  ...plain,
  dmrsType: 1,
  maxLength: 1,
  antennaPorts: 3,
  codewords: 1,
  dmrsTypeEnh: false,
  twoTciStates: false,
};

/** Changes to the second UE, and to both, around the rules that no table row reaches. */
const ruleBoundaries = (): UePair[] => {
  const differences: Partial<Ue>[] = [
    { dmrsType: 2 },
    { additionalPosition: 0 },
    { additionalPosition: 2 },
    { length: 13 },
    { length: 12 },
    { mappingType: 'B', startSymbol: 2, length: 7 },
    { maxLength: 2 },
    { maxLength: 2, antennaPorts: 13 },
    { antennaPorts: 12 },
    { dmrsTypeEnh: true, fdOccDisabled: true },
  ];
  const shortOnes = product({ additionalPosition: [0, 1], length: [7] });
  const doubles = product({ own: [12, 14, 16], other: [13, 15, 16, 18], ptrs: [true, false] });
  const len2 = { ...first, maxLength: 2 };
  return [
    ...differences.map((change): UePair => [first, { ...first, antennaPorts: 4, ...change }]),
    ...shortOnes.map((change): UePair => [
      { ...first, length: 7 },
      { ...first, antennaPorts: 4, ...change },
    ]),
    ...product({ own: [3, 4, 7], other: [3, 4, 5, 6] }).map(({ own, other }): UePair => [
      { ...first, antennaPorts: own, fdOccDisabled: true },
      { ...first, antennaPorts: other },
    ]),
    ...doubles.map(({ own, other, ptrs }): UePair => [
      { ...len2, antennaPorts: own, ptrs, fdOccDisabled: !ptrs },
      { ...len2, antennaPorts: other },
    ]),
    ...[16, 17].map((antennaPorts): UePair => [
      { ...len2, antennaPorts: 20, fdOccDisabled: true },
      { ...len2, antennaPorts },
    ]),
    ...[13, 17].map((antennaPorts): UePair => [
      { ...len2, antennaPorts: 24, fdOccDisabled: true },
      { ...len2, antennaPorts },
    ]),
  ].flatMap(([one, other]): UePair[] => [
    [one, other],
    [other, one],
  ]);
};

const smallestTablePairs = (release: Release): UePair[] => {
  const ues = uesOf(release).filter(
    (ue) => ue.dmrsType === 1 && ue.maxLength === 1 && !ue.dmrsTypeEnh && !ue.twoTciStates,
  );
  return ues.flatMap((ue) => ues.map((other): UePair => [ue, other]));
};

export const samplePairs = (release: Release): UePair[] => [
  ...smallestTablePairs(release),
  ...ruleBoundaries(),
  ...partnersForEveryRow(release),
];
