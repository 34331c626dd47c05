// Unpacks each release's pack with the system's tools, reads its exports back with gcc, g++ and Icarus Verilog, and
// compares them with the vectors.
// Usage: npx tsx test/end-to-end/pack.ts [RELEASE…]
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openCorpus } from '../../src/corpus/corpus.js';
import { releaseNames } from '../../src/corpus/load-release.js';
import type { Vector } from '../../src/corpus/vector.js';
import { formatCitation, isRejected, type Values } from '../../src/reference/answer.js';
import type { FieldSet } from '../../src/suites/field.js';
import { findSuite } from '../../src/suites/registry.js';
import { formatValue } from '../../src/suites/values.js';
import { cReadBack } from './support/read-back-c.js';
import { verilogReadBack } from './support/read-back-verilog.js';
import { dmrs, exec, step } from './support/steps.js';

const warnings = ['-Wall', '-Wextra', '-pedantic', '-Werror'];
const compilers = [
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

const unpack = (folder: string, release: string): string => {
  for (const out of ['pack.tar.gz', 'pack.zip']) exec(folder, dmrs('pack', '--release', release, '--out', out));
  exec(folder, ['tar', '-xzf', 'pack.tar.gz', '--one-top-level=tar']);
  exec(folder, ['unzip', '-q', 'pack.zip', '-d', 'zip']);
  exec(folder, ['diff', '-r', 'tar', 'zip']);
  const [top = '', ...others] = readdirSync(join(folder, 'tar'));
  assert.deepEqual(others, []);
  return join(folder, 'tar', top);
};

/** The guide's examples compile as they are printed. */
const checkGuide = (pack: string): void => {
  const guide = readFileSync(join(pack, 'README.md'), 'utf8');
  for (const language of ['c', 'systemverilog']) {
    const example = guide.split(`\`\`\`${language}\n`)[1]?.split('```')[0];
    assert(example, `the guide has no ${language} example`);
    writeFileSync(join(pack, `guide.${language}`), example);
  }
  for (const compiler of compilers) exec(pack, [...compiler, '-Ic', '-c', 'guide.c']);
  exec(pack, ['iverilog', '-g2012', '-Ireadmemh', '-o', 'guide.vvp', 'guide.systemverilog']);
  assert.equal(exec(pack, ['vvp', 'guide.vvp']).stdout, '');
};

const checkRelease = (folder: string, release: string): string => {
  const pack = unpack(folder, release);
  exec(pack, ['sha256sum', '--strict', '-c', 'SHA256SUMS']);
  exec(pack, dmrs('validate', '.'));
  checkGuide(pack);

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

const named = process.argv.slice(2);
for (const release of named.length > 0 ? named : releaseNames())
  step(release, (folder) => checkRelease(folder, release));
