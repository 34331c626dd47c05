// Why each vector differs: a feature that one side lacks, a correction, or only another sample.
import { vectorAcrossReleases, type Vector } from '../../corpus/vector.js';
import { memoized } from '../../memoized.js';
import { isRejected } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import { fieldWithRole } from '../../suites/field.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue, sameValue } from '../../suites/values.js';
import { type ChangeKind, configurationKey, outputOf, type Pair, sameAnswer, sameOutcome } from './pairs.js';
import { differingSwitches, featureTitle } from './switches.js';

type Which = 'before' | 'after';

interface Cause {
  /** `feature`: one side does not know what the input asks for. `sampling`: both would answer alike. */
  readonly cause: 'correction' | 'feature' | 'sampling';
  /** For a feature, the side that has it. */
  readonly owner?: Which;
  /** For a feature, the field that asks for it. */
  readonly field?: string;
  /** The switch of the release that makes the difference. */
  readonly switch?: string;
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

export const tableNumbersOf = (release: Release): Set<string> =>
  new Set(release.kinds().flatMap((kind) => release.tables(kind).map(({ number }) => number)));

/** A field with more values than this is no switch, and a new value of it is chance. */
const mostChoices = 4;

const novelField = (suite: Suite, others: readonly Vector[]): ((vector: Vector) => string | undefined) => {
  const textOf = ({ input }: Vector, name: string): string =>
    input[name] === undefined ? '' : formatValue(input[name]);
  const switches = Object.keys(suite.input)
    .map((name) => ({ name, seen: new Set(others.map((vector) => textOf(vector, name))) }))
    .filter(({ seen }) => seen.size <= mostChoices)
    .sort((left, right) => left.seen.size - right.seen.size);
  return (vector) => switches.find(({ name, seen }) => name in vector.input && !seen.has(textOf(vector, name)))?.name;
};

/** Finds the switch without which `release` would not answer a vector as it does. */
const switchFinder = (suite: Suite, release: Release, other: Release): ((vector: Vector) => string | undefined) => {
  const trials = differingSwitches(release, other).map((name) => ({
    name,
    release: { ...release, switches: { ...release.switches, [name]: !release.switches[name] } },
  }));
  const answersAlike = (trial: Release, vector: Vector): boolean => {
    try {
      return sameAnswer(vectorAcrossReleases(trial, suite, vector.input), vector);
    } catch {
      // The switch asks for a table that the release lacks.
      return false;
    }
  };
  return (vector) => trials.find((trial) => !answersAlike(trial.release, vector))?.name;
};

/** Tells whether a vector of `owner` asks for something that the other side lacks, given that side's answer. */
const featureFinder = (
  suite: Suite,
  pairs: readonly Pair[],
  owner: Which,
  [release, other]: readonly [Release, Release],
): ((vector: Vector, answer: Vector) => Cause | undefined) => {
  const known = pairs.flatMap((pair) => pair[owner === 'after' ? 'before' : 'after'] ?? []).filter(outputOf);
  const hasRows = fieldWithRole(suite.input, 'codepoint') !== undefined;
  const configurations = new Set(hasRows ? known.map(({ input }) => configurationKey(suite, input)) : []);
  const [tables, fieldOf, switchOf] = [
    tableNumbersOf(other),
    novelField(suite, known),
    switchFinder(suite, release, other),
  ];
  const own = differingSwitches(release, other).filter((name) => release.switches[name] && featureTitle(name));
  const gated = Object.entries(suite.input).flatMap(([name, field]) => {
    const needs = own.find((each) => (field.needs ? each === field.needs : name.startsWith(each)));
    return needs ? [{ name, needs, unset: field.default }] : [];
  });
  const switchByTable = new Map<string | undefined, string | undefined>();
  return (vector, answer) => {
    const { input, source } = vector;
    const gate = gated.find(({ name, unset }) => input[name] && !sameValue(input[name], unset));
    if (gate) return { cause: 'feature', owner, field: gate.name, switch: gate.needs };
    const hasNewTable = source.table !== undefined && !tables.has(source.table);
    const isUnknown = isRejected(answer) && (answer.rule === 'not-in-release' || hasNewTable || !isRejected(vector));
    if (!isUnknown && sameAnswer(vector, answer)) return undefined;
    const name = switchOf(vector) ?? (hasNewTable ? switchByTable.get(source.table) : undefined);
    if (name !== undefined && !own.includes(name)) return undefined;
    switchByTable.set(source.table, name);
    if (name === undefined && (!isUnknown || configurations.has(configurationKey(suite, input)))) return undefined;
    return { cause: 'feature', owner, field: fieldOf(vector), switch: name };
  };
};

/** The effect of each pair that differs, by id. */
export const effectsOf = (
  suite: Suite,
  pairs: readonly Pair[],
  older: Release,
  newer: Release,
): Map<string, Effect> => {
  const featureIn = memoized((owner: Which) =>
    featureFinder(suite, pairs, owner, owner === 'after' ? [newer, older] : [older, newer]),
  );
  const switchOf = switchFinder(suite, newer, older);
  const causeOf = (kind: ChangeKind, before: Vector, after: Vector): Cause => {
    const gained = kind === 'removed' && sameOutcome(before, after) ? undefined : featureIn('after')(after, before);
    const lost = kind === 'added' && sameOutcome(before, after) ? undefined : featureIn('before')(before, after);
    const feature = gained ?? lost;
    // A side that has the vector knows its input, so only a switch or a table of the other makes that a feature.
    const wasAsked = kind !== (gained ? 'added' : 'removed');
    const { table } = (gained ? after : before).source;
    const isNamed = (): boolean =>
      feature?.switch !== undefined || (table !== undefined && !tablesOf(gained ? older : newer).has(table));
    if (feature && (!wasAsked || isNamed())) return feature;
    return sameAnswer(before, after) ? { cause: 'sampling' } : { cause: 'correction', switch: switchOf(after) };
  };
  const tablesOf = memoized(tableNumbersOf);
  const effects = pairs.flatMap((pair): Effect[] => {
    const { kind, input } = pair;
    if (!kind) return [];
    const before = pair.before ?? vectorAcrossReleases(older, suite, input);
    const after = pair.after ?? vectorAcrossReleases(newer, suite, input);
    return [{ ...pair, kind, before, after, ...causeOf(kind, before, after) }];
  });
  return new Map(effects.map((effect) => [effect.id, effect]));
};
