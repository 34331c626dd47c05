import { join } from 'node:path';
import type { FromSchema } from 'json-schema-to-ts';
import { readJsonFile } from '../../corpus/files.js';
import { arrayOf, objectOf, text, textsByName } from '../../corpus/json-schema.js';
import { requireSchema } from '../../corpus/schema-check.js';
import { requireFormatVersion } from '../../corpus/version.js';
import { isObject } from '../../suites/values.js';
import { importProblemSchema } from '../tables/problem.js';

export const importFormatVersion = 1;
export const importRecordFile = 'import.json';

export const importRecordSchema = {
  title: 'import.json',
  description: 'What import read and wrote. A later import replaces only the files listed here.',
  ...objectOf({
    formatVersion: { const: importFormatVersion },
    document: { ...text, description: 'The name of each file.' },
    problems: arrayOf(importProblemSchema),
    files: { ...textsByName, description: 'Path to SHA-256.' },
  }),
  additionalProperties: false,
} as const;

export type ImportRecord = FromSchema<typeof importRecordSchema>;

export const readImportRecord = (folder: string): ImportRecord => {
  const path = join(folder, importRecordFile);
  const record = readJsonFile(path);
  requireFormatVersion(path, isObject(record) ? record.formatVersion : undefined, importFormatVersion);
  requireSchema(path, importRecordSchema, record);
  return record as ImportRecord;
};
