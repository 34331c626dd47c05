// Compiled against the built declarations, and never run.
import { answer, type SuiteInput, type Values, type Vector } from '../../dist/index.js';

const input = { dmrsType: 1, maxLength: 1, codewords: 1, value: 11 };
const found = answer('rel18', 'pdsch-antenna-ports', input);
export const ports: readonly number[] = 'output' in found ? found.output.ports : [];

// @ts-expect-error A misspelt input with a default.
answer('rel18', 'pdsch-antenna-ports', { ...input, dmrsTypeEhn: true });
// @ts-expect-error A required input is missing.
answer('rel18', 'pdsch-antenna-ports', { dmrsType: 1, maxLength: 1, value: 11 });
// @ts-expect-error Text for a number.
answer('rel18', 'pdsch-antenna-ports', { ...input, value: '11' });
// @ts-expect-error A misspelt output.
export const misspelt = 'output' in found && found.output.prots;

// Calls that compiled with version 1.1.0.
declare const suite: string;
declare const values: Values;
const layout = { mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2, additionalPosition: 1 };
export const vectors: Vector[] = [
  found,
  answer('rel18', suite, values),
  answer('rel18', suite, { anything: 1 }),
  answer('rel18', 'pdsch-antenna-ports', values),
  answer('rel18', 'pusch-antenna-ports', values),
  answer('rel18', 'pdsch-dmrs-symbols', { ...layout, frontLoadSymbols: 1, lteCrsSymbols: 4 }),
];

export const typed: SuiteInput<'lte-pusch-cyclic-shift'> = { field: 0, layer: 0 };
