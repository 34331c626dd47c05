import { join } from 'node:path';
import { range } from '../../../src/reference/cells.js';
import type { Row } from '../../../src/reference/table.js';
import { printedTable } from '../../../src/documents/tables/printed-table.js';
import { openCopy } from '../copies/open-copy.js';
import { rowOf } from '../../../src/documents/tables/cells.js';
import type { Extracted } from './extracted.js';

const numbers = ['B-1', 'C-1', 'C-2', 'C-6', 'D-1', 'D-2'].map((end) => `5.3.3.1.5${end}`);

const messagePattern = /^(\d)layers?,ports?(\d+)(?:-(\d+)|((?:,\d+)*))(?:,nSCID=(\d))?(?:\(OCC=(\d)\))?$/;

/** Ports, n_SCID and cover code length. The count of layers is checked against the ports, and then says nothing more. */
const readMessage = (text: string): (string | undefined)[] => {
  if (/^(Reserved|\d+)$/.test(text)) return [text];
  const [, layers, first, last, further = '', nScid, occLength] = messagePattern.exec(text) ?? [];
  const count = last ? range(Number(first), Number(last)).length : further.split(',').length;
  if (count !== Number(layers)) throw new Error(`expected as many ports as layers, got ${JSON.stringify(text)}`);
  return [last ? `${first}-${last}` : `${first}${further}`, nScid, occLength];
};

/** Side-by-side halves are stacked, one codeword first. A column that no row fills is left out. */
const readRows = (printed: readonly (readonly string[])[]): Row[] => {
  const body = printed.filter(([first = '']) => /^\d+$/.test(first));
  const halves = body[0]?.length === 4 ? ['1', '2'] : [undefined];
  const all = ['codewords', 'value', 'ports', 'nScid', 'occLength'];
  const rows = halves.flatMap((codewords, half) =>
    body.map((cells) => rowOf(all, [codewords, cells[2 * half], ...readMessage(cells[2 * half + 1] ?? '')])),
  );
  const filled = all.filter((column) => rows.some((row) => row[column]));
  return rows.map((row) =>
    rowOf(
      filled,
      filled.map((column) => row[column]),
    ),
  );
};

export const extract36212 = async (folder: string): Promise<Extracted[]> =>
  (await openCopy(join(folder, 'specs', '36212-v19.3.0.docx'))).tables
    .filter(({ number, grids }) => numbers.includes(number) && grids.length > 0)
    .map((table) => ({
      kind: 'lte-pdsch-antenna-ports',
      number: table.number,
      rows: readRows(printedTable(table).rows),
    }));
