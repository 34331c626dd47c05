import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { listRrcMessages, SeveralMessagesError } from '../../src/rrc/configuration.js';
import { explainRrc } from '../../src/rrc/explain.js';
import { scratch } from '../support/cli.js';
import {
  cellGroup,
  downlinkA,
  downlinkB,
  downlinkList,
  explainText,
  file,
  mib,
  pdsch,
  pusch,
  row,
  rrcSetup,
  servingCell,
  setupFile,
  sib1,
  uplinkA,
} from './messages.js';
import { choice, notations, release, setup } from './notations.js';

const pos1 = { 'dmrs-AdditionalPosition': 'pos1' };
const message = rrcSetup(cellGroup({ down: pdsch(pos1) }));
const lineOf = (text, pattern) => text.split('\n').findIndex((line) => pattern.test(line)) + 1;

describe.each(Object.entries(notations))('%s', (_, print) => {
  const explain = (value, ...values) => explainText(print('message', value), ...values);

  test('keeps cells and bandwidth parts apart, and tells a release from a setup with defaults', () => {
    const second = { 'bwp-Id': 2, 'bwp-Dedicated': pdsch({}, { [downlinkB]: release }) };
    const group = {
      spCellConfig: {
        spCellConfigDedicated: {
          initialDownlinkBWP: { 'pdsch-Config': release },
          'downlinkBWP-ToAddModList': [second],
          'firstActiveDownlinkBWP-Id': 2,
        },
      },
      sCellToAddModList: [
        {
          sCellIndex: 3,
          sCellConfigCommon: { physCellId: 8, 'dmrs-TypeA-Position': 'pos3' },
          sCellConfigDedicated: servingCell({ down: pdsch({ 'dmrs-Type': 'type2' }) }),
        },
      ],
    };
    const { downlink, lists, ...rest } = explain(rrcSetup(group));
    expect(rest).toMatchObject({ typeAPosition: null, firstActiveDownlinkBwp: 2 });
    expect(downlink).toMatchObject([
      { cell: 'spCell', bwp: 0, released: true },
      { cell: 'spCell', bwp: 2, mappingTypeA: { dmrsType: 1, additionalPosition: 2 }, mappingTypeB: null },
      { cell: 'sCell3', bwp: 0, mappingTypeA: { dmrsType: 2 } },
    ]);
    expect(lists.at(-1)).toMatchObject({ rows: [{ layouts: [{ typeAPosition: 3, symbols: [3, 7, 11] }] }] });
  });

  test.each([
    ['a value', { 'dmrs-AdditionalPosition': 'pos7' }, /AdditionalPosition/],
    ['a number', { scramblingID0: 65536 }, /scramblingID0/],
    ['a field', { 'dmrs-Future-r21': 'enabled' }, /Future/],
    ['a field of PT-RS', { phaseTrackingRS: setup({ timeDensty: [1, 2, 3] }) }, /timeDensty/],
    ['a short list', { phaseTrackingRS: setup({ timeDensity: [1, 2] }) }, /timeDensity/],
  ])('%s that is not understood is an error with its line', (__, dmrs, pattern) => {
    const text = print('message', rrcSetup(cellGroup({ down: pdsch(dmrs) })));
    const lines = text.split('\n').flatMap((line, at) => (pattern.test(line) ? at + 1 : []));
    expect(() => explainText(text)).toThrow(new RegExp(`^log, line (${lines.join('|')}): .*${pattern.source}`));
  });

  test('a DM-RS configuration with an unknown name is not read as absent', () => {
    expect(() => explain(rrcSetup(cellGroup({ down: pdsch({}, { [`${downlinkA}-r21`]: setup({}) }) })))).toThrow(
      /r21" is not understood/,
    );
  });

  test('lists the messages of a log, and takes the chosen ones', () => {
    const text = [mib('pos3'), sib1(), message].map((each) => print('message', each)).join('\n12:00:01 next\n');
    expect(listRrcMessages({ name: 'log', text }).map(({ kind }) => kind)).toEqual(['MIB', 'SIB1', 'RRCSetup']);
    expect(() => explainText(text)).toThrow(SeveralMessagesError);
    expect(explainText(text, 'message=3').typeAPosition).toBeNull();
    expect(explainText(text, 'message=3,1')).toMatchObject({
      typeAPosition: 3,
      downlink: [{ mappingTypeA: { additionalPosition: 1 } }],
    });
    expect(() => explainText(text, 'message=4')).toThrow('there is no message 4');
  });

  test('passes over the LTE part of an EN-DC message', () => {
    const radioResourceConfigCommon = {
      'pdsch-ConfigCommon': { referenceSignalPower: 18, 'p-b': 1 },
      'pusch-ConfigCommon': { 'pusch-ConfigBasic': { 'n-SB': 1 } },
    };
    const secondaryCellGroup = cellGroup({ down: pdsch(pos1) });
    const { downlink, uplink } = explain(choice('c1', { radioResourceConfigCommon, nr: { secondaryCellGroup } }));
    expect([downlink.length, uplink.length]).toEqual([1, 0]);
    expect(downlink[0]).not.toHaveProperty('commonAllocations');
  });
});

