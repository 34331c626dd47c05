import { join } from 'node:path';
import { rowOf } from '../../../src/documents/tables/cells.js';
import { pdfText } from '../copies/pdf-blocks.js';
import { type Extracted, layerColumns } from './extracted.js';

const textOf = (folder: string, part: string): string => pdfText(join(folder, 'specs', `36211-v19.3.0-${part}.pdf`));

/** The lines that match, from the table's caption to the next caption, as lists of numbers and bracketed codes. */
const linesOf = (text: string, number: string, line: RegExp): string[][] => {
  const [body = ''] = text.slice(text.indexOf(`Table ${number}:`) + 1).split(/Table [\w.]+-\d+:/, 1);
  return (body.match(line) ?? []).map((found) =>
    (found.match(/\[.*?\]|\d+/g) ?? []).map((cell) => cell.replace(/([+-]) /g, '$1')),
  );
};

export const extract36211 = (folder: string): Extracted[] => {
  const [uplink, downlink] = [textOf(folder, 's00-s05'), textOf(folder, 's06-s08')];
  const shiftColumns = ['field', ...layerColumns('nDmrs2'), ...layerColumns('occ')];
  return [
    {
      kind: 'lte-pusch-cyclic-shift',
      number: '5.5.2.1.1-1',
      rows: linesOf(uplink, '5.5.2.1.1-1', /^ +[01]{3} .*\]$/gm).map((cells) => rowOf(shiftColumns, cells)),
    },
    ...['6.10.3.2-1', '6.10.3.2-2'].map((number) => ({
      kind: 'lte-dmrs-port-parameters',
      number,
      rows: linesOf(downlink, number, /^ +\d+ +\[[-+ 1]+\]$/gm).map((cells) => rowOf(['port', 'occ'], cells)),
    })),
  ];
};
