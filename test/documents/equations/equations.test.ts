import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { equationOfObject } from '../../../src/documents/equations/compound-file.js';
import { linear } from '../../../src/documents/equations/linear.js';
import { readMtef } from '../../../src/documents/equations/mtef.js';
import { readWmf } from '../../../src/documents/equations/wmf.js';
import {
  compoundFile,
  drawLines,
  drawText,
  type Formula,
  mtef,
  omml,
  wmf,
  wmfRecord,
} from '../../support/equations.js';
import { docx, paragraph } from '../../support/word.js';
import { blocksOf } from '../word/blocks.js';

const seeded = { seed: 38211, numRuns: 200 };
const fromObject = (file: Buffer) => linear(readMtef(equationOfObject(file)));
const fromPicture = (...records: Buffer[]) => linear(readWmf(wmf(...records)));
const fromOmml = (formulas: Formula[]) => blocksOf(docx(...formulas.map((formula) => paragraph(omml(formula)))));
const precoder = [
  { over: '1', under: { root: '2' } },
  {
    matrix: [
      ['1', '0'],
      ['0', '\u2212j'],
    ],
  },
];

const { formula } = fc.letrec<{ formula: Formula }>((tie) => {
  const inner = tie('formula');
  const word = fc.stringMatching(/^[klnN0-9+,=μ]{1,3}$/);
  return {
    formula: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.array(inner, { minLength: 2, maxLength: 3 }),
      fc.record({ base: word, sub: inner, sup: inner }, { requiredKeys: ['base'] }),
      fc.record({ over: inner, under: inner }),
      fc.record({ root: inner }),
      fc.record({ barred: fc.constantFrom('l', 'n') }),
      fc.record({ matrix: fc.array(fc.tuple(inner, inner), { minLength: 1, maxLength: 4 }) }),
    ),
  };
});

describe('one form for every kind of equation', () => {
  test.each<[Formula, string]>([
    [[{ base: 'l', sub: '0' }, ', 7'], 'l_0,7'],
    [
      [
        { base: 'N', sub: 'symb', sup: 'slot' },
        { base: 'n', sub: 's,f', sup: 'μ' },
      ],
      'N_symb^slot n_(s,f)^μ',
    ],
    [{ over: 'a+b', under: '2c' }, '(a+b)/2c'],
    [[{ over: '1', under: '2' }, 'c'], '1/2 c'],
    [['2', { over: '1', under: '2' }], '2 1/2'],
    [precoder, '1/√2[1,0;0,-j]'],
    [[{ barred: 'l' }, '+', { base: 'l', sup: '′' }], "l\u0304+l'"],
    ['nmod4', 'n mod 4'],
  ])('%j', async (given, text) => {
    expect([
      ...(await fromOmml([given])),
      fromObject(compoundFile(mtef(given))),
      linear(readMtef(mtef(given, 5))),
    ]).toEqual([text, text, text]);
  });

  test('whatever the equation', async () => {
    const formulas = fc.sample(formula, seeded);
    const texts = await fromOmml(formulas);
    expect(formulas.map((each) => linear(readMtef(mtef(each))))).toEqual(texts);
    expect(formulas.map((each) => linear(readMtef(mtef(each, 5))))).toEqual(texts);
  });

  test('a changed digit changes the text', () => {
    fc.assert(
      fc.property(formula, (given) => {
        fc.pre(/\d/.test(JSON.stringify(given)));
        const changed = JSON.parse(JSON.stringify(given).replace(/\d/, (digit) => `${(Number(digit) + 1) % 10}`));
        expect(linear(readMtef(mtef(changed)))).not.toBe(linear(readMtef(mtef(given))));
      }),
      seeded,
    );
  });

  test('a matrix built of smaller ones is one matrix', () => {
    const column = (...cells: string[]) => [{ type: 'matrix' as const, rows: cells.map((cell) => [[cell]]) }];
    expect(linear([{ type: 'matrix', rows: [[column('a', 'c'), column('b', 'd')]] }])).toBe('a,b;c,d');
  });
});

