// Writes equations as Word's three kinds of object store them.
import CFB from 'cfb';
import { strToU8, zipSync } from 'fflate';
import { documentXml } from './word.js';

export type Formula =
  | string
  | readonly Formula[]
  | { base: Formula; sub?: Formula; sup?: Formula }
  | { over: Formula; under: Formula }
  | { root: Formula }
  | { barred: string }
  | { matrix: readonly (readonly Formula[])[] };

const isList = (formula: Formula): formula is readonly Formula[] => Array.isArray(formula);

const ommlOf = (formula: Formula): string => {
  const tag = (name: string, ...parts: string[]) => `<m:${name}>${parts.join('')}</m:${name}>`;
  const slot = (name: string, content: Formula = '') => tag(name, ommlOf(content));
  if (typeof formula === 'string') return tag('r', tag('t', formula));
  if (isList(formula)) return formula.map(ommlOf).join('');
  if ('base' in formula)
    return tag('sSubSup', slot('e', formula.base), slot('sub', formula.sub), slot('sup', formula.sup));
  if ('over' in formula) return tag('f', slot('num', formula.over), slot('den', formula.under));
  if ('root' in formula) return tag('rad', slot('deg'), slot('e', formula.root));
  if ('barred' in formula) return tag('acc', tag('accPr', '<m:chr m:val="\u0305"/>'), slot('e', formula.barred));
  const rows = formula.matrix.map((row) => tag('mr', ...row.map((cell) => slot('e', cell))));
  return tag('d', tag('dPr', '<m:begChr m:val="["/><m:endChr m:val="]"/>'), tag('e', tag('m', ...rows)));
};

export const omml = (formula: Formula) => `<m:oMath>${ommlOf(formula)}</m:oMath>`;

/** Version 3 is Equation Editor's, and 5 MathType's. */
export const mtef = (whole: Formula, version: 3 | 5 = 3) => {
  const old = version === 3;
  const tag = (type: number, options = 0) => (old ? [type | (options << 4)] : [type, options]);
  const line = (formula?: Formula): number[] =>
    formula === undefined ? tag(1, 1) : [...tag(1), ...records(formula), 0];
  const template = (selectors: number[], ...parts: number[][]) => [
    ...tag(3),
    selectors[old ? 0 : 1],
    old ? 0 : 3,
    0,
    ...parts.flat(),
    0,
  ];
  const character = (sign: string, options = 0) => [
    ...tag(2, options),
    0x83,
    sign.charCodeAt(0) & 255,
    sign.charCodeAt(0) >> 8,
  ];
  const records = (formula: Formula): number[] => {
    if (typeof formula === 'string') return [...formula].flatMap((sign) => character(sign));
    if (isList(formula)) return formula.flatMap(records);
    if ('base' in formula)
      return [...records(formula.base), ...template([15, 29], [11], line(formula.sub), line(formula.sup)), 10];
    if ('over' in formula) return template([14, 11], line(formula.over), line(formula.under));
    if ('root' in formula) return template([13, 10], line(formula.root), line());
    if ('barred' in formula)
      return [...character(formula.barred, old ? 2 : 1), ...tag(6), ...(old ? [17, 0] : [17]), 0];
    const [height, width] = [formula.matrix.length, formula.matrix[0].length];
    const partitions = Array(Math.ceil((height + 1) / 4) + Math.ceil((width + 1) / 4)).fill(0);
    const matrix = [...tag(5), 1, 1, 1, height, width, ...partitions, ...formula.matrix.flat().flatMap(line), 0];
    return template([3, 3], tag(1), matrix, [0], character('['), character(']'));
  };
  const header = old
    ? [3, 1, 1, 3, 10]
    : [5, 1, 0, 6, 9, ...strToU8('DSMT6\0'), 0, 19, ...strToU8('Latin\0'), 17, 1, ...strToU8('Times\0')];
  return Buffer.from([...header, ...line(whole), 0]);
};

export const compoundFile = (data: Buffer, stream = 'Equation Native') => {
  const header = Buffer.alloc(28);
  header.writeUInt16LE(28);
  header.writeUInt32LE(data.length, 8);
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, stream, Buffer.concat([header, data]));
  return Buffer.from(CFB.write(file, { type: 'buffer' }));
};

const words = (...values: number[]) => Buffer.from(Int16Array.from(values).buffer);
const even = (text: string) => Buffer.from(text.length % 2 ? `${text}\0` : text, 'latin1');

export const wmfRecord = (type: number, ...parts: Buffer[]) => {
  const body = Buffer.concat(parts);
  return Buffer.concat([words(3 + body.length / 2, 0, type), body]);
};

/** Text with its baseline starting at x, y. */
export const drawText = (text: string, x: number, y: number, size = 320, font = 'Times New Roman') =>
  Buffer.concat([
    wmfRecord(0x2fb, words(-size, 0, 0, 0, 0, 0, 0, 0, 0), even(`${font}\0`)),
    wmfRecord(0x12d, words(0)),
    wmfRecord(0xa32, words(y, x, text.length, 0), even(text)),
    wmfRecord(0x1f0, words(0)),
  ]);

export const drawLines = (...[[x, y], ...points]: number[][]) =>
  Buffer.concat([
    wmfRecord(0x214, words(y, x)),
    ...points.map(([across, down]) => wmfRecord(0x213, words(down, across))),
  ]);

export const wmf = (...records: Buffer[]) =>
  Buffer.concat([words(1, 9, 0x300, 0, 0, 1, 0, 0, 0), ...records, wmfRecord(0)]);

/** Runs that show the part `word/NAME` of a `docxWith`. */
export const embedded = (name: string, program = 'Equation.3') =>
  `<w:r><w:object><v:shape/><o:OLEObject ProgID="${program}" r:id="${name}"/></w:object></w:r>`;
export const picture = (name: string) => `<w:r><w:drawing><a:blip r:embed="${name}"/></w:drawing></w:r>`;

/** A part that is undefined is referred to, and missing. */
export const docxWith = (parts: Record<string, Uint8Array | undefined>, ...blocks: string[]) => {
  const links = Object.keys(parts).map((name) => `<Relationship Id="${name}" Target="${name}"/>`);
  return zipSync({
    'word/document.xml': strToU8(documentXml(...blocks)),
    'word/_rels/document.xml.rels': strToU8(`<Relationships>${links.join('')}</Relationships>`),
    ...Object.fromEntries(
      Object.entries(parts).flatMap(([name, content]) => (content ? [[`word/${name}`, content]] : [])),
    ),
  });
};
