import type { Manifest } from '../../corpus/manifest.js';
import { markdownText, plainText } from '../../escape.js';
import { banner, comment, inRows, joinLines, packLabel } from './comments.js';
import { type ExportedSuite, identifier } from './exported-suite.js';
import {
  encodeItem,
  encodeWord,
  fractionBits,
  type PlacedBitField,
  pooledItemWidth,
  type WordLayout,
  wordLayout,
} from './word-layout.js';

const itemsInRow = 16;

/** A suite without alternatives or long lists has no file for them. */
const memoryFiles = (manifest: Manifest, { prefix }: ExportedSuite, layout: WordLayout): [string, string][] => {
  const file = (name: string, count: number, width: number, lines: readonly string[]): [string, string] => [
    `${name}.hex`,
    joinLines([
      `// ${plainText(packLabel(manifest))}`,
      `// ${count} words of ${width} bits; see layout.md or ${prefix}.svh.`,
      ...lines,
    ]),
  ];
  const wordFile = (name: string, words: WordLayout['words']): [string, string] =>
    file(
      name,
      words.length,
      layout.width,
      words.map((word) => `${encodeWord(layout, word)} // ${plainText(word.id)}`),
    );
  const { words, alternatives, items } = layout;
  const rows = inRows(items.map(encodeItem), itemsInRow).map((row) => row.join(' '));
  return [
    wordFile(prefix, words),
    ...(alternatives.length > 0 ? [wordFile(`${prefix}.alternatives`, alternatives)] : []),
    ...(items.length > 0 ? [file(`${prefix}.items`, items.length, pooledItemWidth, rows)] : []),
  ];
};

const bitRange = ({ msb, lsb }: PlacedBitField): string => (msb === lsb ? `[${lsb}]` : `[${msb}:${lsb}]`);

const encoding = ({ capacity, itemWidth, signed, isReal, words }: PlacedBitField): string =>
  [
    capacity !== undefined && `${capacity} x ${itemWidth} bits`,
    words ? words.map((word, code) => `${code} = ${word}`).join(', ') : signed ? 'signed' : 'unsigned',
    isReal && `${fractionBits} fraction bits`,
  ]
    .filter(Boolean)
    .join(', ');

/** A list is one flat member, since some simulators cannot index an array inside a packed struct. */
const member = (slice: PlacedBitField): string => {
  const sign = slice.signed && slice.capacity === undefined ? ' signed' : '';
  const range = slice.msb > slice.lsb || slice.capacity ? ` [${slice.msb - slice.lsb}:0]` : '';
  return `  logic${sign}${range} ${slice.name}; ${comment(`${bitRange(slice)} ${encoding(slice)}`)}`;
};

const parameters = ({ name, capacity, itemWidth, words = [] }: PlacedBitField): [string, number][] => {
  const stem = name.toUpperCase();
  const names = words.map(identifier);
  // Words that differ only in punctuation would share a name.
  const codes = names.map((word, code): [string, number] => [
    names.indexOf(word) === code ? `${stem}_${word}` : `${stem}_${word}__${code}`,
    code,
  ]);
  return capacity === undefined ? codes : [[`${stem}_ITEM_WIDTH`, itemWidth], ...codes];
};

const includeFile = (
  manifest: Manifest,
  { suite, prefix, vectors, flags }: ExportedSuite,
  layout: WordLayout,
): string =>
  joinLines([
    banner(manifest),
    comment(`${suite.name}: a word of ${prefix}.hex. Include this inside a module or a package.`),
    '',
    ...[
      ['COUNT', vectors.length],
      ['WIDTH', layout.width],
      ['ALTERNATIVE_COUNT', layout.alternatives.length],
      ['ITEM_COUNT', layout.items.length],
      ...flags.map((flag, bit) => [`FLAG_${identifier(flag).toUpperCase()}`, bit]),
      ...layout.slices.flatMap(parameters),
    ].map(([name, value]) => `localparam int ${prefix.toUpperCase()}_${name} = ${value};`),
    '',
    'typedef struct packed {',
    ...layout.slices.map(member),
    `} ${prefix}_t;`,
  ]);

const layoutRules = `Each \`.hex\` file holds one word a vector, in the order of the CSV and JSON files, with the id in a comment.
The \`.svh\` file of the same name declares the word as a packed struct, with its count, width and codes.

- A boolean is one bit. A signed value is in two's complement.
- A list has a \`_count\`. Item 0 is in its least significant bits, and items past the count are 0.
- A string of 0 and 1 is a list of bits, its first character in the least significant bit. Any other string is a code.
- A field that may be absent has a \`has_\` bit. An absent field is 0.
- A real number is signed, with ${fractionBits} fraction bits: ${2 ** fractionBits} is 1.
- A long list has a \`_first\` in place of its items: they are the words from there on of \`dmrs_SUITE.items.hex\`,
  ${pooledItemWidth} bits each and signed.
- \`flags\` has a bit for each reading of the text that the answer depends on.
- The other accepted answers of a vector are \`alternative_count\` words of \`dmrs_SUITE.alternatives.hex\`, from
  \`alternative_first\` on. The \`flags\` of such a word are the readings that give it.
- Icarus 11 needs \`$signed()\` around a signed member, and a list copied out of the struct before a variable indexes it.
- Positions and widths can differ between releases and corpus versions; the names stay.`;

const layoutSection = ({ suite, prefix, vectors }: ExportedSuite, { width, slices }: WordLayout): string[] => [
  '',
  `## ${suite.name}`,
  '',
  `\`${prefix}.hex\`: ${vectors.length} words of ${width} bits.`,
  '',
  '| Bits | Name | Encoding | Meaning |',
  '| --- | --- | --- | --- |',
  ...slices.map(
    (slice) =>
      `| \`${bitRange(slice)}\` | \`${slice.name}\` | ${markdownText(encoding(slice))} | ${markdownText(slice.about)} |`,
  ),
];

/** File name to content: for each suite its words and their SystemVerilog type, and one page of bit layouts. */
export const readmemhFiles = (manifest: Manifest, suites: readonly ExportedSuite[]): [string, string][] => {
  const files: [string, string][] = [];
  const page = [`# Bit layouts: ${markdownText(packLabel(manifest))}`, '', layoutRules];
  for (const exported of suites) {
    const layout = wordLayout(exported);
    files.push(...memoryFiles(manifest, exported, layout));
    files.push([`${exported.prefix}.svh`, includeFile(manifest, exported, layout)]);
    page.push(...layoutSection(exported, layout));
  }
  return [...files, ['layout.md', joinLines(page)]];
};
