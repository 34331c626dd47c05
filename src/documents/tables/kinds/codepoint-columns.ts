// The precoding information and SRI tables print several columns side by side, each with its own index.
import type { Row } from '../../../reference/table.js';
import { groupsOf } from '../cells.js';
import type { PrintedTable } from '../kind.js';

/** What one codepoint means. `index` keeps rising through an ellipsis, and is written after `text`. */
export interface Entry {
  readonly text: string;
  readonly layers?: number;
  readonly index?: number;
}

export interface PrintedColumn {
  readonly heading: string;
  /** The pairs of a value and its entry, without the empty ones that pad a short column. */
  readonly cells: readonly (readonly [string, string])[];
}

export const layerCount = (layers: number): string => `${layers} layer${layers === 1 ? '' : 's'}`;

export const printedColumns = ({ rows }: PrintedTable): PrintedColumn[] => {
  const [header = []] = rows;
  const body = rows.filter((cells) => !/^(Bitfield|where)/.test(cells[0] ?? ''));
  const ragged = body.find((cells) => cells.slice(header.length).some(Boolean));
  if (ragged) throw new Error(`expected ${header.length} cells, got ${ragged.join(' | ')}`);
  return Array.from({ length: Math.ceil(header.length / 2) }, (_, pair) => {
    groupsOf(/^Bitfieldmappedtoindex$/, header[2 * pair]);
    const cells = body.map((row) => [row[2 * pair] ?? '', row[2 * pair + 1] ?? ''] as const);
    return { heading: header[2 * pair + 1] ?? '', cells: cells.filter((both) => both.some(Boolean)) };
  });
};

const isEllipsis = (cells: readonly string[] | undefined): boolean => cells?.every((cell) => cell === '...') ?? false;

/** One row for each printed row. The rows around an ellipsis become one: `4-9`, `2 layers: TPMI=0-5`. */
export const rowsOfColumn = (
  column: string,
  cells: PrintedColumn['cells'],
  isSecondField: boolean,
  entryOf: (cell: string) => Entry,
): Row[] => {
  const rows: Row[] = [];
  let layers = 1;
  for (let at = 0; at < cells.length; at++) {
    const [value = '', cell = ''] = cells[at] ?? [];
    groupsOf(/^\d+(-\d+)?$/, value);
    // A second field starts again at 0 for each number of layers, which not every reserved row repeats.
    const [stated] = /^(?:(\d)layers?:)?reserved$/i.exec(cell)?.slice(1) ?? [null];
    if (stated !== null) {
      const prefix = isSecondField ? `${layerCount(Number(stated ?? layers))}: ` : '';
      rows.push({ column, value, entry: `${prefix}reserved` });
      continue;
    }
    const first = entryOf(cell);
    layers = first.layers ?? layers;
    if (!isEllipsis(cells[at + 1])) {
      rows.push({ column, value, entry: `${first.text}${first.index ?? ''}` });
      continue;
    }
    at += 2;
    const [lastValue = '', lastCell = ''] = cells[at] ?? [];
    const last = entryOf(lastCell);
    if (last.text !== first.text || Number(last.index) - Number(first.index) !== Number(lastValue) - Number(value)) {
      throw new Error(`${column}: ${value} (${cell}) does not count on to ${lastValue} (${lastCell})`);
    }
    rows.push({ column, value: `${value}-${lastValue}`, entry: `${first.text}${first.index}-${last.index}` });
  }
  return rows;
};
