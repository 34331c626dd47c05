import type { FromSchema } from 'json-schema-to-ts';
import { arrayOf, objectOf, text, texts, textsByName } from './json-schema.js';

export const releaseFormatVersion = 1;

const scalar = { type: ['integer', 'boolean', 'string'] } as const;

export const releaseFileSchema = {
  title: 'release.json',
  description: 'A release, stated as a change from its parent.',
  type: 'object',
  properties: {
    formatVersion: { const: releaseFormatVersion },
    name: { ...text, minLength: 1, description: "The folder's name if absent." },
    parent: { ...text, description: "A release's name, or a path from this folder." },
    title: text,
    normative: { type: 'boolean', description: 'False if absent; never inherited.' },
    specifications: { ...textsByName, description: "Laid over the parent's." },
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
          clause: text,
          source: text,
          appliesTo: { type: 'object', additionalProperties: { anyOf: [scalar, arrayOf(scalar)] } },
          bits: { type: 'integer', minimum: 0, maximum: 10 },
          notes: texts,
          knownSlips: arrayOf({ ...objectOf({ rule: text, resolution: text }), additionalProperties: false }),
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
