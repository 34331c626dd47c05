import type { Corpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { unknownChoice } from '../../errors.js';
import { isRejected } from '../../reference/answer.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { outputNamed } from '../comparison/computed-outputs.js';
import type { GraderOptions } from '../grading/options.js';
import { type DeclaredInputs, inputsAsTyped, inputsOfOption } from './declared-inputs.js';
import { whereFilter } from './where.js';

export interface ChosenSuite {
  readonly suite: Suite;
  /** The outputs to compare. */
  readonly fields: readonly string[];
}

export interface Selection {
  readonly suites: ReadonlyMap<string, ChosenSuite>;
  readonly selects: (vector: Vector) => boolean;
  /** Those of the options. */
  readonly inputs?: DeclaredInputs;
  readonly asTyped: readonly string[];
}

const chooseSuites = ({ manifest }: Corpus, wanted: readonly string[]): Suite[] => {
  const names = manifest.suites.map((suite) => suite.name);
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown !== undefined) throw unknownChoice(`${manifest.release} suite`, unknown, names);
  return [...new Set(wanted.length > 0 ? wanted : names)].map((name) => findSuite(name));
};

/** A suite that has none of the wanted fields is compared in full: comparing nothing would pass anything. */
export const chooseFields = (suite: Suite, wanted: readonly string[]): string[] => {
  const outputs = Object.keys(suite.output);
  const chosen = outputs.filter((name) => wanted.map(outputNamed).includes(name));
  return chosen.length > 0 ? chosen : outputs;
};

export const selectVectors = (corpus: Corpus, options: GraderOptions): Selection => {
  const { suites: names = [], only, where = [], fields = [], inputs } = options;
  const suites = chooseSuites(corpus, names.length > 0 ? names : (options.defaultSuites ?? []));
  const outputs = new Set(suites.flatMap((suite) => Object.keys(suite.output)));
  const unknown = fields.find((name) => !outputs.has(outputNamed(name)));
  if (unknown !== undefined) throw unknownChoice('--fields output', unknown, outputs);
  const kinds = ['valid', 'invalid'];
  if (only !== undefined && !kinds.includes(only)) throw unknownChoice('--only kind', only, kinds);
  const holds = whereFilter(corpus, suites, where);
  return {
    suites: new Map(suites.map((suite) => [suite.name, { suite, fields: chooseFields(suite, fields) }])),
    selects: (vector) => (!only || isRejected(vector) === (only === 'invalid')) && holds(vector),
    inputs: inputs === undefined ? undefined : inputsOfOption(inputs, suites),
    asTyped: [
      ...names.map((name) => `--suite ${name}`),
      ...(only ? [`--only ${only}`] : []),
      ...where.map((term) => `--where ${term}`),
      ...(fields.length > 0 ? [`--fields ${fields.join(',')}`] : []),
      ...(inputs ? [`--inputs ${inputsAsTyped(inputs) || "''"}`] : []),
      ...(options.abortIsRejection ? ['--abort-is-rejection'] : []),
      ...(options.needsSupport ? ['--complete'] : []),
    ],
  };
};
