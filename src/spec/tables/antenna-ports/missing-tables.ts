import { appliesTo, type Table } from '../../../reference/table.js';
import { product } from '../../../suites/domain.js';
import { type Kind, pdsch, pusch } from './applies-to.js';
import type { TableFinder } from './find-tables.js';

const flagsOff = { dmrsTypeEnh: false, twoTciStates: false, pi2Bpsk: false, multipanelSdm: false };
const types = { dmrsType: [1, 2], maxLength: [1, 2] };

/** The configurations that have had a table since Release 15. */
const basics: Readonly<Record<Kind, readonly object[]>> = {
  [pdsch]: product(types),
  [pusch]: [
    ...product({ ...types, transformPrecoding: [false], rank: [1, 2, 3, 4] }),
    ...product({ ...types, dmrsType: [1], transformPrecoding: [true], rank: [1] }),
  ],
};

/** An excerpt, such as a change request, leaves out tables that the specification has. */
export const lacksBasicTables = (tables: readonly Table[]): boolean =>
  [pdsch, pusch].some((kind) =>
    basics[kind].some(
      (basic) => !tables.some((table) => table.kind === kind && appliesTo(table, { ...flagsOff, ...basic })),
    ),
  );

/** The tables that the text lists along with antenna-port tables, but that have no caption anywhere. */
export const listedButAbsent = ({ clauseText, numbers, tables }: TableFinder): string[] => {
  const found = new Set(tables.map(({ number }) => number));
  const lists = clauseText.lists.filter((list) => list.isAntennaPorts || list.numbers.some((each) => found.has(each)));
  return [...new Set(lists.flatMap((list) => list.numbers))].filter((number) => !numbers.has(number));
};
