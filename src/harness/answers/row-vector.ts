import { basename } from 'node:path';
import type { Corpus } from '../../corpus/corpus.js';
import { isBlank } from '../../input/field-value.js';
import { modelVector, type Vector } from '../../corpus/vector.js';
import { unknownChoice, UsageError } from '../../errors.js';
import { memoized } from '../../memoized.js';
import type { Values } from '../../reference/answer.js';
import { suiteOfId, vectorId } from '../../suites/id.js';
import type { Suite } from '../../suites/suite.js';
import { describeShape, formatValue, readInput, sameValue } from '../../suites/values.js';
import { inputOfId } from '../selection/input-of-id.js';
import { misspeltInputError, requireNoMisspeltInput } from './misspelt-inputs.js';
import { givenInput } from './row-input.js';
import { idOf, isSuiteName, type Row } from './row.js';

/** Finds the vector that a row answers. */
export interface Matcher {
  /** Undefined for a row of a suite that `--suite` leaves out. */
  readonly suiteOf: (row: Row, file: string) => Suite | undefined;
  readonly vectorOf: (row: Row, suite: Suite) => Vector;
  readonly isFrozen: (vector: Vector) => boolean;
}

const requireSameInput = (row: Row, vector: Vector, given: Values): void => {
  for (const name in given) {
    const [value, own] = [given[name], vector.input[name]];
    if (value === undefined || sameValue(value, own)) continue;
    const says = `the id ${vector.id} says ${own === undefined ? 'that it is absent' : formatValue(own)}`;
    throw new UsageError(
      `${row.place(name)}: the row says ${formatValue(value)}, but ${says}; correct or clear the id`,
    );
  }
};

const completeInput = (row: Row, suite: Suite, given: Values | undefined): Values => {
  if (!given) {
    const id = row.meta('id');
    const got = id === undefined || id === '' ? 'neither' : `only the id ${JSON.stringify(id).slice(0, 80)}`;
    throw new UsageError(
      `${row.place()}: expected the inputs of ${suite.name}, or an id that requests printed, got ${got}`,
    );
  }
  for (const name in suite.input) {
    const field = suite.input[name];
    if (!field || name in given || field.optional || field.default !== undefined) continue;
    const misspelt = row.possibleInputs(suite).find((each) => each.field === name);
    if (misspelt) throw misspeltInputError(row, misspelt);
    throw new UsageError(`${row.place(name)}: the input is missing; expected ${describeShape(field.shape)}`);
  }
  return readInput(suite, given);
};

/** `pdsch-grant` for `out/acme.pdsch-grant.csv`. */
const suiteOfFile = (file: string): string | undefined => {
  const named = basename(file)
    .split(/[^\da-z-]/i)
    .filter(isSuiteName);
  return named.length === 1 ? named[0] : undefined;
};

export const createMatcher = (corpus: Corpus, suites: readonly Suite[], areSuitesNamed: boolean): Matcher => {
  const chosen = new Map(suites.map((suite) => [suite.name, suite]));
  const vectorsById = memoized((suite: string) => new Map(corpus.vectors(suite).map((vector) => [vector.id, vector])));
  const frozenVector = (suite: string, id: string): Vector | undefined => vectorsById(suite).get(id);

  const suiteOf: Matcher['suiteOf'] = (row, file) => {
    const [id, stated] = [idOf(row), row.meta('suite')];
    const name = id === undefined ? stated : suiteOfId(id);
    const isNamed =
      typeof name === 'string' && !isBlank(name) && (isSuiteName(name) || !row.isFromCsv || !areSuitesNamed);
    if (isNamed) {
      if (chosen.has(name) || (areSuitesNamed && isSuiteName(name))) return chosen.get(name);
      const { release, suites: choices } = corpus.manifest;
      const unknown = unknownChoice(
        `${release} suite`,
        name.slice(0, 80),
        choices.map((suite) => suite.name),
      );
      throw new UsageError(`${row.place()}: ${unknown.message}`);
    }
    if (suites.length === 1) return suites[0];
    const ofFile = suiteOfFile(file);
    if (ofFile !== undefined && (chosen.has(ofFile) || areSuitesNamed)) return chosen.get(ofFile);
    throw new UsageError(
      `${row.place()}: the row names no suite, nor does the file's name; give one --suite, from ${[...chosen.keys()].join(', ')}`,
    );
  };

  const byId = (row: Row, suite: Suite, id: string): Vector => {
    const vector = frozenVector(suite.name, id);
    if (vector) return vector;
    const input = inputOfId(suite, id);
    if (input) return modelVector(corpus.release, suite, input);
    throw new UsageError(
      `${row.place('id')}: no input of ${suite.name} has the id ${JSON.stringify(id.slice(0, 200))}`,
    );
  };

  const vectorOf: Matcher['vectorOf'] = (row, suite) => {
    const [id, given, possibleInputs] = [idOf(row), givenInput(row, suite), row.possibleInputs(suite)];
    if (id === undefined) {
      const input = completeInput(row, suite, given);
      const vector = frozenVector(suite.name, vectorId(suite, input)) ?? modelVector(corpus.release, suite, input);
      if (possibleInputs.length > 0)
        requireNoMisspeltInput(row, possibleInputs, { release: corpus.release, suite, vector });
      return vector;
    }
    const vector = byId(row, suite, id);
    if (given) requireSameInput(row, vector, given);
    return vector;
  };

  return { suiteOf, vectorOf, isFrozen: ({ suite, id }) => frozenVector(suite, id) !== undefined };
};
