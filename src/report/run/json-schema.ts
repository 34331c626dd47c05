import type { FromSchema } from 'json-schema-to-ts';
import { reportFormatVersion } from './overview.js';

const text = { type: 'string' } as const;
const texts = { type: 'array', items: text } as const;
const count = { type: 'integer', minimum: 0 } as const;
const kind = { enum: ['wrong-output', 'rejected-valid', 'accepted-invalid', 'missing', 'error'] } as const;

const counts = {
  type: 'object',
  description: 'The other five add up to total.',
  properties: { total: count, passed: count, failed: count, errors: count, unsupported: count, known: count },
  required: ['total', 'passed', 'failed', 'errors', 'unsupported', 'known'],
} as const;

const settings = { type: 'array', items: { type: ['integer', 'boolean', 'string', 'null'] } } as const;

const shared = {
  type: 'array',
  description:
    'What the inputs share: a field or trait with its values (null for absent), the values it avoids, or its bounds.',
  items: {
    type: 'object',
    properties: {
      name: text,
      values: settings,
      except: settings,
      minimum: { type: 'integer' },
      maximum: { type: 'integer' },
    },
    required: ['name'],
  },
} as const;

const finding = {
  type: 'object',
  properties: {
    title: text,
    suite: text,
    kind,
    count,
    valid: count,
    invalid: count,
    cause: { ...text, description: 'For errors: the signal, the exit code or the message.' },
    fields: texts,
    shared,
    hints: {
      type: 'array',
      items: {
        type: 'object',
        properties: { name: text, message: text, count, of: { ...count, description: 'The failures examined.' } },
        required: ['name', 'message', 'count', 'of'],
      },
    },
    groups: {
      type: 'array',
      description: 'By table for valid vectors, and by rule for invalid ones.',
      items: {
        type: 'object',
        properties: { clause: text, table: text, row: text, rule: text, count, compared: count, shared },
        required: ['count', 'shared'],
      },
    },
  },
  required: ['title', 'suite', 'kind', 'count', 'valid', 'invalid', 'fields', 'shared', 'hints', 'groups'],
} as const;

const answered = { type: 'object', properties: { output: { type: 'object' } }, required: ['output'] } as const;

const rejected = {
  type: 'object',
  properties: { rejected: { const: true }, rule: text },
  required: ['rejected', 'rule'],
} as const;
const citation = {
  type: 'object',
  properties: { clause: text, table: text, row: text },
  required: ['clause'],
} as const;

const failure = {
  type: 'object',
  properties: {
    id: text,
    suite: text,
    kind,
    finding: { ...count, description: 'An index into findings.' },
    input: { type: 'object' },
    expected: { anyOf: [answered, rejected] },
    alternatives: {
      type: 'array',
      description: 'The other answers that would have passed, each with the readings of the text that give it.',
      items: { type: 'object', properties: { readings: texts }, required: ['readings'], anyOf: [answered, rejected] },
    },
    actual: {
      description: 'Null where there was no answer.',
      anyOf: [
        answered,
        { type: 'object', properties: { rejected: { const: true } }, required: ['rejected'] },
        {
          type: 'object',
          properties: { error: text, signal: text, exitCode: { type: 'integer' }, stderr: text },
          required: ['error'],
        },
        { type: 'null' },
      ],
    },
    fields: { ...texts, description: 'The output fields that differ.' },
    compared: { ...texts, description: 'The output fields that were compared, where that is not all of them.' },
    source: citation,
    sources: {
      type: 'object',
      description: 'By output field, where it is not source.',
      additionalProperties: citation,
    },
    related: texts,
    flags: texts,
    location: text,
    replay: text,
  },
  required: ['id', 'suite', 'kind', 'finding', 'input', 'expected', 'actual', 'fields', 'source'],
} as const;

export const reportSchema = {
  title: 'report.json',
  description: 'The result of run or check. Later versions may add members.',
  type: 'object',
  properties: {
    formatVersion: { const: reportFormatVersion },
    toolVersion: text,
    verdict: { enum: ['conforms', 'fails', 'inconclusive'] },
    implementation: { type: 'object', properties: { name: text, version: text }, required: ['name'] },
    corpus: {
      type: 'object',
      properties: {
        release: text,
        normative: { type: 'boolean' },
        corpusVersion: text,
        sha256: text,
        specifications: { type: 'object', additionalProperties: text },
      },
      required: ['release', 'normative', 'corpusVersion', 'sha256', 'specifications'],
    },
    selection: { ...texts, description: 'The options that narrowed the run.' },
    summary: counts,
    valid: counts,
    invalid: counts,
    stopped: {
      type: 'object',
      description: 'Present if the run ended early. The vectors not run are in no count.',
      properties: { reason: text, notRun: count },
      required: ['reason', 'notRun'],
    },
    notices: texts,
    durationMs: count,
    staleEntries: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          entry: text,
          line: count,
          reason: { enum: ['now-passes', 'matches-nothing', 'fails-differently'] },
        },
        required: ['entry', 'line', 'reason'],
      },
    },
    tables: {
      type: 'array',
      items: {
        type: 'object',
        properties: { suite: text, clause: text, table: text, valid: counts, invalid: counts },
        required: ['suite', 'clause', 'valid', 'invalid'],
      },
    },
    findings: { type: 'array', items: finding },
    failures: { type: 'array', description: 'Failed vectors and errors, without the known ones.', items: failure },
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
