import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { schemasRoot } from '../../src/corpus/paths.js';

test('every shipped schema follows the meta-schema', () => {
  const ajv = new Ajv2020();
  const files = readdirSync(schemasRoot, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.json'),
  );
  expect(files).toContain('manifest.schema.json');
  expect(
    files.filter((file) => !ajv.validateSchema(JSON.parse(readFileSync(join(schemasRoot, file), 'utf8')))),
  ).toEqual([]);
});
