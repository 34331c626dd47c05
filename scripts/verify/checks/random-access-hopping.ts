// Checks the second hop of Msg3 against every row of TS 38.213 Table 8.3-1, which the model states as arithmetic.
import { join } from 'node:path';
import { answer } from '../../../src/corpus/look-up.js';
import { printedTable } from '../../../src/documents/tables/printed-table.js';
import { openCopy } from '../copies/open-copy.js';
import type { SharedCheck } from '../main.js';

const number = '8.3-1';
const slot = { mappingType: 'A', startSymbol: 0, length: 14, typeAPosition: 2, numerology: 1, slot: 0 };
const msg3 = { ...slot, dciFormat: 'rar', physCellId: 1, rnti: 1, bwpStartPrb: 0, startPrb: 0, prbs: 1 };

/** The PRB of the second hop, where the first is in PRB 0. */
const modelled = (bwpPrbs: number, hoppingBits: number): string => {
  const vector = answer('rel19', 'pusch-transmission', { ...msg3, intraSlotHopping: true, bwpPrbs, hoppingBits });
  return 'output' in vector ? String(Math.floor(Number((vector.output.k as number[]).at(-1)) / 12)) : 'Reserved';
};

const printed = (cell: string, size: number): string => {
  const [, sign, divisor] = /^(-?)⌊N_BWP\^size\/(\d)⌋$/.exec(cell) ?? [];
  return divisor ? String((size + (sign ? -1 : 1) * Math.floor(size / Number(divisor))) % size) : cell;
};

export const check: SharedCheck = async (folder) => {
  const { tables } = await openCopy(join(folder, 'specs/38213-v19.3.0.docx'), [number]);
  const rows = tables.filter((table) => table.number === number).flatMap((table) => printedTable(table).texts.slice(1));
  if (rows.length === 0) throw new Error(`TS 38.213 has no Table ${number}`);
  for (const [sizes = '', bits = '', cell = ''] of rows) {
    const limit = Number(/\d+$/.exec(sizes));
    for (const size of sizes.includes('<') ? [24, limit - 1] : [limit, 273]) {
      const [expected, actual] = [printed(cell, size), modelled(size, parseInt(bits, 2))];
      if (expected !== actual) throw new Error(`${size} PRBs, bits ${bits}: expected ${expected}, got ${actual}`);
    }
  }
  return `all ${rows.length} rows of TS 38.213 Table ${number} agree`;
};
