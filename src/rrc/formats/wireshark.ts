// Wireshark's text, PDML and JSON, which are three formats of the same tree.
import { type Node, TreeBuilder } from '../tree.js';
import { parseJson } from './json.js';
import { tagsOf } from './tags.js';

const malformed = '_ws.malformed';
const bitPicture = /^[.01]{4}(?: [.01]{4})* (?:= )?/;
const encodingLabel =
  /^(?:Extension (?:Present )?Bit|Optional Field Bit|Small Number Bit|Number of Sequence Extensions|(?:Choice|Enumerated)(?: Extension)? Index|(?:Sequence-Of|Open Type|Octet String|Bit String) Length):/;

/** `dmrs-Type: type2 (0)` as a name and a value. */
const readLabel = (label: string): [name: string, value?: string] => {
  if (label.startsWith('[Malformed Packet')) return [malformed];
  const text = label.replace(bitPicture, '');
  if (encodingLabel.test(text)) return ['per.'];
  const colon = text.indexOf(': ');
  if (colon < 0 || text.startsWith('[')) return [text];
  return [text.slice(0, colon), text.slice(colon + 2).replace(/ \([^()]*\)$/, '')];
};

const markLastBranch = (node: Node | undefined, mark: 'isCut' | 'endsText'): void => {
  if (!node) return;
  node[mark] = true;
  markLastBranch(node.children.at(-1), mark);
};

/**
 * Removes the PER encoding details. Wireshark's remarks stay, since one may stand for an extension that it cannot
 * decode.
 */
const withoutEncodingDetails = (parent: Node): Node => {
  const kept: Node[] = [];
  for (const node of parent.children) {
    const isEncoding = /^per\.|_raw$/.test(node.name) || (node.name === 'nr-rrc' && node.children.length === 0);
    if (node.name === malformed) markLastBranch(kept.at(-1), 'isCut');
    if (isEncoding || node.name === malformed) continue;
    const name = node.name.replace(/^nr-rrc\.|_element$|_tree$|^Item \d+$/g, '');
    // In JSON, `x` has the count or the choice, and `x_tree` the content.
    if (node.name.endsWith('_tree') && kept.at(-1)?.name === name) kept.pop();
    withoutEncodingDetails(node).name = name;
    if (node.children.length > 0 || node.value === '') node.value = undefined;
    kept.push(node);
  }
  parent.children = kept;
  return parent;
};

export const parseWiresharkJson = (file: string, lines: readonly string[]): Node =>
  withoutEncodingDetails(parseJson(file, lines));

export const parseWiresharkText = (file: string, lines: readonly string[]): Node => {
  const tree = new TreeBuilder(file);
  const indents: number[] = [];
  const closeTo = (indent: number): void => {
    for (; (indents.at(-1) ?? -1) >= indent; indents.pop()) tree.close();
  };
  for (const [index, content] of lines.entries()) {
    const indent = content.replaceAll('\t', '    ').search(/\S/);
    if (indent < 0) continue;
    closeTo(indent);
    const [name, value] = readLabel(content.trim());
    tree.open(name, index + 1, value);
    indents.push(indent);
  }
  closeTo(0);
  const root = withoutEncodingDetails(tree.finish());
  markLastBranch(root, 'endsText');
  return root;
};

const attributeOf = (attributes: string, name: string): string | undefined =>
  attributes.split(` ${name}="`, 2)[1]?.split('"', 1)[0];

export const parsePdml = (file: string, lines: readonly string[]): Node => {
  const tree = new TreeBuilder(file);
  for (const { name, line, opens, closes, attributes } of tagsOf(lines)) {
    if (name === 'packet') tree.cutTo(0);
    if (name !== 'field' && name !== 'proto') continue;
    if (opens) {
      const filter = attributeOf(attributes, 'name') ?? '';
      const label = attributeOf(attributes, 'showname') ?? attributeOf(attributes, 'show') ?? '';
      const [field, value] = /^per\.|^nr-rrc$/.test(filter) ? [filter] : readLabel(label);
      tree.open(field, line, value);
    }
    if (closes) tree.close();
  }
  return withoutEncodingDetails(tree.finish());
};
