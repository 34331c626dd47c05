import { arrayOf, count, objectOf, text, texts, textsByName } from '../corpus/json-schema.js';
import { importProblemSchema } from '../documents/tables/problem.js';
import { diffFormatVersion } from './result.js';

const side = objectOf({
  name: { ...text, description: "A release's name, or that of the file or folder." },
  release: text,
  normative: { type: 'boolean' },
  specifications: textsByName,
  problems: arrayOf(importProblemSchema),
});

const answer = {
  anyOf: [
    { type: 'null', description: 'This side has no such vector.' },
    objectOf({ output: { type: 'object' } }),
    objectOf({ rejected: { const: true }, rule: text }),
  ],
};

const provenance = {
  type: ['object', 'null'],
  properties: {
    source: objectOf({ clause: text, table: text, row: text }, 'table', 'row'),
    related: texts,
    flags: texts,
    sources: { type: 'object' },
    alternatives: { ...arrayOf({ type: 'object' }), description: 'The other answers that pass.' },
  },
  required: ['source'],
};

const changeKind = { enum: ['added', 'removed', 'changed'] };
const kind = { enum: ['added', 'removed'] };

const change = {
  type: 'object',
  properties: {
    kind: changeKind,
    id: text,
    suite: text,
    input: { type: 'object' },
    before: answer,
    after: answer,
    provenance: objectOf({ before: provenance, after: provenance }),
    cause: { enum: ['correction', 'feature', 'sampling'] },
    movedTo: { ...text, description: "The id that now has this vector's old output." },
    movedFrom: { ...text, description: "The id that used to have this vector's new output." },
  },
  required: ['kind', 'id', 'suite', 'input', 'before', 'after', 'provenance'],
};

const feature = objectOf({
  kind,
  id: text,
  name: text,
  vectors: count,
  suites: texts,
  tables: texts,
  sharedTables: texts,
  commands: texts,
});

const edit = objectOf({ kind: changeKind, table: text, words: arrayOf(objectOf({ kind, text }, 'kind')) }, 'table');

export const diffSchema = {
  title: 'diff --format json',
  description: 'The vectors and the text that differ between two releases, folders or documents.',
  type: 'object',
  properties: {
    formatVersion: { const: diffFormatVersion },
    before: side,
    after: side,
    suites: { ...texts, description: 'The suites compared.' },
    notices: texts,
    summary: objectOf({ added: count, removed: count, changed: count }),
    changes: arrayOf(change),
    features: arrayOf(feature),
    columns: arrayOf(objectOf({ kind, clause: text, table: text, columns: texts })),
    editedTables: arrayOf(objectOf({ clause: text, table: text, suites: texts, removed: texts, added: texts })),
    corrections: arrayOf(objectOf({ name: text, vectors: count, suites: texts, clauses: texts })),
    readings: arrayOf(objectOf({ kind, reading: text, vectors: count, suites: texts })),
    clauses: arrayOf(objectOf({ clause: text, title: text, suites: texts, edits: arrayOf(edit) }, 'title')),
    unread: { ...texts, description: 'What is in scope but was not read or compared.' },
  },
  required: ['formatVersion', 'before', 'after', 'suites', 'notices', 'summary', 'changes'],
} as const;
