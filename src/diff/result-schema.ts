import { importProblemSchema } from '../documents/tables/problem.js';
import { diffFormatVersion } from './result.js';

const text = { type: 'string' } as const;
const texts = { type: 'array', items: text } as const;
const count = { type: 'integer', minimum: 0 } as const;

const side = {
  type: 'object',
  properties: {
    name: { ...text, description: "A release's name, or that of the file or folder." },
    release: text,
    normative: { type: 'boolean' },
    specifications: { type: 'object', additionalProperties: text },
    problems: { type: 'array', items: importProblemSchema },
  },
  required: ['name', 'release', 'normative', 'specifications', 'problems'],
} as const;

const answer = {
  anyOf: [
    { type: 'null', description: 'This side has no such vector.' },
    { type: 'object', properties: { output: { type: 'object' } }, required: ['output'] },
    { type: 'object', properties: { rejected: { const: true }, rule: text }, required: ['rejected', 'rule'] },
  ],
} as const;

const provenance = {
  type: ['object', 'null'],
  properties: {
    source: { type: 'object', properties: { clause: text, table: text, row: text }, required: ['clause'] },
    related: texts,
    flags: texts,
    sources: { type: 'object' },
    alternatives: { type: 'array', items: { type: 'object' }, description: 'The other answers that pass.' },
  },
  required: ['source'],
} as const;

const change = {
  type: 'object',
  properties: {
    kind: { enum: ['added', 'removed', 'changed'] },
    id: text,
    suite: text,
    input: { type: 'object' },
    before: answer,
    after: answer,
    provenance: {
      type: 'object',
      properties: { before: provenance, after: provenance },
      required: ['before', 'after'],
    },
    cause: { enum: ['correction', 'feature', 'sampling'] },
    movedTo: { ...text, description: "The id that now has this vector's old output." },
    movedFrom: { ...text, description: "The id that used to have this vector's new output." },
  },
  required: ['kind', 'id', 'suite', 'input', 'before', 'after', 'provenance'],
} as const;

const addedOrRemoved = { enum: ['added', 'removed'] } as const;

const listOf = (properties: object, required = Object.keys(properties)): object => ({
  type: 'array',
  items: { type: 'object', properties, required },
});

const features = listOf({
  kind: addedOrRemoved,
  id: text,
  name: text,
  vectors: count,
  suites: texts,
  tables: texts,
  sharedTables: texts,
  commands: texts,
});

const columns = listOf({ kind: addedOrRemoved, clause: text, table: text, columns: texts });

const editedTables = listOf({ clause: text, table: text, suites: texts, removed: texts, added: texts });
const corrections = listOf({ name: text, vectors: count, suites: texts, clauses: texts });
const readings = listOf({ kind: addedOrRemoved, reading: text, vectors: count, suites: texts });

const words = listOf({ kind: addedOrRemoved, text }, ['text']);
const edits = listOf({ kind: change.properties.kind, table: text, words }, ['kind', 'words']);
const clauses = listOf({ clause: text, title: text, suites: texts, edits }, ['clause', 'suites', 'edits']);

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
    summary: {
      type: 'object',
      properties: { added: count, removed: count, changed: count },
      required: ['added', 'removed', 'changed'],
    },
    changes: { type: 'array', items: change },
    features,
    columns,
    editedTables,
    corrections,
    readings,
    clauses,
    unread: { ...texts, description: 'What is in scope but was not read or compared.' },
  },
  required: ['formatVersion', 'before', 'after', 'suites', 'notices', 'summary', 'changes'],
} as const;
