import { compareTableNumbers } from '../../corpus/load-tables.js';
import type { Vector } from '../../corpus/vector.js';
import { formatValue } from '../../suites/values.js';
import { groupBy } from '../group-by.js';
import type { Comparison } from './compare.js';
import { type Effect, tableNumbersOf } from './effects.js';
import type { Side } from './side.js';
import { featureTitle } from './switches.js';

/** Something that only one side can do. */
export interface Feature {
  readonly kind: 'added' | 'removed';
  readonly name: string;
  readonly vectors: number;
  readonly suites: readonly string[];
  /** The tables that come with it, each with its specification: `TS 38.212 7.3.1.2.2-7`. */
  readonly tables: readonly string[];
  /** Tables of both sides in which it has rows or columns, or which it uses. */
  readonly sharedTables: readonly string[];
  /** Together they run its vectors. */
  readonly commands: readonly string[];
}

interface Member extends Pick<Effect, 'field' | 'switch'> {
  readonly kind: Feature['kind'];
  readonly vector: Vector;
  readonly name: string;
}

const unique = (texts: readonly string[]): string[] => [...new Set(texts)].sort(compareTableNumbers);

const quoted = (word: string): string => (/^[\w./=:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

/** `run` takes no document, so one is imported first. */
const releaseArgument = ({ reading, release, path }: Side): string => quoted(reading ? `./${release.name}` : path);

const commandsOf = (members: readonly Member[], owner: Side, other: Side): string[] => {
  const selections = [...groupBy(members, ({ vector }) => vector.suite)].flatMap(([suite, ofSuite]) => {
    if (!other.release.suites.includes(suite)) return [{ suite, terms: '' }];
    const byField = groupBy(ofSuite, ({ field, vector }) => field ?? (vector.source.table ? 'table' : ''));
    return [...byField].map(([field, each]) => {
      const values = each.map(({ vector }) => formatValue(vector.input[field] ?? vector.source.table ?? ''));
      const terms = field ? unique(values).map((value) => ` --where ${quoted(`${field}=${value}`)}`) : [];
      const since =
        field && field !== 'table'
          ? ''
          : ` --changed-since ${other.reading ? other.reading.base.name : quoted(other.path)}`;
      return { suite, terms: since + terms.join('') };
    });
  });
  const runs = [...groupBy(selections, ({ terms }) => terms)].map(([terms, each]) => {
    const suites = each.map(({ suite }) => ` --suite ${suite}`).join('');
    return `run --release ${releaseArgument(owner)}${suites}${terms} -- ADAPTER`;
  });
  const imports = owner.reading ? [`import ${quoted(owner.path)} --out ${releaseArgument(owner)}`] : [];
  return [...imports, ...runs].map((command) => `npx dmrs-conformance ${command}`);
};

const membersOf = ({ suites }: Comparison): Member[] =>
  suites.flatMap(({ suite, whole, pairs, effects }): Member[] => {
    if (whole) {
      const vectors = pairs.flatMap(({ before, after }) => after ?? before ?? []);
      return vectors.map((vector) => ({ kind: whole, vector, name: `The suite ${suite.name}` }));
    }
    return [...effects.values()].flatMap(({ owner, field, switch: name, ...sides }) => {
      if (!owner) return [];
      const title = featureTitle(name ?? '') ?? (field ? `New values of ${field}` : `More inputs of ${suite.name}`);
      return [{ kind: owner === 'after' ? 'added' : 'removed', vector: sides[owner], field, name: title }];
    });
  });

export const featuresOf = (comparison: Comparison): Feature[] =>
  [...groupBy(membersOf(comparison), ({ kind, name }) => `${kind} ${name}`).values()]
    .map((members): Feature => {
      const [{ kind, name }] = members as [Member];
      const { before, after } = comparison;
      const [owner, other] = kind === 'added' ? [after, before] : [before, after];
      const known = tableNumbersOf(other.release);
      const tablesThat = (areShared: boolean): string[] =>
        unique(
          members.flatMap(({ vector: { source } }) =>
            source.table && known.has(source.table) === areShared
              ? [`${/^TS \S+ /.exec(source.clause)?.[0] ?? ''}${source.table}`]
              : [],
          ),
        );
      return {
        kind,
        name,
        vectors: members.length,
        suites: [...new Set(members.map(({ vector }) => vector.suite))],
        tables: tablesThat(false),
        sharedTables: tablesThat(true),
        commands: commandsOf(members, owner, other),
      };
    })
    .sort((left, right) => left.kind.localeCompare(right.kind) || right.vectors - left.vectors);
