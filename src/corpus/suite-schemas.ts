import type { FieldSet } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

export const schemaDialect = 'https://json-schema.org/draft/2020-12/schema';

const objectSchema = (fields: FieldSet): JsonSchema => {
  const entries = Object.entries(fields);
  return {
    type: 'object',
    properties: Object.fromEntries(
      entries.map(([name, field]) => [
        name,
        { description: field.about, ...field.shape, ...(field.default !== undefined && { default: field.default }) },
      ]),
    ),
    required: entries.filter(([, field]) => !field.optional && field.default === undefined).map(([name]) => name),
    additionalProperties: false,
  };
};

export const inputSchema = (suite: Suite): JsonSchema => ({
  title: `${suite.name} input`,
  description: suite.about,
  ...objectSchema(suite.input),
});

export const outputSchema = (suite: Suite): JsonSchema => ({
  title: `${suite.name} output`,
  ...objectSchema(suite.output),
});

const text = { type: 'string', minLength: 1 };
const texts = { type: 'array', items: text, minItems: 1 };

const citation = {
  type: 'object',
  properties: { clause: text, table: text, row: text },
  required: ['clause'],
  additionalProperties: false,
};

/** An object with the given properties, and either an output or the rule that rejects. */
const answerSchema = (output: JsonSchema, properties: JsonSchema, required: readonly string[]): JsonSchema => ({
  type: 'object',
  properties: {
    ...properties,
    output,
    rejected: { const: true },
    rule: { type: 'string', pattern: '^[a-z0-9]+(-[a-z0-9]+)*$' },
  },
  required,
  oneOf: [{ required: ['output'] }, { required: ['rejected'] }],
  dependentRequired: { rejected: ['rule'], rule: ['rejected'] },
  additionalProperties: false,
});

export const vectorSchema = (suite: Suite): JsonSchema => ({
  title: `${suite.name} vector`,
  ...answerSchema(
    objectSchema(suite.output),
    {
      id: { type: 'string', pattern: `^${suite.name}/` },
      suite: { const: suite.name },
      input: objectSchema(suite.input),
      source: citation,
      sources: {
        description: 'The place behind each output field that does not come from source.',
        type: 'object',
        propertyNames: { enum: Object.keys(suite.output) },
        additionalProperties: citation,
      },
      related: texts,
      flags: texts,
      alternatives: {
        description: 'The other answers that pass, each with the readings, and any later versions, that give it.',
        type: 'array',
        items: answerSchema({ $ref: '#/properties/output' }, { readings: texts, versions: texts }, ['readings']),
        minItems: 1,
      },
    },
    ['id', 'suite', 'input', 'source'],
  ),
});

/** Path under schemas/ to schema. */
export const suiteSchemas = (suite: Suite): [string, JsonSchema][] => [
  [`suites/${suite.name}.input.schema.json`, inputSchema(suite)],
  [`suites/${suite.name}.output.schema.json`, outputSchema(suite)],
  [`suites/${suite.name}.vector.schema.json`, vectorSchema(suite)],
];
