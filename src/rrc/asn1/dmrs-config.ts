// DMRS-DownlinkConfig, DMRS-UplinkConfig and their PT-RS. A setting has the name of the suite input that it becomes.
import type { Channel } from '../../reference/nr/channel.js';
import type { Node, Place } from '../tree.js';
import {
  field,
  flagField,
  integerField,
  integersOf,
  numberedField,
  required,
  requireOnly,
  setupField,
  wordField,
  wordOf,
} from './fields.js';

export interface PtrsConfig {
  readonly timeThresholds?: readonly number[];
  readonly frequencyThresholds?: readonly number[];
  readonly resourceElementOffset?: number;
  readonly maxPtrsPorts?: number;
  readonly epreRatioState?: number;
  readonly ptrsPower?: number;
  /** These two are for transform precoding. */
  readonly sampleDensity?: readonly number[];
  readonly sampleTimeDensity?: number;
}

/** What the message leaves out is undefined. */
export interface DmrsSettings {
  readonly dmrsType?: number;
  readonly maxLength?: number;
  readonly additionalPosition?: number;
  readonly dmrsTypeEnh?: true;
  readonly scramblingId0?: number;
  readonly scramblingId1?: number;
  readonly perCdmGroupInit?: true;
  readonly nPuschIdentity?: number;
  readonly groupHoppingDisabled?: true;
  readonly sequenceHopping?: true;
  readonly pi2BpskDmrs?: true;
  readonly pi2BpskScramblingId0?: number;
  readonly pi2BpskScramblingId1?: number;
}

export interface DmrsConfig {
  readonly name: string;
  readonly place: Place;
  readonly settings: DmrsSettings;
  readonly ptrs?: PtrsConfig;
}

const offsets = ['offset01', 'offset10', 'offset11'];
const densityFields = ['frequencyDensity', 'timeDensity', 'resourceElementOffset'];

const densitiesOf = (node: Node | undefined): PtrsConfig => {
  const offset = wordField(node, 'resourceElementOffset', offsets);
  return {
    timeThresholds: integersOf(field(node, 'timeDensity'), [3, 3], 0, 29),
    frequencyThresholds: integersOf(field(node, 'frequencyDensity'), [2, 2], 1, 276),
    resourceElementOffset: offset === undefined ? undefined : offsets.indexOf(offset) + 1,
  };
};

const downlinkPtrs = (node: Node): PtrsConfig => {
  requireOnly(node, [...densityFields, 'epre-Ratio', 'maxNrofPorts-r16']);
  return {
    ...densitiesOf(node),
    maxPtrsPorts: numberedField(node, 'maxNrofPorts-r16', 'n', [1, 2]),
    epreRatioState: integerField(node, 'epre-Ratio', 0, 3),
  };
};

const uplinkPtrs = (node: Node): PtrsConfig => {
  const [cpOfdm, dftSOfdm] = [field(node, 'transformPrecoderDisabled'), field(node, 'transformPrecoderEnabled')];
  requireOnly(node, ['transformPrecoderDisabled', 'transformPrecoderEnabled', 'maxNrofPorts-SDM-r18']);
  requireOnly(cpOfdm, [...densityFields, 'maxNrofPorts', 'ptrs-Power']);
  requireOnly(dftSOfdm, ['sampleDensity', 'timeDensityTransformPrecoding']);
  numberedField(node, 'maxNrofPorts-SDM-r18', 'n', [1, 2]);
  return {
    ...densitiesOf(cpOfdm),
    maxPtrsPorts: cpOfdm && Number(wordOf(required(cpOfdm, 'maxNrofPorts'), ['n1', 'n2']).slice(1)),
    ptrsPower: cpOfdm && parseInt(wordOf(required(cpOfdm, 'ptrs-Power'), ['p00', 'p01', 'p10', 'p11']).slice(1), 2),
    sampleDensity: dftSOfdm && integersOf(required(dftSOfdm, 'sampleDensity'), [5, 5], 1, 276),
    sampleTimeDensity: numberedField(dftSOfdm, 'timeDensityTransformPrecoding', 'd', [2]),
  };
};

const layoutFields = ['dmrs-Type', 'dmrs-AdditionalPosition', 'maxLength', 'dmrs-TypeEnh-r18', 'phaseTrackingRS'];

const scramblingOf = (node: Node | undefined, perCdmGroup: string, others: readonly string[] = []): DmrsSettings => {
  requireOnly(node, [...others, 'scramblingID0', 'scramblingID1', perCdmGroup]);
  return {
    scramblingId0: integerField(node, 'scramblingID0', 0, 65535),
    scramblingId1: integerField(node, 'scramblingID1', 0, 65535),
    perCdmGroupInit: flagField(node, perCdmGroup),
  };
};

const uplinkSequences = (node: Node): DmrsSettings => {
  requireOnly(node, [...layoutFields, 'transformPrecodingDisabled', 'transformPrecodingEnabled']);
  const enabled = field(node, 'transformPrecodingEnabled');
  const pi2Bpsk = setupField(enabled, 'dmrs-UplinkTransformPrecoding-r16');
  requireOnly(enabled, [
    'nPUSCH-Identity',
    'sequenceGroupHopping',
    'sequenceHopping',
    'dmrs-UplinkTransformPrecoding-r16',
  ]);
  requireOnly(pi2Bpsk, ['pi2BPSK-ScramblingID0', 'pi2BPSK-ScramblingID1']);
  return {
    ...scramblingOf(field(node, 'transformPrecodingDisabled'), 'dmrs-Uplink-r16'),
    nPuschIdentity: integerField(enabled, 'nPUSCH-Identity', 0, 1007),
    groupHoppingDisabled: flagField(enabled, 'sequenceGroupHopping', 'disabled'),
    sequenceHopping: flagField(enabled, 'sequenceHopping'),
    pi2BpskDmrs: pi2Bpsk && true,
    pi2BpskScramblingId0: integerField(pi2Bpsk, 'pi2BPSK-ScramblingID0', 0, 65535),
    pi2BpskScramblingId1: integerField(pi2Bpsk, 'pi2BPSK-ScramblingID1', 0, 65535),
  };
};

export const readDmrsConfig = (channel: Channel, parent: Node, name: string): DmrsConfig | undefined => {
  const node = setupField(parent, name);
  if (!node) return undefined;
  const sequences = channel === 'pdsch' ? scramblingOf(node, 'dmrs-Downlink-r16', layoutFields) : uplinkSequences(node);
  const settings = {
    dmrsType: numberedField(node, 'dmrs-Type', 'type', [2]),
    maxLength: numberedField(node, 'maxLength', 'len', [2]),
    additionalPosition: numberedField(node, 'dmrs-AdditionalPosition', 'pos', [0, 1, 3]),
    dmrsTypeEnh: flagField(node, 'dmrs-TypeEnh-r18'),
    ...sequences,
  };
  const ptrs = setupField(node, 'phaseTrackingRS');
  return { name, place: node, settings, ptrs: ptrs && (channel === 'pdsch' ? downlinkPtrs(ptrs) : uplinkPtrs(ptrs)) };
};
