import { compareTableNumbers } from '../corpus/load-tables.js';
import type { Vector } from '../corpus/vector.js';
import type { Citation, Values } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { groupBy } from '../group-by.js';
import { configurationKey, configurationOf, outputOf, type Pair } from './pairs.js';

/** The pairs that differ in their codepoint alone. In a suite without a codepoint, each pair is one. */
export interface Configuration {
  readonly input: Values;
  readonly pairs: readonly Pair[];
  /** The citation of a valid vector, on each side that has one. */
  readonly before?: Citation;
  readonly after?: Citation;
}

/** The configurations that one table answers, or one clause that has no table. */
export interface TableGroup {
  readonly clause: string;
  readonly table?: string;
  /** The other tables that answered them before. */
  readonly formerTables: readonly string[];
  /** Set where only one side has the table. */
  readonly whole?: 'added' | 'removed';
  readonly configurations: readonly Configuration[];
  readonly pairs: readonly Pair[];
}

const validCitation = (vectors: readonly (Vector | undefined)[]): Citation | undefined =>
  vectors.find(outputOf)?.source;

const configurationsOf = (suite: Suite, pairs: readonly Pair[]): Configuration[] =>
  [...groupBy(pairs, ({ input }) => configurationKey(suite, input)).values()].map((members) => ({
    input: configurationOf(suite, members[0]?.input ?? {}),
    pairs: members,
    before: validCitation(members.map(({ before }) => before)),
    after: validCitation(members.map(({ after }) => after)),
  }));

/** Valid vectors decide, since a rejection cites the rule that it breaks and not the table that would have answered. */
const mainCitationOf = ({ before, after, pairs }: Configuration): Citation =>
  after ?? before ?? (pairs[0]?.after ?? pairs[0]?.before)?.source ?? { clause: '' };

/** Tables are matched by the inputs that they answer, so a renumbered table is neither removed nor new. */
export const groupByTable = (suite: Suite, pairs: readonly Pair[]): TableGroup[] => {
  const all = configurationsOf(suite, pairs);
  const cited = (side: 'before' | 'after'): Set<string | undefined> =>
    new Set(pairs.map((pair) => pair[side]?.source.table));
  const [citedBefore, citedAfter] = [cited('before'), cited('after')];
  const stillAnswered = new Set(all.map(({ before, after }) => after && before?.table));

  const groups = groupBy(all, (each) => mainCitationOf(each).table ?? mainCitationOf(each).clause);
  return [...groups]
    .sort(([left], [right]) => compareTableNumbers(left, right))
    .map(([, configurations]) => {
      const { clause = '', table } = configurations.map(mainCitationOf)[0] ?? {};
      const former = new Set(configurations.flatMap(({ before }) => before?.table ?? []));
      const isNew = !citedBefore.has(table) && configurations.every(({ before }) => !before);
      const isGone = !citedAfter.has(table) && !stillAnswered.has(table);
      return {
        clause,
        table,
        formerTables: [...former].filter((each) => each !== table).sort(compareTableNumbers),
        ...(table !== undefined && (isNew || isGone) && { whole: isNew ? 'added' : 'removed' }),
        configurations,
        pairs: configurations.flatMap((each) => each.pairs),
      };
    });
};
