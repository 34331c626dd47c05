import type { FromSchema } from 'json-schema-to-ts';

export const importFormatVersion = 1;
export const importRecordFile = 'import.json';

export const importProblemSchema = {
  description: 'Something in a document that could not be read. No vector rests on it.',
  type: 'object',
  properties: {
    rule: {
      enum: [
        'unknown-caption',
        'unknown-column',
        'unreadable-table',
        'unreadable-cell',
        'conflicting-tables',
        'field-width',
      ],
    },
    table: { type: 'string', description: 'Its number, or where it stands if it has none: "after 7.3.1.2.2-4".' },
    message: { type: 'string' },
  },
  required: ['rule', 'table', 'message'],
  additionalProperties: false,
} as const;

export const importRecordSchema = {
  title: 'import.json',
  description: 'What import read and wrote. A later import replaces only the files listed here.',
  type: 'object',
  properties: {
    formatVersion: { const: importFormatVersion },
    document: { type: 'string', description: "The file's name." },
    problems: { type: 'array', items: importProblemSchema },
    files: { type: 'object', additionalProperties: { type: 'string' }, description: 'Path to SHA-256.' },
  },
  required: ['formatVersion', 'document', 'problems', 'files'],
  additionalProperties: false,
} as const;

export type ImportRecord = FromSchema<typeof importRecordSchema>;
