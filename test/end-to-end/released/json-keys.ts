// Every key that a released version printed with `--format json` keeps its place and its type.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src/corpus/paths.js';
import { isObject } from '../../../src/suites/values.js';
import { exec } from '../support/steps.js';
import { commandAt, isAtLeast, type Released } from './build.js';
import { requireKept } from './require-kept.js';
import { wrongAnswers } from './stored-files.js';

type Call = readonly [status: number, ...args: string[]];

/** `failures[].id: string`, for each value in a document. */
const keyPaths = (value: unknown, path: string): string[] => {
  // A group has `shared` conditions only if they differ from its finding's, so both count as one key.
  const listed = path.replace('.groups[].shared', '.shared');
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => keyPaths(item, `${listed}[]`))];
  if (isObject(value)) return Object.entries(value).flatMap(([key, item]) => keyPaths(item, `${path}.${key}`));
  return [`${path}: ${typeof value}`];
};

const callsOf = (released: Released, root: string, specs: string): Call[] => {
  const ports = ['--release', 'rel16', '--suite', 'pdsch-antenna-ports'];
  const module = ['--module', join(released.root, 'adapters/javascript/module.js')];
  const calls: Call[] = [
    [0, 'run', ...ports, ...module],
    [1, 'check', ...ports, 'answers.jsonl'],
    [0, 'query', 'pdsch-antenna-ports', 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=11'],
    [0, 'query', 'pdsch-antenna-ports', 'dmrsType=1', 'maxLength=1', 'codewords=1', 'value=12'],
    [0, 'list'],
    [0, 'list', '--suite', 'pdsch-grant'],
    [0, 'validate', join(root, 'vectors/lte')],
    [1, 'diff', 'rel15', 'rel16'],
    [1, 'lint', 'draft-rel15'],
    [0, 'import', join(specs, '38212-v19.3.0.docx'), '--out', 'imported'],
    [0, 'pack', '--release', 'lte', '--out', 'lte.zip'],
  ];
  if (!isAtLeast(released, '1.1.0')) return calls;
  const explain = ['explain', join(released.root, 'examples/rrc-setup.txt'), 'typeAPosition=2'];
  return [
    ...calls,
    [0, ...explain],
    [0, ...explain, 'dciFormat=1_1', 'timeDomain=0', 'antennaPorts=9'],
    [1, ...explain, 'dciFormat=1_1', 'timeDomain=0', 'antennaPorts=12'],
    [0, 'run', ...ports, ...module, '--shard', '1/2', '--out', 'shard-1'],
    [0, 'run', ...ports, ...module, '--shard', '2/2', '--out', 'shard-2'],
    [0, 'merge', 'shard-1', 'shard-2'],
  ];
};

/** This version's keys by command line, since most calls are the same for every released version. */
const currentKeys = new Map<string, string[]>();

export const checkJsonKeys = (released: Released, folder: string, specs: string): string => {
  const count = requireKept(released, (root) => {
    const workFolder = mkdtempSync(join(folder, 'version-'));
    writeFileSync(join(workFolder, 'answers.jsonl'), wrongAnswers);
    const known = root === packageRoot ? currentKeys : new Map<string, string[]>();
    return callsOf(released, root, specs).flatMap(([status, ...args]) => {
      const command = commandAt(root, ...args, '--format', 'json');
      const keys =
        known.get(args.join()) ?? keyPaths(JSON.parse(exec(workFolder, command, status).stdout), args[0] ?? '');
      known.set(args.join(), keys);
      return keys;
    });
  });
  return `${count} keys keep their place and type`;
};
