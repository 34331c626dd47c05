import { createRequire } from 'node:module';
import type { Ajv2020 } from 'ajv/dist/2020.js';
import { UsageError } from '../errors.js';
import { memoized, once } from '../memoized.js';

// Loaded on first use: ajv alone would double the start-up time of `query`.
const ajv = once((): Ajv2020 => {
  const module = createRequire(import.meta.url)('ajv/dist/2020.js') as typeof import('ajv/dist/2020.js');
  // A test checks our schemas against the meta-schema, so that slow step is left out here.
  const fastCompile = { validateSchema: false, meta: false, code: { optimize: false } };
  return new module.Ajv2020({ allowUnionTypes: true, verbose: true, addUsedSchema: false, ...fastCompile });
});

const validatorOf = memoized((schema: object) => ajv().compile(schema));

/** The first way in which the value breaks the schema, if any. */
export const schemaProblem = (schema: object, value: unknown): string | undefined => {
  const validate = validatorOf(schema);
  const error = validate(value) ? undefined : validate.errors?.[0];
  if (!error) return undefined;
  const place = error.instancePath ? `${error.instancePath.slice(1)} ` : '';
  if (error.keyword !== 'additionalProperties') return `${place}${error.message}`;
  const choices = Object.keys((error.parentSchema?.properties ?? {}) as object).join(', ');
  return `${place}has an unknown key ${JSON.stringify(error.params.additionalProperty)}; choose from ${choices}`;
};

export const requireSchema = (path: string, schema: object, value: unknown): void => {
  const problem = schemaProblem(schema, value);
  if (problem) throw new UsageError(`${path}: ${problem}`);
};
