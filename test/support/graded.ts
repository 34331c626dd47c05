import { openCorpus } from '../../src/corpus/corpus.js';
import { createGrader } from '../../src/harness/grading/grader.js';

const corpora = new Map();

/** The right reply to a vector. */
export const rightReply = (vector) => (vector.rejected ? { rejected: true } : { output: vector.output });

/** Replies that are right but for the outputs that `change` returns. */
export const changing = (change) => (vector) =>
  vector.rejected ? { rejected: true } : { output: { ...vector.output, ...change(vector.output, vector.input) } };

/** The result of a run in which `reply` answers each vector of the suite, or leaves it out by returning undefined. */
export const graded = (suite, reply, { release = 'rel16', ending = {}, extra = {}, repeat = 1, ...options } = {}) => {
  if (!corpora.has(release)) corpora.set(release, openCorpus(release));
  const corpus = corpora.get(release);
  const grader = createGrader(corpus, { suites: [suite], ...options });
  for (let round = 0; round < repeat; round++) {
    for (const vector of corpus.vectors(suite).filter(grader.selects)) {
      const answer = reply(vector);
      if (answer !== undefined) grader.record(vector, answer, extra);
    }
  }
  return grader.finish({ implementation: { name: 'acme-l1', version: '4.2' }, ...ending });
};

export const textOf = (pieces) => [...pieces].join('');
