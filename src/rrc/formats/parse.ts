import type { Node } from '../tree.js';
import { parseJson } from './json.js';
import { logLines } from './log-lines.js';
import { parseValueNotation } from './value-notation.js';
import { parsePdml, parseWiresharkJson, parseWiresharkText } from './wireshark.js';
import { parseXer } from './xer.js';

interface FormatParser {
  readonly format: string;
  /** Matches at least one line of any text in this format that has DM-RS settings. */
  readonly marker: RegExp;
  readonly parse: (file: string, lines: readonly string[]) => Node;
}

const field = '(?:dmrs|p[du]sch|spCell|sCell|mappingType|subcarrierSpacing)[\\w-]{0,60}';

const parsers: readonly FormatParser[] = [
  { format: 'Wireshark PDML', marker: /<field name="nr-rrc\./, parse: parsePdml },
  { format: 'Wireshark JSON', marker: /"nr-rrc\.\w+"\s*:/, parse: parseWiresharkJson },
  {
    format: 'Wireshark text',
    marker: new RegExp(`^[\\s.01]*${field}: [\\w-]+ \\(\\d+\\)\\s*$`),
    parse: parseWiresharkText,
  },
  { format: 'XER', marker: new RegExp(`<${field}>`, 'i'), parse: parseXer },
  { format: 'JSON', marker: new RegExp(`"${field}"\\s*:`, 'i'), parse: parseJson },
  {
    format: 'value notation',
    marker: new RegExp(
      `(?:^|[\\s{,])${field}(?:\\s*(?:\\{|::=)|\\s+(?:setup|release|pos\\d|type[AB]|kHz\\d+)\\b)|^\\s*setup\\s*:\\s*(?:\\{|$)`,
      'i',
    ),
    parse: parseValueNotation,
  },
];

export interface Parsed {
  readonly format: string;
  readonly root: Node;
  /** False for a node that this parser built from text in another format. */
  readonly isOwn: (node: Node) => boolean;
}

const lastLineOf = ({ line, children }: Node): number => {
  const last = children.at(-1);
  return last ? lastLineOf(last) : line;
};

/** A tree for each format that the text has: a log may hold several. */
export const parseText = (file: string, text: string): Parsed[] => {
  const lines = logLines(file, text);
  const present = parsers.filter(({ marker }) => lines.some((line) => marker.test(line)));
  return present.map(({ format, marker, parse }) => ({
    format,
    root: parse(file, lines),
    isOwn: (node) =>
      present.length === 1 || lines.slice(node.line - 1, lastLineOf(node)).some((line) => marker.test(line)),
  }));
};
