// Mistakes that real stacks have shipped, each as a change to the right answers of rel16.
import { literalGold } from './gold.js';
import { slot } from './model.js';

const decode = (dmrsType, value) => ({ dmrsType, maxLength: 1, codewords: 1, value });
const isRow = (input, row) =>
  Object.entries({ ...row, twoTciStates: false }).every(([name, value]) => (input[name] ?? false) === value);
const grant = {
  dciFormat: '0_0',
  mappingType: 'A',
  startSymbol: 0,
  length: 14,
  typeAPosition: 2,
  additionalPosition: 1,
};
const sequenceFrom = (cInit, { count }) => ({ cInit, bits: literalGold(cInit, 2 * count).join('') });
const cInitWith = (symbolsPerSlot, { slot, symbol, scramblingId, nScid }) =>
  2 ** 17 * (symbolsPerSlot * slot + symbol + 1) * (2 * scramblingId + 1) + 2 * scramblingId + nScid;
const isPlainSequence = (input) => !input.transformPrecoding && !input.perCdmGroupInit && !input.extendedCyclicPrefix;

/** `wrong` gets an input that is valid, its right output, and the model for other inputs. */
export const mistakes = [
  {
    name: 'l_d taken as L, not S+L',
    suite: 'pdsch-dmrs-symbols',
    input: slot('A', 2, 12, 2),
    right: { symbols: [2, 7, 11] },
    wrong: (input, output, model) => (input.mappingType === 'A' ? model({ ...input, startSymbol: 0 }) : output),
  },
  {
    name: 'additional DM-RS at pos0',
    suite: 'pdsch-dmrs-symbols',
    input: slot('A', 0, 8, 0),
    right: { symbols: [2] },
    wrong: (input, _, model) => model({ ...input, additionalPosition: input.additionalPosition || 1 }),
  },
  {
    name: 'pos3 read as pos2',
    suite: 'pdsch-dmrs-symbols',
    input: slot('A', 0, 12, 3),
    right: { symbols: [2, 5, 8, 11] },
    wrong: (input, _, model) => model({ ...input, additionalPosition: Math.min(input.additionalPosition, 2) }),
  },
  {
    name: 'pos1 and pos2 swapped at l_d 10 and 11',
    suite: 'pdsch-dmrs-symbols',
    input: slot('A', 0, 10, 1),
    right: { symbols: [2, 9] },
    wrong: (input, output, model) =>
      input.mappingType === 'A' && [10, 11].includes(input.startSymbol + input.length)
        ? model({ ...input, additionalPosition: [0, 2, 1, 3][input.additionalPosition] })
        : output,
  },
  {
    name: 'second symbol of a pair dropped',
    suite: 'pdsch-dmrs-symbols',
    input: slot('A', 0, 14, 1, { frontLoadSymbols: 2 }),
    right: { symbols: [2, 3, 10, 11] },
    wrong: (input, { symbols }) => ({ symbols: symbols.filter((_, index) => index % input.frontLoadSymbols === 0) }),
  },
  {
    name: 'mapping type B not offset by S',
    suite: 'pusch-dmrs-symbols',
    input: slot('B', 4, 7, 1),
    right: { symbols: [4, 8] },
    wrong: (input, { symbols }) => ({ symbols: symbols.map((symbol) => symbol - input.startSymbol) }),
  },
  {
    name: "one port's bit read from its neighbour's column",
    suite: 'pdsch-antenna-ports',
    input: decode(1, 11),
    right: { ports: [0, 2], cdmGroupsWithoutData: 2 },
    wrong: (input, output) => (isRow(input, decode(1, 11)) ? { ...output, ports: [0, 2, 3] } : output),
  },
  {
    name: 'one mistyped cell',
    suite: 'pdsch-antenna-ports',
    input: decode(2, 23),
    right: { ports: [0, 2], cdmGroupsWithoutData: 2 },
    wrong: (input, output) => (isRow(input, decode(2, 23)) ? { ...output, cdmGroupsWithoutData: 3 } : output),
  },
  {
    name: 'a reserved value indexes past the table',
    suite: 'pdsch-antenna-ports',
    input: decode(1, 12),
    right: 'reserved-value',
    wrong: (_, output) => output,
    wrongWhenInvalid: (input, rule, model) => (isRow(input, decode(1, 12)) ? model(decode(2, 0)) : rule),
  },
  {
    name: 'the fallback DCI uses the dedicated configuration',
    suite: 'pusch-grant',
    input: grant,
    right: { symbols: [2, 7, 11] },
    wrong: (input, output, model) =>
      input.dciFormat === '0_0'
        ? { ...output, symbols: model({ ...input, dciFormat: '0_1', antennaPorts: 0 }).symbols ?? output.symbols }
        : output,
  },
  {
    name: 'PT-RS spacing not restarted after DM-RS',
    suite: 'ptrs-symbols',
    input: { startSymbol: 0, length: 14, dmrsSymbols: [2, 11], timeDensity: 2 },
    right: { symbols: [0, 4, 6, 8, 10, 13] },
    wrong: (input, _, model) => ({
      symbols: model({ ...input, dmrsSymbols: [] }).symbols.filter((symbol) => !input.dmrsSymbols.includes(symbol)),
    }),
  },
  {
    name: 'PT-RS runs past the allocation',
    suite: 'ptrs-symbols',
    input: { startSymbol: 0, length: 5, dmrsSymbols: [3], timeDensity: 1 },
    right: { symbols: [0, 1, 2, 4] },
    wrong: (input, _, model) => model({ ...input, length: 14 - input.startSymbol }),
  },
  {
    name: 'c_init with 7 symbols a slot',
    suite: 'dmrs-sequence',
    input: { slot: 1, symbol: 2, scramblingId: 1, nScid: 0, count: 24 },
    right: { cInit: 6684674 },
    wrong: (input, output) => (isPlainSequence(input) ? sequenceFrom(cInitWith(7, input) % 2 ** 31, input) : output),
  },
  {
    name: 'c_init not reduced mod 2^31',
    suite: 'dmrs-sequence',
    input: { slot: 159, symbol: 13, scramblingId: 65535, nScid: 1, count: 24 },
    right: { cInit: 1854013439 },
    wrong: (input, output) =>
      isPlainSequence(input)
        ? { ...output, cInit: output.cInit + cInitWith(14, input) - (cInitWith(14, input) % 2 ** 31) }
        : output,
  },
  {
    name: 'the sequence seeded with the allocation-relative symbol',
    suite: 'dmrs-resource-elements',
    input: {
      ...slot('B', 5, 7, 1),
      channel: 'pusch',
      dmrsType: 1,
      port: 0,
      slot: 3,
      scramblingId: 500,
      nScid: 0,
      startPrb: 0,
      prbs: 2,
    },
    right: {
      re: [5, 9].flatMap((symbol) =>
        literalGold(cInitWith(14, { slot: 3, symbol, scramblingId: 500, nScid: 0 }) % 2 ** 31, 24).flatMap(
          (bit, index) => (index % 2 ? [] : [1 - 2 * bit]),
        ),
      ),
    },
    wrong: (input, output, model) =>
      input.mappingType === 'B' ? { ...model({ ...input, startSymbol: 0 }), l: output.l } : output,
  },
];
