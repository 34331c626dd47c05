// What a user of the installed package would write. Value 11 of TS 38.212 Table 7.3.1.2.2-1 is ports 0 and 2.

export const libraryUse = `import { answer, loadVectors, runImplementation } from 'dmrs-conformance';

const suite = 'pdsch-antenna-ports';
const found = answer('rel18', suite, { dmrsType: 1, maxLength: 1, codewords: 1, value: 11 });
const clause: string = found.source.clause;
// @ts-expect-error The types are real: this would pass if they were any.
const mistyped: number = found.source.clause;
const id: string | undefined = loadVectors('rel18', suite)[0]?.id;
const result = await runImplementation({
  release: 'rel18',
  module: 'node_modules/dmrs-conformance/adapters/javascript/module.js',
});
console.log(JSON.stringify({ ports: 'output' in found && found.output.ports, clause, id, verdict: result.verdict }));
`;

/** Type-checked as an ES module and as CommonJS, and never run. */
export const jestTypesUse = `import { describeConformance, type ConformanceOptions } from 'dmrs-conformance/jest';

const options: ConformanceOptions = { release: 'rel18', only: 'valid' };
const decode = ({ value }: { value: number }) => ({ ports: [value] });
describeConformance({ name: 'mine', suites: { 'pdsch-antenna-ports': decode } }, options);
// @ts-expect-error The release is required.
describeConformance({ name: 'mine', suites: {} }, {});
`;

const jestCases = `
const options = { release: 'rel18', where: ['table=7.3.1.2.2-1', 'value=11'] };
const answering = (name, reply) => ({ name, suites: { 'pdsch-antenna-ports': () => reply } });
const output = (ports) => ({ cdmGroupsWithoutData: 2, ports, frontLoadSymbols: 1 });
describeConformance(answering('right', output([0, 2])), options);
describeConformance(answering('wrong', output([0, 3])), options);
describeConformance(answering('idle', { unsupported: true }), options);
`;

export const jestUse = {
  commonjs: `const { describeConformance } = require('dmrs-conformance/jest');${jestCases}`,
  module: `import { describeConformance } from 'dmrs-conformance/jest';${jestCases}`,
};

export const tsJestUse = `import { describeConformance } from 'dmrs-conformance/jest';

const decode = () => ({ cdmGroupsWithoutData: 2, ports: [0, 2], frontLoadSymbols: 1 });
const options = { release: 'rel18', where: ['table=7.3.1.2.2-1', 'value=11'] };
describeConformance({ name: 'mine', suites: { 'pdsch-antenna-ports': decode } }, options);
`;
