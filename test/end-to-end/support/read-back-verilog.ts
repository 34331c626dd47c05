import type { Field, FieldSet, ScalarShape } from '../../../src/suites/field.js';
import type { Suite } from '../../../src/suites/suite.js';

// Written from the suites' shapes and the documented names, with none of the exporter's code.

const writeItem = (shape: ScalarShape, stem: string, item: string): string => {
  if (shape.type === 'boolean') return `if (${item}) $write("true"); else $write("false");`;
  if (shape.type === 'number') return `$write("%g", $floor($itor($signed(${item})) / 16.384 + 0.5) / 1000);`;
  if (shape.type === 'integer') {
    const signed = Math.min(...('enum' in shape ? shape.enum : [shape.minimum])) < 0;
    return `$write("%0d", ${signed ? `$signed(${item})` : item});`;
  }
  return ('enum' in shape ? shape.enum : [])
    .map((word) => `if (${item} == ${stem}_${word.replace(/[^A-Za-z0-9]/g, '_')}) $write("${word}");`)
    .join(' ');
};

const writeValue = (prefix: string, member: string, { shape }: Field): string => {
  const stem = `${prefix}_${member}`.toUpperCase();
  const loop = `for (int k = 0; k < v.${member}_count; k++)`;
  const each = `list = v.${member}; ${loop}`;
  if ('pattern' in shape) return `${each} $write("%b", list[k]);`;
  if (shape.type !== 'array') return writeItem(shape, stem, `v.${member}`);
  const isLong = shape.maxItems > 384;
  const place = isLong
    ? `${prefix}_items[v.${member}_first + k]`
    : `list[k * ${stem}_ITEM_WIDTH +: ${stem}_ITEM_WIDTH]`;
  const item = writeItem(shape.items, stem, place);
  return `$write("["); ${isLong ? loop : each} begin if (k > 0) $write(" "); ${item} end $write("]");`;
};

const writeFields = (prefix: string, side: string, fields: FieldSet): string =>
  Object.entries(fields)
    .map(([name, field]) => {
      const guard = field.optional ? `if (v.${side}_has_${name}) ` : '';
      return `${guard}begin $write(" ${name}="); ${writeValue(prefix, `${side}_${name}`, field)} end`;
    })
    .join('\n');

const writeSuite = (suite: Suite): { declarations: string; statements: string } => {
  const prefix = `dmrs_${suite.name.replaceAll('-', '_')}`;
  const [width, count, items] = ['WIDTH', 'COUNT', 'ITEM_COUNT'].map((name) => `${prefix.toUpperCase()}_${name}`);
  return {
    declarations: `\`include "${prefix}.svh"
logic [${width}-1:0] ${prefix}_words[0:${count}-1];
logic [31:0] ${prefix}_items[0:${items}];
task print_${prefix};
${prefix}_t v;
logic [${width}-1:0] list;
if ($bits(v) != ${width}) $fatal(1, "${prefix}_t has another width");
$readmemh("readmemh/${prefix}.hex", ${prefix}_words);
if (${items} > 0) $readmemh("readmemh/${prefix}.items.hex", ${prefix}_items, 0, ${items} - 1);
for (int i = 0; i < ${count}; i++) begin
v = ${prefix}_words[i];
${writeFields(prefix, 'in', suite.input)}
$write(" ->");
if (v.rejected) $write(" rejected");
else begin
${writeFields(prefix, 'out', suite.output)}
end
$write("\\n");
end
endtask`,
    statements: `print_${prefix};`,
  };
};

/** A bench that prints every vector of the $readmemh files, read through their packed structs. */
export const verilogReadBack = (suites: readonly Suite[]): string => {
  const parts = suites.map(writeSuite);
  return `module read_back;
${parts.map((part) => part.declarations).join('\n')}
initial begin
${parts.map((part) => part.statements).join('\n')}
end
endmodule
`;
};
