import { arrayOf, count, text, texts } from '../../corpus/json-schema.js';
import { lintFormatVersion } from './lint-release.js';

const findings = arrayOf({
  type: 'object',
  properties: {
    rule: text,
    table: { ...text, description: 'Its number; empty for a fault that belongs to no one table.' },
    kind: { ...text, description: "The table's folder." },
    message: text,
    resolution: { ...text, description: 'How the model reads a listed slip.' },
  },
  required: ['rule', 'table', 'message'],
});

export const lintSchema = {
  title: 'lint --format json',
  description: 'The faults in the tables of a release, a folder or a document.',
  type: 'object',
  properties: {
    formatVersion: { const: lintFormatVersion },
    release: text,
    normative: { type: 'boolean' },
    tables: { ...count, description: 'How many were read.' },
    findings,
    knownSlips: { ...findings, description: 'Faults of a published table that its release lists.' },
    notices: { ...texts, description: 'What was read from a document on an assumption.' },
  },
  required: ['formatVersion', 'release', 'normative', 'tables', 'findings', 'knownSlips'],
} as const;
