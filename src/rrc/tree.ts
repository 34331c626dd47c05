// The tree that the parser of every format gives.
import { UsageError } from '../errors.js';
import { formatCount } from '../text.js';

export const limits = { bytes: 64 * 2 ** 20, lines: 4_000_000, depth: 200, nodes: 2_000_000 } as const;

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A field, an alternative of a CHOICE, or with no name an item of a list. */
export interface Node extends Place {
  name: string;
  value?: string;
  children: Node[];
  /** The text ends, or another message starts, before this node is closed. */
  isCut?: true;
  /** The text ends with it, in a format that has no bracket to show that it is whole. */
  endsText?: true;
  /** A number here may be the index of an enumeration. */
  mayBeIndex?: true;
  /** It is `{}`, in a text that writes a setup as `{ { … } }` or `{ "setup": … }`. */
  mayBeRelease?: true;
  /** A bracket follows that the text never opened. */
  endsUnopened?: true;
}

export const placeOf = ({ file, line }: Place): string => `${file}, line ${line}`;

export const errorAt = (place: Place, problem: string): UsageError => new UsageError(`${placeOf(place)}: ${problem}`);

/** Tools differ in how they write the hyphens of a name. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

export const isNamed = (node: Node, name: string): boolean =>
  node.name.length <= name.length && keyOf(node.name) === keyOf(name);

/** The outermost nodes below `node` that match, in the order of the text. */
export const findAll = (node: Node, matches: (node: Node) => boolean, found: Node[] = []): Node[] => {
  for (const child of node.children) {
    if (matches(child)) found.push(child);
    else findAll(child, matches, found);
  }
  return found;
};

/** Builds a tree within the limits from a text whose brackets need not balance. */
export class TreeBuilder {
  private readonly path: Node[];
  private count = 0;

  constructor(private readonly file: string) {
    this.path = [{ name: '', file, line: 1, children: [] }];
  }

  get depth(): number {
    return this.path.length - 1;
  }

  get current(): Node {
    return this.path.at(-1) as Node;
  }

  add(name: string, line: number, value?: string): Node {
    const node: Node = { name, file: this.file, line, value, children: [] };
    if (++this.count > limits.nodes) throw errorAt(node, `more than the limit of ${formatCount(limits.nodes)} fields`);
    this.current.children.push(node);
    return node;
  }

  open(name: string, line: number, value?: string): Node {
    const node = this.add(name, line, value);
    if (this.depth >= limits.depth) throw errorAt(node, `nested deeper than the limit of ${limits.depth} levels`);
    this.path.push(node);
    return node;
  }

  /** At the top, a fragment closes what it never opened. */
  close(): void {
    const last = this.current.children.at(-1);
    if (this.depth > 0) this.path.pop();
    else if (last) last.endsUnopened = true;
  }

  /** The depth of the innermost open node of this name, or -1. */
  depthOf(name: string): number {
    return this.path.findLastIndex((node) => node.name === name);
  }

  /** Marks the open nodes below this depth as cut short, and closes them. */
  cutTo(depth: number): void {
    for (const node of this.path.splice(depth + 1)) node.isCut = true;
  }

  finish(): Node {
    this.cutTo(0);
    return this.current;
  }
}