test('a log with a message in every notation has each once', () => {
  const text = Object.values(notations)
    .map((print) => print('message', message))
    .join('\n');
  expect(listRrcMessages({ name: 'log', text }).map(({ kind }) => kind)).toEqual(
    Object.keys(notations).map(() => 'RRCSetup'),
  );
});

test.each([
  `value PDSCH-Config ::= {\n ${downlinkA} setup : { maxLength len2 -- two\n } }`,
  `pdsch-Config\n setup :\n {\n ${downlinkA}\n setup :\n {\n maxLength\n len2\n }\n }`,
  `pdsch-Config setup:{${downlinkA} setup:{maxLength len2, ..., [[ dmrs-Downlink-r16 enabled ]]}}`,
  `<?xml version="1.0"?>\n<PDSCH-Config><${downlinkA}><setup><maxLength>\nlen2\n</maxLength></setup></${downlinkA}></PDSCH-Config>`,
  `<INFO> <${downlinkA}><setup>\n<INFO> <maxLength><len2 /></maxLength>\n<INFO> </setup></${downlinkA}>`,
  `{"pdsch_Config": {"setup": {"dmrs_DownlinkForPDSCH_MappingTypeA": {"setup": {"maxLength": "len2", "phaseTrackingRS": {}}}}}}`,
  `.... ..1. ${downlinkA}: setup (1)\n\tsetup\n\t\t1... .... maxLength: len2 (0)`,
  `41:  ${downlinkA} setup : {\n42-    maxLength len2\n43-  }`,
])('reads the dialect %j', (text) => {
  expect(explainText(text).downlink).toMatchObject([{ mappingTypeA: { maxLength: 2, ptrs: null } }]);
});

describe.each(['Amarisoft', 'QCAT', 'XER', 'JER', 'srsRAN', 'PDML', 'Wireshark JSON', 'Wireshark text'])(
  'a paste of %s',
  (name) => {
    const lines = notations[name](
      'message',
      rrcSetup(cellGroup({ down: pdsch(pos1, { 'mcs-Table': 'qam256' }), up: pusch() })),
    ).split('\n');
    const at = (pattern) => lineOf(lines.join('\n'), pattern) - 1;

    test('that starts inside PDSCH-Config keeps the uplink after it', () => {
      expect(explainText(lines.slice(at(/DownlinkForPDSCH/)).join('\n'))).toMatchObject({
        downlink: [{ bwp: null, mappingTypeA: { additionalPosition: 1 }, mcsTable: 'qam256' }],
        uplink: [{ bwp: 0, mcsTable: null, maxRank: 2 }],
      });
    });

    test('that starts inside a DM-RS configuration is refused', () => {
      expect(() => explainText(lines.slice(at(/AdditionalPosition/), at(/mcs.Table/)).join('\n'))).toThrow(
        /line 1: .* is outside a DM-RS configuration/,
      );
    });
  },
);

test('the loose fields of both channels each keep their own mcs-Table', () => {
  const text = `${downlinkA} setup: { },\nmcs-Table qam256,\n${uplinkA} setup: { },\nmcs-Table qam64LowSE`;
  expect(explainText(text)).toMatchObject({ downlink: [{ mcsTable: 'qam256' }], uplink: [{ mcsTable: 'qam64LowSE' }] });
});

test('a text that breaks off gives no defaults, but gives the rows that are whole', () => {
  expect(() => explainText(`${downlinkA} setup: { maxLength len2,`)).toThrow(/line 1: the text breaks off/);
  const cut = explainText(
    `${downlinkList} setup: { { mappingType typeA, startSymbolAndLength 40 }, { mappingType typeA, startSymbolAndLength 2`,
  );
  expect(cut.downlink[0].allocations).toEqual([{ mappingType: 'A', startSymbol: 1, length: 13 }]);
  expect(cut.notes.join()).toContain('rows may be missing');
  const common = explainText(
    `pdsch-Config setup: { }, pusch-ConfigCommon setup: { groupHoppingEnabledTransformPrecoding enabled,`,
  );
  expect(common.uplink).toEqual([]);
});

