// Finds the messages in the tree of a log.
import { isLte, channelOfField } from './asn1/cells.js';
import type { Parsed } from './formats/parse.js';
import { findAll, keyOf, type Node } from './tree.js';

/** A cell group, a MIB, a SIB1 or a fragment. An RRC message with two cell groups counts as two. */
export interface Message {
  readonly kind: string;
  readonly format: string;
  readonly node: Node;
}

const settings =
  /^(?:p[du]sch(?:config(?:common)?$|timedomainallocationlist)|dmrs(?:typeaposition$|downlinkfor|uplinkfor|additionalposition$|type$))/;
const containers =
  /^(?:spcellconfig|scelltoaddmodlist|uplinkconfig|(?:initial)?(?:down|up)linkbwp|bwp(?:common|dedicated))/;

const isSetting = (node: Node): boolean => settings.test(keyOf(node.name)) && !isLte(node);
const hasSettings = (node: Node): boolean => isSetting(node) || node.children.some(hasSettings);

const kindByField = new Map([
  ['spcellconfig', 'CellGroupConfig'],
  ['scelltoaddmodlist', 'CellGroupConfig'],
  ['servingcellconfigcommon', 'SIB1'],
  ['pdcchconfigsib1', 'MIB'],
]);

const messageTypes = new Map(['RRCSetup', 'RRCResume', 'RRCReconfiguration'].map((name) => [keyOf(name), name]));

/** Takes the whole messages out of the tree, the innermost first: one that broke off may seem to hold the next. */
const takeMessages = (parent: Node, messageType: string | undefined, found: Omit<Message, 'format'>[]): void => {
  parent.children = parent.children.filter((node) => {
    const within = messageTypes.get(keyOf(node.name)) ?? messageType;
    takeMessages(node, within, found);
    const kind = node.children.map(({ name }) => kindByField.get(keyOf(name))).find(Boolean);
    if (kind && hasSettings(node)) found.push({ kind: (kind === 'CellGroupConfig' && within) || kind, node });
    return !kind;
  });
};

/** A fragment may start among the fields of a PDSCH-Config or PUSCH-Config. They end where it is closed. */
const withUnopenedConfigs = (root: Node): Node[] => {
  const nodes: Node[] = [];
  let start = 0;
  for (const node of root.children) {
    nodes.push(node);
    if (!node.endsUnopened) continue;
    if (nodes.slice(start).some(({ name }) => channelOfField(name))) {
      const children = nodes.splice(start);
      nodes.push({ ...root, line: (children.find(hasSettings) ?? node).line, children });
    }
    start = nodes.length;
  }
  return nodes;
};

/** Groups the remaining nodes into fragments. A new fragment starts when a field comes for the second time. */
const fragmentsOf = (root: Node): Node[] => {
  const fragments: Node[] = [];
  let fragment: Node = { ...root, children: [] };
  const seen = new Set<string>();
  for (const node of withUnopenedConfigs(root)) {
    if (hasSettings(node)) {
      const [part] = findAll(
        { ...root, children: [node] },
        (each) => isSetting(each) || containers.test(keyOf(each.name)),
      );
      const key = keyOf(part?.name ?? '');
      if (seen.has(key)) {
        seen.clear();
        fragment = { ...root, children: [] };
      }
      if (seen.size === 0) fragments.push((fragment = { ...fragment, line: node.line }));
      seen.add(key);
    }
    fragment.children.push(node);
  }
  return fragments;
};

const dropForeignSettings = (parent: Node, isOwn: Parsed['isOwn']): void => {
  parent.children = parent.children.filter((node) => {
    if (isSetting(node)) return isOwn(node);
    dropForeignSettings(node, isOwn);
    return true;
  });
};

export const messagesOf = ({ format, root, isOwn }: Parsed): Message[] => {
  dropForeignSettings(root, isOwn);
  const whole: Omit<Message, 'format'>[] = [];
  takeMessages(root, undefined, whole);
  const fragments = fragmentsOf(root).map((node) => ({ kind: 'fragment', node }));
  return [...whole, ...fragments].map((message) => ({ ...message, format }));
};
