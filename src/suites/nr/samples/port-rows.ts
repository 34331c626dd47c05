import { memoized } from '../../../memoized.js';
import { isRejected } from '../../../reference/answer.js';
import type { AntennaPorts } from '../../../reference/nr/antenna-port-table.js';
import type { PdschAntennaPortsInput, PuschAntennaPortsInput } from '../../../reference/nr/antenna-ports.js';
import { usesTdOcc } from '../../../reference/nr/cdm-group.js';
import type { Release } from '../../../reference/release.js';
import { drawUntil } from '../../domain.js';
import type { Random } from '../../random.js';
import type { Suite } from '../../suite.js';
import { pdschAntennaPortsSuite } from '../pdsch-antenna-ports.js';
import { puschAntennaPortsSuite } from '../pusch-antenna-ports.js';

/** The rows of the antenna-port tables that are not reserved, each with the input that selects it. */
const rowsOf = <Input>(suite: Suite): ((release: Release) => readonly (Input & AntennaPorts)[]) =>
  memoized((release) =>
    [...suite.domain(release)].flatMap((input) => {
      const answer = suite.answer(release, input);
      return isRejected(answer) ? [] : [{ ...input, ...answer.output } as Input & AntennaPorts];
    }),
  );

export const pdschRows: (release: Release) => readonly (PdschAntennaPortsInput & AntennaPorts)[] =
  rowsOf(pdschAntennaPortsSuite);
export const puschRows: (release: Release) => readonly (PuschAntennaPortsInput & AntennaPorts)[] =
  rowsOf(puschAntennaPortsSuite);

export const allowsPtrs = ({ dmrsType, ports }: { dmrsType: number; ports: readonly number[] }): boolean =>
  !ports.some((port) => usesTdOcc(dmrsType, port));

/**
 * Picks a table and a value first, and tries again if the table has no such row. If a draft adds or removes a row, only
 * the draws of that row change.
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
