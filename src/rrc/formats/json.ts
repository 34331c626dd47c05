// JER, and the JSON of srsRAN, NR-Scope and tshark. JSON.parse would lose the lines and tshark's repeated keys, and
// refuse a fragment and srsRAN's `{ { … } }`.
import { type Node, TreeBuilder } from '../tree.js';

const token = /"([^"]*)"(\s*:)?|[{}[\]]|[^\s{}[\],"]+/g;

export const parseJson = (file: string, lines: readonly string[]): Node => {
  const tree = new TreeBuilder(file);
  const brackets: string[] = [];
  const empty: Node[] = [];
  let wrapsSetup = false;
  let key: { readonly name: string; readonly line: number } | undefined;

  const open = (bracket: string, line: number): void => {
    // A log has square brackets of its own, and not in pairs.
    if (bracket === '[' && !key && tree.depth === 0) return;
    const isSetup = !key && brackets.at(-1) === '{' && tree.current.children.length === 0;
    // A value with no key after other fields: the message broke off, and this is the next.
    if (!key && !isSetup && brackets.at(-1) === '{') {
      if (bracket === '[') return;
      tree.cutTo(0);
      brackets.length = 0;
    }
    wrapsSetup ||= isSetup || key?.name === 'setup';
    tree.open(key?.name ?? (isSetup ? 'setup' : ''), key?.line ?? line);
    brackets.push(bracket);
  };
  const close = (bracket: string): void => {
    if ((brackets.at(-1) ?? '{') !== (bracket === '}' ? '{' : '[')) return;
    if (bracket === '}' && tree.current.children.length === 0) empty.push(tree.current);
    brackets.pop();
    tree.close();
  };

  for (const [index, content] of lines.entries()) {
    const line = index + 1;
    for (const [text, quoted, colon] of content.replace(/\\./g, '_').matchAll(token)) {
      if (key && (colon || text === '}' || text === ']')) tree.add(key.name, key.line);
      if (text === '{' || text === '[') open(text, line);
      else if (text === '}' || text === ']') close(text);
      else if (!colon && (key || tree.depth > 0)) {
        tree.add(key?.name ?? '', key?.line ?? line, quoted ?? text).mayBeIndex = true;
      }
      key = colon ? { name: quoted ?? '', line } : undefined;
    }
  }
  if (wrapsSetup) for (const node of empty) node.mayBeRelease = true;
  return tree.finish();
};
