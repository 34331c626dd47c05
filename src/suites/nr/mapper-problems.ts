// A PHY need not check its PDU. So fields that contradict each other have no vector, and get an error that says why.
import { cdmGroupCount, cdmGroupOf } from '../../reference/nr/cdm-group.js';
import { isTransformSize, symbolsPerSlot } from '../../reference/nr/channel.js';
import { symbolsOf } from '../../reference/nr/mapper/allocation.js';
import type { MapperInput, PdschMapperInput, PuschMapperInput } from '../../reference/nr/mapper/types.js';
import { slotsPerFrame } from '../../reference/nr/pdu/settings.js';
import { firstHopLength } from '../../reference/nr/symbols/pusch.js';
import { ascends } from '../domain.js';

/** Whether a condition holds, and what was expected if it does not. */
type Expectation = readonly [boolean, string];

const firstProblem = (expectations: readonly Expectation[]): string | undefined => {
  const failed = expectations.find(([holds]) => !holds);
  return failed && `expected ${failed[1]}`;
};

const withPtrs = <Input extends MapperInput>(input: Input, ...names: (keyof Input & string)[]): Expectation[] =>
  names.map((name) => [!input.ptrsDmrsPorts || input[name] !== undefined, `${name} with ptrsDmrsPorts`]);

const commonExpectations = (input: MapperInput): Expectation[] => {
  const { symbols, ports, dmrsType, cdmGroupsWithoutData, ptrsDmrsPorts = [], ptrsBoost = ptrsDmrsPorts } = input;
  const isPaired = symbols.every((symbol, index) => symbols[index ^ 1] === symbol + (index % 2 === 0 ? 1 : -1));
  const [slots, slotLength] = [slotsPerFrame(input.numerology), symbolsPerSlot(input.extendedCyclicPrefix)];
  return [
    [input.slot < slots, `a slot below ${slots}`],
    [input.startSymbol + input.length <= slotLength, `startSymbol + length to be at most ${slotLength}`],
    [symbols.length > 0 && ascends(symbols), 'one or more symbols, ascending'],
    [symbols.every((symbol) => symbolsOf(input).includes(symbol)), 'symbols inside the allocation'],
    [input.frontLoadSymbols === 1 || isPaired, 'symbols in adjacent pairs with frontLoadSymbols 2'],
    [cdmGroupsWithoutData <= cdmGroupCount(dmrsType), `at most ${cdmGroupCount(dmrsType)} cdmGroupsWithoutData`],
    [new Set(ports).size === ports.length, 'each port once'],
    [ports.every((port) => cdmGroupOf(dmrsType, port) < cdmGroupsWithoutData), 'ports in the CDM groups without data'],
    [input.startPrb >= input.referencePrb, 'startPrb at or above referencePrb'],
    [ptrsDmrsPorts.every((port) => ports.includes(port)), 'ptrsDmrsPorts among ports'],
    [!input.ptrsDmrsPorts || ptrsBoost.length === ptrsDmrsPorts.length, 'a ptrsBoost for each of ptrsDmrsPorts'],
    ...withPtrs(input, 'timeDensity', 'rnti'),
  ];
};

export const pdschMapperProblem = (input: PdschMapperInput): string | undefined =>
  firstProblem([
    ...commonExpectations(input),
    ...withPtrs(input, 'frequencyDensity'),
    [!input.ptrsDmrsPorts || input.referencePrb === 0, 'no PT-RS with a referencePrb, which only SIB1 has'],
  ]);

const transformPrecodingExpectations = (input: PuschMapperInput): Expectation[] => [
  [input.dmrsType === 1 && input.ports.length === 1, 'one port of type 1 with transformPrecoding'],
  [isTransformSize(input.prbs), 'prbs to be a product of 2, 3 and 5 with transformPrecoding'],
  [input.skippedPrbs.length === 0, 'no skippedPrbs with transformPrecoding'],
  ...withPtrs(input, 'ptrsGroups', 'ptrsSamplesPerGroup', 'ptrsIdentity'),
  [input.ptrsGroups !== 8 || input.ptrsSamplesPerGroup === 4, '4 ptrsSamplesPerGroup with 8 ptrsGroups'],
];

const hoppingExpectations = ({ startSymbol, length, symbols, skippedPrbs }: PuschMapperInput): Expectation[] => {
  const hopsWithDmrs = new Set(symbols.map((symbol) => symbol < startSymbol + firstHopLength(length))).size;
  return [
    [hopsWithDmrs === Math.min(length, 2), 'a DM-RS symbol in each hop'],
    [skippedPrbs.length === 0, 'no skippedPrbs with secondHopPrb'],
  ];
};

export const puschMapperProblem = (input: PuschMapperInput): string | undefined =>
  firstProblem([
    ...commonExpectations(input),
    ...(input.transformPrecoding ? transformPrecodingExpectations(input) : withPtrs(input, 'frequencyDensity')),
    ...(input.secondHopPrb === undefined ? [] : hoppingExpectations(input)),
  ]);
