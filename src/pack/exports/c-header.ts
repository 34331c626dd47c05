import type { Manifest } from '../../corpus/manifest.js';
import type { Vector } from '../../corpus/vector.js';
import { type Alternative, formatCitation, type Scalar, type Value, type Values } from '../../reference/answer.js';
import { packFormatVersion } from '../format.js';
import { banner, comment, inRows, joinLines } from './comments.js';
import { type ExportedField, type ExportedSuite, identifier, itemsOf, outputOf } from './exported-suite.js';

/** Octal escapes end by themselves, unlike hexadecimal ones. A bare `?` could start a trigraph. */
export const stringLiteral = (text: string): string => {
  const escape = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `"${text.replace(/[^ -~]|["\\?]/gu, escape)}"`;
};

export const literal = (value: Scalar): string => (typeof value === 'string' ? stringLiteral(value) : String(value));

const isText = ({ form, item }: ExportedField): boolean => form === 'bits' || item.type === 'string';

export const typeOf = (field: ExportedField): string => {
  const { item } = field;
  if (isText(field)) return 'const char *';
  if (item.type === 'real') return 'double ';
  if (item.type !== 'integer') return 'bool ';
  return item.minimum >= -(2 ** 31) && item.maximum < 2 ** 31 ? 'int32_t ' : 'int64_t ';
};

const members = (field: ExportedField): string[] => {
  const { name, form, capacity } = field;
  return [
    comment(field.about),
    ...(field.optional ? [`bool has_${name};`] : []),
    ...(form === 'list' ? [`size_t ${name}_count;`] : []),
    field.pool
      ? `const ${typeOf(field)}*${name};`
      : `${typeOf(field)}${name}${form === 'list' ? `[${capacity}]` : ''};`,
  ];
};

const structType = (name: string, lines: readonly string[]): string[] => [
  'typedef struct {',
  ...(lines.length > 0 ? lines : [comment('C has no empty struct.'), 'char unused;']).map((line) => `  ${line}`),
  `} ${name};`,
  '',
];

const poolName = (stem: string, { name }: ExportedField): string => `${stem}_${name}_items`;

/** C has no empty array. */
const arrayOf = (declaration: string, rows: readonly string[], filler: string): string[] => [
  `static const ${declaration}[] = {`,
  ...(rows.length > 0 ? rows : [filler]).map((row) => `  ${row},`),
  '};',
  '',
];

const itemsInRow = 32;

const pools = (stem: string, fields: readonly ExportedField[]): string[] =>
  fields.flatMap((field) => {
    if (!field.pool) return [];
    const rows = inRows(field.pool.items.map(literal), itemsInRow).map((row) => row.join(','));
    return arrayOf(`${typeOf(field)}${poolName(stem, field)}`, rows, '0');
  });

const memberValues = (stem: string, field: ExportedField, value: Value | undefined): string[] => {
  const { pool } = field;
  const items = itemsOf(value);
  const nothing = isText(field) ? 'NULL' : '0';
  const initializer = pool
    ? `${poolName(stem, field)} + ${pool.offsetOf(value)}`
    : items.map(literal).join(', ') || nothing;
  return [
    ...(field.optional ? [String(value !== undefined)] : []),
    ...(field.form === 'list' ? [String(items.length), pool ? initializer : `{${initializer}}`] : [initializer]),
  ];
};

const structValue = (stem: string, fields: readonly ExportedField[], values: Values = {}): string =>
  `{${fields.flatMap((field) => memberValues(stem, field, values[field.name])).join(', ') || '0'}}`;

const answerMembers = ({ prefix, output }: ExportedSuite, answer: Vector | Alternative | undefined): string[] => [
  String(answer !== undefined && 'rejected' in answer),
  structValue(`${prefix}_output`, output, outputOf(answer)),
  answer && 'rejected' in answer ? stringLiteral(answer.rule) : 'NULL',
];

const alternativeRow = (exported: ExportedSuite, alternative?: Alternative): string =>
  `{${[stringLiteral(alternative?.readings.join(' ') ?? ''), ...answerMembers(exported, alternative)].join(', ')}}`;

const vectorRow = (exported: ExportedSuite, vector?: Vector, firstAlternative = 0): string => {
  const { prefix, input } = exported;
  const count = vector?.alternatives?.length ?? 0;
  const members = [
    vector ? stringLiteral(vector.id) : 'NULL',
    structValue(`${prefix}_input`, input, vector?.input),
    ...answerMembers(exported, vector),
    vector ? stringLiteral(formatCitation(vector.source)) : 'NULL',
    stringLiteral(vector?.flags?.join(' ') ?? ''),
    count,
    count > 0 ? `${prefix}_alternatives + ${firstAlternative}` : 'NULL',
  ];
  return `{${members.join(', ')}}`;
};

