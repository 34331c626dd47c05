import { stringify } from 'csv-stringify/sync';
import { openCorpus } from '../../corpus/corpus.js';
import { fieldCells, outputColumn } from '../../corpus/vector-file.js';
import type { Vector } from '../../corpus/vector.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { declaredLimits } from '../grading/declared-limits.js';
import type { GradingOptions } from '../grading/options.js';
import { formatRequest } from '../protocol/messages.js';
import { type ChosenSuite, selectVectors } from '../selection/selection.js';
import { type SuppliedVectors, withVectors } from '../selection/supplied-vectors.js';

export interface RequestOptions extends Pick<GradingOptions, 'suites' | 'only' | 'where' | 'inputs'> {
  /** A shipped release by name, or the path of a corpus directory. */
  readonly release: string;
  /** `jsonl` if absent. `csv` takes one suite. */
  readonly format?: 'jsonl' | 'csv';
  /** In place of the release's frozen vectors. */
  readonly supplied?: SuppliedVectors;
}

/** An answer file with the answers left blank. */
export const blankAnswerSheet = (suite: Suite, vectors: readonly Vector[]): string => {
  const blanks = [...Object.keys(suite.output).map((name) => outputColumn(suite, name)), 'rejected'];
  return stringify([
    ['id', ...Object.keys(suite.input), ...blanks],
    ...vectors.map(({ id, input }) => [id, ...fieldCells(suite.input, input), ...blanks.map(() => '')]),
  ]);
};

/** The inputs of a release, without their answers, as the text of a file. */
export const formatRequests = (options: RequestOptions): string => {
  const frozen = openCorpus(options.release);
  const corpus = options.supplied ? withVectors(frozen, options.supplied) : frozen;
  const selection = selectVectors(corpus, options);
  const suites = [...selection.suites.values()].map(({ suite }) => suite);
  const sheet = options.format === 'csv' ? suites[0] : undefined;
  if (sheet && suites.length > 1) {
    throw new UsageError(`--format csv takes one --suite; choose from ${corpus.release.suites.join(', ')}`);
  }
  const chosenOf = ({ suite }: Vector): ChosenSuite => selection.suites.get(suite) as ChosenSuite;
  const { gapsOf } = declaredLimits(corpus.release, {}, selection.inputs, chosenOf);
  const vectors = suites
    .flatMap(({ name }) => corpus.vectors(name))
    .filter((vector) => selection.selects(vector) && gapsOf(vector).length === 0);
  if (vectors.length === 0) throw new UsageError(`nothing is selected by ${selection.asTyped.join(' ')}`);
  return sheet ? blankAnswerSheet(sheet, vectors) : vectors.map((vector) => formatRequest(vector.id, vector)).join('');
};
