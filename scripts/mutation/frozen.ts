import { isDeepStrictEqual } from 'node:util';
import type { Vector } from '../../src/corpus/vector.js';
import type { Answer } from '../../src/reference/answer.js';
import type { Release } from '../../src/reference/release.js';
import type { Table } from '../../src/reference/table.js';
import type { Suite } from '../../src/suites/suite.js';

/** `answer`: another output, or accepted for rejected. `provenance`: only the rule, citation or flags differ. */
export type Outcome = 'same' | 'answer' | 'provenance' | 'throws';

const outputOf = (answer: Answer): unknown => ('output' in answer ? answer.output : undefined);
const provenanceOf = (answer: Answer): unknown[] => [
  'rule' in answer && [answer.rejected, answer.rule],
  answer.source,
  answer.related,
  answer.flags,
];

/** How the model's answer stands to a frozen vector. */
export const outcomeOf = (release: Release, suite: Suite, vector: Vector): Outcome => {
  try {
    const answer = suite.answer(release, vector.input);
    if (!isDeepStrictEqual(outputOf(answer), outputOf(vector))) return 'answer';
    return isDeepStrictEqual(provenanceOf(answer), provenanceOf(vector)) ? 'same' : 'provenance';
  } catch {
    return 'throws';
  }
};

/** The release with each table passed through `change`, once. A new table object has nothing cached on it. */
export const withTables = (release: Release, change: (table: Table) => Table): Release => {
  const changed = new Map<string, readonly Table[]>();
  return {
    ...release,
    tables: (kind) => {
      const tables = changed.get(kind) ?? release.tables(kind).map(change);
      changed.set(kind, tables);
      return tables;
    },
  };
};
