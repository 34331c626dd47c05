import type { Vector } from '../../corpus/vector.js';
import type { Release } from '../../reference/release.js';
import type { InputLimits } from '../../suites/input-limits.js';
import { type DeclaredInputs, readDeclaredInputs } from '../selection/declared-inputs.js';
import { type Gap, gapsOf } from '../selection/input-gaps.js';
import type { ChosenSuite } from '../selection/selection.js';
import type { Declaration } from './options.js';

/** What follows from the `inputs` of one hello and of the options. */
export interface DeclaredLimits {
  readonly inputs: DeclaredInputs | undefined;
  readonly bySuite: ReadonlyMap<string, InputLimits>;
  readonly gapsOf: (vector: Vector) => readonly Gap[];
}

/** `comparedIn` gives a vector's suite with the outputs that are compared. */
export const declaredLimits = (
  release: Release,
  hello: Declaration,
  ofOptions: DeclaredInputs | undefined,
  comparedIn: (vector: Vector) => ChosenSuite,
): DeclaredLimits => {
  const offered = Object.entries({ ...hello.inputs, ...ofOptions }).filter(
    ([suite]) => hello.suites?.includes(suite) ?? true,
  );
  const inputs = offered.length > 0 ? Object.fromEntries(offered) : undefined;
  const bySuite = readDeclaredInputs(inputs ?? {});
  const found = new WeakMap<Vector, readonly Gap[]>();
  return {
    inputs,
    bySuite,
    gapsOf: (vector) => {
      const limits = bySuite.get(vector.suite);
      if (!limits) return [];
      const gaps = found.get(vector) ?? gapsOf(release, comparedIn(vector), limits, vector);
      found.set(vector, gaps);
      return gaps;
    },
  };
};
