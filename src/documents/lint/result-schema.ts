import { lintFormatVersion } from './lint-release.js';

const text = { type: 'string' } as const;

const findings = {
  type: 'array',
  items: {
    type: 'object',
    properties: {
      rule: text,
      table: { ...text, description: 'Its number; empty for a fault that belongs to no one table.' },
      kind: { ...text, description: "The table's folder." },
      message: text,
      resolution: { ...text, description: 'How the model reads a listed slip.' },
    },
    required: ['rule', 'table', 'message'],
  },
} as const;

export const lintSchema = {
  title: 'lint --format json',
  description: 'The faults in the tables of a release, a folder or a document.',
  type: 'object',
  properties: {
    formatVersion: { const: lintFormatVersion },
    release: text,
    normative: { type: 'boolean' },
    tables: { type: 'integer', minimum: 0, description: 'How many were read.' },
    findings,
    knownSlips: { ...findings, description: 'Faults of a published table that its release lists.' },
    notices: { type: 'array', items: text, description: 'What was read from a document on an assumption.' },
  },
  required: ['formatVersion', 'release', 'normative', 'tables', 'findings', 'knownSlips'],
} as const;
