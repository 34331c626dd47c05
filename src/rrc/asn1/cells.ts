// The cells of a message and their bandwidth parts, wherever the text starts.
import type { Channel } from '../../reference/nr/channel.js';
import { errorAt, findAll, isNamed, keyOf, type Node } from '../tree.js';
import { type AllocationList, readAllocationList, startAndLength } from './allocation-list.js';
import { type Dedicated, readDedicated, requireUnderstood } from './dedicated.js';
import {
  field,
  flagField,
  integerField,
  integerOf,
  isRelease,
  numberedField,
  required,
  setupOf,
  wordOf,
} from './fields.js';
import { readSrsSets, type SrsSet } from './srs.js';

interface Common {
  readonly list?: AllocationList;
  readonly groupHopping?: boolean;
}

/** One direction of a bandwidth part. What the message does not say is undefined. */
export interface Bwp {
  readonly cell: string;
  readonly channel: Channel;
  /** Null in a fragment that does not say. */
  readonly id: number | null;
  readonly isReleased?: true;
  readonly dedicated?: Dedicated;
  /** The text starts among the fields of the dedicated configuration. */
  readonly startsInside?: true;
  readonly common?: Common;
  readonly numerology?: number;
  readonly extendedCyclicPrefix?: boolean;
  /** From the start of the carrier. */
  readonly firstPrb?: number;
  readonly bwpPrbs?: number;
  readonly msg3TransformPrecoder?: boolean;
  readonly srsSets?: readonly SrsSet[];
}

interface LteCrs {
  readonly lteCrsPorts?: number;
  readonly lteCrsShift?: number;
  readonly lteCentre?: number;
  readonly ltePrbs?: number;
}

export interface Cell {
  typeAPosition?: number;
  physCellId?: number;
  rnti?: number;
  maxMimoLayers?: number;
  maxMimoLayersCompact?: number;
  lteCrs?: LteCrs;
  readonly firstActive: Partial<Record<Channel, number>>;
  /** offsetToCarrier, by channel and numerology: `pdsch1`. */
  readonly carrierOffsets: Record<string, number>;
}

export interface Cells {
  readonly cells: Map<string, Cell>;
  readonly bwps: readonly Bwp[];
  /** Fields that affect DM-RS and are not read. */
  readonly unreadNodes: readonly Node[];
}

export const newCell = (): Cell => ({ firstActive: {}, carrierOffsets: {} });

const spacings = ['kHz15', 'kHz30', 'kHz60', 'kHz120', 'kHz240', 'kHz480-v1700', 'kHz960-v1700'];
const numerologyOf = (parent: Node): number =>
  spacings.indexOf(wordOf(required(parent, 'subcarrierSpacing'), spacings));

const notRead =
  /^(?:configuredgrantconfig(?:toaddmodlistr16)?$|spsconfig(?:toaddmodlistr16)?$|msgaconfigcommon|cfrconfig|initial(?:down|up)linkbwpredcap|p[du]schconfigdci|multipanelscheme|repetitionschemeconfig|referenceofsliv|invalidsymbolpatternr16|ltecrspatternlist|dmrsfdoccdisabled|fourportsrs)/;

/** LTE has a pdsch-ConfigCommon and a pusch-ConfigCommon too, and an EN-DC log holds them. */
export const isLte = ({ children }: Node): boolean =>
  children.some((child) => isNamed(child, 'referenceSignalPower') || isNamed(child, 'pusch-ConfigBasic'));

/** For a field that shows its parent to be a PDSCH-Config or PUSCH-Config, whose own name a fragment may lack. */
export const channelOfField = (name: string): Channel | undefined =>
  /^(?:dmrs(?:down|up)linkfor|(?=.{5}timedomainallocationlist))(p[du]sch)/.exec(keyOf(name))?.[1] as
    Channel | undefined;

/**
 * Where the fields of both channels are side by side, a shared name such as mcs-Table belongs to the channel of the
 * field before it.
 */
const unnamedConfigs = (node: Node): Map<Channel, Node> => {
  const configs = new Map<Channel, Node>();
  let channel = node.children.map(({ name }) => channelOfField(name)).find(Boolean);
  if (!channel) return configs;
  for (const child of node.children) {
    channel = channelOfField(child.name) ?? (isNamed(child, 'txConfig') ? 'pusch' : channel);
    const config = configs.get(channel) ?? { ...node, name: `${channel}-Config`, children: [] };
    config.children.push(child);
    configs.set(channel, config);
  }
  return configs;
};

