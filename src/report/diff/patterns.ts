import { compareTableNumbers } from '../../corpus/load-tables.js';
import { isRejected } from '../../reference/answer.js';
import type { Comparison } from '../../spec/diff/compare.js';
import type { Effect } from '../../spec/diff/effects.js';
import { type ChangeKind, differingFields, outputOf, type Pair } from '../../spec/diff/pairs.js';
import { sideLabel } from '../../spec/diff/side.js';
import { groupBy } from '../../spec/group-by.js';
import type { Suite } from '../../suites/suite.js';
import { formatValue } from '../../suites/values.js';
import { sharedConditions } from '../../diagnosis/conditions.js';
import { addToSpread, type Spread } from '../../diagnosis/spread.js';
import { settingsOf } from '../../diagnosis/settings.js';
import { findingScope } from '../../diagnosis/wording.js';
import { formatCount } from '../../text.js';

/** Changes of one sort, said in one line. */
export interface Pattern {
  readonly kind: ChangeKind;
  readonly text: string;
  readonly pairs: readonly Pair[];
}

const mostTablesNamed = 4;

const behaviourText = ({ kind, before, after, movedTo, movedFrom }: Effect): string => {
  const lead = kind === 'changed' ? '' : `${kind}, whose input is `;
  if (kind === 'changed' && (movedTo ?? movedFrom)) return 'changed by rows that moved to another codepoint';
  if (isRejected(before)) return `${lead}now valid, once rejected (${before.rule})`;
  if (isRejected(after)) return `${lead}now rejected (${after.rule})`;
  return `${lead ? `${kind}, whose answer has ` : ''}changed in ${differingFields(before.output, outputOf(after) ?? {}).join(', ')}`;
};

const scopeOf = (suite: Suite, members: readonly Pair[], others: readonly Pair[]): string => {
  const spread: Spread = new Map();
  for (const { input } of members) addToSpread(spread, settingsOf(suite, input));
  const settings = others.map(({ input }) => settingsOf(suite, input));
  return findingScope({ shared: sharedConditions({ spread, count: members.length }, settings) });
};

/** Sorts changes of behaviour by what they do, each with the conditions that set it apart from the `alike` inputs. */
export const behaviourPatterns = (suite: Suite, effects: readonly Effect[], alike: readonly Pair[]): Pattern[] =>
  [...groupBy(effects, behaviourText)]
    .map(([text, pairs]): Pattern => {
      const scope = scopeOf(suite, pairs, alike);
      return {
        kind: pairs[0]?.kind ?? 'changed',
        text: `${formatCount(pairs.length)} ${text}${scope && `, ${scope}`}`,
        pairs,
      };
    })
    .sort((left, right) => right.pairs.length - left.pairs.length);

const tablesText = (effects: readonly Effect[]): string => {
  const cited = effects.flatMap(({ kind, before, after }) => (kind === 'added' ? after : before).source.table ?? []);
  const tables = [...new Set(cited)].sort(compareTableNumbers);
  if (tables.length > mostTablesNamed) return ` (${tables.length} tables)`;
  return tables.length === 0 ? '' : ` (Table${tables.length > 1 ? 's' : ''} ${tables.join(', ')})`;
};

/** The vectors that one side lacks, though no answer that both sides give has changed. */
export const coveragePatterns = (comparison: Comparison, effects: readonly Effect[]): Pattern[] =>
  [...groupBy(effects, ({ cause, kind, field }) => `${cause} ${kind} ${field}`)]
    .sort(([left], [right]) => compareTableNumbers(left, right))
    .map(([, members]): Pattern => {
      const [{ kind, cause, field }] = members as [Effect];
      const other = sideLabel(kind === 'added' ? comparison.before : comparison.after);
      const values = new Set(members.map(({ input }) => formatValue(input[field ?? ''] ?? '')));
      const feature = field ? `${field} = ${[...values].sort().join(', ')}, which` : 'a feature that';
      const reason =
        cause === 'sampling'
          ? `, which ${other} answers alike`
          : ` for ${feature} ${other} lacks${tablesText(members)}`;
      const side = kind === 'added' ? 'before' : 'after';
      const pairs = members.map((effect) => ({ ...effect, [side]: undefined }));
      return { kind, text: `${formatCount(members.length)} ${kind}${reason}`, pairs };
    });
