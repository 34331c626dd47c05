import { createHash } from 'node:crypto';
import { unknownChoice, UsageError } from '../../errors.js';
import type { Failure, FailureKind, Reply } from '../grading/result.js';

/** How a vector fails. */
export interface Symptom {
  readonly kind: FailureKind;
  /** For a wrong output, each field that differs with the text of its wrong value. */
  readonly values: ReadonlyMap<string, string>;
}

const kinds: readonly FailureKind[] = ['wrong-output', 'rejected-valid', 'accepted-invalid', 'missing', 'error'];

const isWord = (value: unknown): boolean => typeof value !== 'object' && /^[\w.-]+$/.test(String(value));

/** The value itself where it is short and plain, or else its digest: nothing an adapter says can break the file. */
const valueText = (value: unknown): string => {
  if (value === undefined || value === null) return 'absent';
  // A one-element list and the bare number are the same answer.
  const items: readonly unknown[] = Array.isArray(value) ? value : [value];
  const text = items.every(isWord) ? items.join(' ') : undefined;
  if (text !== undefined && text.length <= 48) return items.length === 1 ? text : `[${text}]`;
  return `sha256:${createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12)}`;
};

/** Values are recorded only for a wrong output: what a stack does with a reserved value may change from run to run. */
export const symptomOf = ({ kind, fields }: Pick<Failure, 'kind' | 'fields'>, reply: Reply | null): Symptom => ({
  kind,
  values: new Map(reply && 'output' in reply ? fields.map((name) => [name, valueText(reply.output[name])]) : []),
});

export const formatSymptom = ({ kind, values }: Symptom): string =>
  [kind, ...[...values].map(([name, text]) => `${name}=${text}`)].join(' ');

/** A list in brackets is one word, spaces and all. */
export const wordsOf = (text: string): string[] => text.match(/(?:\[[^\][]*\]|\S)+/g) ?? [];

export const parseSymptom = (text: string): Symptom => {
  const [word = '', ...terms] = wordsOf(text);
  const kind = kinds.find((each) => each === word);
  if (!kind)
    throw unknownChoice('kind of failure (a comment starts with #)', word, [
      ...kinds,
      'unsupported',
      'unsupported-outputs',
    ]);
  const values = terms.map((term): [string, string] => {
    const [, name, value = ''] = /^(\w+)=(.+)$/.exec(term) ?? [];
    if (name && kind === 'wrong-output') return [name, value.replace(/^\[(\S+)\]$/, '$1')];
    const expected = kind === 'wrong-output' ? 'field=value or a # comment' : 'only a # comment';
    throw new UsageError(`expected ${expected} after ${kind}, got ${JSON.stringify(term)}`);
  });
  return { kind, values: new Map(values) };
};

/** Whether a failure is the one recorded, as far as the outputs `compared` can tell. */
export const isSameSymptom = (recorded: Symptom, actual: Symptom, compared: readonly string[]): boolean =>
  recorded.kind === actual.kind &&
  (recorded.values.size === 0 || compared.every((name) => recorded.values.get(name) === actual.values.get(name)));
