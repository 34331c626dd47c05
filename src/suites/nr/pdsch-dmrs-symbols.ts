import { isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import { pdschDmrsSymbols, type PdschSymbolsInput, withoutCollisions } from '../../reference/nr/symbols/pdsch.js';
import type { Symbols } from '../../reference/nr/symbols/positions.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { ascends, both, drawPoint, drawUntil, product } from '../domain.js';
import { flag, integer } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { allocationTraits, dmrsSymbols, layoutFields, symbolList } from './fields/time.js';
import { hasRelevantTypeAPosition, isAllowed, layoutAxes, layoutsOf } from './samples/layouts.js';

/** TS 36.211 6.10.1.2: the symbols of a subframe that hold CRS, for two ports and for four. */
const twoPortCrs = [0, 4, 7, 11];
const fourPortCrs = [0, 1, 4, 7, 8, 11];

const coresetCases = (input: PdschSymbolsInput): Partial<PdschSymbolsInput>[] => {
  const { mappingType, startSymbol, length, additionalPosition } = input;
  if (mappingType === 'A') return startSymbol === 0 && length === 14 ? [{ coresetSymbols: 2 }] : [];
  // Only the two longest allocations have a rule that looks at S.
  if (startSymbol > 0 && length < 12 && (startSymbol !== 3 || additionalPosition !== 1)) return [];
  return range(1, Math.min(4, length)).map((coresetSymbols) => ({ coresetSymbols }));
};

const lteCrsCases = (input: PdschSymbolsInput): Partial<PdschSymbolsInput>[] => {
  const { mappingType, startSymbol, length } = input;
  if (input.extendedCyclicPrefix) return [];
  if (mappingType === 'A') {
    const cases = product({ lteCrsSymbols: [[], twoPortCrs], additionalDmrsDlAlt: both });
    return startSymbol + length >= 12 && startSymbol % 3 === 0 ? cases : [];
  }
  if (length !== 10) return length > 8 && length < 12 && startSymbol === 0 ? [{ lteCrsSymbols: twoPortCrs }] : [];
  return [
    ...product({ lteCrsSymbols: [twoPortCrs, fourPortCrs], coresetSymbols: [0, 1] }),
    ...[0, 1].map((numerology) => ({ lteCrsSymbols: twoPortCrs, numerology })),
  ];
};

/**
 * The LTE CRS rule came to Release 15 after its pinned text, so an adapter for it may ignore the fields or refuse them.
 * Both pass where the pinned text puts DM-RS on CRS.
 */
const hasAgreedAnswer = (release: Release, input: PdschSymbolsInput): boolean => {
  if (uses(release, 'lteCrsDmrs') || (input.lteCrsSymbols.length === 0 && !input.additionalDmrsDlAlt)) return true;
  const answer = pdschDmrsSymbols(release, input);
  return isRejected(answer) || answer.output.symbols.some((symbol) => input.lteCrsSymbols.includes(symbol));
};

const admits = (release: Release, input: PdschSymbolsInput): boolean =>
  hasAgreedAnswer(release, input) &&
  ascends(input.lteCrsSymbols) &&
  (input.numerology === undefined || !input.extendedCyclicPrefix);

export const pdschDmrsSymbolsSuite: Suite = defineSuite<PdschSymbolsInput, Symbols>({
  name: 'pdsch-dmrs-symbols',
  about: 'The symbols that carry PDSCH DM-RS (TS 38.211 7.4.1.1.2), and the allocations that TS 38.214 5.1.2.1 allows.',
  coverage:
    'exhaustive over every allowed allocation and DM-RS setting, with invalid ones just outside; every boundary of the CORESET and LTE CRS rules',
  input: {
    ...layoutFields,
    coresetSymbols: {
      tag: 'coreset',
      shape: integer(0, 13),
      default: 0,
      about: 'How many symbols at the start of the allocation collide with a CORESET.',
    },
    lteCrsSymbols: {
      tag: 'crs',
      shape: symbolList,
      default: [],
      about: 'The symbols that hold LTE CRS to rate-match around; empty if none is configured.',
    },
    additionalDmrsDlAlt: {
      tag: 'alt',
      shape: flag,
      default: false,
      about: 'The UE is capable of additionalDMRS-DL-Alt.',
    },
    numerology: {
      tag: 'mu',
      shape: integer(0, 6),
      optional: true,
      needs: 'lteCrsDmrs',
      about: 'µ. Only the LTE CRS shift of mapping type B reads it, and takes it as 0 if absent.',
    },
  },
  output: { symbols: dmrsSymbols },
  answer: pdschDmrsSymbols,
  traits: allocationTraits,
  domain: (release) => {
    const plain = layoutsOf(release, 'pdsch').map((layout) => ({ ...layout, ...withoutCollisions }));
    const collisions = plain
      .filter((input) => hasRelevantTypeAPosition(input) && !isRejected(pdschDmrsSymbols(release, input)))
      .flatMap((input) => [...coresetCases(input), ...lteCrsCases(input)].map((change) => ({ ...input, ...change })));
    return [...plain, ...collisions].filter((input) => hasAgreedAnswer(release, input));
  },
  draw: (release, random) => {
    const axes = {
      ...layoutAxes,
      coresetSymbols: [0, 0, 1, 2, 3, 4],
      lteCrsSymbols: [[], [], twoPortCrs, fourPortCrs],
      additionalDmrsDlAlt: both,
      numerology: [undefined, undefined, 0, 1],
    };
    return drawUntil(
      () => drawPoint<PdschSymbolsInput>(axes, random),
      (input) => isAllowed(release, 'pdsch', input) && admits(release, input),
    );
  },
  admits,
});