describe('a picture', () => {
  const symbol = (text: string, x: number, y: number) => drawText(text, x, y, 320, 'Symbol');
  const bracket = (pieces: string, x: number) => [350, 650, 900].map((y, at) => symbol(pieces[at], x, y));
  const half = [drawLines([60, 500], [520, 500]), drawText('1', 200, 370), drawText('2', 300, 870)];
  const root = drawLines([100, 790], [140, 770], [200, 880], [290, 550], [490, 550]);

  test('is read in the order of its places, not of its records', () => {
    const records = [
      drawText('l', 50, 320),
      drawText('0', 150, 400, 224),
      drawText(',', 290, 320),
      drawText('11', 380, 320),
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(records, { minLength: 4 }), (order) => fromPicture(...order) === 'l_0,11'),
      seeded,
    );
  });

  test.each([
    ['α_RB^sc', [symbol('a', 30, 380), drawText('sc', 310, 240, 224), drawText('RB', 290, 460, 224)]],
    ['l\u0304', [drawLines([60, 90], [190, 90]), drawText('l', 50, 380)]],
    ['p\u0303', [drawText('~', 85, 210), drawText('p', 90, 320)]],
    [
      '1/√2[1;-j]',
      [
        ...half,
        root,
        ...bracket('\xe9\xea\xeb', 580),
        ...bracket('\xf9\xfa\xfb', 1100),
        drawText('1', 820, 340),
        symbol('-', 700, 820),
        drawText('j', 980, 820),
      ],
    ],
    ['⌊1/2⌋', [...bracket('\xea\xea\xeb', 0), ...half, ...bracket('\xfa\xfa\xfb', 560)]],
  ])('of %s', (text, records) => expect(fromPicture(...records)).toBe(text));

  test('from MathType is read from the equation in its comment', () => {
    const data = Buffer.concat([Buffer.from('Design Science\0'), mtef(precoder, 5)]);
    const head = Buffer.concat([Buffer.from('\x0f\0\0\0AppsMFCC\x01\0'), Buffer.alloc(8)]);
    head.writeUInt32LE(data.length, 18);
    expect(fromPicture(drawText('x', 0, 0), wmfRecord(0x626, head, data, Buffer.alloc(data.length % 2)))).toBe(
      '1/√2[1,0;0,-j]',
    );
  });

  test.each([
    ['a drawing, not an equation', [drawText('1', 0, 0), wmfRecord(0x418, Buffer.alloc(8))]],
    ['no known equation', [drawText('1', 0, 0), drawLines([0, 0], [90, 90])]],
    ['has no text', []],
    ['more than the limit of 1000', Array(1001).fill(drawText('1', 0, 0))],
  ])('is refused: %s', (cause, records) => expect(() => fromPicture(...records)).toThrow(cause));
});

describe('damage', () => {
  const samples = [
    ['MTEF 3', mtef(precoder), (data: Buffer) => linear(readMtef(data))],
    ['MTEF 5', mtef(precoder, 5), (data: Buffer) => linear(readMtef(data))],
    ['a compound file', compoundFile(mtef(precoder)), fromObject],
    [
      'a picture',
      wmf(drawLines([0, 90], [300, 90]), drawText('1', 50, 0), drawText('2', 50, 380)),
      (data: Buffer) => linear(readWmf(data)),
    ],
  ] as const;

  test.each(samples)('to %s ends in a text or a cause in words', (_, sample, read) => {
    const edit = fc.tuple(fc.nat(sample.length - 1), fc.oneof(fc.nat(4), fc.nat(255)));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: Math.ceil(sample.length / 60) }), (edits) => {
        const data = Buffer.from(sample);
        for (const [at, byte] of edits) data[at] = byte;
        try {
          read(data);
        } catch (error) {
          expect((error as Error).message).toMatch(/^(its? |expected )/);
        }
      }),
      seeded,
    );
  });

  test.each(samples.filter(([name]) => name !== 'a compound file'))(
    '%s that is cut short is never read in part',
    (_, sample, read) => {
      for (let length = 0; length < sample.length - 1; length++)
        expect(() => read(sample.subarray(0, length))).toThrow('cut short');
    },
  );

  test.each([
    [
      'sectors',
      (file: Buffer) => 512 * (1 + file.readInt32LE(76)) + 4 * file.readInt32LE(48),
      (file: Buffer) => file.readInt32LE(48),
    ],
    ['entries', (file: Buffer) => 512 * (1 + file.readInt32LE(48)) + 128 + 76, () => 0],
  ])('a loop among the %s of a compound file is refused', (what, placeIn, targetIn) => {
    const file = compoundFile(mtef('x'));
    file.writeInt32LE(targetIn(file), placeIn(file));
    expect(() => fromObject(file)).toThrow(`its ${what} do not link up`);
  });

  test('deep nesting is refused', () => {
    const deep = Array.from({ length: 60 }).reduce<Formula>((inner) => ({ root: inner }), 'x');
    expect(() => readMtef(mtef(deep))).toThrow('nests past the limit of 50');
  });
});
