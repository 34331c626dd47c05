import type { FromSchema } from 'json-schema-to-ts';

export const releaseFormatVersion = 1;

const texts = { type: 'array', items: { type: 'string' } } as const;
const scalar = { type: ['integer', 'boolean', 'string'] } as const;

export const releaseFileSchema = {
  title: 'release.json',
  description: 'A release, stated as a change from its parent.',
  type: 'object',
  properties: {
    formatVersion: { const: releaseFormatVersion },
    name: { type: 'string', minLength: 1, description: "The folder's name if absent." },
    parent: { type: 'string', description: "A release's name, or a path from this folder." },
    title: { type: 'string' },
    normative: { type: 'boolean', description: 'False if absent; never inherited.' },
    specifications: {
      type: 'object',
      additionalProperties: { type: 'string' },
      description: "Laid over the parent's.",
    },
    notes: { ...texts, description: 'Never inherited.' },
    suites: { ...texts, description: "The parent's if absent." },
    switches: { type: 'object', additionalProperties: { type: 'boolean' }, description: "Laid over the parent's." },
  },
  additionalProperties: false,
} as const;

export const tableIndexSchema = {
  title: 'index.json',
  description: 'The tables of one kind that a release adds or describes anew, by number, and those that it removes.',
  type: 'object',
  properties: {
    tables: {
      type: 'object',
      additionalProperties: {
        type: 'object',
        properties: {
          clause: { type: 'string' },
          source: { type: 'string' },
          appliesTo: { type: 'object', additionalProperties: { anyOf: [scalar, { type: 'array', items: scalar }] } },
          bits: { type: 'integer', minimum: 0, maximum: 10 },
          notes: texts,
          knownSlips: {
            type: 'array',
            items: {
              type: 'object',
              properties: { rule: { type: 'string' }, resolution: { type: 'string' } },
              required: ['rule', 'resolution'],
              additionalProperties: false,
            },
          },
        },
        required: ['clause', 'source'],
        additionalProperties: false,
      },
    },
    removed: texts,
  },
  additionalProperties: false,
} as const;

export type ReleaseFile = FromSchema<typeof releaseFileSchema>;
export type TableIndex = FromSchema<typeof tableIndexSchema>;
