import { join } from 'node:path';
import { range } from '../../../src/reference/cells.js';
import type { Row } from '../../../src/reference/table.js';
import { tidy } from '../../../src/spec/document/block.js';
import { readDocxBlocks } from '../../../src/spec/word/word-blocks.js';
import { type Extracted, rowOf } from './extracted.js';

const numbers = ['B-1', 'C-1', 'C-2', 'C-6', 'D-1', 'D-2'].map((end) => `5.3.3.1.5${end}`);

const messagePattern = /^(\d)layers?,ports?(\d+)(?:-(\d+)|((?:,\d+)*))(?:,nSCID=(\d))?(?:\(OCC=(\d)\))?$/;

/** Ports, n_SCID and cover code length. The count of layers is checked against the ports, and then says nothing more. */
const readMessage = (printed: string): (string | undefined)[] => {
  const text = printed.replace(/\s/g, '');
  if (/^(Reserved|\d+)$/.test(text)) return [text];
  const [, layers, first, last, further = '', nScid, occLength] = messagePattern.exec(text) ?? [];
  const count = last ? range(Number(first), Number(last)).length : further.split(',').length;
  if (count !== Number(layers)) throw new Error(`expected as many ports as layers, got ${JSON.stringify(printed)}`);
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

export const extract36212 = async (folder: string): Promise<Extracted[]> => {
  const tables: Extracted[] = [];
  let number: string | undefined;
  for await (const block of readDocxBlocks(join(folder, 'specs', '36212-v19.3.0.docx'))) {
    if (block.type === 'paragraph') {
      number = numbers.find((each) => tidy(block.text).startsWith(`Table ${each}:`));
    } else if (number) {
      const rows = readRows(block.rows.map((cells) => cells.map(({ text }) => tidy(text))));
      tables.push({ kind: 'lte-pdsch-antenna-ports', number, rows });
    }
  }
  return tables;
};
