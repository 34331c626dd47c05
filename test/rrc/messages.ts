// Parts of RRC messages, for the tests to put together.
import { explainRrc } from '../../src/rrc/explain.js';
import { choice, notations, setup } from './notations.js';

/** TS 38.214 5.1.2.1. */
export const sliv = (start, length) =>
  length - 1 <= 7 ? 14 * (length - 1) + start : 14 * (14 - length + 1) + (13 - start);

export const row = (type, start, length) => ({ mappingType: `type${type}`, startSymbolAndLength: sliv(start, length) });
export const row16 = (type, start, length) => ({
  'mappingType-r16': `type${type}`,
  'startSymbolAndLength-r16': sliv(start, length),
});

export const [downlinkA, downlinkB] = ['dmrs-DownlinkForPDSCH-MappingTypeA', 'dmrs-DownlinkForPDSCH-MappingTypeB'];
export const [uplinkA, uplinkB] = ['dmrs-UplinkForPUSCH-MappingTypeA', 'dmrs-UplinkForPUSCH-MappingTypeB'];
export const [downlinkList, uplinkList] = ['pdsch-TimeDomainAllocationList', 'pusch-TimeDomainAllocationList'];

export const pdsch = (dmrs = {}, others = {}) => ({
  'pdsch-Config': setup({ [downlinkA]: setup(dmrs), [downlinkList]: setup([row('A', 1, 13)]), ...others }),
});

export const srs = (usage, ...ports) =>
  setup({
    'srs-ResourceSetToAddModList': [{ 'srs-ResourceSetId': 0, 'srs-ResourceIdList': ports.map((_, id) => id), usage }],
    'srs-ResourceToAddModList': ports.map((count, id) => ({ 'srs-ResourceId': id, 'nrofSRS-Ports': count })),
  });

export const pusch = (dmrs = {}, others = {}, srsConfig = srs('codebook', 'ports2')) => ({
  'pusch-Config': setup({
    txConfig: 'codebook',
    [uplinkA]: setup(dmrs),
    [uplinkList]: setup([{ k2: 4, ...row('A', 0, 14) }]),
    transformPrecoder: 'disabled',
    codebookSubset: 'nonCoherent',
    maxRank: 2,
    ...others,
  }),
  'srs-Config': srsConfig,
});

export const servingCell = ({ down, up }: { down?; up? }) => ({
  initialDownlinkBWP: down,
  uplinkConfig: up && { initialUplinkBWP: up },
});

export const cellGroup = (parts, others = {}) => ({
  cellGroupId: 0,
  spCellConfig: { spCellConfigDedicated: servingCell(parts) },
  ...others,
});

export const rrcSetup = (masterCellGroup) =>
  choice('c1', choice('rrcSetup', { criticalExtensions: choice('rrcSetup', { masterCellGroup }) }));

export const mib = (position) =>
  choice('mib', { 'dmrs-TypeA-Position': position, 'pdcch-ConfigSIB1': { controlResourceSetZero: 0 } });

/** 24 PRBs from PRB 2 of a carrier that starts at CRB 10: the RIV is 275 · 23 + 2. */
const link = (name, bwp, common) => ({
  [`frequencyInfo${name}`]: { 'scs-SpecificCarrierList': [{ offsetToCarrier: 10, subcarrierSpacing: 'kHz30' }] },
  [bwp]: { genericParameters: { locationAndBandwidth: 6327, subcarrierSpacing: 'kHz30' }, ...common },
});

export const sib1 = ({ down = {}, up = {}, rach = {} } = {}) =>
  choice(
    'c1',
    choice('systemInformationBlockType1', {
      servingCellConfigCommon: {
        downlinkConfigCommon: link('DL', 'initialDownlinkBWP', { 'pdsch-ConfigCommon': setup(down) }),
        uplinkConfigCommon: link('UL', 'initialUplinkBWP', {
          'rach-ConfigCommon': setup(rach),
          'pusch-ConfigCommon': setup(up),
        }),
      },
    }),
  );

export const file = (message, name = 'log') => ({ name, text: notations.Amarisoft('message', message) });
export const setupFile = (parts) => file(rrcSetup(cellGroup(parts)));

export const explainText = (text, ...values) => explainRrc({ files: { name: 'log', text }, values });
export const explainParts = (parts, ...values) => explainRrc({ files: setupFile(parts), values });
