import { createRequire } from 'node:module';
import type { Ajv2020, ValidateFunction } from 'ajv/dist/2020.js';
import { UsageError } from '../errors.js';

let ajv: Ajv2020 | undefined;

// Loaded on first use: ajv alone would double the start-up time of `query`.
const compile = (schema: object): ValidateFunction => {
  const module = createRequire(import.meta.url)('ajv/dist/2020.js') as typeof import('ajv/dist/2020.js');
  // The schemas are our own, and a test holds them to the meta-schema. That and the optimizer were most of the time here.
  const quickly = { validateSchema: false, meta: false, code: { optimize: false } };
  ajv ??= new module.Ajv2020({ allowUnionTypes: true, verbose: true, addUsedSchema: false, ...quickly });
  return ajv.compile(schema);
};

const validators = new WeakMap<object, ValidateFunction>();

/** The first way in which the value breaks the schema, if any. */
export const schemaProblem = (schema: object, value: unknown): string | undefined => {
  const validate = validators.get(schema) ?? compile(schema);
  validators.set(schema, validate);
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