const geometryOf = (node: Node | undefined): Partial<Bwp> => {
  if (!node) return {};
  const [firstPrb, bwpPrbs] = startAndLength(integerOf(required(node, 'locationAndBandwidth'), 0, 37949), 275);
  const extendedCyclicPrefix = flagField(node, 'cyclicPrefix', 'extended') === true;
  return { numerology: numerologyOf(node), extendedCyclicPrefix, firstPrb, bwpPrbs };
};

/** Undefined where the text breaks off before it says whether there is a list. */
const commonOf = (channel: Channel, config: Node): Common | undefined => {
  const node = setupOf(config);
  if (node) requireUnderstood(node);
  const list = readAllocationList(node, `${channel}-TimeDomainAllocationList`);
  if (config.isCut && !list) return undefined;
  return {
    list: list && { ...list, name: `${list.name} of ${channel}-ConfigCommon` },
    groupHopping: flagField(node, 'groupHoppingEnabledTransformPrecoding') === true,
  };
};

const lteCrsOf = (node: Node | undefined): LteCrs | undefined =>
  node && {
    lteCrsPorts: numberedField(node, 'nrofCRS-Ports', 'n', [1, 2, 4]),
    lteCrsShift: numberedField(node, 'v-Shift', 'n', [0, 1, 2, 3, 4, 5]),
    lteCentre: integerField(node, 'carrierFreqDL', 0, 16383),
    ltePrbs: numberedField(node, 'carrierBandwidthDL', 'n', [6, 15, 25, 50, 75, 100]),
  };

const readCarriers = (cell: Cell, channel: Channel, frequencyInfo: Node): void => {
  for (const carrier of findAll(frequencyInfo, (each) => field(each, 'offsetToCarrier') !== undefined)) {
    cell.carrierOffsets[channel + numerologyOf(carrier)] = integerOf(required(carrier, 'offsetToCarrier'), 0, 2199);
  }
};

const readMimoLayers = (cell: Cell, node: Node | undefined): void => {
  const compact = field(node, 'maxMIMO-LayersDCI-0-2-r16');
  cell.maxMimoLayers = integerField(node, 'maxMIMO-Layers-v1810', 5, 8) ?? integerField(node, 'maxMIMO-Layers', 1, 4);
  if (compact && !isRelease(compact)) cell.maxMimoLayersCompact = integerOf(field(compact, 'setup') ?? compact, 1, 4);
};

const cellFields = new Map<string, (cell: Cell, node: Node) => unknown>([
  ['dmrstypeaposition', (cell, node) => (cell.typeAPosition = Number(wordOf(node, ['pos2', 'pos3']).at(-1)))],
  ['newueidentity', (cell, node) => (cell.rnti = integerOf(node, 0, 65535))],
  ['firstactivedownlinkbwpid', (cell, node) => (cell.firstActive.pdsch = integerOf(node, 0, 4))],
  ['firstactiveuplinkbwpid', (cell, node) => (cell.firstActive.pusch = integerOf(node, 0, 4))],
  ['ltecrstomatcharound', (cell, node) => (cell.lteCrs = lteCrsOf(setupOf(node)))],
  ['frequencyinfodl', (cell, node) => readCarriers(cell, 'pdsch', node)],
  ['frequencyinfoul', (cell, node) => readCarriers(cell, 'pusch', node)],
  ['puschservingcellconfig', (cell, node) => readMimoLayers(cell, setupOf(node))],
]);

type BwpFieldReader = readonly [Channel, (node: Node) => Partial<Bwp>];

const channelParts = (channel: Channel): [string, BwpFieldReader][] => [
  [`${channel}configcommon`, [channel, (node) => ({ common: commonOf(channel, node) })]],
  [
    `${channel}config`,
    [
      channel,
      (node) => (isRelease(node) ? { isReleased: true } : { dedicated: readDedicated(channel, setupOf(node) as Node) }),
    ],
  ],
];

const bwpFields = new Map<string, BwpFieldReader>([
  ...channelParts('pdsch'),
  ...channelParts('pusch'),
  ['srsconfig', ['pusch', (node) => ({ srsSets: readSrsSets(setupOf(node)) })]],
  [
    'rachconfigcommon',
    [
      'pusch',
      (node) =>
        node.isCut
          ? {}
          : { msg3TransformPrecoder: setupOf(node) && flagField(setupOf(node), 'msg3-transformPrecoder') === true },
    ],
  ],
]);

