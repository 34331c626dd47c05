// ASN.1 value notation, as QCAT, QXDM and Amarisoft print it.
import { type Node, TreeBuilder } from '../tree.js';

const token = /--.*|"[^"]*"|'[^']*'[BH]?|::=|[{},:=]|[^\s{},:=]+/g;

const extensionMark = /^(?:\[\[|\]\]|\.\.\.)$/;

/** No field has this many nested alternatives before its value. Earlier words on the line are log text. */
const mostWords = 6;

interface Word {
  readonly text: string;
  readonly line: number;
}

/** `a b : c` and `a b : { … }` are the field a, whose alternative b holds the rest. */
export const parseValueNotation = (file: string, lines: readonly string[]): Node => {
  const tree = new TreeBuilder(file);
  const depths: number[] = [];
  let words: Word[] = [];
  let previous = '';
  let isChoice = false;

  const take = (): Word[] => {
    const taken = words;
    [words, isChoice] = [[], false];
    return taken;
  };
  const closeTo = (depth: number): void => {
    while (tree.depth > depth) tree.close();
  };
  const restart = (): void => {
    tree.cutTo(0);
    depths.length = 0;
  };
  // Some tools put a field's name on one line and its value or alternative on the next.
  const awaitsValue = (next: string): boolean =>
    words.length === 1 && (tree.depth > 0 ? /^[a-z]/.test(previous) : next === 'setup' || next === 'release');
  const endField = (): void => {
    const isProse = tree.depth === 0 && words.length !== (isChoice ? 3 : 2);
    const [depth, names] = [tree.depth, take()];
    const value = names.pop();
    if (!value || isProse) return;
    const last = names.pop() ?? { ...value, text: '' };
    for (const { text, line } of names) tree.open(text, line);
    tree.add(last.text, last.line, value.text);
    closeTo(depth);
  };
  const open = (line: number): void => {
    const names = take();
    // A log that broke off in one message goes on with the next.
    if (names[0]?.text === 'message' && tree.depthOf('message') > 0) restart();
    depths.push(tree.depth);
    if (names.length === 0) tree.open('', line);
    for (const name of names) tree.open(name.text, name.line);
  };

  for (const [index, content] of lines.entries()) {
    const line = index + 1;
    for (const [text] of content.matchAll(token)) {
      if (text.startsWith('--')) break;
      if (extensionMark.test(text)) continue;
      const isWord = !/^(?:[{},:=]|::=)$/.test(text);
      const isNewLine =
        words.length > 0 && words.at(-1)?.line !== line && !/^[:=]/.test(previous) && !awaitsValue(text);
      if ((isWord && isNewLine) || text === ',' || text === '}') endField();
      if (isWord) words = [...words.slice(1 - mostWords), { text, line }];
      else if (text === '{') open(line);
      else if (text === '}' && depths.length === 0) tree.close();
      else if (text === '}') closeTo(depths.pop() ?? 0);
      else if (text === '::=') restart();
      else if (text === ':') isChoice = words.length > 1;
      previous = text;
    }
  }
  endField();
  return tree.finish();
};
