// The part of report.json's schema that describes findings and failures.
import { arrayOf, count, objectOf, text, texts } from '../../corpus/json-schema.js';

const kind = { enum: ['wrong-output', 'rejected-valid', 'accepted-invalid', 'missing', 'error'] } as const;

const settings = arrayOf({ type: ['integer', 'boolean', 'string', 'null'] });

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

export const finding = objectOf(
  {
    title: text,
    suite: text,
    kind,
    count,
    valid: count,
    invalid: count,
    cause: { ...text, description: 'For errors: the signal, the exit code or the message.' },
    fields: texts,
    shared,
    passing: {
      ...count,
      description: 'Right answers that fit shared, though the mistake should have made them wrong.',
    },
    unaffected: { ...count, description: 'Right answers that fit shared, and that the mistake does not change.' },
    hints: arrayOf(
      objectOf({ name: text, message: text, count, of: { ...count, description: 'The failures examined.' } }),
    ),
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
  'cause',
  'passing',
  'unaffected',
);

const answered = objectOf({ output: { type: 'object' } });

const rejected = objectOf({ rejected: { const: true }, rule: text });
const citation = {
  type: 'object',
  properties: { clause: text, table: text, row: text },
  required: ['clause'],
} as const;

export const failure = objectOf(
  {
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
        objectOf({ rejected: { const: true } }),
        {
          type: 'object',
          properties: { error: text, signal: text, exitCode: { type: 'integer' }, stderr: text },
          required: ['error'],
        },
        objectOf({ unsupported: { const: true } }),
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
    grid: { type: 'object', description: 'For a resource grid, the first cell that differs.' },
  },
  'alternatives',
  'compared',
  'sources',
  'related',
  'flags',
  'location',
  'replay',
  'grid',
);
