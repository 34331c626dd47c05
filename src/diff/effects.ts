// Why each vector differs: a feature that one side lacks, a correction, or only another sample.
import { hasSameRules } from '../corpus/same-release.js';
import { vectorAcrossReleases, type Vector } from '../corpus/vector.js';
import { memoized, once } from '../memoized.js';
import { isRejected, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { differingSwitches, knownFeatures } from '../reference/switches.js';
import type { Table } from '../reference/table.js';
import { fieldWithRole } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { formatValue, sameValue } from '../suites/values.js';
import { type ChangeKind, configurationKey, outputOf, type Pair, sameOutcome } from './pairs.js';
import type { TableChange } from './table-changes.js';

type SideName = 'before' | 'after';

/** Returns the name of the field, switch or feature that a vector depends on. */
type Finder = (vector: Vector) => string | undefined;

interface Cause {
  /** `feature`: one side does not know what the input asks for. `sampling`: both would answer alike. */
  readonly cause: 'correction' | 'feature' | 'sampling';
  /** For a feature, the side that has it. */
  readonly owner?: SideName;
  /** For a feature that has no name, the field that asks for it. */
  readonly field?: string;
  /** The switch of the release that makes the difference, or the name of a known feature that has none. */
  readonly switch?: string;
  /** For a correction that is no switch, the edited table. */
  readonly table?: Table;
}

/**
 * A change, with an answer on both sides: the model answers for a side that lacks the vector. Two releases may sample
 * different inputs, so a new vector alone does not mean new behaviour.
 */
export interface Effect extends Pair, Cause {
  readonly kind: ChangeKind;
  readonly before: Vector;
  readonly after: Vector;
}

/** Both sides know the input, and expect different answers. */
export const changesAnswer = ({ kind, cause, before, after }: Effect): boolean =>
  kind === 'changed' || cause === 'correction' || (cause === 'feature' && !isRejected(before) && !isRejected(after));

const tableNumbersOf = (release: Release): Set<string> =>
  new Set(release.kinds().flatMap((kind) => release.tables(kind).map(({ number }) => number)));

/** If a field has more values than this, a new value may come from sampling alone. */
const maxChoices = 4;

const newValueFinder = (suite: Suite, others: readonly Vector[]): Finder => {
  const textOf = ({ input }: Vector, name: string): string =>
    input[name] === undefined ? '' : formatValue(input[name]);
  const fields = Object.keys(suite.input)
    .map((name) => ({ name, seen: new Set(others.map((vector) => textOf(vector, name))) }))
    .filter(({ seen }) => seen.size <= maxChoices)
    .sort((left, right) => left.seen.size - right.seen.size);
  return (vector) => fields.find(({ name, seen }) => name in vector.input && !seen.has(textOf(vector, name)))?.name;
};

/** Finds the first of some variants of a release that would not answer a vector as the release does. */
const firstToDiffer =
  <Name>(suite: Suite, variants: readonly { name: Name; release: Release }[]) =>
  (vector: Vector): Name | undefined =>
    variants.find(({ release }) => {
      try {
        return !sameOutcome(vectorAcrossReleases(release, suite, vector.input), vector);
      } catch {
        // The variant lacks a table or a column that the input needs.
        return true;
      }
    })?.name;

/** Finds the switch without which `release` would not answer a vector as it does. */
const switchFinder = (suite: Suite, release: Release, other: Release): Finder =>
  firstToDiffer(
    suite,
    differingSwitches(release, other).map((name) => ({
      name,
      release: { ...release, switches: { ...release.switches, [name]: !release.switches[name] } },
    })),
  );

/** Finds the edited table that, if put back as it was, changes the answer. */
const tableFinder = (
  suite: Suite,
  [older, newer]: readonly [Release, Release],
  edited: readonly TableChange[],
): ((vector: Vector) => Table | undefined) => {
  const variants = edited.map(({ before, after }) => {
    const reverted = newer.tables(after.kind).map((table) => (table === after ? before : table));
    const tables: Release['tables'] = (kind) => (kind === after.kind ? reverted : newer.tables(kind));
    return { name: after, release: { ...newer, tables } };
  });
  // If putting one back gives the older release, every difference is that table's.
  const sole = variants.find(({ release }) => variants.length === 1 && hasSameRules(release, older));
  return sole ? () => sole.name : firstToDiffer(suite, variants);
};

/** The features that only `release` has. A draft may have the inputs of one, and not its switch. */
const ownFeatures = (
  suite: Suite,
  known: readonly Vector[],
  [release, other]: readonly [Release, Release],
): { switches: string[]; byField: Finder; byInput: Finder } => {
  const fieldTestsOf = (feature: string): ((vector: Vector) => boolean)[] =>
    Object.entries(suite.input)
      .filter(([name, { needs }]) => (needs ? needs === feature : name.startsWith(feature)))
      .map(
        ([name, field]) =>
          ({ input }) =>
            Boolean(input[name]) && !sameValue(input[name], field.default),
      );
  const switches = differingSwitches(release, other).filter(
    (name) =>
      release.switches[name] && knownFeatures.has(name) && !fieldTestsOf(name).some((isSet) => known.some(isSet)),
  );
  const fieldTests = switches.flatMap((name) => fieldTestsOf(name).map((holds) => ({ name, holds })));
  const inputTests = [...knownFeatures].flatMap(([name, feature]) => {
    const holds = ({ input }: Vector): boolean =>
      feature.isUsedBy?.(input, input.channel === 'pusch' || suite.name.startsWith('pusch')) ?? false;
    return switches.includes(name) || !(other.switches[name] || known.some(holds)) ? [{ name, holds }] : [];
  });
  const firstOf =
    (tests: typeof fieldTests): Finder =>
    (vector) =>
      tests.find(({ holds }) => holds(vector))?.name;
  return { switches, byField: firstOf(fieldTests), byInput: firstOf(inputTests) };
};

/** Tells whether a vector of `owner` asks for something that the other side lacks, given that side's answer. */
const featureFinder = (
  suite: Suite,
  pairs: readonly Pair[],
  owner: SideName,
  [release, other]: readonly [Release, Release],
): ((vector: Vector, answer: Vector, wasAsked: boolean) => Cause | undefined) => {
  const known = pairs.flatMap((pair) => pair[owner === 'after' ? 'before' : 'after'] ?? []).filter(outputOf);
  const hasRows = fieldWithRole(suite.input, 'codepoint') !== undefined;
  const configurations = once(() => new Set(known.map(({ input }) => configurationKey(suite, input))));
  const hasConfiguration = (input: Values): boolean => configurations().has(configurationKey(suite, input));
  const [tables, fieldOf] = [tableNumbersOf(other), newValueFinder(suite, known)];
  const { switches, byField, byInput } = ownFeatures(suite, known, [release, other]);
  const switchOf = switchFinder(suite, release, other);
  const switchByTable = new Map<string | undefined, string | undefined>();
  return (vector, answer, wasAsked) => {
    const { input, source } = vector;
    const hasNewTable = source.table !== undefined && !tables.has(source.table);
    const isUnknown = isRejected(answer) && (answer.rule === 'not-in-release' || hasNewTable || !isRejected(vector));
    const named = byField(vector) ?? (isUnknown ? byInput(vector) : undefined);
    if (named) return { cause: 'feature', owner, switch: named };
    if (!isUnknown && sameOutcome(vector, answer)) return undefined;
    const name = switchOf(vector) ?? (hasNewTable ? switchByTable.get(source.table) : undefined);
    if (name !== undefined) {
      if (!switches.includes(name)) return undefined;
      switchByTable.set(source.table, name);
      return { cause: 'feature', owner, switch: name };
    }
    // Where the other side knows the input or its table, a row or a cell was edited.
    const isEdit = !isUnknown || (wasAsked && !hasNewTable) || (hasRows && hasConfiguration(input));
    return isEdit ? undefined : { cause: 'feature', owner, field: fieldOf(vector) };
  };
};

/** The effect of each pair that differs, by id. */
export const effectsOf = (
  suite: Suite,
  pairs: readonly Pair[],
  [older, newer]: readonly [Release, Release],
  edited: readonly TableChange[],
): Map<string, Effect> => {
  const featureIn = memoized((owner: SideName) =>
    featureFinder(suite, pairs, owner, owner === 'after' ? [newer, older] : [older, newer]),
  );
  const [switchOf, tableOf] = [switchFinder(suite, newer, older), tableFinder(suite, [older, newer], edited)];
  const causeOf = (kind: ChangeKind, before: Vector, after: Vector): Cause => {
    const isAlike = sameOutcome(before, after);
    const gained = isAlike && kind === 'removed' ? undefined : featureIn('after')(after, before, kind !== 'added');
    const feature =
      gained ?? (isAlike && kind === 'added' ? undefined : featureIn('before')(before, after, kind !== 'removed'));
    if (feature || isAlike) return feature ?? { cause: 'sampling' };
    const name = switchOf(after);
    return name ? { cause: 'correction', switch: name } : { cause: 'correction', table: tableOf(after) };
  };
  const effects = pairs.flatMap((pair): Effect[] => {
    const { kind, input } = pair;
    if (!kind) return [];
    const before = pair.before ?? vectorAcrossReleases(older, suite, input);
    const after = pair.after ?? vectorAcrossReleases(newer, suite, input);
    return [{ ...pair, kind, before, after, ...causeOf(kind, before, after) }];
  });
  return new Map(effects.map((effect) => [effect.id, effect]));
};
