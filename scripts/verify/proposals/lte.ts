import { rowOf } from '../../../src/documents/tables/cells.js';
import { type Extracted, layerColumns } from '../tables/extracted.js';
import { type Captioned, captionsIn, readProposal, rowsIn } from './proposal-text.js';

const schemesByHeading: Readonly<Record<string, string>> = {
  'non-orthogonal': 'non-orthogonal',
  'orthogonal SF4': 'sf4',
  'orthogonal SF2': 'sf2',
  'hybrid SF2': 'hybrid-sf2',
  'hybrid SF2/4': 'hybrid-sf2-4',
};

const signallingColumns = 'rxAntennas transportBlocks rank assignments cases totalCases ndi2Used bits'.split(' ');

/** The scheme is the section's, because two captions name the wrong one. Merged cells are repeated in each row. */
const signallingTable = ({ number, caption, above }: Captioned): Extracted => {
  const scheme = schemesByHeading[/^Control signaling for the (.*) MU-MIMO DM-RS scheme/m.exec(above)?.[1] ?? ''];
  let previous: string[] = [];
  return {
    kind: 'draft-lte-signalling',
    number,
    appliesTo: { ...(scheme && { scheme }), txAntennas: Number(/(\d)Tx/.exec(caption)?.[1]) },
    rows: rowsIn(above)
      .slice(1)
      .map((cells) => rowOf(signallingColumns, (previous = cells.map((cell, at) => cell || (previous[at] ?? ''))))),
  };
};

const attributeTable = ({ number, above }: Captioned): Extracted => ({
  kind: 'draft-lte-port-attributes',
  number,
  rows: rowsIn(above)
    .slice(1)
    .map((cells) => rowOf(['port', 'cdmGroup', 'occLength', 'occIndex', 'scramblingIds'], cells)),
});

export const extractSignallingProposal = (folder: string): Extracted[] =>
  captionsIn(readProposal(folder, 'lte-rel10-mu-mimo-signalling')).map((table) =>
    table.caption.includes('port attributes') ? attributeTable(table) : signallingTable(table),
  );

/** The first cell is the field, with the shift of layer 0 in brackets: `011 (4)`. */
export const extractCoverCodes = (folder: string, number: string): Extracted => {
  const table = captionsIn(readProposal(folder, 'lte-rel10-ul-occ')).find((each) => each.number === number);
  const columns = ['field', 'nDmrs2Layer0', ...layerColumns('occ')];
  return {
    kind: 'draft-lte-cover-codes',
    number,
    rows: rowsIn(table?.below ?? '')
      .slice(2)
      .map(([first = '', ...codes]) => rowOf(columns, [...(first.match(/\d+/g) ?? []), ...codes])),
  };
};
