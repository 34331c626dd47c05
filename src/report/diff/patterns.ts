import { isRejected } from '../../reference/answer.js';
import type { Effect } from '../../diff/effects.js';
import { differingFields, type Pair } from '../../diff/pairs.js';
import { groupBy } from '../../group-by.js';
import type { Suite } from '../../suites/suite.js';
import { sharedConditions } from '../../diagnosis/conditions.js';
import { addSettingValues, type ValuesBySetting } from '../../diagnosis/setting-values.js';
import { type Settings, settingsOf } from '../../diagnosis/settings.js';
import { findingScope } from '../../diagnosis/wording.js';
import { formatCount } from '../../text.js';

/** Changes of one sort, said in one line. */
export interface Pattern {
  readonly text: string;
  readonly pairs: readonly Pair[];
}

const behaviourText = ({ before, after, movedTo, movedFrom }: Effect): string => {
  if (movedTo ?? movedFrom) return 'changed by rows that moved to another codepoint';
  if (isRejected(before)) return `now valid, was rejected (${before.rule})`;
  if (isRejected(after)) return `now rejected (${after.rule})`;
  return `changed in ${differingFields(before.output, after.output).join(', ')}`;
};

const scopeOf = (suite: Suite, members: readonly Pair[], others: readonly Settings[]): string => {
  const valuesBySetting: ValuesBySetting = new Map();
  for (const { input } of members) addSettingValues(valuesBySetting, settingsOf(suite, input));
  return findingScope({ shared: sharedConditions({ valuesBySetting, count: members.length }, others) });
};

/** Sorts changes of behaviour by what they do, each with the conditions that set it apart from the `alike` inputs. */
export const behaviourPatterns = (suite: Suite, effects: readonly Effect[], alike: readonly Pair[]): Pattern[] => {
  const others = effects.length > 0 ? alike.map(({ input }) => settingsOf(suite, input)) : [];
  return [...groupBy(effects, behaviourText)]
    .map(([text, pairs]): Pattern => {
      const scope = scopeOf(suite, pairs, others);
      return {
        text: `${formatCount(pairs.length)} ${text}${scope && `, ${scope}`}`,
        pairs,
      };
    })
    .sort((left, right) => right.pairs.length - left.pairs.length);
};
