// XER, as OpenAirInterface and other users of asn1c print it.
import { type Node, TreeBuilder } from '../tree.js';
import { tagsOf } from './tags.js';

/** These are never nested, so a second one shows that the first was cut short. */
const outermost = /-Message$|^CellGroupConfig$/;

/** asn1c wraps each group of extensions in an element that the ASN.1 does not have. */
const extensionGroup = /^ext\d+$/;

export const parseXer = (file: string, lines: readonly string[]): Node => {
  const tree = new TreeBuilder(file);
  for (const { name, line, opens, closes, textBefore } of tagsOf(lines)) {
    if (extensionGroup.test(name)) continue;
    const depth = !opens || outermost.test(name) ? tree.depthOf(name) : -1;
    if (opens) {
      if (depth > 0) tree.cutTo(depth - 1);
      tree.open(name, line);
      if (closes) tree.close();
    } else if (depth > 0) {
      tree.cutTo(depth);
      if (tree.current.children.length === 0) tree.current.value = textBefore.trim() || undefined;
      tree.close();
    } else if (tree.depth === 0) tree.close();
  }
  return tree.finish();
};
