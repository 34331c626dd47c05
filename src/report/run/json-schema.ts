import type { FromSchema } from 'json-schema-to-ts';
import { arrayOf, count, objectOf, text, texts } from '../../corpus/json-schema.js';
import { failure, finding } from './json-schema-failures.js';
import { reportFormatVersion } from './overview.js';
import { invalidInputVerdicts, requiredVerdicts } from './verdicts.js';

const counts = {
  ...objectOf({ total: count, passed: count, failed: count, errors: count, unsupported: count, known: count }),
  description: 'The other five add up to total.',
} as const;

const share = {
  ...objectOf({ selected: count, answered: count, answeredInFull: count }),
  description: 'An answer is an output or a rejection, right or wrong. It is in full if no selected output is lacking.',
} as const;

const coverage = {
  type: 'object',
  description: 'Here selected includes the vectors with no row and those not run. Unless complete, the run is partial.',
  properties: {
    complete: { type: 'boolean' },
    ...share.properties,
    valid: share,
    invalid: share,
    outputsNotCompared: { type: 'object', description: 'By suite.', additionalProperties: texts },
  },
  required: ['complete', ...share.required, 'valid', 'invalid', 'outputsNotCompared'],
} as const;

const inputGap = {
  ...objectOf(
    {
      suite: text,
      input: text,
      value: { description: 'The value, or an item of a list.' },
      beyond: { ...text, description: 'In place of a value outside a range, such as "above 106".' },
      vectors: { ...count, description: 'How many need it. A vector counts under each of its gaps.' },
    },
    'value',
    'beyond',
  ),
  description: 'An input or a value that is not declared. With neither value nor beyond, the input is not read.',
} as const;

const reading = {
  ...objectOf(
    {
      reading: text,
      version: { ...text, description: 'The later version of the text that gives the other answer.' },
      follows: { enum: ['main', 'other', 'both'] },
      main: count,
      other: count,
      examples: { type: 'object', properties: { main: text, other: text } },
    },
    'version',
  ),
  description: 'How the implementation reads an open point, with the passes that show each way.',
} as const;

const settled = objectOf(
  {
    suite: text,
    table: text,
    status: { enum: ['passed', 'unsupported', 'known'] },
    readings: texts,
    ids: texts,
  },
  'table',
  'readings',
);

const named = objectOf({ name: text, version: text }, 'version');

const record = {
  ...objectOf(
    {
      date: { ...text, description: 'When the job started, in UTC.' },
      device: { ...named, description: 'As --device and --device-version give it.' },
      answers: {
        type: 'array',
        description: 'The files that check read, or the one that run --save-answers writes, saved or not.',
        items: objectOf({ file: text, sha256: text }, 'file'),
      },
      knownFailures: {
        ...objectOf({ file: text, sha256: text, updated: { type: 'boolean' } }),
        description: 'The hash is of the entries as they were read, without comments.',
      },
    },
    'device',
    'knownFailures',
  ),
  description: 'What a test report needs to identify the job. Versions 1.0.0 and 1.1.0 wrote none.',
} as const;

export const reportSchema = {
  title: 'report.json',
  description:
    'The result of run, check or merge. Later versions may add members; 1.0.0 wrote no verdicts, coverage or readings.',
  type: 'object',
  properties: {
    formatVersion: { const: reportFormatVersion },
    toolVersion: text,
    verdict: { enum: ['conforms', 'fails', 'inconclusive'] },
    verdicts: {
      ...objectOf({ required: { enum: requiredVerdicts }, invalidInputs: { enum: invalidInputVerdicts } }),
      description: 'On what the specification requires, and on the invalid inputs that it leaves open.',
    },
    inconclusive: { ...text, description: 'Why the run proves nothing.' },
    shortfall: { ...text, description: 'Why --complete fails the run.' },
    unrepeatedCrashes: { ...count, description: 'Crashes that a retry hid. More than one fails the run.' },
    record,
    implementation: named,
    corpus: objectOf({
      release: text,
      normative: { type: 'boolean' },
      corpusVersion: text,
      sha256: text,
      specifications: { type: 'object', additionalProperties: text },
    }),
    selection: { ...texts, description: 'The options that narrowed the run.' },
    shard: objectOf(
      { index: count, count, vectors: { ...count, description: 'In all the shards together.' } },
      'vectors',
    ),
    summary: counts,
    coverage,
    inputGaps: { type: 'array', description: 'The costliest first.', items: inputGap },
    readings: arrayOf(reading),
    valid: counts,
    invalid: counts,
    stopped: {
      ...objectOf({ reason: text, notRun: count }),
      description: 'Present if the run ended early. The vectors not run are in no count.',
    },
    notices: texts,
    durationMs: count,
    staleEntries: arrayOf(
      objectOf({
        entry: text,
        line: count,
        reason: { enum: ['now-passes', 'matches-nothing', 'fails-differently', 'now-supported'] },
      }),
    ),
    tables: arrayOf(
      objectOf(
        {
          suite: text,
          clause: text,
          table: text,
          valid: counts,
          invalid: counts,
          coverage: objectOf({ valid: share, invalid: share }),
        },
        'table',
        'coverage',
      ),
    ),
    findings: arrayOf(finding),
    failures: { type: 'array', description: 'Failed vectors and errors, without the known ones.', items: failure },
    settled: { type: 'array', description: 'In the report of a shard: the other vectors, for merge.', items: settled },
  },
  required: [
    'formatVersion',
    'toolVersion',
    'verdict',
    'implementation',
    'corpus',
    'selection',
    'summary',
    'valid',
    'invalid',
    'notices',
    'durationMs',
    'staleEntries',
    'tables',
    'findings',
    'failures',
  ],
} as const;

export type Report = FromSchema<typeof reportSchema>;