const tables = (exported: ExportedSuite): string[] => {
  const { prefix, vectors } = exported;
  const alternatives: string[] = [];
  const rows = vectors.map((vector) => {
    const row = vectorRow(exported, vector, alternatives.length);
    alternatives.push(...(vector.alternatives ?? []).map((each) => alternativeRow(exported, each)));
    return row;
  });
  return [
    ...pools(`${prefix}_input`, exported.input),
    ...pools(`${prefix}_output`, exported.output),
    ...(alternatives.length > 0 ? arrayOf(`${prefix}_alternative ${prefix}_alternatives`, alternatives, '') : []),
    ...arrayOf(`${prefix}_vector ${prefix}_vectors`, rows, vectorRow(exported)),
  ];
};

const comparison = (field: ExportedField): string[] => {
  const { name, optional } = field;
  const member = field.form === 'list' ? `${name}[i]` : name;
  const differ = isText(field)
    ? `!a->${member} || !b->${member} || strcmp(a->${member}, b->${member}) != 0`
    : `a->${member} != b->${member}`;
  const checks =
    field.form === 'list'
      ? [
          `if (a->${name}_count != b->${name}_count) return false;`,
          `for (size_t i = 0; i < a->${name}_count; i++) if (${differ}) return false;`,
        ]
      : [`if (${differ}) return false;`];
  if (!optional) return checks;
  return [
    `if (a->has_${name} != b->has_${name}) return false;`,
    `if (a->has_${name}) {`,
    ...checks.map((line) => `  ${line}`),
    '}',
  ];
};

const functions = ({ prefix, output }: ExportedSuite): string[] => [
  comment('The vector at an index, or NULL past the last.'),
  `static inline const ${prefix}_vector *${prefix}_at(size_t index) {`,
  `  const size_t count = ${prefix.toUpperCase()}_COUNT;`,
  `  return index < count ? &${prefix}_vectors[index] : NULL;`,
  '}',
  '',
  comment(
    'Exact, unlike the runner. Ignores padding, absent fields and the unused end of a list, which memcmp would not.',
  ),
  `static inline bool ${prefix}_equal(const ${prefix}_output *a, const ${prefix}_output *b) {`,
  ...(output.length > 0 ? output.flatMap(comparison) : ['(void)a;', '(void)b;']).map((line) => `  ${line}`),
  '  return true;',
  '}',
];

/** The guard names the release, so that headers of two releases in one unit clash instead of hiding each other. */
export const headerFile = (manifest: Manifest, name: string, body: readonly string[]): [string, string] => {
  const guard = `${name}_${identifier(manifest.release)}_H`.toUpperCase();
  return [
    `${name}.h`,
    joinLines([banner(manifest), `#ifndef ${guard}`, `#define ${guard}`, '', ...body, '', '#endif']),
  ];
};

const suiteHeader = (exported: ExportedSuite): string[] => {
  const { suite, prefix, vectors } = exported;
  return [
    comment(`${suite.name}: ${suite.about}`),
    '',
    ...['stdbool', 'stddef', 'stdint', 'string'].map((name) => `#include <${name}.h>`),
    '',
    ...structType(`${prefix}_input`, exported.input.flatMap(members)),
    ...structType(`${prefix}_output`, exported.output.flatMap(members)),
    comment('A further answer that passes, and the readings of the text that give it.'),
    ...structType(`${prefix}_alternative`, [
      'const char *readings;',
      'bool rejected;',
      `${prefix}_output output;`,
      'const char *rule;',
    ]),
    ...structType(`${prefix}_vector`, [
      'const char *id;',
      `${prefix}_input input;`,
      comment('If true, the input must be rejected: rule says why, and output is all zero.'),
      'bool rejected;',
      `${prefix}_output output;`,
      'const char *rule;',
      'const char *citation;',
      comment('Headings of interpretations.md, with a space between them. Empty where the text has one reading.'),
      'const char *flags;',
      'size_t alternative_count;',
      `const ${prefix}_alternative *alternatives;`,
    ]),
    `#define ${prefix.toUpperCase()}_COUNT ${vectors.length}`,
    '',
    ...tables(exported),
    ...functions(exported),
  ];
};

/** File name to content: a header for each suite, and one that includes them all. */
export const cHeaders = (manifest: Manifest, suites: readonly ExportedSuite[]): [string, string][] => [
  ...suites.map((exported) => headerFile(manifest, exported.prefix, suiteHeader(exported))),
  headerFile(manifest, 'dmrs_pack', [
    `#define DMRS_PACK_FORMAT_VERSION ${packFormatVersion}`,
    `#define DMRS_PACK_RELEASE ${stringLiteral(manifest.release)}`,
    `#define DMRS_PACK_NORMATIVE ${Number(manifest.normative)}`,
    `#define DMRS_PACK_CORPUS_VERSION ${stringLiteral(manifest.corpusVersion)}`,
    `#define DMRS_PACK_SHA256 ${stringLiteral(manifest.sha256)}`,
    '',
    ...suites.map(({ prefix }) => `#include "${prefix}.h"`),
  ]),
];
