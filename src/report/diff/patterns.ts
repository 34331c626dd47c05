import { modelVector, type Vector } from '../../corpus/vector.js';
import { isRejected } from '../../reference/answer.js';
import type { Comparison } from '../../spec/diff/compare.js';
import { groupBy } from '../../spec/group-by.js';
import { type ChangeKind, differingFields, outputOf, type Pair, sameAnswer } from '../../spec/diff/pairs.js';
import { type Side, sideLabel } from '../../spec/diff/side.js';
import type { Suite } from '../../suites/suite.js';
import { addToSpread, sharedConditions, type Spread } from '../findings/conditions.js';
import type { Finding } from '../findings/finding.js';
import { settingsOf } from '../findings/settings.js';
import { findingScope } from '../findings/wording.js';
import { formatCount } from '../text.js';

/** Changes with one effect, and what their inputs share. */
export interface Pattern {
  readonly kind: ChangeKind;
  readonly text: string;
  readonly pairs: readonly Pair[];
  /** The vectors say nothing new about the inputs that both sides can be asked, so they need no examples. */
  readonly isPlain: boolean;
}

type Effect = Pick<Pattern, 'kind' | 'text' | 'isPlain'>;

/** A sampled suite may pick other inputs in each release, so the side that lacks a vector is asked its model's answer. */
const oneSidedEffect = (kind: ChangeKind, suite: Suite, vector: Vector, other: Side): Effect => {
  const answer = modelVector(other.corpus.release, suite, vector.input);
  const name = sideLabel(other);
  if (isRejected(answer) && answer.rule === 'not-in-release') {
    return { kind, text: `${kind}, for a feature that ${name} lacks`, isPlain: true };
  }
  const isPlain = sameAnswer(answer, vector);
  const verb = isPlain ? 'answers alike' : isRejected(answer) ? 'rejects' : 'answers otherwise';
  return { kind, text: `${kind}, which ${name} ${verb}`, isPlain };
};

const effectOf = (sides: Comparison, suite: Suite, { before, after, movedTo, movedFrom }: Pair): Effect => {
  const changed = (text: string): Effect => ({ kind: 'changed', text, isPlain: false });
  if (!before) return oneSidedEffect('added', suite, after as Vector, sides.before);
  if (!after) return oneSidedEffect('removed', suite, before, sides.after);
  if (movedTo ?? movedFrom) return changed('changed by rows that moved to another codepoint');
  if (isRejected(before)) return changed(`now valid, once rejected (${before.rule})`);
  if (isRejected(after)) return changed(`now rejected (${after.rule})`);
  return changed(`changed in ${differingFields(before.output, outputOf(after) ?? {}).join(', ')}`);
};

const scopeOf = (suite: Suite, members: readonly Pair[], others: readonly Pair[]): string => {
  const spread: Spread = new Map();
  for (const { input } of members) addToSpread(spread, settingsOf(suite, input));
  const settings = others.map(({ input }) => settingsOf(suite, input));
  const shared: Finding['shared'] = sharedConditions({ spread, count: members.length }, settings, []);
  return findingScope({ shared } as Finding);
};

/** Sorts `changes` by effect. A pattern's conditions are those that set it apart from the rest of `context`. */
export const patternsOf = (
  sides: Comparison,
  suite: Suite,
  changes: readonly Pair[],
  context: readonly Pair[],
): Pattern[] => {
  const effects = changes.map((pair) => ({ pair, effect: effectOf(sides, suite, pair) }));
  return [...groupBy(effects, ({ effect }) => effect.text).values()]
    .flatMap((members): Pattern[] => {
      const pairs = members.map(({ pair }) => pair);
      const inside = new Set(pairs);
      const scope = scopeOf(
        suite,
        pairs,
        context.filter((pair) => !inside.has(pair)),
      );
      return members.slice(0, 1).map(({ effect }) => ({
        ...effect,
        text: `${formatCount(pairs.length)} ${effect.text}${scope && `, ${scope}`}`,
        pairs,
      }));
    })
    .sort((left, right) => Number(left.isPlain) - Number(right.isPlain) || right.pairs.length - left.pairs.length);
};
