import type { Manifest } from '../../corpus/manifest.js';
import { pilotTolerance } from '../../harness/comparison/pilots.js';
import { headerFile, literal, stringLiteral, typeOf } from './c-header.js';
import { comment } from './comments.js';
import { type ExportedField, type ExportedSuite, pilotPairOf, scalarDefaultOf } from './exported-suite.js';

const kinds: Readonly<Record<string, string>> = {
  'bool ': 'DMRS_BOOL',
  'int32_t ': 'DMRS_INT32',
  'int64_t ': 'DMRS_INT64',
  'double ': 'DMRS_REAL',
  'const char *': 'DMRS_TEXT',
};

const fieldRow = ({ suite, prefix }: ExportedSuite, field: ExportedField): string => {
  const { name, optional, pool, capacity } = field;
  const isList = field.form === 'list';
  const offset = (member: string, exists = true): string =>
    exists ? `offsetof(${prefix}_output, ${member})` : 'DMRS_NO_MEMBER';
  const members = [
    stringLiteral(name),
    kinds[typeOf(field)],
    offset(name),
    offset(`has_${name}`, optional),
    offset(`${name}_count`, isList),
    capacity,
    pool !== undefined,
    pilotPairOf(suite, name),
    suite.output[name]?.tolerance ?? 0,
    suite.output[name]?.ignoredWhereAbsent ?? false,
  ];
  return `    {${members.join(', ')}},`;
};

const fillDefault = ({ suite }: ExportedSuite, { name }: ExportedField): string[] => {
  const value = scalarDefaultOf(suite, name);
  if (value === undefined) return [];
  return [`    if (!out.has_${name}) out.${name} = ${literal(value)};`, `    out.has_${name} = true;`];
};

const runner = (exported: ExportedSuite): string[] => {
  const { suite, prefix, output, vectors } = exported;
  const mostAnswers = vectors.reduce((most, { alternatives = [] }) => Math.max(most, 1 + alternatives.length), 1);
  return [
    `#include "${prefix}.h"`,
    '#include "dmrs_runner.h"',
    '',
    comment('Gets an output of zeros to fill in. A list that is a pointer must stay valid until the next call.'),
    `typedef dmrs_reply (*${prefix}_function)(const ${prefix}_input *in, ${prefix}_output *out);`,
    '',
    comment('Grades the function on every vector, and prints each failure and the counts. The options may be NULL.'),
    `static inline dmrs_result ${prefix}_run(${prefix}_function function, const dmrs_options *options) {`,
    '  static const dmrs_field fields[] = {',
    ...output.map((field) => fieldRow(exported, field)),
    '    {NULL, DMRS_BOOL, 0, 0, 0, 0, false, 0, 0, false},',
    '  };',
    `  dmrs_job job = dmrs_begin(${stringLiteral(suite.name)}, fields, ${pilotTolerance}, options);`,
    `  const ${prefix}_vector *v;`,
    `  for (size_t i = 0; (v = ${prefix}_at(i)) != NULL; i++) {`,
    '    if (!dmrs_selects(&job, v->rejected)) continue;',
    `    dmrs_answer answers[${mostAnswers}] = {{NULL, v->rule, &v->output}};`,
    '    for (size_t k = 0; k < v->alternative_count; k++) {',
    `      const ${prefix}_alternative *other = &v->alternatives[k];`,
    '      const dmrs_answer answer = {other->readings, other->rule, &other->output};',
    '      answers[k + 1] = answer;',
    '    }',
    `    ${prefix}_output out;`,
    '    memset(&out, 0, sizeof out);',
    '    const dmrs_reply reply = function(&v->input, &out);',
    ...output.flatMap((field) => fillDefault(exported, field)),
    '    dmrs_record(&job, v->id, v->citation, answers, 1 + v->alternative_count, reply, &out);',
    '  }',
    '  return dmrs_end(&job);',
    '}',
  ];
};

/** Headers of their own, since the runner needs stdio.h and the vectors do not. */
export const cRunners = (manifest: Manifest, suites: readonly ExportedSuite[]): [string, string][] =>
  suites.map((exported) => headerFile(manifest, `${exported.prefix}_run`, runner(exported)));
