import { isAbsent } from '../harness/comparison/output-forms.js';
import { pilotPairs } from '../harness/comparison/pilots.js';
import type { Failure, FailureKind } from '../harness/grading/result.js';
import type { Answer, Citation, Provenance, Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { asList, type Loose } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { sameValue } from '../suites/values.js';
import { clip } from '../text.js';
import { type Settings, settingsOf, vectorSettings } from './settings.js';
import { elementsOrder, type FormatError, formatErrorOf, hasReorderedElements } from './format-errors.js';

/** How one failure looks, without regard to the others. Equal symptoms are the same object. */
export interface Symptom {
  readonly kind: FailureKind;
  readonly valid: boolean;
  /** For errors: the signal, the exit code or the message. For a missing answer: `unsupported`, if it said so. */
  readonly cause?: string;
  /** Present if format errors explain every output that differs. */
  readonly formatError?: Pick<FormatError, 'name' | 'message'>;
  /** The first wrong output, from which the later ones tend to follow. The parts of a complex value go together. */
  readonly firstWrong: readonly string[];
  /** Whether that output is present but not expected, expected but absent, or has another value. */
  readonly change?: 'added' | 'lost' | 'changed';
}

/** A vector and its result. */
export interface Case {
  readonly input: Values;
  readonly valid: boolean;
  /** Absent for an invalid vector, and for a pass where there is no model to ask. */
  readonly expected?: Values;
  readonly actual?: Loose;
  /** The outputs with a wrong value, not only a wrong format. */
  readonly wrong: readonly string[];
  readonly settings: Settings;
  readonly cited?: Pick<Provenance, 'source' | 'sources'>;
  /** Absent for a pass. */
  readonly symptom?: Symptom;
}

export interface FailedCase extends Case {
  readonly symptom: Symptom;
}

export interface FailureReader {
  readonly symptomOf: (failure: Failure) => Symptom;
  readonly caseOf: (failure: Failure) => FailedCase;
}

const maxCauses = 8;

export const isEmpty = (value: unknown): boolean => value === false || isAbsent(value);

export const outputOf = <Output>(answer: { readonly output: Output } | object | null): Output | undefined =>
  answer && 'output' in answer ? answer.output : undefined;

export const citationOf = ({ source, sources }: Pick<Provenance, 'source' | 'sources'>, output = ''): Citation =>
  sources?.[output] ?? source;

const sizeOfValue = (value: unknown): number => {
  if (typeof value === 'string' || (Array.isArray(value) && typeof value[0] === 'number')) return value.length;
  return typeof value === 'object' ? JSON.stringify(value).length : 1;
};

/** Roughly the number of values in an output. It is used to limit time and memory. */
export const sizeOf = (output: Loose = {}): number =>
  Object.values(output).reduce<number>((size, value) => size + sizeOfValue(value), 0);

/** Undefined if the model throws. It is asked about edited inputs, and an error there must not stop the report. */
export const askModel = (suite: Suite, release: Release, input: Values): Answer | undefined => {
  try {
    return suite.answer(release, input);
  } catch {
    return undefined;
  }
};

const causeOf = ({ actual }: Failure): string | undefined => {
  if (actual && 'unsupported' in actual) return 'unsupported';
  if (!actual || !('error' in actual)) return undefined;
  if (actual.signal) return `killed by ${clip(actual.signal, 40)}`;
  return actual.exitCode === undefined ? clip(actual.error, 160) : `exit code ${actual.exitCode}`;
};

/**
 * Whether a list of element ports has the right ports and only the wrong length. The mistake is then in another output.
 */
const differsOnlyInLength = (suite: Suite, name: string, expected: Values, actual: Loose): boolean => {
  const role = suite.output[name]?.role;
  if (role !== 'element-port' && role !== 'ptrs-port') return false;
  return sameValue([...new Set(asList(expected[name]))], [...new Set(asList(actual[name]))]);
};

/** Without a model the passes have no outputs, and then no condition may name one. */
export const createFailureReader = (suite: Suite, hasModel: boolean): FailureReader => {
  const symptoms = new Map<string, Symptom>();
  const causeShapes = new Set<string>();

  const unique = (key: string, symptom: Symptom): Symptom => {
    if (!symptoms.has(key)) symptoms.set(key, symptom);
    return symptoms.get(key) as Symptom;
  };

  const withoutOutput = (failure: Failure): Symptom => {
    const [{ kind }, valid, cause] = [failure, 'output' in failure.expected, causeOf(failure)];
    if (cause === undefined) return unique(`${kind} ${valid}`, { kind, valid, firstWrong: [] });
    // Messages that differ only in their numbers have one cause.
    const shape = `${valid} ${cause.replace(/0x[\da-f]+|\d+/gi, '#')}`;
    if (causeShapes.size < maxCauses) causeShapes.add(shape);
    return causeShapes.has(shape)
      ? unique(`${kind} ${shape}`, { kind, valid, cause, firstWrong: [] })
      : unique(`${kind} ${valid}`, { kind, valid, cause: 'various other messages', firstWrong: [] });
  };

  const read = (failure: Failure): Pick<FailedCase, 'symptom' | 'wrong'> => {
    const { kind, fields } = failure;
    const [expected, actual] = [outputOf<Values>(failure.expected), outputOf<Loose>(failure.actual)];
    if (!expected || !actual) return { symptom: withoutOutput(failure), wrong: [] };
    if (hasReorderedElements(suite, expected, actual)) {
      return {
        symptom: unique(elementsOrder.name, { kind, valid: true, formatError: elementsOrder, firstWrong: [] }),
        wrong: [],
      };
    }
    const formatErrors = fields.map((name) => formatErrorOf(suite.output[name]?.role, expected[name], actual[name]));
    const wrong = fields.filter((_, at) => !formatErrors[at]);
    const inOrder = Object.keys(suite.output).filter((name) => wrong.includes(name));
    const first = inOrder.find((name) => !differsOnlyInLength(suite, name, expected, actual)) ?? inOrder[0];
    if (first === undefined) {
      return {
        symptom: unique(`slip ${formatErrors[0]?.name}`, {
          kind,
          valid: true,
          formatError: formatErrors[0],
          firstWrong: [],
        }),
        wrong,
      };
    }
    const firstWrong = pilotPairs(suite).find((pair) => pair.includes(first)) ?? [first];
    const change = isEmpty(expected[first]) ? 'added' : isEmpty(actual[first]) ? 'lost' : 'changed';
    return { symptom: unique(`${change} ${firstWrong[0]}`, { kind, valid: true, firstWrong, change }), wrong };
  };

  return {
    symptomOf: (failure) => read(failure).symptom,
    caseOf: (failure) => {
      const { input, source, sources } = failure;
      const { symptom, wrong } = read(failure);
      const expected = outputOf<Values>(failure.expected);
      const settings =
        expected && hasModel ? vectorSettings(suite, input, expected, failure) : settingsOf(suite, input);
      const actual = outputOf<Loose>(failure.actual);
      return { input, valid: symptom.valid, expected, actual, wrong, settings, cited: { source, sources }, symptom };
    },
  };
};

/** Whether the case could have had the symptom and did not. A failure in other outputs counts too. */
export const isFreeOfSymptom = (each: Case, symptom: Symptom): boolean => {
  const { kind, valid, formatError, firstWrong, change } = symptom;
  if (!valid || formatError || kind === 'missing') return !each.symptom && (each.valid || !valid);
  if (!each.valid || (each.symptom && each.symptom.kind !== 'wrong-output')) return false;
  if (!firstWrong.some((name) => each.wrong.includes(name))) return true;
  return change === 'lost' && each.symptom?.firstWrong[0] === firstWrong[0] && each.symptom?.change === 'changed';
};
