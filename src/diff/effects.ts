// Why each vector differs: a feature that one side lacks, a correction, or only another sample.
import { hasSameTables } from '../corpus/frozen-suites.js';
import { vectorAcrossReleases, type Vector } from '../corpus/vector.js';
import { memoized } from '../memoized.js';
import { isRejected, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Table } from '../reference/table.js';
import { fieldWithRole } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';
import { formatValue, sameValue } from '../suites/values.js';
import { type ChangeKind, configurationKey, outputOf, type Pair, sameOutcome } from './pairs.js';
import { differingSwitches, knownFeatures } from './switches.js';
import type { TableChange } from './table-changes.js';

type Which = 'before' | 'after';

/** Names what a vector depends on. */
type Finder = (vector: Vector) => string | undefined;

interface Cause {
  /** `feature`: one side does not know what the input asks for. `sampling`: both would answer alike. */
  readonly cause: 'correction' | 'feature' | 'sampling';
  /** For a feature, the side that has it. */
  readonly owner?: Which;
  /** For a feature that has no name, the field that asks for it. */
  readonly field?: string;
  /** The switch of the release that makes the difference, or the name of a known feature that has none. */
  readonly switch?: string;
  /** For a correction that is no switch, the edited table. */
  readonly table?: Table;
}

/**
 * A change, with the model's answer standing in on a side that lacks the vector. Releases may sample other inputs, and
 * only that answer tells a vector that is merely new from new behaviour.
 */
export interface Effect extends Pair, Cause {
  readonly kind: ChangeKind;
  readonly before: Vector;
  readonly after: Vector;
}

/** An input that a modem built to one side answers wrongly for the other, though it is no stranger to either. */
export const changesAnswer = ({ kind, cause, before, after }: Effect): boolean =>
  kind === 'changed' || cause === 'correction' || (cause === 'feature' && !isRejected(before) && !isRejected(after));

const tableNumbersOf = (release: Release): Set<string> =>
  new Set(release.kinds().flatMap((kind) => release.tables(kind).map(({ number }) => number)));

/** A field with more values than this is no switch, and a new value of it is chance. */
const mostChoices = 4;

const novelField = (suite: Suite, others: readonly Vector[]): Finder => {
  const textOf = ({ input }: Vector, name: string): string =>
    input[name] === undefined ? '' : formatValue(input[name]);
  const switches = Object.keys(suite.input)
    .map((name) => ({ name, seen: new Set(others.map((vector) => textOf(vector, name))) }))
    .filter(({ seen }) => seen.size <= mostChoices)
    .sort((left, right) => left.seen.size - right.seen.size);
  return (vector) => switches.find(({ name, seen }) => name in vector.input && !seen.has(textOf(vector, name)))?.name;
};

/** Finds the first of some variants of a release that would not answer a vector as the release does. */
const firstToDiffer =
  <Name>(suite: Suite, trials: readonly { name: Name; release: Release }[]) =>
  (vector: Vector): Name | undefined =>
    trials.find(({ release }) => {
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

/** The same for an edited table, which is put back as it was. */
const tableFinder = (
  suite: Suite,
  [older, newer]: readonly [Release, Release],
  edited: readonly TableChange[],
): ((vector: Vector) => Table | undefined) => {
  const trials = edited.map(({ before, after }) => {
    const reverted = newer.tables(after.kind).map((table) => (table === after ? before : table));
    const tables: Release['tables'] = (kind) => (kind === after.kind ? reverted : newer.tables(kind));
    return { name: after, release: { ...newer, tables } };
  });
  // If putting one back gives the older release, every difference is that table's.
  const sole = trials.find(
    ({ release }) =>
      trials.length === 1 &&
      differingSwitches(release, older).length === 0 &&
      [...older.kinds(), ...newer.kinds()].every((kind) => hasSameTables(release, older, kind)),
  );
  return sole ? () => sole.name : firstToDiffer(suite, trials);
};

/** The features that only `release` has. A draft may have the inputs of one, and not its switch. */
const ownFeatures = (
  suite: Suite,
  known: readonly Vector[],
  [release, other]: readonly [Release, Release],
): { switches: string[]; gateOf: Finder; markOf: Finder } => {
  const gatesOf = (feature: string): ((vector: Vector) => boolean)[] =>
    Object.entries(suite.input)
      .filter(([name, { needs }]) => (needs ? needs === feature : name.startsWith(feature)))
      .map(
        ([name, field]) =>
          ({ input }) =>
            Boolean(input[name]) && !sameValue(input[name], field.default),
      );
  const switches = differingSwitches(release, other).filter(
    (name) => release.switches[name] && knownFeatures.has(name) && !gatesOf(name).some((isSet) => known.some(isSet)),
  );
  const gates = switches.flatMap((name) => gatesOf(name).map((holds) => ({ name, holds })));
  const marks = [...knownFeatures].flatMap(([name, feature]) => {
    const holds = ({ input }: Vector): boolean => feature.marks?.(input, suite.name) ?? false;
    return switches.includes(name) || !(other.switches[name] || known.some(holds)) ? [{ name, holds }] : [];
  });
  const firstOf =
    (tests: typeof gates): Finder =>
    (vector) =>
      tests.find(({ holds }) => holds(vector))?.name;
  return { switches, gateOf: firstOf(gates), markOf: firstOf(marks) };
};

/** Tells whether a vector of `owner` asks for something that the other side lacks, given that side's answer. */
const featureFinder = (
  suite: Suite,
  pairs: readonly Pair[],
  owner: Which,
  [release, other]: readonly [Release, Release],
): ((vector: Vector, answer: Vector, wasAsked: boolean) => Cause | undefined) => {
  const known = pairs.flatMap((pair) => pair[owner === 'after' ? 'before' : 'after'] ?? []).filter(outputOf);
  const hasRows = fieldWithRole(suite.input, 'codepoint') !== undefined;
  let configurations: ReadonlySet<string> | undefined;
  const hasConfiguration = (input: Values): boolean =>
    (configurations ??= new Set(known.map((each) => configurationKey(suite, each.input)))).has(
      configurationKey(suite, input),
    );
  const [tables, fieldOf] = [tableNumbersOf(other), novelField(suite, known)];
  const { switches, gateOf, markOf } = ownFeatures(suite, known, [release, other]);
  const switchOf = switchFinder(suite, release, other);
  const switchByTable = new Map<string | undefined, string | undefined>();
  return (vector, answer, wasAsked) => {
    const { input, source } = vector;
    const hasNewTable = source.table !== undefined && !tables.has(source.table);
    const isUnknown = isRejected(answer) && (answer.rule === 'not-in-release' || hasNewTable || !isRejected(vector));
    const marked = gateOf(vector) ?? (isUnknown ? markOf(vector) : undefined);
    if (marked) return { cause: 'feature', owner, switch: marked };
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
  const featureIn = memoized((owner: Which) =>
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
