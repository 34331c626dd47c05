// A wrong answer is often the right answer to another input: pos3 read as pos2, or S left out of l_d.
import { differingOutputs } from '../harness/comparison/compare.js';
import { type Answer, isRejected, type Value, type Values } from '../reference/answer.js';
import { range } from '../reference/cells.js';
import type { Release } from '../reference/release.js';
import { fieldWithRole } from '../suites/field.js';
import type { Loose } from '../suites/roles.js';
import type { Suite } from '../suites/suite.js';
import { fits, sameValue } from '../suites/values.js';
import { askModel, type Case, type FailedCase, outputOf, sizeOf } from './cases.js';
import { type Edit, misreadingsOf } from './edits.js';
import { type Hypothesis, fingerprintOf } from './hypothesis.js';

export interface MisreadInputHypothesis extends Hypothesis {
  readonly edits: readonly Edit[];
  /** The model's output for the edited input. */
  readonly outputFor: (input: Values) => Values | undefined;
  /** For a failure that it fits, the wrong outputs that it does not explain. */
  readonly unexplainedOutputs: (failed: FailedCase) => readonly string[];
  /** The same misreading, where it makes a valid input an invalid one. */
  readonly asRejection: Hypothesis;
}

export interface MisreadInputSearch {
  /** The misreadings under which the model gives this failure's first wrong output. */
  readonly probe: (failed: FailedCase) => MisreadInputHypothesis[];
  readonly hypothesisOf: (edits: readonly Edit[]) => MisreadInputHypothesis;
  /** Whether the budget of model calls is used up. Calls are counted, not timed, so findings are reproducible. */
  readonly isBudgetUsed: () => boolean;
}

/** In model calls. A call with a large output counts as several. */
const modelCallBudget = 120_000;
const valuesPerAnswer = 40;
const codepointsTried = 8;

export const isMisreadInput = (hypothesis: Hypothesis): hypothesis is MisreadInputHypothesis => 'edits' in hypothesis;

export const createMisreadInputSearch = (suite: Suite, release: Release): MisreadInputSearch => {
  const outputs = Object.keys(suite.output);
  const codepoint = fieldWithRole(suite.input, 'codepoint');
  let spent = 0;

  /** Undefined if the edits change nothing, or give no input of the suite. */
  const edited = (input: Values, edits: readonly Edit[]): Values | undefined => {
    let changed: Record<string, Value | undefined> | undefined;
    for (const { field, valueFor } of edits) {
      const [value, shape] = [valueFor(input), suite.input[field]?.shape];
      if (sameValue(value, input[field])) continue;
      if (value !== undefined && !(shape && fits(shape, value))) return undefined;
      (changed ??= { ...input })[field] = value;
    }
    return changed as Values | undefined;
  };

  const ask = (input: Values | undefined): Answer | undefined => {
    if (!input) return undefined;
    const answer = askModel(suite, release, input);
    spent += 1 + sizeOf(outputOf<Values>(answer ?? null)) / valuesPerAnswer;
    return answer;
  };

  const outputFor = (input: Values | undefined): Values | undefined => outputOf<Values>(ask(input) ?? null);

  /** Those of `names` in which `given` is not the model's output for the edited input; undefined where it has none. */
  const differencesAfterEdits = (
    input: Values,
    edits: readonly Edit[],
    given: Loose,
    names: readonly string[],
  ): readonly string[] | undefined => {
    const changed = edited(input, edits);
    if (!changed) return undefined;
    const differing = (output: Values, compared: readonly string[]): readonly string[] =>
      differingOutputs(suite, changed, output, given, compared);
    const output = outputFor(changed);
    if (output || codepoint === undefined || input[codepoint] !== undefined) return output && differing(output, names);
    // The edit may turn an input without a codepoint, such as a fallback grant, into one that needs it. The earlier
    // outputs then select the codepoint.
    const earlier = outputs.slice(0, outputs.indexOf(names[0] ?? '')).filter((name) => given[name] !== undefined);
    for (const value of range(0, codepointsTried - 1)) {
      const other = outputFor({ ...changed, [codepoint]: value });
      if (!other) return undefined;
      if (differing(other, earlier).length === 0) return differing(other, names);
    }
    return undefined;
  };

  const hypothesisOf = (edits: readonly Edit[]): MisreadInputHypothesis => {
    const text = edits.map((edit) => edit.text).join(' and ');
    const ignored = edits.length === 1 && edits[0]?.ignores ? edits[0].field : undefined;
    const weight = 0.99 - 0.01 * Math.max(...edits.map(({ rank }) => rank));
    const rejects = ({ input }: Case): boolean => {
      const answer = ask(edited(input, edits));
      return answer !== undefined && isRejected(answer);
    };
    const unexplainedOutputs: MisreadInputHypothesis['unexplainedOutputs'] = ({ input, actual = {}, wrong }) =>
      differencesAfterEdits(input, edits, actual, wrong) ?? wrong;
    return {
      key: text,
      edits,
      unexplainedOutputs,
      outputFor: (input) => outputFor(edited(input, edits)),
      asRejection: {
        key: `rejected for ${text}`,
        weight,
        hint: () => ({ name: 'right-for-another-input', message: `the rejections too would be right for ${text}` }),
        fits: (failed) => failed.symptom.kind === 'rejected-valid' && rejects(failed),
        wouldMakeWrong: rejects,
      },
      weight,
      hint: (names) => ({
        name: ignored ? 'ignored-field' : 'right-for-another-input',
        message: `${ignored ? `${ignored} seems to be ignored: ` : ''}${names.join(', ')} would be right for ${text}`,
      }),
      fits: ({ input, actual = {}, wrong, symptom: { firstWrong } }) => {
        const given = firstWrong.filter((name) => wrong.includes(name) || actual[name] !== undefined);
        return given.length > 0 && differencesAfterEdits(input, edits, actual, given)?.length === 0;
      },
      wouldMakeWrong: ({ input, expected = {} }, names) =>
        !!differencesAfterEdits(input, edits, expected, names)?.length,
      mustVary: (failed) =>
        fingerprintOf(failed, unexplainedOutputs(failed).length === 0 ? failed.wrong : failed.symptom.firstWrong),
    };
  };

  const singles = misreadingsOf(suite.input).map(hypothesisOf);
  const isBudgetUsed = (): boolean => spent > modelCallBudget;
  return {
    probe: (failed) => singles.filter(({ fits }) => !isBudgetUsed() && fits(failed)),
    hypothesisOf,
    isBudgetUsed,
  };
};
