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

export const vectorSchema = (suite: Suite): JsonSchema => ({
  title: `${suite.name} vector`,
  type: 'object',
  properties: {
    id: { type: 'string', pattern: `^${suite.name}/` },
    suite: { const: suite.name },
    input: objectSchema(suite.input),
    output: objectSchema(suite.output),
    rejected: { const: true },
    rule: { type: 'string', pattern: '^[a-z0-9]+(-[a-z0-9]+)*$' },
    source: {
      type: 'object',
      properties: { clause: text, table: text, row: text },
      required: ['clause'],
      additionalProperties: false,
    },
    related: texts,
    flags: texts,
  },
  required: ['id', 'suite', 'input', 'source'],
  oneOf: [{ required: ['output'] }, { required: ['rejected'] }],
  dependentRequired: { rejected: ['rule'], rule: ['rejected'] },
  additionalProperties: false,
});

/** Path under schemas/ to schema. */
export const suiteSchemas = (suite: Suite): [string, JsonSchema][] => [
  [`suites/${suite.name}.input.schema.json`, inputSchema(suite)],
  [`suites/${suite.name}.output.schema.json`, outputSchema(suite)],
  [`suites/${suite.name}.vector.schema.json`, vectorSchema(suite)],
];
