import { range } from '../../../reference/cells.js';
import { embeddedObject } from '../../structure/block.js';
import { bodyOf, channelOf, fullRow, spaced } from '../cells.js';
import type { GridKind } from '../kind.js';

const specification = 'TS 38.211';

const duration = (cell: string): string =>
  spaced(cell)
    .replace(/^<(\d)$/, (_, limit: string) => `1-${Number(limit) - 1}`)
    .replace(/^≤/, '1-');

/** ETSI's PDFs give some equations in glyph codes. V16.4.0 has stray dashes in Table 7.4.1.1.2-4. */
const positions = (cell: string): string => spaced(cell.replace(/[^ -~]+/g, embeddedObject).replace(/(?<=\d)-$/, ''));

const hopColumns = ['A2', 'A3', 'B0'].flatMap((start) =>
  ['pos0-hop1', 'pos0-hop2', 'pos1-hop1', 'pos1-hop2'].map((rest) => `${start}-${rest}`),
);

const slotColumns = (count: number): string[] =>
  ['A', 'B'].flatMap((mapping) => range(0, count / 2 - 1).map((position) => `${mapping}-pos${position}`));

const dmrsPositions: GridKind = {
  kind: 'dmrs-positions',
  specification,
  numbers: /^(6\.4\.1\.1\.3-[346]|7\.4\.1\.1\.2-[34])$/,
  caption: /DM-RS positions/i,
  read: (table) => {
    const [, length, hopping] =
      /(single|double).symbol(?:.* hopping (?:is )?(enabled|disabled))?/.exec(table.caption) ?? [];
    const channel = channelOf(table.number);
    const { headings, rows } = bodyOf(table, /^[<≤]?\d+$/, /dmrs-AdditionalPosition/);
    const hops = hopping ? hopping === 'enabled' : /hop/.test(headings);
    const isKnown = length !== undefined && (channel === 'pdsch' || hopping !== undefined);
    const columns = hops ? hopColumns : slotColumns((rows[0]?.length ?? 0) - 1);
    return {
      ...(isKnown && {
        appliesTo: {
          channel,
          frontLoadSymbols: length === 'single' ? 1 : 2,
          ...(hopping && { intraSlotHopping: hops }),
        },
      }),
      rows: rows.map(([ld = '', ...cells]) => fullRow(['ld', ...columns], [duration(ld), ...cells.map(positions)])),
    };
  },
};

const portParameters: GridKind = {
  kind: 'dmrs-port-parameters',
  specification,
  numbers: /^(6\.4\.1\.1\.3|7\.4\.1\.1\.2)-[12]$/,
  caption: /^Parameters for P[DU]SCH DM-RS/i,
  read: (table) => {
    const type = /configuration type (\d)/i.exec(table.caption)?.[1];
    // Before Release 18 each weight has a column of its own. The last two are w_t either way.
    const rows = bodyOf(table, /^\d+$/, /CDMgroup.*Δ/).rows.map((cells) => {
      const weights = cells
        .slice(3)
        .join('')
        .replace(/[[\],]/g, '')
        .split(/(?=[+-])/);
      const codes = [weights.slice(0, -2), weights.slice(-2)].map((code) => `[${code.join(' ')}]`);
      return fullRow(['port', 'cdmGroup', 'delta', 'wf', 'wt'], [...cells.slice(0, 3), ...codes]);
    });
    return { ...(type && { appliesTo: { channel: channelOf(table.number), dmrsType: Number(type) } }), rows };
  },
};

const supportedPorts: GridKind = {
  kind: 'dmrs-supported-ports',
  specification,
  numbers: /^(6\.4\.1\.1\.3|7\.4\.1\.1\.2)-5$/,
  caption: /DM-RS time index/i,
  read: (table) => {
    // Before Release 18 there is no column for the multiplexing, and after it a merged cell may be empty.
    let multiplexing = 'basic';
    const rows = bodyOf(table, /^(Basic|single)/, /type1.*type2/).rows.map((cells) => {
      multiplexing = cells.at(-5)?.toLowerCase() || multiplexing;
      const [timeIndices = '', ...ports] = cells.slice(-3);
      return fullRow(
        ['multiplexing', 'frontLoadSymbols', 'type1', 'type2'],
        [multiplexing, `${timeIndices.split(',').length}`, ...ports.map(spaced)],
      );
    });
    return { appliesTo: { channel: channelOf(table.number) }, rows };
  },
};

const offsetColumns = [1, 2].flatMap((type) => range(0, 3).map((offset) => `type${type}-offset${offset}`));

const reOffset: GridKind = {
  kind: 'ptrs-re-offset',
  specification,
  numbers: /^(6\.4\.1\.2\.2\.1|7\.4\.1\.2\.2)-1$/,
  caption: /^The parameter k/i,
  read: (table) => ({
    appliesTo: { channel: channelOf(table.number) },
    rows: bodyOf(table, /^\d+$/, /type1.*type2(.*00.*01.*10.*11){2}/).rows.map((cells) =>
      fullRow(['port', ...offsetColumns], cells),
    ),
  }),
};

export const ts38211: readonly GridKind[] = [dmrsPositions, portParameters, supportedPorts, reOffset];
