import type { Manifest } from '../../corpus/manifest.js';
import type { Vector } from '../../corpus/vector.js';
import { formatCitation, isRejected, type Scalar, type Value, type Values } from '../../reference/answer.js';
import { packFormatVersion } from '../format.js';
import { banner, comment, joinLines } from './comments.js';
import { type ExportedField, type ExportedSuite, identifier, itemsOf } from './exported-suite.js';

/** Octal escapes end by themselves, unlike hexadecimal ones. A bare `?` could start a trigraph. */
const stringLiteral = (text: string): string => {
  const escape = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `"${text.replace(/[^ -~]|["\\?]/gu, escape)}"`;
};

const literal = (value: Scalar): string => (typeof value === 'string' ? stringLiteral(value) : String(value));

const isText = ({ form, item }: ExportedField): boolean => form === 'bits' || item.type === 'string';

const typeOf = (field: ExportedField): string => {
  const { item } = field;
  if (isText(field)) return 'const char *';
  if (item.type !== 'integer') return 'bool ';
  return item.minimum >= -(2 ** 31) && item.maximum < 2 ** 31 ? 'int32_t ' : 'int64_t ';
};

const members = (field: ExportedField): string[] => {
  const { name, form, capacity } = field;
  return [
    comment(field.about),
    ...(field.optional ? [`bool has_${name};`] : []),
    ...(form === 'list' ? [`size_t ${name}_count;`] : []),
    `${typeOf(field)}${name}${form === 'list' ? `[${capacity}]` : ''};`,
  ];
};

const structType = (name: string, lines: readonly string[]): string[] => [
  'typedef struct {',
  ...(lines.length > 0 ? lines : [comment('C has no empty struct.'), 'char unused;']).map((line) => `  ${line}`),
  `} ${name};`,
  '',
];

const memberValues = (field: ExportedField, value: Value | undefined): string[] => {
  const items = itemsOf(value).map(literal);
  const nothing = isText(field) ? 'NULL' : '0';
  return [
    ...(field.optional ? [String(value !== undefined)] : []),
    ...(field.form === 'list' ? [String(items.length), `{${items.join(', ') || nothing}}`] : [items[0] ?? nothing]),
  ];
};

const structValue = (fields: readonly ExportedField[], values: Values): string =>
  `{${fields.flatMap((field) => memberValues(field, values[field.name])).join(', ') || '0'}}`;

const vectorValue = ({ input, output }: ExportedSuite, vector: Vector | undefined): string => {
  const members = [
    vector ? stringLiteral(vector.id) : 'NULL',
    structValue(input, vector?.input ?? {}),
    String(vector !== undefined && isRejected(vector)),
    structValue(output, vector && !isRejected(vector) ? vector.output : {}),
    vector && isRejected(vector) ? stringLiteral(vector.rule) : 'NULL',
    vector ? stringLiteral(formatCitation(vector.source)) : 'NULL',
  ];
  return `  {${members.join(', ')}},`;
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
  comment('Ignores padding, absent fields and the unused end of a list, which memcmp would not.'),
  `static inline bool ${prefix}_equal(const ${prefix}_output *a, const ${prefix}_output *b) {`,
  ...(output.length > 0 ? output.flatMap(comparison) : ['(void)a;', '(void)b;']).map((line) => `  ${line}`),
  '  return true;',
  '}',
];

/** The guard names the release, so that headers of two releases in one unit clash instead of hiding each other. */
const headerFile = (manifest: Manifest, name: string, body: readonly string[]): [string, string] => {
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
    ...structType(`${prefix}_vector`, [
      'const char *id;',
      `${prefix}_input input;`,
      comment('If true, the input must be rejected: rule says why, and output is all zero.'),
      'bool rejected;',
      `${prefix}_output output;`,
      'const char *rule;',
      'const char *citation;',
    ]),
    `#define ${prefix.toUpperCase()}_COUNT ${vectors.length}`,
    '',
    `static const ${prefix}_vector ${prefix}_vectors[] = {`,
    // C has no empty array either.
    ...(vectors.length > 0 ? vectors : [undefined]).map((vector) => vectorValue(exported, vector)),
    '};',
    '',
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
