import { isRejected } from '../../../reference/answer.js';
import type { AntennaPorts } from '../../../reference/nr/antenna-port-table.js';
import type { PdschAntennaPortsInput, PuschAntennaPortsInput } from '../../../reference/nr/antenna-ports.js';
import { cdmGroupOf, usesTdOcc } from '../../../reference/nr/cdm-group.js';
import type { Release } from '../../../reference/release.js';
import { drawUntil } from '../../domain.js';
import { pdschAntennaPortsSuite } from '../pdsch-antenna-ports.js';
import { puschAntennaPortsSuite } from '../pusch-antenna-ports.js';
import type { Random } from '../../random.js';
import type { Suite } from '../../suite.js';

/** The rows of the antenna-port tables that are not reserved, each with the input that selects it. */
const rowsOf = <Input>(suite: Suite): ((release: Release) => readonly (Input & AntennaPorts)[]) => {
  const found = new WeakMap<Release, readonly (Input & AntennaPorts)[]>();
  return (release) => {
    const rows =
      found.get(release) ??
      [...suite.domain(release)].flatMap((input) => {
        const answer = suite.answer(release, input);
        return isRejected(answer) ? [] : [{ ...input, ...answer.output } as Input & AntennaPorts];
      });
    found.set(release, rows);
    return rows;
  };
};

export const pdschRows: (release: Release) => readonly (PdschAntennaPortsInput & AntennaPorts)[] =
  rowsOf(pdschAntennaPortsSuite);
export const puschRows: (release: Release) => readonly (PuschAntennaPortsInput & AntennaPorts)[] =
  rowsOf(puschAntennaPortsSuite);

export const allowsPtrs = ({ dmrsType, ports }: { dmrsType: number; ports: readonly number[] }): boolean =>
  !ports.some((port) => usesTdOcc(dmrsType, port));

/** Two TCI states on one CDM group are a repetition or SFN scheme (TS 38.214 5.1), whose rules are not covered. */
export const suitsTwoTciStates = ({ dmrsType, ports }: { dmrsType: number; ports: readonly number[] }): boolean =>
  ports.length <= 4 && new Set(ports.map((port) => cdmGroupOf(dmrsType, port))).size === 2;

/**
 * Picks a table and a value before it looks at the rows, and tries again where there is none. A row that a draft adds
 * or removes so changes only the draws that land on it.
 */
export const drawRow = <Row extends { readonly value: number }>(
  rows: readonly Row[],
  keyOf: (row: Row) => string,
  random: Random,
): Row => {
  const tables = [...new Set(rows.map(keyOf))];
  const found = drawUntil(
    () => {
      const [table, value] = [random.pick(tables), random.integer(0, 2 ** random.integer(2, 8) - 1)];
      return rows.find((row) => row.value === value && keyOf(row) === table);
    },
    (row) => row !== undefined,
  );
  return found as Row;
};
