// Reads the ASN.1 types of TS 38.331 from the tree. An absent field is undefined; one that is not understood, an error.
import { excerpt } from '../../suites/values.js';
import { errorAt, isNamed, keyOf, type Node } from '../tree.js';

type Optional = Node | undefined;

export const field = (parent: Optional, name: string): Optional => {
  const [node, again] = parent?.children.filter((child) => isNamed(child, name)) ?? [];
  if (again) throw errorAt(again, `${name} is given twice, first on line ${node?.line}`);
  return node;
};

export const required = (parent: Node, name: string): Node => {
  const node = field(parent, name);
  if (node) return node;
  throw errorAt(
    parent,
    `${excerpt(parent.name) || 'this item'} ${parent.isCut ? 'breaks off before' : 'lacks'} ${name}`,
  );
};

/** XER writes an enumeration as an empty element. */
const textOf = ({ value, children: [only, ...others] }: Node): string | undefined =>
  value ?? (only && others.length === 0 && only.children.length === 0 && !only.value ? only.name : undefined);

const notUnderstood = (node: Node, expected: string): Error => {
  const text = textOf(node);
  const got = text === undefined ? 'no single value' : JSON.stringify(excerpt(text));
  return errorAt(node, `${excerpt(node.name) || 'item'}: expected ${expected}, got ${got}`);
};

export const integerOf = (node: Node, least: number, most: number): number => {
  const value = /^\d+$/.test(node.value ?? '') ? Number(node.value) : NaN;
  if (value >= least && value <= most) return value;
  throw notUnderstood(node, `an integer from ${least} to ${most}`);
};

export const integerField = (parent: Optional, name: string, least: number, most: number): number | undefined => {
  const node = field(parent, name);
  return node && integerOf(node, least, most);
};

/** `words` are in the order of the ASN.1, since some JSON has the index alone. */
export const wordOf = <const Word extends string>(node: Node, words: readonly Word[]): Word => {
  const [only, ...others] = node.children;
  // Files for NR-Scope may give the word with its index: "txConfig": {"codebook": 0}.
  const hasIndex = only && others.length === 0 && keyOf(words[Number(only.value)] ?? '') === keyOf(only.name);
  const text = hasIndex ? only.name : (textOf(node) ?? '');
  const word =
    node.mayBeIndex && /^\d+$/.test(text) ? words[Number(text)] : words.find((each) => keyOf(each) === keyOf(text));
  if (word) return word;
  throw notUnderstood(node, words.length > 1 ? `one of ${words.join(', ')}` : words.join());
};

export const wordField = <const Word extends string>(
  parent: Optional,
  name: string,
  words: readonly Word[],
): Word | undefined => {
  const node = field(parent, name);
  return node && wordOf(node, words);
};

/** The number in a word such as `pos3`, `len2` or `n4`. */
export const numberedField = (
  parent: Optional,
  name: string,
  prefix: string,
  numbers: readonly number[],
): number | undefined => {
  const word = wordField(
    parent,
    name,
    numbers.map((number) => prefix + number),
  );
  return word === undefined ? undefined : Number(word.slice(prefix.length));
};

/** True, or undefined, for an enumeration of one word. */
export const flagField = (parent: Optional, name: string, word = 'enabled'): true | undefined =>
  wordField(parent, name, [word]) === undefined ? undefined : true;

export const isRelease = (node: Node): boolean =>
  Boolean(node.mayBeRelease) || node.value === 'release' || field(node, 'release') !== undefined;

/** The content of a SetupRelease, under the field's name. Some tools leave `setup` out. */
export const setupOf = (node: Optional): Optional => {
  if (!node || isRelease(node)) return undefined;
  const content = field(node, 'setup') ?? node;
  const siblings = content === node ? [] : node.children.filter((child) => child !== content);
  if (content.value !== undefined)
    throw notUnderstood({ ...content, name: node.name }, 'setup with its fields, or release');
  return { ...content, name: node.name, line: node.line, children: [...content.children, ...siblings] };
};

export const setupField = (parent: Optional, name: string): Optional => setupOf(field(parent, name));

/** Most tools put an item inside the name of its type, which is never the name of a field. */
const unwrapped = (item: Node): Node => {
  const [only, other] = item.children;
  return only && !other && /^[A-Z]|[ _]item$/.test(only.name) ? unwrapped(only) : item;
};

export const itemsOf = (list: Node, least: number, most: number): Node[] => {
  const { length } = list.children;
  if (length >= least && length <= most) return list.children.map(unwrapped);
  throw errorAt(list, `${list.name}: expected ${least === most ? most : `${least} to ${most}`} items, got ${length}`);
};

export const integersOf = (list: Optional, size: [number, number], least: number, most: number): number[] | undefined =>
  list && itemsOf(list, ...size).map((item) => integerOf({ ...item, name: list.name }, least, most));

/** For a SEQUENCE in which an absent field has a meaning: it must be complete, and have only these fields. */
export const requireOnly = (node: Optional, names: readonly string[]): void => {
  if (!node) return;
  if (node.value !== undefined) throw notUnderstood(node, 'its fields');
  const unknown = node.children.find((child) => !names.some((name) => isNamed(child, name)));
  const owner = excerpt(node.name) || 'this item';
  if (node.isCut) throw errorAt(node, `the text breaks off inside ${owner}, so its defaults cannot be applied`);
  if (!unknown) return;
  if (/Expert Info|^_ws\.expert/.test(unknown.name)) {
    throw errorAt(
      unknown,
      `Wireshark could not decode all of ${owner}; a field of a later release needs a later Wireshark`,
    );
  }
  const text = JSON.stringify(excerpt(unknown.name || (unknown.value ?? '')));
  throw errorAt(unknown, `${text} is not understood in ${owner}, whose fields are ${names.join(', ')}`);
};
