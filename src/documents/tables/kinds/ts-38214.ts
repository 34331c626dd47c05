import { embeddedObject } from '../../structure/block.js';
import { bodyOf, channelOf, fullRow, groupsOf, spaced } from '../cells.js';
import type { GridKind } from '../kind.js';

const specification = 'TS 38.214';

/** Of two sets, the first is for repetition type A. A note on a set is a rule of the model. */
const setOf = (cell: string): string => {
  const [members = ''] = groupsOf(/^\{?([\d,.]+)(?:\}|$)(?:\(Note1\)$|forrepetitionTypeA,|$)/, cell);
  return spaced(members.replace(',...,', '-').replace(/^0,1,2,3$/, '0-3'));
};

const allocations: GridKind = {
  kind: 'allocations',
  specification,
  numbers: /^[56]\.1\.2\.1-1$/,
  caption: /^Valid S and L/i,
  read: (table) => ({
    appliesTo: { channel: channelOf(table.number) },
    rows: bodyOf(table, /^TypeA/, /Normalcyclicprefix.*Extendedcyclicprefix/).rows.flatMap(([type, ...sets]) =>
      Object.entries({ normal: sets.slice(0, 3), extended: sets.slice(3) }).map(([prefix, cells]) =>
        fullRow(
          ['mappingType', 'cyclicPrefix', 'S', 'L', 'S+L'],
          [...groupsOf(/^Type([AB])/, type), prefix, ...cells.map(setOf)],
        ),
      ),
    ),
  }),
};

const epreRatio: GridKind = {
  kind: 'epre-ratio',
  specification,
  numbers: /^(4\.1|6\.2\.2)-1$/,
  caption: /EPRE to DM-RS EPRE/i,
  read: (table) => {
    const { rows } = bodyOf(table, /^\d$/, /withoutdata.*type1.*type2/);
    return {
      appliesTo: { channel: channelOf(table.number) },
      rows: [1, 2].flatMap((type) =>
        rows
          .filter((cells) => cells[type] !== '-')
          .map((cells) =>
            fullRow(
              ['dmrsType', 'cdmGroupsWithoutData', 'dB'],
              [`${type}`, cells[0] ?? '', ...groupsOf(/^(.+)dB$/, cells[type])],
            ),
          ),
      ),
    };
  },
};

/** A row holds from one threshold up to, and not including, the next. `first` is the index of the lowest. */
const density = (
  domain: 'time' | 'frequency',
  numbers: RegExp,
  quantity: string,
  threshold: string,
  first: number,
): GridKind => ({
  kind: `ptrs-${domain}-density`,
  specification,
  numbers,
  caption: new RegExp(`^${domain} density of PT-RS`, 'i'),
  read: (table) => {
    const { rows } = bodyOf(table, new RegExp(`^${quantity}<`), /^Scheduled.*density/);
    const interval = new RegExp(`^(?:${threshold}(\\d)[≤${embeddedObject}])?${quantity}(?:<${threshold}(\\d))?$`);
    return {
      appliesTo: { channel: channelOf(table.number) },
      rows: rows.map(([bounds, value = '']) => {
        const [lower, upper] = groupsOf(interval, bounds);
        const reached = lower ? Number(lower) - first + 1 : 0;
        if (upper && Number(upper) !== first + reached) throw new Error(`${bounds} skips a threshold`);
        return fullRow(['thresholdsReached', 'density'], [`${reached}`, value.replace('PT-RSisnotpresent', '-')]);
      }),
      ...(rows.some(([bounds]) => bounds?.includes(embeddedObject)) && { unread: 'the ≤ signs of the density tables' }),
    };
  },
});

export const ts38214: readonly GridKind[] = [
  allocations,
  epreRatio,
  density('time', /^(5\.1\.6\.3|6\.2\.3\.1)-1$/, 'IMCS', 'ptrs-MCS', 1),
  density('frequency', /^(5\.1\.6\.3|6\.2\.3\.1)-2$/, 'NRB', 'NRB', 0),
];
