// The entry for CommonJS. Node can require an ES module, but the `require` and `process` that jest gives a test cannot,
// so this takes Node's own from the main context. Only the harness loads there: the code under test stays in jest's
// sandbox, with its mocks and its coverage.
import type * as Helper from './jest.js' with { 'resolution-mode': 'import' };
import type * as SuiteTests from './jest/suite-tests.js' with { 'resolution-mode': 'import' };

const { runInThisContext } = process.getBuiltinModule('node:vm');
const nodeProcess = runInThisContext('process') as NodeJS.Process;
if (!nodeProcess.features.require_module) {
  throw new Error('dmrs-conformance/jest needs Node 20.19, 22.12 or later in a CommonJS project');
}
const nodeRequire = nodeProcess.getBuiltinModule('node:module').createRequire(__filename);
const { declareTests, expectConformance } = nodeRequire('./jest/suite-tests.js') as typeof SuiteTests;

const helper: typeof Helper = {
  describeConformance: (implementation, options) => declareTests(globalThis, implementation, options),
  expectConformance,
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace helper {
  export type ConformanceOptions = Helper.ConformanceOptions;
  export type ModuleImplementation = Helper.ModuleImplementation;
}

export = helper;