/** Only the common list is not a SetupRelease. A fragment does not show whether group hopping was set before it. */
const unnamedConfigReader = (channel: Channel, config: Node): [Node, BwpFieldReader] => {
  const [only, ...others] = config.children.filter(
    (child) => channelOfField(child.name) ?? isNamed(child, 'resourceAllocation'),
  );
  const isCommon =
    only &&
    others.length === 0 &&
    isNamed(only, `${channel}-TimeDomainAllocationList`) &&
    !field(only, 'setup') &&
    !isRelease(only);
  if (!isCommon)
    return [config, [channel, (node) => ({ dedicated: readDedicated(channel, node), startsInside: true })]];
  const read = (): Partial<Bwp> => ({ common: { list: commonOf(channel, { ...config, children: [only] })?.list } });
  return [{ ...config, name: `${channel}-ConfigCommon` }, [channel, read]];
};

interface Scope {
  readonly cell: string;
  readonly id: number | null;
  readonly geometry: Partial<Bwp>;
}

const scopeOf = (node: Node, outer: Scope): Scope => {
  const key = keyOf(node.name);
  const has = (name: string): boolean => node.children.some((child) => isNamed(child, name));
  const scope = has('genericParameters') ? { ...outer, geometry: geometryOf(field(node, 'genericParameters')) } : outer;
  if (has('sCellIndex')) return { ...scope, cell: `sCell${integerField(node, 'sCellIndex', 1, 31)}` };
  if (/^supplementaryuplink(?:config)?$/.test(key)) return { ...scope, cell: `${scope.cell}-sul` };
  if (/^initial(?:down|up)linkbwp$/.test(key)) return { ...scope, id: 0 };
  const isBwp = has('bwp-Id') && (has('bwp-Common') || has('bwp-Dedicated'));
  return isBwp ? { ...scope, id: integerField(node, 'bwp-Id', 0, 4) as number } : scope;
};

export const readCells = (root: Node): Cells => {
  const cells = new Map<string, Cell>();
  const bwps = new Map<string, Bwp>();
  const firstLines = new Map<string, number>();

  const addPart = (node: Node, [channel, read]: BwpFieldReader, { cell, id, geometry }: Scope): void => {
    const key = `${channel} ${cell} ${id}`;
    const first = firstLines.get(key + keyOf(node.name));
    if (first) throw errorAt(node, `a second ${node.name} for the same bandwidth part; the first is on line ${first}`);
    firstLines.set(key + keyOf(node.name), node.line);
    bwps.set(key, { cell, channel, id, ...bwps.get(key), ...geometry, ...read(node) });
  };

  const visit = (node: Node, outer: Scope): void => {
    const key = keyOf(node.name);
    if (notRead.test(key) || /^(?:additionalrachconfig|rachconfigdedicated|csimeasconfig)/.test(key)) return;
    const part = bwpFields.get(key);
    if (part) return isLte(node) ? undefined : addPart(node, part, outer);
    const scope = scopeOf(node, outer);
    const cell = cells.get(scope.cell) ?? newCell();
    cells.set(scope.cell, cell);
    const readCellField = cellFields.get(key);
    if (readCellField) return void readCellField(cell, node);
    if (/^(?:dmrs(?:type|additionalposition)|phasetrackingrs|maxlength|scramblingid[01])$/.test(key)) {
      throw errorAt(
        node,
        `${node.name} is outside a DM-RS configuration; copy from the line that has MappingTypeA or MappingTypeB`,
      );
    }
    if (field(node, 'dmrs-TypeA-Position')) cell.physCellId ??= integerField(node, 'physCellId', 0, 1007);
    for (const child of node.children) if (!channelOfField(child.name)) visit(child, scope);
    for (const [channel, config] of unnamedConfigs(node)) addPart(...unnamedConfigReader(channel, config), scope);
  };

  visit(root, { cell: 'spCell', id: null, geometry: {} });
  return {
    cells,
    bwps: [...bwps.values()].filter((bwp) => bwp.dedicated ?? bwp.common ?? bwp.isReleased),
    unreadNodes: findAll(root, (node) => notRead.test(keyOf(node.name))).filter((node) => !isRelease(node)),
  };
};
