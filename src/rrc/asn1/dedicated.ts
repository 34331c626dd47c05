// PDSCH-Config and PUSCH-Config, sorted by the DCI format that each field is for.
import type { Channel } from '../../reference/nr/channel.js';
import type { CodebookSubset, FullPowerMode } from '../../reference/nr/precoding/information.js';
import type { CodebookTypeUl } from '../../reference/nr/precoding/matrix.js';
import type { TxConfig } from '../../reference/nr/precoding/sri.js';
import { excerpt } from '../../suites/values.js';
import { errorAt, isNamed, keyOf, type Node } from '../tree.js';
import { type AllocationList, readAllocationList } from './allocation-list.js';
import { type DmrsConfig, readDmrsConfig } from './dmrs-config.js';
import {
  field,
  flagField,
  integerField,
  integersOf,
  isRelease,
  numberedField,
  setupField,
  wordField,
  wordOf,
} from './fields.js';

type McsTable = 'qam256' | 'qam64LowSE' | 'qam1024';
type Hopping = 'intraSlot' | 'interSlot' | 'interRepetition';

/** The settings that exist twice: for format 1_1 or 0_1, and for format 1_2 or 0_2. */
export interface FormatConfig {
  readonly A?: DmrsConfig;
  readonly B?: DmrsConfig;
  /** A list that this format has to itself. */
  readonly list?: AllocationList;
  readonly mcsTable?: McsTable;
  readonly hasAntennaPorts: boolean;
  readonly hasSequenceInit: boolean;
  readonly mcsTableTransformPrecoder?: McsTable;
  readonly codebookSubset?: CodebookSubset;
  readonly maxRank?: number;
  readonly frequencyHopping?: Hopping;
  readonly hoppingOffsets?: readonly number[];
  readonly repetitionTypeB?: boolean;
  readonly switchesWaveform?: true;
}

export interface Dedicated {
  readonly node: Node;
  /** The list of every format that has none of its own. */
  readonly list?: AllocationList;
  readonly full: FormatConfig;
  readonly compact?: FormatConfig;
  readonly maxNrofCodeWordsScheduledByDCI?: 'n1' | 'n2';
  readonly txConfig?: TxConfig;
  readonly transformPrecoder?: 'enabled' | 'disabled';
  /** frequencyHopping itself, which format 0_0 follows. */
  readonly frequencyHopping?: Hopping;
  readonly aggregationFactor?: number;
  readonly hoppingInterval?: number;
  readonly pi2Bpsk?: true;
  readonly ulFullPowerTransmission?: FullPowerMode;
  readonly codebookTypeUl?: CodebookTypeUl;
}

const dmrsName = { pdsch: 'dmrs-DownlinkForPDSCH-MappingType', pusch: 'dmrs-UplinkForPUSCH-MappingType' };
const compactSuffix = { pdsch: 'DCI-1-2-r16', pusch: 'DCI-0-2-r16' };

const understood = new RegExp(
  '^(?:dmrs(?:(?:downlinkforpdsch|uplinkforpusch)mappingtype[ab](?:dci[01]2r16)?|sequenceinitializationdci[01]2r16|' +
    'fdoccdisabledforrank1pdschr17|bundlingpuschconfigr17)|' +
    'p[du]schtimedomainallocationlist(?:r16|dci(?:01|02|12)r16|formultipuschr16|formultipdschr17)?)$',
);

/** Throws on an unknown DM-RS field. If it were ignored, a misspelt or newer field would look unconfigured. */
export const requireUnderstood = (node: Node): void => {
  const holdsDmrs = (each: Node): boolean =>
    ['dmrs-Type', 'dmrs-AdditionalPosition'].some((name) => isNamed(each, name));
  const unknown = node.children.find((child) => {
    const key = keyOf(child.name || (child.value ?? ''));
    const matters =
      /^dmrs(?!typeaposition)|^ptrs|phasetracking|timedomainalloc|mappingtype/.test(key) ||
      child.children.some(holdsDmrs) ||
      field(child, 'setup')?.children.some(holdsDmrs);
    return matters && !(child.name && understood.test(key));
  });
  if (unknown)
    throw errorAt(
      unknown,
      `${JSON.stringify(excerpt(unknown.name || (unknown.value ?? '')))} is not understood in ${excerpt(node.name)}`,
    );
};

const mcsTableOf = (node: Node, name: string): McsTable | undefined => wordField(node, name, ['qam256', 'qam64LowSE']);

/** A CHOICE between enumerations. If a tool omits the name of the alternative, the value identifies it. */
const chosenWord = <const Word extends string>(
  node: Node | undefined,
  choices: Readonly<Record<string, readonly Word[]>>,
): Word | undefined => {
  if (!node) return undefined;
  const words = Object.entries(choices).map(([name, own]) => wordField(node, name, own));
  return words.find(Boolean) ?? wordOf({ ...node, mayBeIndex: undefined }, Object.values(choices).flat());
};

const hoppingModes = {
  'pusch-RepTypeA': ['intraSlot', 'interSlot'],
  'pusch-RepTypeB': ['interRepetition', 'interSlot'],
} as const;

