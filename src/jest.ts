import type { ModuleImplementation } from './harness/live/module-implementation.js';
import { type ConformanceOptions, declareTests } from './jest/suite-tests.js';

export { expectConformance } from './jest/suite-tests.js';
export type { ConformanceOptions, ModuleImplementation };

/** Declares one test for each suite, which passes where `run --suite` would exit 0. */
export const describeConformance = (implementation: ModuleImplementation, options: ConformanceOptions): void =>
  declareTests(globalThis, implementation, options);