test('a list that is no SetupRelease is the common one', () => {
  const text = `${downlinkList} { { mappingType typeA, startSymbolAndLength 40 } } } }, bwp-Dedicated { pdsch-Config setup: { } }`;
  expect(explainText(text).downlink).toMatchObject([{ commonAllocations: [{ length: 13 }], allocations: null }]);
});

test("Wireshark's text cannot show that its end is whole, and a note says so", () => {
  const text = `pdsch-Config: setup (1)\n  setup\n    ${downlinkA}: setup (1)\n      setup`;
  expect(explainText(text).notes.join()).toContain('The text ends inside pdsch-Config');
  expect(explainText(`${text}\ntag-Id: 0`).notes.join()).not.toContain('The text ends');
});

test('a word may stand with its index, and the two must agree', () => {
  const withTxConfig = (json) => explainText(`"pusch-Config": {\n"txConfig": ${json}, "${uplinkA}": {} }`);
  expect(withTxConfig('{"codebook": 0}').uplink[0].txConfig).toBe('codebook');
  expect(withTxConfig('{"nonCodebook": 1}').uplink[0].txConfig).toBe('nonCodebook');
  expect(() => withTxConfig('{"codebook": 1}')).toThrow('txConfig: expected one of codebook, nonCodebook');
});

test('a second file adds what the message lacks, and may not contradict it', () => {
  const files = [
    setupFile({ down: pdsch() }),
    file(sib1({ down: { [downlinkList]: [row('A', 2, 12)] } })),
    file(mib('pos3')),
  ];
  expect(explainRrc({ files })).toMatchObject({
    typeAPosition: 3,
    downlink: [{ allocations: [{ startSymbol: 1 }], commonAllocations: [{ startSymbol: 2 }] }],
  });
  expect(() => explainRrc({ files, values: { typeAPosition: 2 } })).toThrow(
    'typeAPosition is 3 in the message, but 2 as given',
  );
  expect(() => explainRrc({ files: [files[0], files[0]] })).toThrow('two messages have a dedicated configuration');
});

test.each([
  ['a.hex', '0629 5400 0794\n', /is hex.*text2pcap .*tshark -r - -V > message.txt$/],
  ['dump.txt', '0000  06 29 54 00   .)T.\n', /is a hex dump.*tshark/],
  ['a.bin', Uint8Array.of(6, 0x29, 0x54, 0, 7, 0x94), /is binary.*od -Ax.*tshark/],
  ['a.pcap', Buffer.from('d4c3b2a102000400', 'hex'), /is a capture.*with: tshark -r '.*a.pcap' -Y nr-rrc -V/],
  ['gnb.log', `[RRC] Tx rrcSetup: ${'2a '.repeat(20)}`, /no decoded NR RRC message.*tshark/],
  ['a.gz', Buffer.from('1f8b0800', 'hex'), /is compressed/],
  ['empty.txt', '\n', /is empty/],
])('%s is refused with what to do', (name, content, error) => {
  expect(() => explainRrc({ files: join(scratch({ [name]: content }), name) })).toThrow(error);
});

test('UTF-16 is read', () => {
  const folder = scratch({ log: Buffer.from(`\ufeff${file(message).text}`, 'utf16le') });
  expect(explainRrc({ files: join(folder, 'log') }).downlink).toMatchObject([
    { mappingTypeA: { additionalPosition: 1 } },
  ]);
});

test.each([
  ['value notation', `pdsch-Config ${'{'.repeat(300)}`],
  ['JSON', `"pdsch-Config": ${'['.repeat(300)}`],
  ['XER', '<pdsch-Config>'.repeat(300)],
  ['PDML', '<field name="nr-rrc.x">'.repeat(300)],
  [
    'Wireshark text',
    Array.from({ length: 300 }, (_, depth) => `${' '.repeat(depth)}pdsch-Config: setup (1)`).join('\n'),
  ],
])('%s has a limit on nesting', (_, text) => {
  expect(() => explainText(text)).toThrow('nested deeper than the limit of 200 levels');
});

test('a text has limits on its size and its lines', () => {
  expect(() => explainText(' '.repeat(2 ** 26 + 1))).toThrow('larger than the limit of 64 MB');
  expect(() => explainText('\n'.repeat(4_000_000))).toThrow('more than the limit of 4,000,000 lines');
});
