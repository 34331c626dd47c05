import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { unknownChoice } from '../../errors.js';
import { isRejected } from '../../reference/answer.js';

/** Vectors that a caller made, as `modelVector` does, to be asked in place of the frozen ones. */
export interface SuppliedVectors {
  /** The option that they come from, for reports and errors: `--rrc setup.txt`. */
  readonly asTyped: string;
  /** In any order. Of those with one id, the first is kept. */
  readonly vectors: Iterable<Vector>;
}

/** The corpus with these vectors and their suites in place of its own. Selection and grading work on it unchanged. */
export const withVectors = (corpus: Corpus, { asTyped, vectors }: SuppliedVectors): Corpus => {
  const byId = new Map(corpus.manifest.suites.map(({ name }) => [name, new Map<string, Vector>()]));
  for (const vector of vectors) {
    const kept = byId.get(vector.suite);
    if (!kept) throw unknownChoice(`${corpus.manifest.release} suite for ${asTyped}:`, vector.suite, byId.keys());
    if (!kept.has(vector.id)) kept.set(vector.id, vector);
  }
  const bySuite = new Map([...byId].map(([name, kept]) => [name, [...kept.values()]]));
  const suites = corpus.manifest.suites.flatMap((entry) => {
    const own = bySuite.get(entry.name) ?? [];
    const invalid = own.filter(isRejected).length;
    return own.length > 0 ? [{ ...entry, count: own.length, valid: own.length - invalid, invalid }] : [];
  });
  const count = suites.reduce((sum, entry) => sum + entry.count, 0);
  return {
    release: corpus.release,
    manifest: { ...corpus.manifest, count, suites },
    vectors: (suite) => bySuite.get(suite) ?? [],
  };
};
