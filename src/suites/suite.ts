import { OutOfScopeError } from '../errors.js';
import { type Answer, reject, type Scalar, type Value, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { drawUntil } from './domain.js';
import type { Field, Fields, FieldSet, InputFields } from './field.js';
import type { Random } from './random.js';
import { unlessRowUnread } from './unread.js';
import { sameValue } from './values.js';

interface Behaviour<Input, Output> {
  readonly name: string;
  /** One or two sentences for the reference page. */
  readonly about: string;
  /** How `domain` was chosen, for the manifest: `exhaustive: …` or `sampled: …`. */
  readonly coverage: string;
  /** The model. The input is complete: defaults are filled in. */
  readonly answer: (release: Release, input: Input) => Answer<Output>;
  /** The simplest input that a network runs, where the samples start from one. */
  readonly plain?: (release: Release) => Input;
  /** The inputs to freeze. Repeats are dropped. */
  readonly domain: (release: Release) => Iterable<Input>;
  /** One input like those of the domain. A suite whose `domain` is exhaustive needs none. */
  readonly draw?: (release: Release, random: Random) => Input;
  /**
   * Lets `--random` go beyond `draw`, to any values that the fields' shapes allow. It gets such an input, which the
   * model may reject, and says whether to ask it: false where its fields contradict each other.
   */
  readonly admits?: (release: Release, input: Input) => boolean;
  /** Quantities derived from an input, such as l_d, by which reports also group failures. */
  readonly traits?: (input: Input) => Readonly<Record<string, Scalar>>;
}

export interface SuiteDefinition<Input, Output> extends Behaviour<Input, Output> {
  readonly input: InputFields<Input>;
  readonly output: Fields<Output>;
  /** Whether the release has what the input asks for, where its tables say so and no field's `needs` can. */
  readonly inRelease?: (release: Release, input: Input) => boolean;
  /** Why the suite can neither answer nor reject the input, if so. */
  readonly outOfScope?: (input: Input, release: Release) => string | undefined;
}

export interface Suite extends Behaviour<Values, Values> {
  readonly input: FieldSet;
  readonly output: FieldSet;
}

const isUnset = (field: Field, value: Value | undefined): boolean =>
  value === undefined || sameValue(value, field.default ?? false);

/** Whether a release has each of these fields that an input sets. */
export const releaseHasFields = (fields: FieldSet): ((release: Release, input: Values) => boolean) => {
  const gated = Object.entries(fields).filter(([, field]) => field.needs);
  return (release, input) =>
    gated.every(([name, field]) => release.switches[field.needs ?? ''] || isUnset(field, input[name]));
};

/** For `admits`. */
export const anyInput = (): boolean => true;

/**
 * Erases a suite's types, which is safe because `readInput` holds every outside input to the fields.
 *
 * An input that asks for a later release's feature is rejected, and is neither frozen nor drawn: a correct adapter
 * for the earlier release does not know the field, and would ignore it.
 */
export const defineSuite = <Input, Output>(definition: SuiteDefinition<Input, Output>): Suite => {
  const { inRelease, outOfScope, ...suite } = definition as unknown as Suite &
    Pick<SuiteDefinition<Values, Values>, 'inRelease' | 'outOfScope'>;
  const { answer, domain, draw } = suite;
  const hasFields = releaseHasFields(suite.input);
  const isInRelease = (release: Release, input: Values): boolean =>
    hasFields(release, input) && (inRelease?.(release, input) ?? true);
  return {
    ...suite,
    answer: (release, input) => {
      const problem = outOfScope?.(input, release);
      if (problem) throw new OutOfScopeError(`${suite.name}: ${problem}`);
      return isInRelease(release, input)
        ? unlessRowUnread(answer(release, input))
        : reject('not-in-release', { clause: release.title });
    },
    domain: (release) => [...domain(release)].filter((input) => isInRelease(release, input)),
    draw:
      draw &&
      ((release, random) =>
        drawUntil(
          () => draw(release, random),
          (input) => isInRelease(release, input),
        )),
  };
};
