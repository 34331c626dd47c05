import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UsageError } from '../../src/errors.js';
import { readConfiguration } from '../../src/rrc/configuration.js';
import { summaryOf } from '../../src/rrc/summary.js';
import { cellGroup, downlinkA, downlinkList, row, row16, rrcSetup, uplinkB, uplinkList } from './messages.js';
import { logs, notations, release, setup } from './notations.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const oneOf = (...values) => fc.constantFrom(...values);
const integers = (count, min, max) => fc.array(fc.integer({ min, max }), { minLength: count, maxLength: count });
const worded = (prefix, number) => (number === undefined ? undefined : prefix + number);

const span = fc
  .tuple(oneOf('A', 'B'), fc.nat(13), fc.nat(13))
  .map(([mappingType, a, b]) => ({ mappingType, startSymbol: Math.min(a, b), length: Math.abs(a - b) + 1 }));

const directions = fc.record({
  dmrsType: maybe(oneOf(2)),
  maxLength: maybe(oneOf(2)),
  additionalPosition: maybe(oneOf(0, 1, 3)),
  scramblingId0: maybe(fc.nat(65535)),
  dmrsTypeEnh: maybe(oneOf(true)),
  ptrs: maybe(
    fc.record({
      timeThresholds: maybe(integers(3, 0, 29)),
      frequencyThresholds: maybe(integers(2, 1, 276)),
      resourceElementOffset: maybe(oneOf(1, 2, 3)),
      maxPtrsPorts: oneOf(1, 2),
    }),
  ),
  releasesPtrs: fc.boolean(),
  mcsTable: maybe(oneOf('qam256', 'qam64LowSE')),
  spans: fc.array(span, { minLength: 1, maxLength: 3 }),
  isRelease16: fc.boolean(),
});

const dmrsOf = (drawn, ptrsOf) => ({
  'dmrs-Type': worded('type', drawn.dmrsType),
  'dmrs-AdditionalPosition': worded('pos', drawn.additionalPosition),
  maxLength: worded('len', drawn.maxLength),
  phaseTrackingRS: drawn.ptrs
    ? setup(
        ptrsOf(`n${drawn.ptrs.maxPtrsPorts}`, {
          frequencyDensity: drawn.ptrs.frequencyThresholds,
          timeDensity: drawn.ptrs.timeThresholds,
          resourceElementOffset: [undefined, 'offset01', 'offset10', 'offset11'][drawn.ptrs.resourceElementOffset],
        }),
      )
    : drawn.releasesPtrs
      ? release
      : undefined,
  'dmrs-TypeEnh-r18': drawn.dmrsTypeEnh && 'enabled',
});

const rowsOf = ({ spans }, make) => setup(spans.map((each) => make(each.mappingType, each.startSymbol, each.length)));

const pdschOf = (drawn) =>
  setup({
    [downlinkA]: setup({
      ...dmrsOf(drawn, (ports, densities) => ({ ...densities, 'maxNrofPorts-r16': ports })),
      scramblingID0: drawn.scramblingId0,
    }),
    'mcs-Table': drawn.mcsTable,
    [downlinkList + (drawn.isRelease16 ? '-r16' : '')]: rowsOf(drawn, drawn.isRelease16 ? row16 : row),
  });

const puschOf = (drawn) =>
  setup({
    [uplinkB]: setup({
      ...dmrsOf(drawn, (maxNrofPorts, densities) => ({
        transformPrecoderDisabled: { ...densities, maxNrofPorts, 'ptrs-Power': 'p01' },
      })),
      transformPrecodingDisabled: { scramblingID0: drawn.scramblingId0 },
    }),
    'mcs-Table': drawn.mcsTable,
    ...(drawn.isRelease16
      ? {
          [`${uplinkList}DCI-0-1-r16`]: rowsOf(drawn, (...each: [string, number, number]) => ({
            'puschAllocationList-r16': [row16(...each)],
          })),
        }
      : { [uplinkList]: rowsOf(drawn, row) }),
  });

