import { rowOf } from '../../../src/documents/tables/cells.js';
import type { Extracted } from '../tables/extracted.js';
import { captionsIn, readProposal, rowsIn } from './proposal-text.js';

const mappingTables = (text: string): Extracted[] =>
  captionsIn(text).map(({ number, caption, below }) => {
    const [, symbols, type, codewords] = /(\d)-symbol, DMRS configuration type (\d), (\w+) CW/.exec(caption) ?? [];
    return {
      kind: 'draft-rel15-port-mapping',
      number,
      appliesTo: {
        dmrsType: Number(type),
        frontLoadSymbols: Number(symbols),
        codewords: codewords === 'single' ? 1 : 2,
      },
      rows: rowsIn(below)
        .slice(1)
        .map((cells) => rowOf(['value', 'ports', 'fdmWithData', 'coScheduledGroups', 'note'], cells)),
    };
  });

const cdmGroupTables = (text: string): Extracted[] =>
  [1, 2].map((proposal) => {
    const [line = '', type] = new RegExp(`^Proposal ${proposal}: .* type(\\d).*`, 'm').exec(text) ?? [];
    return {
      kind: 'draft-rel15-cdm-groups',
      number: `P${proposal}`,
      appliesTo: { dmrsType: Number(type) },
      rows: [...line.matchAll(/{([\d,]+)}/g)].map(([, ports], at) => rowOf(['cdmGroup', 'ports'], [`${at}`, ports])),
    };
  });

/** The first two agreements list the same four configurations: for SU-MIMO, and then for MU-MIMO. */
const limitTable = (text: string): Extracted => {
  const limits = [...text.matchAll(/type (\d) with (\d)-symbol DMRS\s+· (\d) for DL(?:, (\d) for UL)?/g)];
  const rows = limits.slice(0, 4).map(([, type, symbols, downlink, uplink]) => {
    const multiUser = limits.slice(4).find((match) => match[1] === type && match[2] === symbols);
    return rowOf(
      ['dmrsType', 'frontLoadSymbols', 'suDownlink', 'suUplink', 'muDownlink'],
      [type, symbols, downlink, uplink, multiUser?.[3]],
    );
  });
  return { kind: 'draft-rel15-port-limits', number: 'limits', rows };
};

export const extractRel15Proposal = (folder: string): Extracted[] => {
  const text = readProposal(folder, 'nr-rel15-port-mapping');
  return [...mappingTables(text), ...cdmGroupTables(text), limitTable(text)];
};
