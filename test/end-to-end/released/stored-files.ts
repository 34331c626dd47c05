// What the released version wrote opens in this one.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { packageRoot } from '../../../src/corpus/paths.js';
import type { Counts } from '../../../src/harness/grading/result.js';
import { dmrs, exec } from '../support/steps.js';
import { commandAt } from './build.js';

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

const summaryOf = (folder: string, command: readonly string[]): Counts =>
  (JSON.parse(exec(folder, command).stdout) as { summary: Counts }).summary;

/** Both versions run the folder against the released model of that folder, and must count alike. */
const requireSameRun = (released: string, folder: string, corpus: string): number => {
  const run = [
    'run',
    '--release',
    corpus,
    '--format',
    'json',
    '--',
    ...commandAt(released, 'serve', '--release', corpus),
  ];
  const now = summaryOf(folder, dmrs(...run));
  assert.deepEqual(now, summaryOf(folder, commandAt(released, ...run)));
  return now.passed;
};

export const checkPack = (released: string, folder: string): string => {
  exec(folder, commandAt(released, 'pack', '--release', 'rel18', '--out', 'pack.tar.gz'));
  exec(folder, ['tar', '-xf', 'pack.tar.gz']);
  const pack = join(folder, readdirSync(folder).find((name) => name !== 'pack.tar.gz') ?? '');
  exec(folder, dmrs('validate', pack));
  exec(folder, dmrs('query', suite, 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=11', '--release', pack));
  exec(folder, dmrs('pack', '--release', pack, '--out', 'again.zip'));
  return `it validates, packs again, and its ${requireSameRun(released, folder, pack)} vectors run`;
};

export const checkImport = (released: string, folder: string, document: string): string => {
  exec(folder, commandAt(released, 'import', document, '--out', 'imported'));
  exec(folder, dmrs('validate', './imported'));
  exec(folder, dmrs('diff', './imported', 'rel19', '--suite', suite));
  return `it validates, equals rel19, and its ${requireSameRun(released, folder, './imported')} vectors run`;
};

export const checkDraft = (released: string, folder: string): string => {
  cpSync(join(released, 'docs/examples/second-pair'), join(folder, 'draft'), { recursive: true });
  const diff = ['diff', 'rel16', './draft', '--suite', suite, '--format', 'json'];
  const changesOf = (command: readonly string[]): unknown[] =>
    (JSON.parse(exec(folder, command, 1).stdout) as { changes: { kind: string; id: string }[] }).changes.map(
      ({ kind, id }) => [kind, id],
    );
  const changes = changesOf(dmrs(...diff));
  assert.deepEqual(changes, changesOf(commandAt(released, ...diff)));
  return `both versions find the same changes (${changes.length})`;
};

export const checkKnownFailures = (released: string, folder: string): string => {
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers);
  const check = ['check', '--release', 'rel16', '--suite', suite, 'answers.jsonl', '--known-failures', 'known.txt'];
  exec(folder, commandAt(released, ...check, '--update-known-failures'));
  const { passed, known } = summaryOf(folder, dmrs(...check, '--format', 'json'));
  assert.deepEqual({ passed, known }, { passed: 1, known: 2 });
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers.replace('[0,3]', '[0,2]'));
  exec(folder, dmrs(...check), 1);
  return 'its entries are known, and one that now passes fails the run';
};

export const checkReport = (released: string, folder: string): string => {
  writeFileSync(join(folder, 'answers.jsonl'), wrongAnswers);
  const check = ['check', '--release', 'rel16', '--suite', suite, 'answers.jsonl', '--format', 'json'];
  const schema = JSON.parse(readFileSync(join(packageRoot, 'schemas/report.schema.json'), 'utf8')) as object;
  const validate = new Ajv2020({ strict: false }).compile(schema);
  const report: unknown = JSON.parse(exec(folder, commandAt(released, ...check), 1).stdout);
  assert(validate(report), JSON.stringify(validate.errors));
  return "it fits today's schema";
};