const expectedDmrs = (
  { dmrsType = 1, maxLength = 1, additionalPosition = 2, scramblingId0 = null, dmrsTypeEnh, ptrs },
  ofPtrs = {},
) => ({
  ...{ dmrsType, maxLength, additionalPosition, scramblingId0, dmrsTypeEnh, scramblingId1: null },
  ptrs: ptrs ? { ...ptrs, ...ofPtrs } : null,
});

const read = (text) => readConfiguration({ files: { name: 'log', text } }).parts.map(summaryOf);
const messageOf = (down, up) =>
  rrcSetup(cellGroup({ down: { 'pdsch-Config': pdschOf(down) }, up: { 'pusch-Config': puschOf(up) } }));

test.each(Object.entries(notations))(
  '%s gives back any configuration, whole or as fragments, in any log',
  (_, print) => {
    const property = fc.property(
      directions,
      directions,
      oneOf(...Object.keys(logs)),
      fc.boolean(),
      (down, up, log, isWhole) => {
        const text = isWhole
          ? print('message', messageOf(down, up))
          : `${print('pdsch-Config', pdschOf(down))}\n${print('pusch-Config', puschOf(up))}`;
        const [downlink, uplink, ...others] = read(logs[log](text));
        const bwp = isWhole ? 0 : null;
        expect(others).toEqual([]);
        expect(downlink).toMatchObject({
          bwp,
          mappingTypeB: null,
          mcsTable: down.mcsTable ?? null,
          allocations: down.spans,
        });
        expect(downlink.mappingTypeA).toEqual(expectedDmrs(down));
        expect(uplink).toMatchObject({
          bwp,
          mcsTable: up.mcsTable ?? null,
          [up.isRelease16 ? 'fullFormatAllocations' : 'allocations']: up.spans,
        });
        expect(uplink.mappingTypeB).toEqual({ ...expectedDmrs(up, { ptrsPower: 1 }), nPuschIdentity: null });
      },
    );
    fc.assert(property, { seed: 14, numRuns: 25 });
  },
);

/** Undefined for a text that is refused, as it may be. Any other error is a crash. */
const readOrRefuse = (text) => {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
};

// Wireshark's text has no brackets, so a cut does not show in it.
const bracketed = Object.entries(notations).filter(([name]) => name !== 'Wireshark text');

test.each(bracketed)('%s that breaks off anywhere never gives another DM-RS or another row', (_, print) => {
  const property = fc.property(directions, fc.nat(999), (down, thousandths) => {
    const text = print('message', messageOf(down, down));
    const [downlink] = readOrRefuse(text.slice(0, (text.length * thousandths) / 1000)) ?? [];
    if (downlink?.mappingTypeA) expect(downlink.mappingTypeA).toEqual(expectedDmrs(down));
    const rows = downlink?.allocations ?? [];
    expect(rows).toEqual(down.spans.slice(0, rows.length));
  });
  fc.assert(property, { seed: 14, numRuns: 30 });
});

test.each(Object.entries(notations))('damaged %s is read or refused, and never crashes', (_, print) => {
  const junk = fc.oneof(oneOf(...'{}[]<>",:\n\'', '::=', '</setup>', '__proto__', 'release', '-1'), fc.string());
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), junk), { minLength: 1, maxLength: 4 });
  const property = fc.property(directions, edits, (drawn, changes) => {
    const damage = (text, [at, length, put]) =>
      text.slice(0, at % text.length) + put + text.slice((at % text.length) + length);
    const parts = readOrRefuse(changes.reduce(damage, print('message', messageOf(drawn, drawn))));
    for (const { startSymbol, length } of parts?.flatMap((part) => part.allocations ?? []) ?? []) {
      expect(Number.isInteger(startSymbol + length)).toBe(true);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 30 });
});
