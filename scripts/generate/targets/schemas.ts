import { formatJson } from '../../../src/corpus/files.js';
import { manifestSchema } from '../../../src/corpus/manifest.js';
import { releaseFileSchema, tableIndexSchema } from '../../../src/corpus/release-files.js';
import { type JsonSchema, schemaDialect, suiteSchemas } from '../../../src/corpus/suite-schemas.js';
import { protocolSchema } from '../../../src/harness/protocol/schema.js';
import { reportSchema } from '../../../src/report/run/json-schema.js';
import { diffSchema } from '../../../src/diff/result-schema.js';
import { importRecordSchema } from '../../../src/documents/import/import-record.js';
import { lintSchema } from '../../../src/documents/lint/result-schema.js';
import { suites } from '../../../src/suites/registry.js';
import type { Target } from '../main.js';

const formats: [string, JsonSchema][] = [
  ['manifest.schema.json', manifestSchema],
  ['release.schema.json', releaseFileSchema],
  ['table-index.schema.json', tableIndexSchema],
  ['protocol.schema.json', protocolSchema],
  ['report.schema.json', reportSchema],
  ['diff.schema.json', diffSchema],
  ['lint.schema.json', lintSchema],
  ['import.schema.json', importRecordSchema],
];

const filesOf = (schemas: [string, JsonSchema][]): Map<string, string> =>
  new Map(schemas.map(([path, schema]) => [`schemas/${path}`, formatJson({ $schema: schemaDialect, ...schema })]));

export const targets: readonly Target[] = [
  { path: 'schemas', files: () => filesOf(formats) },
  { path: 'schemas/suites', files: () => filesOf(suites.flatMap(suiteSchemas)) },
];
