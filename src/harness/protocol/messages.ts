import type { Loose } from '../../suites/roles.js';
import { messageOf } from '../../errors.js';
import { isObject } from '../../suites/values.js';
import { isAbsent } from '../comparison/output-forms.js';
import { type DeclaredInputs, readDeclaredInputs } from '../selection/declared-inputs.js';
import { hasReplyKey, withStandardKeys } from './reply-keys.js';

export const protocolVersion = 1;

/** In characters. The longest reply, a full carrier's pilots as unrounded floats, is under two million. */
export const maxWireLine = 16_777_216;
/** Objects and lists inside one another. A reply needs three. */
export const maxWireDepth = 32;

export interface HarnessHello {
  readonly protocol: number;
  readonly release: string;
  /** The absolute path of the corpus, when it is not a shipped release. */
  readonly path?: string;
}

export interface AdapterHello {
  readonly name: string;
  readonly version?: string;
  readonly suites: readonly string[];
  /** By suite, the outputs that it computes, where that is not all of them. */
  readonly fields?: Readonly<Record<string, readonly string[]>>;
  /** By suite, the inputs that it reads and the values that it takes, where that is not all of them. */
  readonly inputs?: DeclaredInputs;
}

/** What one line from an adapter means. `stray` is anything that is not protocol, such as a log line. */
export type Message =
  | { readonly kind: 'hello'; readonly hello: AdapterHello }
  | { readonly kind: 'bad-hello'; readonly problem: string }
  | { readonly kind: 'reply'; readonly id: number | string; readonly body: Loose }
  | { readonly kind: 'stray'; readonly error?: string };

export const abridge = (text: string, length = 120): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const nestsTooDeep = (value: unknown, depthLeft = maxWireDepth): boolean => {
  if (typeof value !== 'object' || value === null) return false;
  if (depthLeft === 0) return true;
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof item === 'object' && nestsTooDeep(item, depthLeft - 1)) return true;
  }
  return false;
};

export const quote = (value: unknown): string => abridge(JSON.stringify(value) ?? 'nothing');

/** JSON, with the bare NaN that Python's json module writes for an empty cell of a table read as null. */
export const parseJson = (text: string): unknown => {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.includes('NaN')) throw error;
    // A string that is never closed runs to the end, so that no part of the text is searched twice.
    return JSON.parse(text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|(\bNaN\b)/gs, (all, nan) => (nan ? 'null' : all)));
  }
};

const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

export const isFieldsOfHello = (value: unknown): value is NonNullable<AdapterHello['fields']> =>
  isObject(value) && Object.values(value).every(isTextList);

export const fieldsExample = '{"pdsch-grant":["ports","symbols"]}';

export const readHello = (hello: unknown): Message => {
  const bad = (problem: string): Message => ({ kind: 'bad-hello', problem });
  if (nestsTooDeep(hello)) return bad(`it is nested deeper than ${maxWireDepth} levels`);
  if (!isObject(hello)) return bad(`expected an object, got ${quote(hello)}`);
  const { protocol, name, version, suites, fields, inputs } = hello;
  if (protocol !== protocolVersion) return bad(`expected "protocol": ${protocolVersion}, got ${quote(protocol)}`);
  if (typeof name !== 'string') return bad(`expected "name" to be text, got ${quote(name)}`);
  if (!isTextList(suites)) {
    return bad(`expected "suites" to be a list of suite names, got ${quote(suites)}`);
  }
  const hasFields = isFieldsOfHello(fields);
  if (!hasFields && !isAbsent(fields))
    return bad(`expected "fields" to be such as ${fieldsExample}, got ${quote(fields)}`);
  try {
    if (!isAbsent(inputs)) readDeclaredInputs(inputs);
  } catch (error) {
    return bad(messageOf(error));
  }
  const hasVersion = typeof version === 'string' || typeof version === 'number';
  return {
    kind: 'hello',
    hello: {
      name: abridge(name),
      ...(hasVersion && { version: abridge(String(version)) }),
      suites,
      ...(hasFields && { fields }),
      ...(!isAbsent(inputs) && { inputs: inputs as DeclaredInputs }),
    },
  };
};

/**
 * A reply that is invalid JSON (an Infinity, a missing bracket) may still show its id. It then fails at once, not at the
 * time-out.
 */
const readBrokenLine = (text: string): Message => {
  if (/^\{\s*["']hello["']/.test(text)) return { kind: 'bad-hello', problem: `it is not JSON: ${abridge(text)}` };
  const id = /^\{\s*["']id["']\s*:\s*(\d+)\s*,\s*["'](?:output|rejected|unsupported|error)["']/.exec(text)?.[1];
  if (id === undefined) return { kind: 'stray' };
  return { kind: 'reply', id: Number(id), body: { error: `malformed reply: not JSON: ${abridge(text)}` } };
};

/** `whole` is false for a last line without a newline, which a crash may have cut short. */
export const readMessage = (line: string, whole = true): Message => {
  const text = line.trim();
  if (!text.startsWith('{')) return { kind: 'stray' };
  let parsed: Loose;
  try {
    parsed = parseJson(text) as Loose;
  } catch {
    return whole ? readBrokenLine(text) : { kind: 'stray' };
  }
  const body = withStandardKeys(parsed);
  // A log line in JSON may have an `ID` of its own.
  const { id } = hasReplyKey(body) ? body : parsed;
  if (typeof id !== 'number' && typeof id !== 'string') {
    if ('hello' in body) return readHello(body.hello);
    return typeof parsed.error === 'string' ? { kind: 'stray', error: parsed.error } : { kind: 'stray' };
  }
  // A request that the adapter printed for its own log.
  if ('input' in body && !hasReplyKey(body)) return { kind: 'stray' };
  return { kind: 'reply', id: typeof id === 'string' && /^\d+$/.test(id) ? Number(id) : id, body };
};

export const formatRequest = (id: number | string, { suite, input }: { suite: string; input: unknown }): string =>
  `${JSON.stringify({ id, suite, input })}\n`;
