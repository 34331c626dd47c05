// Implementations that play back a file of replies, written from the documented names with none of the exporter's code.
import type { Scalar } from '../../../src/reference/answer.js';
import type { Field } from '../../../src/suites/field.js';
import type { Suite } from '../../../src/suites/suite.js';
import type { Reply } from './replies.js';

const prefixOf = ({ name }: Suite): string => `dmrs_${name.replaceAll('-', '_')}`;

const isText = ({ shape }: Field): boolean => (shape.type === 'array' ? shape.items : shape).type === 'string';

/** A line is the kind of reply and, for each output, a count (-1 if it is absent) and the items. */
export const playedText = (suite: Suite, replies: readonly Reply[], language: 'c' | 'sv'): string => {
  const wordsOf = (item: Scalar, { shape }: Field): (string | number)[] => {
    if (typeof item !== 'string') return [Number(item)];
    if (language === 'c') return [item];
    return 'pattern' in shape
      ? [...item]
      : [(('items' in shape ? shape.items : shape) as { enum: readonly string[] }).enum.indexOf(item)];
  };
  const lineOf = (reply: Reply): unknown[] => {
    if (!('output' in reply)) return ['rejected' in reply ? 1 : 'unsupported' in reply ? 2 : 3];
    const outputs = Object.entries(suite.output).flatMap(([name, field]) => {
      const value = reply.output[name];
      const words = [value ?? []].flat().flatMap((item) => wordsOf(item, field));
      return [value === undefined ? -1 : words.length, ...words];
    });
    return [0, ...outputs];
  };
  return replies.map((reply) => `${lineOf(reply).join(' ')}\n`).join('');
};

const cOutput = (name: string, field: Field): string => {
  const { shape, optional } = field;
  const items = shape.type === 'array' ? shape.items : shape;
  const type = items.type === 'number' ? 'double' : 'int32_t';
  const next = isText(field) ? 'word()' : `(${items.type === 'boolean' ? 'bool' : type})number()`;
  const lines = ['count = (int)number();', optional ? `out->has_${name} = count >= 0;` : ''];
  if (shape.type !== 'array') return [...lines, `if (count > 0) out->${name} = ${next};`].join(' ');
  const isLong = shape.maxItems > 384;
  return [
    ...lines,
    isLong ? `static ${type} ${name}[${shape.maxItems}]; out->${name} = ${name};` : '',
    `while (count-- > 0) ${isLong ? '' : 'out->'}${name}[out->${name}_count++] = ${next};`,
  ].join(' ');
};

const cFunction = (suite: Suite, at: number): string => `#include "${prefixOf(suite)}_run.h"
static dmrs_reply play${at}(const ${prefixOf(suite)}_input *in, ${prefixOf(suite)}_output *out) {
int count = (int)number();
(void)in;
if (count) return count == 1 ? DMRS_REJECTED : count == 2 ? DMRS_UNSUPPORTED : DMRS_ERROR;
${Object.entries(suite.output)
  .map(([name, field]) => cOutput(name, field))
  .join('\n')}
return DMRS_OUTPUT;
}`;

/** Its arguments are the suite's index, the file and, if only some are computed, the outputs. */
export const cPlayer = (suites: readonly Suite[]): string => `#include <stdio.h>
#include <stdlib.h>
static FILE *file;
static inline const char *word(void) {
static char words[64][1024];
static int turn;
turn = (turn + 1) % 64;
if (fscanf(file, "%1023s", words[turn]) != 1) abort();
return words[turn];
}
static double number(void) {
double value;
if (fscanf(file, "%lf", &value) != 1) abort();
return value;
}
${suites.map(cFunction).join('\n')}
int main(int argc, char **argv) {
dmrs_options options = {DMRS_ALL, false, argc > 3 ? argv[3] : NULL, NULL};
file = fopen(argv[2], "r");
${suites.map((suite, at) => `if (atoi(argv[1]) == ${at}) return ${prefixOf(suite)}_run(play${at}, &options).status;`).join('\n')}
abort();
}
`;

/** It plays +file=FILE, and leaves out the outputs that `+skip_NAME.` names. */
export const benchPlayer = (suite: Suite): string => `module player;
\`include "${prefixOf(suite)}_bench.svh"
int file, count, read;
real item;
string path;
task play(input int output_number);
read = $fscanf(file, "%d", count);
if (count > 0) repeat (count) begin read = $fscanf(file, "%f", item); dmrs_put_real(output_number, item); end
endtask
task dmrs_answer;
read = $fscanf(file, "%d", count);
if (count == 1) dmrs_reject();
else if (count == 2) dmrs_unsupported();
else if (count == 3) dmrs_put(0, 'x);
else begin ${Object.keys(suite.output)
  .map((name) => `play(OUT_${name});`)
  .join(' ')} end
endtask
initial begin
if ($value$plusargs("file=%s", path)) file = $fopen(path, "r");
${Object.keys(suite.output)
  .map((name) => `if ($test$plusargs("skip_${name}.")) dmrs_skip(OUT_${name});`)
  .join('\n')}
dmrs_run("readmemh");
end
endmodule
`;
