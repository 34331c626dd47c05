import { join } from 'node:path';
import type { FromSchema } from 'json-schema-to-ts';
import { isObject } from '../suites/values.js';
import { readJsonFile } from './files.js';
import { arrayOf, count, objectOf, text, texts, textsByName } from './json-schema.js';
import { vectorsRoot } from './paths.js';
import { requireSchema } from './schema-check.js';
import { requireFormatVersion } from './version.js';

export const manifestFormatVersion = 1;

const sha256 = { type: 'string', pattern: '^[0-9a-f]{64}$' } as const;

const suiteEntry = {
  type: 'object',
  properties: {
    name: text,
    file: { type: 'string', pattern: '^([\\w-]+/)*[\\w-]+\\.csv$', description: 'From this folder.' },
    count,
    valid: count,
    invalid: count,
    coverage: text,
    tableKinds: { ...texts, description: 'The kinds of table that the vectors rest on.' },
    sha256,
  },
  required: ['name', 'file', 'count', 'valid', 'invalid', 'coverage', 'sha256'],
  additionalProperties: false,
} as const;

export const manifestSchema = {
  title: 'manifest.json',
  description: 'What a corpus directory holds.',
  ...objectOf({
    formatVersion: { const: manifestFormatVersion },
    corpusVersion: { type: 'string', pattern: '^\\d+\\.\\d+\\.\\d+$' },
    release: text,
    title: text,
    normative: { type: 'boolean' },
    specifications: textsByName,
    notes: texts,
    count,
    sha256: { ...sha256, description: 'Of the lines "<sha256>  <suite name>\\n", one for each suite, in order.' },
    suites: arrayOf(suiteEntry),
  }),
  additionalProperties: false,
} as const;

export type Manifest = FromSchema<typeof manifestSchema>;
export type SuiteEntry = Manifest['suites'][number];

export const readManifest = (folder: string): Manifest => {
  const path = join(folder, 'manifest.json');
  const manifest = readJsonFile(path);
  requireFormatVersion(path, isObject(manifest) ? manifest.formatVersion : undefined, manifestFormatVersion);
  if (!folder.startsWith(vectorsRoot)) requireSchema(path, manifestSchema, manifest);
  return manifest as Manifest;
};
