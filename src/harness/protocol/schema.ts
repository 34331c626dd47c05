import { arrayOf, objectOf } from '../../corpus/json-schema.js';
import { protocolVersion } from './messages.js';

const id = {
  type: ['integer', 'string'],
  description: 'A number from `run`, or the id of the vector from `requests`. The reply repeats it.',
} as const;

const choice = {
  anyOf: [
    ...['integer', 'string', 'boolean', 'array'].map((type) => ({ type })),
    {
      type: 'object',
      description: 'A range, with both ends. For a list input it bounds each item, and maxItems bounds the length.',
      properties: { min: { type: 'integer' }, max: { type: 'integer' }, maxItems: { type: 'integer' } },
      additionalProperties: false,
    },
  ],
} as const;

const inputs = {
  type: 'object',
  description:
    'By suite, the inputs that the adapter reads besides the required ones. A vector that needs another is not asked.',
  additionalProperties: {
    anyOf: [
      arrayOf({ type: 'string' }),
      {
        type: 'object',
        description: 'By input, the values that it takes: a list of values and ranges, a range, or true for any.',
        additionalProperties: choice,
      },
    ],
  },
} as const;

const replyWith = (key: string, value: object): object => ({ properties: { [key]: value }, required: [key] });

export const protocolSchema = {
  title: `Adapter protocol, version ${protocolVersion}`,
  description: 'One line on the standard input or output of an adapter. Readers ignore keys that they do not know.',
  anyOf: [
    { $ref: '#/$defs/harnessHello' },
    { $ref: '#/$defs/adapterHello' },
    { $ref: '#/$defs/request' },
    { $ref: '#/$defs/reply' },
    { $ref: '#/$defs/refusal' },
  ],
  $defs: {
    harnessHello: {
      ...objectOf({
        hello: objectOf(
          {
            protocol: { const: protocolVersion },
            release: { type: 'string' },
            path: { type: 'string', description: 'The folder of the corpus, when it is not a shipped release.' },
          },
          'path',
        ),
      }),
      description: 'The first line that an adapter reads.',
    },
    adapterHello: {
      ...objectOf({
        hello: objectOf(
          {
            protocol: { const: protocolVersion },
            name: { type: 'string' },
            version: { type: 'string' },
            suites: arrayOf({ type: 'string' }),
            fields: {
              type: 'object',
              description: 'By suite, the outputs that the adapter computes. The rest are not compared.',
              additionalProperties: arrayOf({ type: 'string' }),
            },
            inputs,
          },
          'version',
          'fields',
          'inputs',
        ),
      }),
      description: 'The answer to the hello. Only the suites listed are asked.',
    },
    request: objectOf({ id, suite: { type: 'string' }, input: { type: 'object' } }),
    reply: {
      type: 'object',
      properties: { id },
      required: ['id'],
      oneOf: [
        replyWith('output', { type: 'object' }),
        replyWith('rejected', { const: true }),
        replyWith('unsupported', { const: true }),
        replyWith('error', { type: 'string', minLength: 1 }),
      ],
    },
    refusal: {
      ...objectOf({ id: { type: 'null' }, error: { type: 'string' } }, 'id'),
      description: 'The answer to a hello that cannot be served, or to a line with no readable id.',
    },
  },
} as const;