const uplinkFormat = (node: Node, suffix: string): Partial<FormatConfig> => {
  const dci = suffix ? 'DCI-0-2' : 'DCI-0-1';
  const repetitionTypeB =
    wordField(node, `pusch-RepTypeIndicator${dci}-r16`, ['pusch-RepTypeA', 'pusch-RepTypeB']) === 'pusch-RepTypeB';
  const ofFullFormat = (): Hopping | undefined =>
    repetitionTypeB
      ? wordField(node, 'frequencyHoppingDCI-0-1-r16', hoppingModes['pusch-RepTypeB'])
      : wordField(node, 'frequencyHopping', hoppingModes['pusch-RepTypeA']);
  return {
    mcsTableTransformPrecoder: mcsTableOf(node, `mcs-TableTransformPrecoder${suffix}`),
    codebookSubset: wordField(node, `codebookSubset${suffix}`, [
      'fullyAndPartialAndNonCoherent',
      'partialAndNonCoherent',
      'nonCoherent',
    ]),
    maxRank:
      (suffix ? undefined : integerField(node, 'maxRank-v1810', 5, 8)) ?? integerField(node, `maxRank${suffix}`, 1, 4),
    frequencyHopping: suffix ? chosenWord(field(node, `frequencyHopping${suffix}`), hoppingModes) : ofFullFormat(),
    hoppingOffsets: integersOf(setupField(node, `frequencyHoppingOffsetLists${suffix}`), [1, 4], 1, 274),
    repetitionTypeB,
    switchesWaveform: flagField(node, `dynamicTransformPrecoderFieldPresence${dci}-r18`),
  };
};

const formatOf = (channel: Channel, node: Node, suffix: string): FormatConfig => {
  const ownLists = { pdsch: ['ForMultiPDSCH-r17'], pusch: ['DCI-0-1-r16', 'ForMultiPUSCH-r16'] }[channel];
  const lists = (suffix ? [suffix] : ownLists).map((end) =>
    readAllocationList(node, `${channel}-TimeDomainAllocationList${end}`),
  );
  const qam1024 = wordField(node, suffix ? 'mcs-TableDCI-1-2-r17' : 'mcs-Table-r17', ['qam1024']);
  return {
    A: readDmrsConfig(channel, node, `${dmrsName[channel]}A${suffix && `-${suffix}`}`),
    B: readDmrsConfig(channel, node, `${dmrsName[channel]}B${suffix && `-${suffix}`}`),
    list: lists.find(Boolean),
    mcsTable: qam1024 ?? mcsTableOf(node, `mcs-Table${suffix}`),
    hasAntennaPorts: !suffix || flagField(node, `antennaPortsFieldPresence${suffix}`) === true,
    hasSequenceInit: !suffix || flagField(node, `dmrs-SequenceInitialization${suffix}`) === true,
    ...(channel === 'pusch' && uplinkFormat(node, suffix)),
  };
};

const hoppingIntervalOf = (bundling: Node | undefined): number | undefined =>
  flagField(bundling, 'pusch-DMRS-Bundling-r17') &&
  numberedField(bundling, 'pusch-FrequencyHoppingInterval-r17', 's', [2, 4, 5, 6, 8, 10, 12, 14, 16, 20]);

const uplinkOf = (node: Node): Partial<Dedicated> => ({
  txConfig: wordField(node, 'txConfig', ['codebook', 'nonCodebook']),
  transformPrecoder: wordField(node, 'transformPrecoder', ['enabled', 'disabled']),
  frequencyHopping: wordField(node, 'frequencyHopping', hoppingModes['pusch-RepTypeA']),
  aggregationFactor: numberedField(node, 'pusch-AggregationFactor', 'n', [2, 4, 8]),
  hoppingInterval: hoppingIntervalOf(setupField(node, 'dmrs-BundlingPUSCH-Config-r17')),
  pi2Bpsk: flagField(node, 'tp-pi2BPSK'),
  ulFullPowerTransmission: wordField(node, 'ul-FullPowerTransmission-r16', [
    'fullpower',
    'fullpowerMode1',
    'fullpowerMode2',
  ]),
  codebookTypeUl: chosenWord(setupField(node, 'codebookTypeUL-r18'), {
    'codebook1-r18': ['ng1n4n1', 'ng1n2n2'],
    'codebook2-r18': ['ng2'],
    'codebook3-r18': ['ng4'],
    'codebook4-r18': ['ng8'],
  }),
});

export const readDedicated = (channel: Channel, node: Node): Dedicated => {
  requireUnderstood(node);
  const suffix = compactSuffix[channel];
  const hasCompact = node.children.some((child) => /dci[01]2[rv]\d+$/.test(keyOf(child.name)) && !isRelease(child));
  const list = (end: string): AllocationList | undefined =>
    readAllocationList(node, `${channel}-TimeDomainAllocationList${end}`);
  return {
    node,
    list: list('') ?? list('-r16'),
    full: formatOf(channel, node, ''),
    compact: hasCompact ? formatOf(channel, node, suffix) : undefined,
    ...(channel === 'pusch'
      ? uplinkOf(node)
      : { maxNrofCodeWordsScheduledByDCI: wordField(node, 'maxNrofCodeWordsScheduledByDCI', ['n1', 'n2']) }),
  };
};
