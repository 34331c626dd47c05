import type { Answer, Scalar, Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Fields, FieldSet, InputFields } from './field.js';
import type { Random } from './random.js';

interface Behaviour<Input, Output> {
  readonly name: string;
  /** One or two sentences for the reference page. */
  readonly about: string;
  /** How `domain` was chosen, for the manifest: `exhaustive: …` or `sampled: …`. */
  readonly coverage: string;
  /** The model. The input is complete: defaults are filled in. */
  readonly answer: (release: Release, input: Input) => Answer<Output>;
  /** The inputs to freeze. Repeats are dropped. */
  readonly domain: (release: Release) => Iterable<Input>;
  /** One input from the whole domain. A suite whose `domain` is exhaustive needs none. */
  readonly draw?: (release: Release, random: Random) => Input;
  /** Quantities derived from an input, such as l_d, by which reports also group failures. */
  readonly traits?: (input: Input) => Readonly<Record<string, Scalar>>;
}

export interface SuiteDefinition<Input, Output> extends Behaviour<Input, Output> {
  readonly input: InputFields<Input>;
  readonly output: Fields<Output>;
}

export interface Suite extends Behaviour<Values, Values> {
  readonly input: FieldSet;
  readonly output: FieldSet;
}

/** Erases a suite's types. That is safe because `readInput` holds every outside input to the fields. */
export const defineSuite = <Input, Output>(definition: SuiteDefinition<Input, Output>): Suite =>
  definition as unknown as Suite;
