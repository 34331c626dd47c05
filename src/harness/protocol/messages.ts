import { isObject } from '../../suites/values.js';
import { isAbsent } from '../comparison/output-forms.js';
import type { Reply } from '../grading/result.js';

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
}

/** What one line from an adapter means. `stray` is anything that is not protocol, such as a log line. */
export type Message =
  | { readonly kind: 'hello'; readonly hello: AdapterHello }
  | { readonly kind: 'bad-hello'; readonly problem: string }
  | { readonly kind: 'reply'; readonly id: number | string; readonly reply: Reply }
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

const quote = (value: unknown): string => abridge(JSON.stringify(value) ?? 'nothing');

const replyKeys = ['output', 'rejected', 'unsupported', 'error'] as const;

// Serializers that write every member of a struct give null, false or "" for the unused ones.
const isSet = (value: unknown): boolean => value !== undefined && value !== null && value !== false && value !== '';

export const hasReplyKey = (body: Readonly<Record<string, unknown>>): boolean => replyKeys.some((key) => key in body);

/** The reply in a message. A malformed one is an error, so that it can never count as a rejection. */
export const replyOf = (body: Readonly<Record<string, unknown>>): Reply => {
  if (nestsTooDeep(body)) return { error: `malformed reply: nested deeper than ${maxWireDepth} levels` };
  const { output, rejected, unsupported, error } = body;
  if (Number(isSet(output)) + Number(isSet(rejected)) + Number(isSet(unsupported)) + Number(isSet(error)) === 1) {
    if (isObject(output)) return { output };
    if (rejected === true) return { rejected };
    if (unsupported === true) return { unsupported };
    if (isSet(error)) return { error: abridge(typeof error === 'string' ? error : quote(error), 2000) };
  }
  return {
    error: `malformed reply: expected one of "output": {…}, "rejected": true, "unsupported": true and "error": "…", got ${quote(body)}`,
  };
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
  const { protocol, name, version, suites, fields } = hello;
  if (protocol !== protocolVersion) return bad(`expected "protocol": ${protocolVersion}, got ${quote(protocol)}`);
  if (typeof name !== 'string') return bad(`expected "name" to be text, got ${quote(name)}`);
  if (!isTextList(suites)) {
    return bad(`expected "suites" to be a list of suite names, got ${quote(suites)}`);
  }
  const hasFields = isFieldsOfHello(fields);
  if (!hasFields && !isAbsent(fields))
    return bad(`expected "fields" to be such as ${fieldsExample}, got ${quote(fields)}`);
  const hasVersion = typeof version === 'string' || typeof version === 'number';
  return {
    kind: 'hello',
    hello: {
      name: abridge(name),
      ...(hasVersion && { version: abridge(String(version)) }),
      suites,
      ...(hasFields && { fields }),
    },
  };
};

/**
 * A reply that is invalid JSON (a NaN, a missing bracket) may still show its id. It then fails at once, not at the
 * time-out.
 */
const readBrokenLine = (text: string): Message => {
  if (/^\{\s*["']hello["']/.test(text)) return { kind: 'bad-hello', problem: `it is not JSON: ${abridge(text)}` };
  const id = /^\{\s*["']id["']\s*:\s*(\d+)\s*,\s*["'](?:output|rejected|unsupported|error)["']/.exec(text)?.[1];
  if (id === undefined) return { kind: 'stray' };
  return { kind: 'reply', id: Number(id), reply: { error: `malformed reply: not JSON: ${abridge(text)}` } };
};

/** `whole` is false for a last line without a newline, which a crash may have cut short. */
export const readMessage = (line: string, whole = true): Message => {
  const text = line.trim();
  if (!text.startsWith('{')) return { kind: 'stray' };
  let body: Readonly<Record<string, unknown>>;
  try {
    body = JSON.parse(text) as Record<string, unknown>;
  } catch {
    return whole ? readBrokenLine(text) : { kind: 'stray' };
  }
  const { id } = body;
  if (typeof id !== 'number' && typeof id !== 'string') {
    if ('hello' in body) return readHello(body.hello);
    return typeof body.error === 'string' ? { kind: 'stray', error: body.error } : { kind: 'stray' };
  }
  // A request that the adapter printed for its own log.
  if ('input' in body && !hasReplyKey(body)) return { kind: 'stray' };
  return { kind: 'reply', id: typeof id === 'string' && /^\d+$/.test(id) ? Number(id) : id, reply: replyOf(body) };
};

export const formatRequest = (id: number | string, { suite, input }: { suite: string; input: unknown }): string =>
  `${JSON.stringify({ id, suite, input })}\n`;
