import { compareTableNumbers } from '../corpus/load-tables.js';
import type { Vector } from '../corpus/vector.js';
import { allTables } from '../documents/import/shipped.js';
import { unknownChoice } from '../errors.js';
import { groupBy } from '../group-by.js';
import { knownFeatures } from '../reference/switches.js';
import { compare, type Comparison } from './compare.js';
import type { Effect } from './effects.js';
import type { Side } from './side.js';

/** Something that only one side can do. */
export interface Feature {
  readonly kind: 'added' | 'removed';
  /** What `run --feature` takes. */
  readonly id: string;
  readonly name: string;
  readonly vectors: number;
  readonly suites: readonly string[];
  /** The tables that come with it, each with its specification: `TS 38.212 7.3.1.2.2-7`. */
  readonly tables: readonly string[];
  /** The tables that both sides have, and in which the feature has new rows or columns. */
  readonly sharedTables: readonly string[];
  /** Together they run its vectors, and no others. */
  readonly commands: readonly string[];
}

interface FeatureVector extends Pick<Feature, 'kind' | 'id' | 'name'> {
  readonly vector: Vector;
}

export const featureOf = ({ switch: id = '', field, after }: Effect): Pick<Feature, 'id' | 'name'> => {
  const name = knownFeatures.get(id)?.title;
  if (name) return { id, name };
  return field
    ? { id: field, name: `Other values of ${field}` }
    : { id: after.suite, name: `More inputs of ${after.suite}` };
};

const vectorsOfFeatures = ({ before: older, after: newer, suites }: Comparison): FeatureVector[] =>
  suites.flatMap(({ whole, pairs, effects }): FeatureVector[] => {
    if (whole) {
      const vectors = pairs.flatMap(({ before, after }) => after ?? before ?? []);
      const name = `Suites that only ${(whole === 'added' ? newer : older).name} has`;
      return vectors.map((vector) => ({ kind: whole, id: 'suites', name, vector }));
    }
    return [...effects.values()].flatMap((effect) => {
      const { owner } = effect;
      // Only the side that has the feature can be run on it.
      if (!owner || effect.kind === (owner === 'after' ? 'removed' : 'added')) return [];
      return [{ kind: owner === 'after' ? 'added' : 'removed', ...featureOf(effect), vector: effect[owner] }];
    });
  });

const shellWord = (word: string): string => (/^[\w./=:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

/** `--release` takes no document, so one is imported first. */
const commandsOf = (id: string, { parsed, release, path }: Side, other: Side): string[] => {
  const folder = shellWord(parsed ? `./${release.name}` : path);
  return [
    ...(parsed ? [`import ${shellWord(path)} --out ${folder}`] : []),
    `run --release ${folder} --changed-since ${shellWord(other.path)} --feature ${id} -- ./my-adapter`,
  ].map((command) => `npx dmrs-conformance ${command}`);
};

const keyOf = ({ kind, id }: FeatureVector): string => `${kind} ${id}`;

export const tableName = (clause: string, table: string): string => `${/^TS \S+ /.exec(clause)?.[0] ?? ''}${table}`;

const tableNamesOf = ({ release }: Side): Set<string> =>
  new Set(allTables(release).map(({ clause, number }) => tableName(clause, number)));

/** An input may ask for two features. A table belongs to the one whose vectors cite it most. */
const tableOwners = (members: readonly FeatureVector[]): [table: string, feature: string][] => {
  const cited = members.flatMap((member) => {
    const { clause, table } = member.vector.source;
    return table ? [{ table: tableName(clause, table), feature: keyOf(member) }] : [];
  });
  return [...groupBy(cited, ({ table }) => table)].map(([table, each]) => {
    const [[feature] = ['']] = [...groupBy(each, (one) => one.feature)].sort(
      ([, one], [, other]) => other.length - one.length,
    );
    return [table, feature];
  });
};

export const featuresOf = (comparison: Comparison): Feature[] => {
  const { before, after, tables } = comparison;
  const all = vectorsOfFeatures(comparison);
  const owners = tableOwners(all).sort(([one], [other]) => compareTableNumbers(one, other));
  const [older, newer] = [tableNamesOf(before), tableNamesOf(after)];
  const edited = new Set(tables.map(({ after: { clause, number } }) => tableName(clause, number)));
  return [...groupBy(all, keyOf)]
    .map(([key, members]): Feature => {
      const [{ kind, id, name }] = members as [FeatureVector];
      const own = owners.flatMap(([table, feature]) => (feature === key ? [table] : []));
      return {
        kind,
        id,
        name,
        vectors: members.length,
        suites: [...new Set(members.map(({ vector }) => vector.suite))],
        tables: own.filter((table) => older.has(table) !== newer.has(table)),
        sharedTables: own.filter((table) => edited.has(table)),
        commands: kind === 'added' ? commandsOf(id, after, before) : commandsOf(id, before, after),
      };
    })
    .sort((left, right) => left.kind.localeCompare(right.kind) || right.vectors - left.vectors);
};

/** The vectors of `newer` that `diff older newer` counts under a new feature. */
export const featureVectors = async (older: string, newer: string, id: string): Promise<Vector[]> => {
  const comparison = await compare(older, newer);
  const byId = groupBy(
    vectorsOfFeatures(comparison).filter(({ kind }) => kind === 'added'),
    (member) => member.id,
  );
  const members = byId.get(id);
  if (!members) throw unknownChoice(`feature since ${comparison.before.name}:`, id, byId.keys());
  return members.map(({ vector }) => vector);
};
