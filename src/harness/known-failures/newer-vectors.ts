import { addedVectorTest, isAddedSuite } from '../../corpus/added-vectors.js';
import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { memoized } from '../../memoized.js';
import { suiteOfId } from '../../suites/id.js';
import type { KnownFailuresFile } from './file.js';

/** The vectors that were added to the corpus after a known-failures file was written. The file cannot list them. */
export interface NewerVectors {
  readonly has: (vector: Vector) => boolean;
  /** Takes note of a vector that an update has seen. */
  readonly cover: (vector: Vector) => void;
  /** The suites whose added vectors the file covers after that update. */
  readonly coveredSuites: () => string[];
}

export const newerVectorsOf = (file: KnownFailuresFile, corpus: Corpus, isUpdate: boolean): NewerVectors => {
  const isAdded = addedVectorTest(corpus.manifest);
  const covered = new Set(file.coveredSuites);
  // An entry for an added suite shows that the file knows the suite.
  const knows = memoized(
    (suite: string) =>
      file.coveredSuites.includes(suite) ||
      (isAddedSuite(suite) && file.entries.some(({ pattern }) => suiteOfId(pattern) === suite)),
  );
  return {
    has: (vector) => !isUpdate && !knows(vector.suite) && isAdded(vector),
    cover: (vector) => {
      if (isUpdate && !covered.has(vector.suite) && isAdded(vector)) covered.add(vector.suite);
    },
    coveredSuites: () => [...covered].sort(),
  };
};
