import { expect, test } from '@jest/globals';
import type { Manifest } from '../../src/corpus/manifest.js';
import type { Vector } from '../../src/corpus/vector.js';
import { cHeaders } from '../../src/pack/exports/c-header.js';
import { exportSuite } from '../../src/pack/exports/exported-suite.js';
import { readmemhFiles } from '../../src/pack/exports/readmemh.js';
import { flag, integer, listOf, real, word } from '../../src/suites/field.js';
import type { Suite } from '../../src/suites/suite.js';

const manifest = { release: 'mine', normative: false, corpusVersion: '1.0.0', sha256: '00' } as Manifest;
const suite = {
  name: 'every-shape',
  about: 'A suite of every shape.',
  input: {
    format: { shape: word('1_0', '1_1', '1_2'), about: 'A word.' },
    offset: { shape: integer(-4, 3), about: 'Signed, and may be absent.', optional: true },
    on: { shape: flag, about: 'A flag.' },
  },
  output: {
    signs: { shape: listOf(integer(-1, 1), 3), about: 'A list.' },
    bits: { shape: { type: 'string', pattern: '^[01]+$' }, about: 'A bit string.' },
  },
} as unknown as Suite;
const source = { clause: 'TS 0', table: '1' };
const valid = {
  id: 'a',
  input: { format: '1_2', offset: -3, on: true },
  output: { signs: [1, -1], bits: '1101' },
  source,
};
const invalid = { id: 'b', input: { format: '1_1', on: false }, rejected: true, rule: 'reserved-value', source };

const exported = (vectors: object[], of = manifest) => {
  const suites = [exportSuite(suite, vectors as Vector[])];
  return Object.fromEntries([...cHeaders(of, suites), ...readmemhFiles(of, suites)]);
};
const words = (files: Record<string, string>) => files['dmrs_every_shape.hex'].match(/^\w+/gm);
const hex = (bits: string) =>
  BigInt(`0b${bits.replaceAll(' ', '')}`)
    .toString(16)
    .padStart(7, '0');

test('a word holds codes, signed values, presence bits, counted lists and bit strings', () => {
  expect(words(exported([valid, invalid]))).toEqual([
    // format, has offset, offset, on, rejected, count and signs 2 to 0, count and bits 3 to 0
    hex('10 1 101 1 0 10 00 11 01 100 1011'),
    hex('01 0 000 0 1 00 00 00 00 000 0000'),
  ]);
});

test('the layout page and the packed struct give the same bits', () => {
  const files = exported([valid, invalid]);
  const places = ['[25] flags', '[24] alternative_count', '[23] alternative_first'];
  places.push('[22:21] in_format', '[20] in_has_offset', '[19:17] in_offset', '[16] in_on', '[15] rejected');
  places.push('[14:13] out_signs_count', '[12:7] out_signs', '[6:4] out_bits_count', '[3:0] out_bits');
  const rows = [...files['layout.md'].matchAll(/^\| `(.+?)` \| `(\w+)`/gm)];
  expect(rows.map(([, bits, name]) => `${bits} ${name}`)).toEqual(places);
  const members = [...files['dmrs_every_shape.svh'].matchAll(/(\w+); \/\* (\S+)/g)];
  expect(members.map(([, name, bits]) => `${bits} ${name}`)).toEqual(places);
  expect(files['dmrs_every_shape.svh']).toContain('logic signed [2:0] in_offset;');
  expect(files['dmrs_every_shape.svh']).toContain('DMRS_EVERY_SHAPE_IN_FORMAT_1_2 = 2;');
});

test('a C row has every member, absent ones as zero', () => {
  const header = exported([valid, invalid])['dmrs_every_shape.h'];
  expect(header).toContain(
    '{"a", {"1_2", true, -3, true}, false, {2, {1, -1}, "1101"}, NULL, "TS 0, Table 1", "", 0, NULL},',
  );
  expect(header).toContain(
    '{"b", {"1_1", false, 0, false}, true, {0, {0}, NULL}, "reserved-value", "TS 0, Table 1", "", 0, NULL},',
  );
});

test("a draft's values beyond a shape widen the field and are not cut off", () => {
  const files = exported([{ ...valid, output: { signs: [1, 1, 1, -5], bits: '1' } }]);
  expect(files['dmrs_every_shape.h']).toContain('int32_t signs[4];');
  expect(files['dmrs_every_shape.svh']).toContain('logic [15:0] out_signs;');
  expect(BigInt(`0x${words(files)}`).toString(2)).toBe('10 1 101 1 0 100 1011 0001 0001 0001 1 1'.replaceAll(' ', ''));
});

test("a draft's text stays text in C and Verilog", () => {
  const hostile = '*/ "x" ??/\n\\é';
  const files = exported([{ ...valid, source: { clause: hostile } }], { ...manifest, release: hostile });
  expect(files['dmrs_every_shape.h']).toContain(String.raw`"*/ \042x\042 \077\077/\012\134\303\251"`);
  for (const name of ['dmrs_every_shape.h', 'dmrs_every_shape.svh', 'dmrs_pack.h']) {
    expect(files[name].split('\n')[0]).toMatch(/^\/\*((?!\*\/).)*non-normative((?!\*\/).)*\*\/$/);
  }
  expect(words(files)).toHaveLength(1);
});

test('pilots are real numbers in C and fixed point in words, and long lists stand apart, each once', () => {
  const output = { re: { shape: listOf(real, 3300), about: 'Long.' }, im: { shape: listOf(real, 2), about: 'Short.' } };
  const vectors = [[0.5, -0.707], [1], [0.5, -0.707]].map((re) => ({ ...valid, output: { re, im: [-1, 0.25] } }));
  const suites = [exportSuite({ ...suite, input: {}, output }, vectors as unknown as Vector[])];
  const files = Object.fromEntries([...cHeaders(manifest, suites), ...readmemhFiles(manifest, suites)]);
  expect(files['dmrs_every_shape.h']).toContain('const double *re;');
  expect(files['dmrs_every_shape.h']).toContain('re_items[] = {\n  0.5,-0.707,1,\n};');
  expect(files['dmrs_every_shape.h'].match(/re_items \+ \d/g)).toEqual([0, 2, 0].map((at) => `re_items + ${at}`));
  expect(files['dmrs_every_shape.items.hex']).toContain('\n00002000 ffffd2c1 00004000\n');
  expect(words(files)[0]).toMatch(/1000c000$/);
});

test('both exports carry flags and the other accepted answers', () => {
  const alternatives = [{ readings: ['open-point'], rejected: true, rule: 'other-rule' }];
  const files = exported([invalid, { ...valid, flags: ['open-point'], alternatives }]);
  expect(files['dmrs_every_shape.h']).toContain('{"open-point", true, {0, {0}, NULL}, "other-rule"},');
  expect(files['dmrs_every_shape.h']).toContain('"open-point", 1, dmrs_every_shape_alternatives + 0},');
  expect(files['dmrs_every_shape.svh']).toContain('DMRS_EVERY_SHAPE_FLAG_OPEN_POINT = 0;');
  expect(words(files)[1]).toBe(hex('1 1 0 10 1 101 1 0 10 00 11 01 100 1011'));
  expect(files['dmrs_every_shape.alternatives.hex']).toContain(hex('1 0 0 10 1 101 1 1 00 00 00 00 000 0000'));
});
