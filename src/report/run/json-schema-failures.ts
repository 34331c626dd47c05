// The part of report.json's schema that describes findings and failures.
export const text = { type: 'string' } as const;
export const texts = { type: 'array', items: text } as const;
export const count = { type: 'integer', minimum: 0 } as const;
const kind = { enum: ['wrong-output', 'rejected-valid', 'accepted-invalid', 'missing', 'error'] } as const;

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

export const finding = {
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
    passing: { ...count, description: 'Right answers that fit shared, though the mistake should have spoilt them.' },
    unaffected: { ...count, description: 'Right answers that fit shared, and that the mistake does not change.' },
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

export const failure = {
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
        { type: 'object', properties: { unsupported: { const: true } }, required: ['unsupported'] },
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
  required: ['id', 'suite', 'kind', 'finding', 'input', 'expected', 'actual', 'fields', 'source'],
} as const;
