import type { Field, FieldSet, ScalarShape } from '../../../src/suites/field.js';
import type { Suite } from '../../../src/suites/suite.js';

// Written from the suites' shapes and the documented names, with none of the exporter's code.

const printItem = (shape: ScalarShape, item: string): string => {
  if (shape.type === 'boolean') return `printf("%s", ${item} ? "true" : "false");`;
  if (shape.type === 'number') return `printf("%g", ${item});`;
  return shape.type === 'string' ? `printf("%s", ${item});` : `printf("%lld", (long long)${item});`;
};

const printField = (record: string, name: string, { shape, optional }: Field): string => {
  const member = `${record}.${name}`;
  const value =
    shape.type === 'array'
      ? `printf("["); for (size_t k = 0; k < ${member}_count; k++) { if (k) printf(" "); ` +
        `${printItem(shape.items, `${member}[k]`)} } printf("]");`
      : printItem(shape, member);
  return `${optional ? `if (${record}.has_${name}) ` : ''}{ printf(" ${name}="); ${value} }`;
};

const printFields = (record: string, fields: FieldSet): string =>
  Object.entries(fields)
    .map(([name, field]) => printField(record, name, field))
    .join('\n');

const printSuite = (suite: Suite): string => {
  const prefix = `dmrs_${suite.name.replaceAll('-', '_')}`;
  return `{
const ${prefix}_vector *v, *last = NULL;
for (size_t i = 0; (v = ${prefix}_at(i)) != NULL; i++) {
printf("%s|%s|", v->id, v->citation);
${printFields('v->input', suite.input)}
if (v->rejected) { printf(" -> rejected|%s\\n", v->rule); continue; }
printf(" ->");
${printFields('v->output', suite.output)}
printf("|%s\\n", last && ${prefix}_equal(&last->output, &v->output) ? "same" : "other");
last = v;
}
}`;
};

/** A C and C++ program that prints every vector of the headers, and whether its output equals the one before. */
export const cReadBack = (suites: readonly Suite[]): string => `#include "dmrs_pack.h"
#include "dmrs_pack.h"
#include <stdio.h>
int main(void) {
${suites.map(printSuite).join('\n')}
return 0;
}
`;
