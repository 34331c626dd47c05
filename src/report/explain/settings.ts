// The settings of a bandwidth part in the words of TS 38.331, with the defaults marked.
import type { FormatConfig } from '../../rrc/asn1/dedicated.js';
import type { DmrsConfig, PtrsConfig } from '../../rrc/asn1/dmrs-config.js';
import type { CellBwp } from '../../rrc/configuration.js';
import { type Cells, columns } from './columns.js';

type Setting = readonly [name: string, value: string | number | undefined, byDefault?: string];

const withPrefix = (prefix: string, value: number | undefined): string | undefined =>
  value === undefined ? undefined : prefix + value;
const binary = (prefix: string, value: number | undefined): string | undefined =>
  value === undefined ? undefined : prefix + value.toString(2).padStart(2, '0');
const enabled = (flag: boolean | undefined): string | undefined => (flag ? 'enabled' : undefined);

/** A setting that is absent and has no default gets no line. */
const rowsOf = (settings: readonly Setting[]): Cells[] =>
  settings.flatMap(([name, value, byDefault]) => {
    if (value !== undefined) return [[name, String(value)]];
    return byDefault ? [[name, `${byDefault} (default)`]] : [];
  });

const ptrsSettings = (ptrs: PtrsConfig, isDownlink: boolean): Setting[] => [
  ['  timeDensity', ptrs.timeThresholds?.join(' '), 'every symbol'],
  ['  frequencyDensity', ptrs.frequencyThresholds?.join(' '), 'every 2nd PRB'],
  ['  resourceElementOffset', binary('offset', ptrs.resourceElementOffset), 'offset00'],
  ['  maxNrofPorts', withPrefix('n', ptrs.maxPtrsPorts), 'n1'],
  isDownlink ? ['  epre-Ratio', ptrs.epreRatioState, '0'] : ['  ptrs-Power', binary('p', ptrs.ptrsPower), 'p00'],
  ['  sampleDensity', ptrs.sampleDensity?.join(' ')],
  ['  timeDensityTransformPrecoding', withPrefix('d', ptrs.sampleTimeDensity), ptrs.sampleDensity && 'd1'],
];

const dmrsLines = ({ name, place, settings, ptrs }: DmrsConfig, part: CellBwp): string[] => {
  const cellId = part.physCellId === undefined ? 'the cell ID' : `the cell ID, ${part.physCellId}`;
  const rows = rowsOf([
    ['dmrs-Type', withPrefix('type', settings.dmrsType), 'type1'],
    ['dmrs-TypeEnh', enabled(settings.dmrsTypeEnh)],
    ['dmrs-AdditionalPosition', withPrefix('pos', settings.additionalPosition), 'pos2'],
    ['maxLength', withPrefix('len', settings.maxLength), 'len1'],
    ['scramblingID0', settings.scramblingId0, cellId],
    ['scramblingID1', settings.scramblingId1, cellId],
    [part.channel === 'pdsch' ? 'dmrs-Downlink' : 'dmrs-Uplink', enabled(settings.perCdmGroupInit)],
    ['nPUSCH-Identity', settings.nPuschIdentity, part.channel === 'pusch' ? cellId : undefined],
    ['sequenceGroupHopping', settings.groupHoppingDisabled && 'disabled'],
    ['sequenceHopping', enabled(settings.sequenceHopping)],
    ['pi2BPSK-ScramblingID0', settings.pi2BpskScramblingId0, settings.pi2BpskDmrs && cellId],
    ['pi2BPSK-ScramblingID1', settings.pi2BpskScramblingId1, settings.pi2BpskDmrs && cellId],
    ['phaseTrackingRS', ptrs && 'configured', 'no PT-RS'],
    ...(ptrs ? ptrsSettings(ptrs, part.channel === 'pdsch') : []),
  ]);
  return [`  ${name} (line ${place.line})`, ...columns(rows, '    ')];
};

const formatSettings = (config: FormatConfig, suffix: string): Setting[] => [
  [`mcs-Table${suffix}`, config.mcsTable, 'qam64'],
  [`mcs-TableTransformPrecoder${suffix}`, config.mcsTableTransformPrecoder],
  [`codebookSubset${suffix}`, config.codebookSubset],
  [`maxRank${suffix}`, config.maxRank],
  [`frequencyHopping${suffix}`, config.frequencyHopping],
  [`pusch-RepTypeIndicator${suffix}`, config.repetitionTypeB ? 'pusch-RepTypeB' : undefined],
];

export const settingLines = (part: CellBwp): string[] => {
  const { dedicated, msg3TransformPrecoder: msg3 } = part;
  const isDownlink = part.channel === 'pdsch';
  const msg3Waveform: Setting = ['msg3-transformPrecoder', enabled(msg3), msg3 === false ? 'disabled' : undefined];
  const position: Setting = ['dmrs-TypeA-Position', withPrefix('pos', part.typeAPosition) ?? 'not in the message'];
  if (!dedicated) return part.common ? columns(rowsOf([position, ...(isDownlink ? [] : [msg3Waveform])]), '  ') : [];
  const { full, compact } = dedicated;
  const suffix = isDownlink ? 'DCI-1-2' : 'DCI-0-2';
  const uplink: Setting[] = [
    ['transformPrecoder', dedicated.transformPrecoder, 'as msg3-transformPrecoder'],
    msg3Waveform,
    ['txConfig', dedicated.txConfig],
    [
      'nrofSRS-Ports',
      part.srsSets
        ?.find(({ usage }) => usage === dedicated.txConfig)
        ?.resources.map(({ ports }) => ports)
        .join(' '),
    ],
    ['ul-FullPowerTransmission', dedicated.ulFullPowerTransmission],
    ['codebookTypeUL', dedicated.codebookTypeUl],
    ['tp-pi2BPSK', enabled(dedicated.pi2Bpsk)],
  ];
  const rows = rowsOf([
    position,
    ...(isDownlink
      ? [['maxNrofCodeWordsScheduledByDCI', dedicated.maxNrofCodeWordsScheduledByDCI, 'n1'] as const]
      : uplink),
    ...formatSettings(full, ''),
    ...(compact
      ? [
          ...formatSettings(compact, suffix),
          [`antennaPortsFieldPresence${suffix}`, enabled(compact.hasAntennaPorts), 'no field'] as const,
        ]
      : []),
  ]);
  const configs = [full.A, full.B, compact?.A, compact?.B].filter((dmrs) => dmrs !== undefined);
  return [...columns(rows, '  '), ...configs.flatMap((dmrs) => dmrsLines(dmrs, part))];
};
