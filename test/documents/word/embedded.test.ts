import { expect, test } from '@jest/globals';
import { compoundFile, docxWith, drawText, embedded, mtef, picture, wmf } from '../../support/equations.js';
import { paragraph } from '../../support/word.js';
import { blocksOf, bodyOf } from './blocks.js';

const l0 = { base: 'l', sub: '0' };

test('objects and pictures are read where they stand', async () => {
  const parts = {
    'a.bin': compoundFile(mtef(l0)),
    'b.bin': compoundFile(mtef(l0, 5)),
    'c.wmf': wmf(drawText('l', 50, 320), drawText('0', 150, 400, 224)),
  };
  const text = paragraph([embedded('a.bin'), 'or ', embedded('b.bin', 'Equation.DSMT4'), ', ', picture('c.wmf')]);
  expect(await blocksOf(docxWith(parts, text))).toEqual(['l_0 or l_0, l_0']);
});

test.each([
  ['a.bin', undefined, 'the Equation.3 object word/a.bin is missing from the file'],
  ['a.bin', Buffer.from('junk'), 'the Equation.3 object word/a.bin cannot be read: it is not a compound file'],
  ['a.bin', compoundFile(mtef(l0), 'Other'), 'it has no "Equation Native" stream'],
  ['a.bin', compoundFile(mtef(l0).subarray(0, 12)), 'its data is cut short'],
  ['a.bin', Buffer.alloc(300_000), 'it has 300,000 bytes, past the limit of 256,000'],
  ['a.wmf', Buffer.alloc(40, 7), 'the picture word/a.wmf cannot be read: it is not a Windows metafile'],
  ['a.png', Buffer.from('PNG'), 'the picture word/a.png is not an equation that can be read'],
])('%s that cannot be read is marked, with its cause (%#)', async (name, content, cause) => {
  const { blocks } = await bodyOf(
    docxWith({ [name]: content }, paragraph(['0,', (name === 'a.bin' ? embedded : picture)(name)])),
  );
  expect(blocks).toMatchObject([{ text: '0,\uFFFC', unread: [{ cause: expect.stringContaining(cause) }] }]);
});

test('pictures have equal digests only if their content is equal', async () => {
  const parts = { 'a.png': Buffer.from('one'), 'b.png': Buffer.from('one'), 'c.png': Buffer.from('two') };
  const [block] = (await bodyOf(docxWith(parts, paragraph(Object.keys(parts).map(picture))))).blocks;
  const [a, b, c] = block.type === 'paragraph' ? (block.unread ?? []).map(({ digest }) => digest) : [];
  expect([a === b, a === c]).toEqual([true, false]);
});
