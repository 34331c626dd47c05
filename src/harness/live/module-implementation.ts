import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, UsageError } from '../../errors.js';
import type { Values } from '../../reference/answer.js';
import type { Loose } from '../../suites/roles.js';
import { isObject } from '../../suites/values.js';
import { abridge, type AdapterHello, fieldsExample, isFieldsOfHello } from '../protocol/messages.js';
import { hasReplyKey, withStandardKeys } from '../protocol/reply-keys.js';
import { readDeclaredInputs } from '../selection/declared-inputs.js';

/** The output object itself, `{output: {…}}`, `{rejected: true}` or `{unsupported: true}`. */
export type ModuleResult = object;

export interface ModuleContext {
  readonly release: string;
}

// Method syntax makes the parameter bivariant, so a function may name its own suite's input type.
export type SuiteFunction = {
  answer(input: Values, context: ModuleContext): ModuleResult | PromiseLike<ModuleResult>;
}['answer'];

/** An implementation written in JavaScript: one function for each suite that it supports. A throw is an error. */
export interface ModuleImplementation {
  readonly name: string;
  readonly version?: string;
  readonly suites: Readonly<Record<string, SuiteFunction>>;
  /** By suite, the outputs that it computes, where that is not all of them. The rest are not compared. */
  readonly fields?: AdapterHello['fields'];
  /** By suite, the inputs that it reads and the values that it takes. A vector that needs others is not asked. */
  readonly inputs?: AdapterHello['inputs'];
}

/** Checks that a value is a `ModuleImplementation`. `what` names it in the error. */
export const requireModuleImplementation = (value: unknown, what: string): ModuleImplementation => {
  const expected = `${what}: expected { name, version, suites: { '<suite>': (input) => output } }`;
  if (!isObject(value) || !isObject(value.suites)) throw new UsageError(`${expected}, got no "suites" object`);
  if (typeof value.name !== 'string') throw new UsageError(`${expected}, got no "name"`);
  for (const [suite, answer] of Object.entries(value.suites)) {
    if (typeof answer !== 'function') throw new UsageError(`${expected}, but "${suite}" is not a function`);
  }
  if (value.fields !== undefined && !isFieldsOfHello(value.fields)) {
    throw new UsageError(`${what}: expected "fields" to be such as ${fieldsExample}`);
  }
  if (value.inputs !== undefined) readDeclaredInputs(value.inputs, `${what}: "inputs"`);
  return value as unknown as ModuleImplementation;
};

/** The default export of an ES or CommonJS module, or else the module itself. */
export const loadModuleImplementation = async (path: string): Promise<ModuleImplementation> => {
  if (!existsSync(path)) throw new UsageError(`cannot read ${path}: no such file or folder`);
  let exported: unknown;
  try {
    exported = await import(pathToFileURL(resolve(path)).href);
  } catch (error) {
    throw new UsageError(`cannot load ${path}: ${String(error)}`, { cause: error });
  }
  // A default export that was compiled to CommonJS is at `default.default`.
  const first = isObject(exported) ? exported.default : undefined;
  const candidates = [first, isObject(first) ? first.default : undefined, exported];
  return requireModuleImplementation(
    candidates.find((candidate) => isObject(candidate) && 'suites' in candidate),
    path,
  );
};

export const helloOfModule = ({ name, version, suites, fields, inputs }: ModuleImplementation): AdapterHello => ({
  name,
  ...(version !== undefined && { version: String(version) }),
  suites: Object.keys(suites),
  ...(fields && { fields }),
  ...(inputs && { inputs }),
});

const typedArraysAsLists = (_key: string, value: unknown): unknown =>
  ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;

const replyOfResult = (result: unknown): Loose => {
  // Through JSON, so that a module gets the same verdict in this process as in its own.
  const text = JSON.stringify(result, typedArraysAsLists) as string | undefined;
  const body: unknown = text && JSON.parse(text);
  if (!isObject(body)) return { error: `expected the function to return an object, got ${abridge(text ?? 'nothing')}` };
  return hasReplyKey(withStandardKeys(body)) ? body : { output: body };
};

const replyOfThrown = (error: unknown): Loose => ({ error: abridge(messageOf(error), 2000) || 'the function threw' });

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/**
 * Asks for one vector's reply, as an adapter would send it. It is a promise only if the function gave one. It never
 * throws or rejects, and the function gets a copy of the input that it may change.
 */
export const askModule = (
  implementation: ModuleImplementation,
  { suite, input }: { readonly suite: string; readonly input: Values },
  release: string,
): Loose | Promise<Loose> => {
  if (!Object.hasOwn(implementation.suites, suite)) return { unsupported: true };
  try {
    const result: unknown = implementation.suites[suite]?.(JSON.parse(JSON.stringify(input)) as Values, { release });
    return isThenable(result)
      ? Promise.resolve(result).then(replyOfResult).catch(replyOfThrown)
      : replyOfResult(result);
  } catch (error) {
    return replyOfThrown(error);
  }
};
