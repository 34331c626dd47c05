import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openCorpus } from '../../../src/corpus/corpus.js';
import type { Vector } from '../../../src/corpus/vector.js';
import { formatCitation, isRejected, type Values } from '../../../src/reference/answer.js';
import type { FieldSet } from '../../../src/suites/field.js';
import { findSuite } from '../../../src/suites/registry.js';
import { formatValue } from '../../../src/suites/values.js';
import { cReadBack } from '../support/read-back-c.js';
import { verilogReadBack } from '../support/read-back-verilog.js';
import { exec } from '../support/steps.js';

const warnings = ['-Wall', '-Wextra', '-pedantic', '-Werror'];
export const compilers = [
  ['gcc', '-x', 'c', '-std=c99', ...warnings],
  ['g++', '-x', 'c++', '-std=c++11', ...warnings],
];

const fieldsText = (fields: FieldSet, values: Values): string =>
  Object.keys(fields)
    .map((name) => (values[name] === undefined ? '' : ` ${name}=${formatValue(values[name])}`))
    .join('');

const outputText = (vector: Vector): string =>
  isRejected(vector) ? ' rejected' : fieldsText(findSuite(vector.suite).output, vector.output);

const vectorText = (vector: Vector): string =>
  `${fieldsText(findSuite(vector.suite).input, vector.input)} ->${outputText(vector)}`;

const cLines = (vectors: readonly Vector[]): string[] => {
  let last: string | undefined;
  return vectors.map((vector) => {
    const line = `${vector.id}|${formatCitation(vector.source)}|${vectorText(vector)}`;
    if (isRejected(vector)) return `${line}|${vector.rule}`;
    const same = last === outputText(vector);
    last = outputText(vector);
    return `${line}|${same ? 'same' : 'other'}`;
  });
};

const requireLines = (reader: string, printed: string, expected: readonly string[]): void => {
  const lines = printed.split('\n');
  for (const [index, line] of [...expected, ''].entries()) {
    assert(lines[index] === line, `${reader}, line ${index + 1}: expected "${line}", got "${lines[index]}"`);
  }
};

/** Reads every vector back from the exports, and compares each field with the release's. */
export const checkReadBack = (pack: string, release: string): string => {
  const corpus = openCorpus(release);
  const suites = corpus.manifest.suites.map(({ name }) => findSuite(name));
  const vectors = suites.map(({ name }) => corpus.vectors(name));
  writeFileSync(join(pack, 'read-back.c'), cReadBack(suites));
  for (const compiler of compilers) {
    exec(pack, [...compiler, '-Ic', '-o', 'read-back', 'read-back.c']);
    requireLines(compiler.join(' '), exec(pack, ['./read-back']).stdout, vectors.flatMap(cLines));
  }
  writeFileSync(join(pack, 'read-back.sv'), verilogReadBack(suites));
  exec(pack, ['iverilog', '-g2012', '-Ireadmemh', '-o', 'read-back.vvp', 'read-back.sv']);
  requireLines('Icarus', exec(pack, ['vvp', 'read-back.vvp']).stdout, vectors.flat().map(vectorText));
  return `${vectors.flat().length} vectors of ${suites.length} suites read back by gcc, g++ and Icarus`;
};
