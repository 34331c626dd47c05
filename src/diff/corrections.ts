// The differences that are not features: an edited table, a changed rule, or an open reading that was settled.
import type { Vector } from '../corpus/vector.js';
import { type Alternative, type Citation, isRejected } from '../reference/answer.js';
import { correctionTitles } from '../reference/switches.js';
import { groupBy } from '../group-by.js';
import type { Comparison } from './compare.js';
import type { Effect } from './effects.js';
import { differingFields, sameOutcome } from './pairs.js';
import { isFromText } from './table-changes.js';

export interface Correction {
  readonly name: string;
  readonly vectors: number;
  readonly suites: readonly string[];
  readonly clauses: readonly string[];
}

/** Both sides expect the same answer, but only one side also accepts the answer of an open reading. */
export interface ReadingChange {
  readonly kind: 'added' | 'removed';
  readonly reading: string;
  readonly vectors: number;
  readonly suites: readonly string[];
}

export const citationText = ({ clause, table }: Citation): string => (table ? `${clause}, Table ${table}` : clause);

const citationOf = ({ before, after }: Effect): Citation => {
  if (isRejected(before) || isRejected(after)) return after.source;
  const [field = ''] = differingFields(before.output, after.output);
  return after.sources?.[field] ?? after.source;
};

/** What made an answer change, and where it is written. */
export const reasonOf = (effect: Effect): { name: string; citation: Citation } => {
  const citation = citationOf(effect);
  if (effect.switch) return { name: correctionTitles.get(effect.switch) ?? `The switch ${effect.switch}`, citation };
  if (!effect.table) return { name: `A change in ${citationText(citation)}`, citation };
  const { clause, number } = effect.table;
  if (isFromText(effect.table)) return { name: `Other values in the text of ${clause}`, citation: { clause } };
  return { name: `Table ${number} is edited`, citation: { clause, table: number } };
};

const unique = (texts: readonly string[]): string[] => [...new Set(texts)];

export const correctionsOf = (comparison: Comparison): Correction[] => {
  const members = comparison.suites
    .flatMap(({ effects }) => [...effects.values()])
    .filter(({ cause }) => cause === 'correction')
    .map((effect) => ({ ...reasonOf(effect), suite: effect.after.suite }));
  return [...groupBy(members, ({ name }) => name)].map(([name, each]) => ({
    name,
    vectors: each.length,
    suites: unique(each.map(({ suite }) => suite)),
    clauses: unique(each.map(({ citation }) => citation.clause)),
  }));
};

/** The vector's readings that `other` has neither by name nor by answer. */
const readingsOnlyIn = ({ alternatives = [] }: Vector, other: Vector): string[] => {
  const nameOf = ({ readings }: Alternative): string => readings.join(' with ');
  const isKept = (own: Alternative): boolean =>
    (other.alternatives ?? []).some((each) => sameOutcome(each, own) || nameOf(each) === nameOf(own));
  return unique(alternatives.filter((each) => !isKept(each)).map(nameOf));
};

export const readingChanges = ({ suites }: Comparison): ReadingChange[] => {
  const members = suites.flatMap(({ suite: { name: suite }, pairs }) =>
    pairs.flatMap(({ kind, before, after }) =>
      kind || !before || !after
        ? []
        : [
            ...readingsOnlyIn(before, after).map((reading) => ({ kind: 'removed' as const, reading, suite })),
            ...readingsOnlyIn(after, before).map((reading) => ({ kind: 'added' as const, reading, suite })),
          ],
    ),
  );
  return [...groupBy(members, ({ kind, reading }) => `${kind} ${reading}`).values()].flatMap((each) =>
    each.slice(0, 1).map(({ kind, reading }) => ({
      kind,
      reading,
      vectors: each.length,
      suites: unique(each.map(({ suite }) => suite)),
    })),
  );
};
