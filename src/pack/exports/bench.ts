import type { Manifest } from '../../corpus/manifest.js';
import { plainText } from '../../escape.js';
import { pilotTolerance } from '../../harness/comparison/pilots.js';
import { formatCitation } from '../../reference/answer.js';
import { banner, comment, joinLines } from './comments.js';
import { type ExportedField, type ExportedSuite, pilotPairOf, scalarDefaultOf } from './exported-suite.js';
import { codeOf, fractionBits, type WordLayout, wordLayout } from './word-layout.js';

/** The arguments of `dmrs_describe` in dmrs_bench.svh. */
const description = ({ suite }: ExportedSuite, { slices }: WordLayout, field: ExportedField): string => {
  const { name, pool, item } = field;
  const sliceOf = (member: string): WordLayout['slices'][number] | undefined =>
    slices.find((slice) => slice.name === member);
  const place = (member: string): [lsb: number, width: number] => {
    const { lsb = 0, itemWidth = 0 } = sliceOf(member) ?? {};
    return [lsb, itemWidth];
  };
  const values = [
    ...place(pool ? `out_${name}_first` : `out_${name}`),
    ...place(`out_${name}_count`),
    field.optional ? place(`out_has_${name}`)[0] : -1,
    Number(sliceOf(`out_${name}`)?.signed),
    Number(pool !== undefined),
    item.type === 'real' ? 2 ** fractionBits : 1,
    pilotPairOf(suite, name),
    suite.output[name]?.tolerance,
    Number(suite.output[name]?.ignoredWhereAbsent),
  ];
  return `  dmrs_describe(OUT_${name}, "${name}", ${values.map((value) => value || 0).join(', ')});`;
};

const putDefault = ({ suite }: ExportedSuite, { name, item }: ExportedField): string[] => {
  const value = scalarDefaultOf(suite, name);
  if (value === undefined) return [];
  return [`  if (dmrs_given_count[OUT_${name}] == 0) dmrs_put(OUT_${name}, ${codeOf(item, value)});`];
};

const includeFile = (manifest: Manifest, exported: ExportedSuite): string => {
  const { suite, prefix, output, flags } = exported;
  const layout = wordLayout(exported);
  const stem = prefix.toUpperCase();
  return joinLines([
    banner(manifest),
    comment(`${suite.name}: a bench that checks itself. Include this inside a module; dmrs_bench.svh says how.`),
    '',
    `\`include "${prefix}.svh"`,
    '',
    ...output.map(({ name }, index) => `localparam int OUT_${name} = ${index};`),
    '',
    `localparam DMRS_SUITE = "${suite.name}", DMRS_FILE = "${prefix}";`,
    ...['COUNT', 'WIDTH', 'ALTERNATIVE_COUNT', 'ITEM_COUNT'].map(
      (name) => `localparam int DMRS_${name} = ${stem}_${name};`,
    ),
    `localparam int DMRS_OUTPUTS = ${output.length}, DMRS_LONGEST = ${Math.max(1, ...output.map(({ capacity }) => capacity))};`,
    `localparam real DMRS_TOLERANCE = ${pilotTolerance};`,
    `${prefix}_t v, dmrs_other;`,
    '',
    '`include "dmrs_bench.svh"',
    '',
    'task dmrs_describe_outputs;',
    ...output.map((field) => description(exported, layout, field)),
    'endtask',
    '',
    'task dmrs_put_defaults;',
    ...output.flatMap((field) => putDefault(exported, field)),
    'endtask',
    '',
    'task dmrs_write_readings;',
    ...flags.map((flag, bit) => `  if (dmrs_other.flags & (1 << ${bit})) $write(" ${flag}");`),
    'endtask',
  ]);
};

/** Two lines a vector, for the bench's messages. */
const namesFile = ({ vectors }: ExportedSuite): string =>
  vectors.map(({ id, source }) => `${plainText(id)}\n${plainText(formatCitation(source))}\n`).join('');

/** For each suite, what dmrs_bench.svh needs to know of it. */
export const benchFiles = (manifest: Manifest, suites: readonly ExportedSuite[]): [string, string][] =>
  suites.flatMap((exported): [string, string][] => [
    [`${exported.prefix}_bench.svh`, includeFile(manifest, exported)],
    [`${exported.prefix}.names.txt`, namesFile(exported)],
  ]);
