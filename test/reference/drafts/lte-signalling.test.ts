import { expect, test } from '@jest/globals';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { findTable } from '../../../src/reference/table.js';
import { outcome, validFields } from '../../support/lte-vectors.js';

type Configuration = { scheme: string; txAntennas: number; rxAntennas: number; transportBlocks: number };

const widths = validFields<Configuration & { cases: number; bits: number }>('draft-lte', 'draft-lte-field-width');
const grants = validFields<
  Configuration & { value: number; ports: number[]; scramblingIds: number[]; pattern: number }
>('draft-lte', 'draft-lte-signalling');
const attributes = validFields<{ port: number; cdmGroup: number; scramblingIds: number[] }>(
  'draft-lte',
  'draft-lte-port-attributes',
);

const keyOf = (each: Configuration) => `${each.scheme} ${each.txAntennas} ${each.rxAntennas} ${each.transportBlocks}`;

test.each([
  ['non-orthogonal', 8, 2, 1, 2, { ports: [7], scramblingIds: [1], pattern: 1 }],
  ['non-orthogonal', 8, 4, 1, 6, 'unlisted-value'],
  ['non-orthogonal', 8, 8, 2, 7, { ports: [7, 8, 9, 10, 11, 12, 13, 14], scramblingIds: Array(8).fill(0), pattern: 2 }],
  ['sf4', 4, 8, 2, 1, { ports: [11, 13], scramblingIds: [0, 0], pattern: 1 }],
  ['sf2', 8, 2, 2, 1, { ports: [7, 8], scramblingIds: [0, 0], pattern: 2 }],
  ['hybrid-sf2', 4, 4, 1, 9, { ports: [7, 8], scramblingIds: [1, 1], pattern: 1 }],
  ['hybrid-sf2-4', 8, 8, 1, 9, { ports: [11, 13], scramblingIds: [0, 0], pattern: 1 }],
  ['sf4', 2, 8, 1, 1, { ports: [8], scramblingIds: [0], pattern: 1 }],
  ['sf4', 2, 2, 2, 1, 'unlisted-value'],
])('%s, %i Tx, %i Rx, %i TB, value %i', (scheme, txAntennas, rxAntennas, transportBlocks, value, expected) => {
  const input = { scheme, txAntennas, rxAntennas, transportBlocks, value };
  expect(outcome('draft-lte', 'draft-lte-signalling', input)).toEqual(expected);
});

test('computed cases and bits equal the printed columns, except that Table 12 prints 2 cases and lists 1', () => {
  expect(widths).toHaveLength(5 * 3 * 3 * 2);
  const differing = widths.flatMap((width) => {
    const table = findTable(loadRelease('draft-lte'), 'draft-lte-signalling', width);
    const printed = table?.rows.find(
      (row) => row.rxAntennas.includes(`${width.rxAntennas}`) && row.transportBlocks === `${width.transportBlocks}`,
    );
    expect(width.bits).toBe(Number(printed?.bits));
    if (width.cases === Number(printed?.totalCases)) return [];
    return `Table ${table?.number}, ${width.transportBlocks} TB: ${printed?.totalCases} printed, ${width.cases} listed`;
  });
  expect(new Set(differing)).toEqual(new Set(['Table 12, 2 TB: 2 printed, 1 listed']));
});

test.each([
  ['non-orthogonal', [1, 2, 3]],
  ['sf4', [1, 2, 3]],
  ['sf2', [2, 3, 4]],
  ['hybrid-sf2', [1, 3, 4]],
  ['hybrid-sf2-4', [1, 3, 4]],
])('%s needs the bits that its section concludes with, for 2, 4 and 8 Rx', (scheme, bits) => {
  const found = widths.filter((each) => each.scheme === scheme && each.txAntennas === 8 && each.transportBlocks === 1);
  expect(found.map((each) => each.bits)).toEqual(bits);
});

test('the codepoints of a configuration count from 0, one for each case, and all differ', () => {
  for (const width of widths) {
    const own = grants.filter((grant) => keyOf(grant) === keyOf(width));
    expect(own.map(({ value }) => value)).toEqual([...Array(width.cases).keys()]);
    expect(new Set(own.map((each) => `${each.ports} ${each.scramblingIds} ${each.pattern}`)).size).toBe(width.cases);
  }
});

test('every assignment fits the antennas, the transport blocks and the attributes of its ports', () => {
  for (const { ports, scramblingIds, pattern, txAntennas, rxAntennas, transportBlocks } of grants) {
    expect(ports.length).toBeLessThanOrEqual(Math.min(txAntennas, rxAntennas, 4 * transportBlocks));
    expect(ports.length).toBeGreaterThanOrEqual(transportBlocks);
    ports.forEach((port, layer) => {
      expect(attributes[port - 7].scramblingIds).toContain(scramblingIds[layer]);
      expect(attributes[port - 7].cdmGroup).toBeLessThanOrEqual(pattern);
    });
  }
});

test('port attributes are as printed, with the CDM groups that LTE went on to have', () => {
  expect(attributes[12 - 7]).toEqual({ port: 12, cdmGroup: 2, occLength: 4, occIndex: 2, scramblingIds: [0] });
  expect(attributes[8 - 7]).toEqual({ port: 8, cdmGroup: 1, occLength: 2, occIndex: 1, scramblingIds: [0, 1] });
  for (const { port, cdmGroup } of attributes) {
    expect(outcome('lte', 'lte-dmrs-port-parameters', { port })).toMatchObject({ cdmGroup: cdmGroup - 1 });
  }
});
