import { isDeepStrictEqual } from 'node:util';
import type { modelVector, Vector } from '../../src/corpus/vector.js';
import type { Answer } from '../../src/reference/answer.js';
import type { Release } from '../../src/reference/release.js';
import type { Table } from '../../src/reference/table.js';
import type { Suite } from '../../src/suites/suite.js';

/** `answer`: other answers pass. `provenance`: only a rule, a citation or the name of a reading differs. */
export type Outcome = 'same' | 'answer' | 'provenance' | 'throws';

const outputsOf = (answer: Answer): unknown[] =>
  [answer, ...(answer.alternatives ?? [])].map((each) => 'output' in each && each.output);
const provenanceOf = (answer: Answer): unknown[] => [
  'rule' in answer && [answer.rejected, answer.rule],
  answer.source,
  answer.sources,
  answer.related,
  answer.flags,
  answer.alternatives,
];

/** How the model's answer stands to a frozen vector. `model` is `modelVector`, of the build that is under test. */
export const outcomeOf = (model: typeof modelVector, release: Release, suite: Suite, vector: Vector): Outcome => {
  try {
    const answer = model(release, suite, vector.input);
    if (!isDeepStrictEqual(outputsOf(answer), outputsOf(vector))) return 'answer';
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
