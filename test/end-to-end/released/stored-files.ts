// What a released version wrote opens in this one.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { readManifest } from '../../../src/corpus/manifest.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import type { Counts } from '../../../src/harness/grading/result.js';
import { dmrs, exec } from '../support/steps.js';
import { commandAt, isAtLeast, type Released } from './build.js';

const suite = 'pdsch-antenna-ports';

/** TS 38.212 Table 7.3.1.2.2-1: value 0 is right, value 11 is ports 0 and 2, and value 12 is reserved. */
export const wrongAnswers = [
  [0, { cdmGroupsWithoutData: 1, ports: [0], frontLoadSymbols: 1 }],
  [11, { cdmGroupsWithoutData: 2, ports: [0, 3], frontLoadSymbols: 1 }],
  [12, { cdmGroupsWithoutData: 2, ports: [0], frontLoadSymbols: 1 }],
]
  .map(
    ([value, output]) => `${JSON.stringify({ input: { dmrsType: 1, maxLength: 1, codewords: 1, value }, output })}\n`,
  )
  .join('');

const summaryOf = (folder: string, command: readonly string[], status = 0): Counts =>
  (JSON.parse(exec(folder, command, status).stdout) as { summary: Counts }).summary;

const ports = ['--release', 'rel16', '--suite', suite];

/** An adapter for one table, which calls the rest unsupported. */
const moduleOf = ({ root }: Released): string[] => ['--module', join(root, 'adapters/javascript/module.js')];

/** Runs a stored corpus against the released model of that corpus. Returns the number of its vectors. */
export const requireAllPass = ({ root }: Released, folder: string, corpus: string): number => {
  const serve = commandAt(root, 'serve', '--release', corpus);
  const { count } = readManifest(resolve(folder, corpus));
  const { total, passed } = summaryOf(folder, dmrs('run', '--release', corpus, '--format', 'json', '--', ...serve));
  assert.deepEqual({ total, passed }, { total: count, passed: count });
  return count;
};

export const checkImport = (released: Released, folder: string, specs: string): string => {
  const numbers = isAtLeast(released, '1.1.0') ? [38211, 38212, 38214] : [38212];
  const documents = numbers.map((number) => join(specs, `${number}-v19.3.0.docx`));
  exec(folder, commandAt(released.root, 'import', ...documents, '--out', 'imported'));
  exec(folder, dmrs('validate', './imported'));
  exec(folder, dmrs('diff', './imported', 'rel19', '--suite', suite));
  return `it validates, equals rel19, and its ${requireAllPass(released, folder, './imported')} vectors run`;
};

export const checkDraft = ({ root }: Released, folder: string): string => {
  cpSync(join(root, 'docs/examples/second-pair'), join(folder, 'draft'), { recursive: true });
  const diff = ['diff', 'rel16', './draft', '--suite', suite, '--format', 'json'];
  const changesOf = (command: readonly string[]): unknown[] =>
    (JSON.parse(exec(folder, command, 1).stdout) as { changes: { kind: string; id: string }[] }).changes.map(
      ({ kind, id }) => [kind, id],
    );
  const changes = changesOf(dmrs(...diff));
  assert.deepEqual(changes, changesOf(commandAt(root, ...diff)));
  return `both versions find the same changes (${changes.length})`;
};

export const checkAnswerFiles = (released: Released, folder: string): string => {
  const { root } = released;
  const printed = (...args: string[]): string => exec(folder, commandAt(root, ...args)).stdout;
  writeFileSync(join(folder, 'blank.csv'), printed('requests', ...ports, '--format', 'csv'));
  writeFileSync(join(folder, 'requests.jsonl'), printed('requests', ...ports, '--format', 'jsonl'));
  exec(folder, [
    'sh',
    '-c',
    '"$@" <requests.jsonl >replies.jsonl',
    'sh',
    ...commandAt(root, 'serve', '--release', 'rel16'),
  ]);
  const files: [status: number, file: string][] = [
    [1, 'blank.csv'],
    [0, 'replies.jsonl'],
    [0, join(root, `vectors/rel16/${suite}.csv`)],
  ];
  if (isAtLeast(released, '1.1.0')) {
    printed('run', ...ports, ...moduleOf(released), '--save-answers', 'saved.jsonl');
    files.push([0, 'saved.jsonl']);
  }
  for (const [status, file] of files) {
    const check = ['check', ...ports, '--format', 'json', file];
    assert.deepEqual(
      summaryOf(folder, dmrs(...check), status),
      summaryOf(folder, commandAt(root, ...check), status),
      file,
    );
  }
  return `both versions count ${files.length} files alike`;
};

/** Format version 2 also lists what is unsupported, and anything else that goes unanswered then fails. */
const requireUnsupportedKept = (released: Released, folder: string): void => {
  const path = join(folder, 'unsupported.txt');
  const run = ['run', '--release', 'rel16', '--known-failures', path, ...moduleOf(released)];
  exec(folder, commandAt(released.root, ...run, '--update-known-failures'));
  const text = readFileSync(path, 'utf8');
  assert.match(text, /format version 2\n/);
  // The file was written for the whole release, which may have more suites by now.
  exec(folder, dmrs(...run));
  assert.equal(readFileSync(path, 'utf8'), text);
  writeFileSync(path, text.replace(/^pusch-antenna-ports\/\* unsupported\n/m, ''));
  exec(folder, dmrs(...run), 1);
};

export const checkKnownFailures = (released: Released, folder: string): string => {
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers);
  const check = ['check', ...ports, 'answers.jsonl', '--known-failures', 'known.txt'];
  exec(folder, commandAt(released.root, ...check, '--update-known-failures'));
  const { passed, known } = summaryOf(folder, dmrs(...check, '--format', 'json'));
  assert.deepEqual({ passed, known }, { passed: 1, known: 2 });
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers.replace('[0,3]', '[0,2]'));
  exec(folder, dmrs(...check), 1);
  if (isAtLeast(released, '1.1.0')) requireUnsupportedKept(released, folder);
  return 'its entries are known, and one that now passes fails the run';
};

export const checkReport = (released: Released, folder: string): string => {
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers);
  const check = commandAt(released.root, 'check', ...ports, 'answers.jsonl', '--format', 'json');
  const schema = JSON.parse(readFileSync(join(packageRoot, 'schemas/report.schema.json'), 'utf8')) as object;
  const validate = new Ajv2020({ strict: false }).compile(schema);
  assert(validate(JSON.parse(exec(folder, check, 1).stdout)), JSON.stringify(validate.errors));
  if (!isAtLeast(released, '1.1.0')) return "it fits today's schema";

  const run = commandAt(released.root, 'run', ...ports, ...moduleOf(released));
  for (const shard of ['1', '2']) exec(folder, [...run, '--shard', `${shard}/2`, '--out', shard]);
  const merged = summaryOf(folder, dmrs('merge', '1', '2', '--format', 'json'));
  assert.deepEqual(merged, summaryOf(folder, [...run, '--format', 'json']));
  return "it fits today's schema, and shards merge into the counts of a whole run";
};
