import { expect, test } from '@jest/globals';
import { createDecoder } from '../../src/input/text-file.js';

const text = 'a–é€\n';
const utf16 = (content: string) => Buffer.from(content, 'utf16le');
const windows1252 = Buffer.from([0x61, 0x96, 0xe9, 0x80, 0x0a]);

const decode = (bytes: Buffer, size: number) => {
  const decoder = createDecoder('file');
  let decoded = '';
  for (let at = 0; at < bytes.length; at += size) decoded += decoder.write(bytes.subarray(at, at + size));
  return decoded + decoder.end();
};

test.each([
  ['UTF-8', Buffer.from(`${text}😀`), `${text}😀`],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`), text],
  ['UTF-16', utf16(`\uFEFF${text}`), text],
  ['UTF-16 big-endian', utf16(`\uFEFF${text}`).swap16(), text],
  ['UTF-16 with no mark', utf16(`id${text}`), `id${text}`],
  ['Windows-1252', windows1252, text],
  ['lines of both kinds', Buffer.concat([Buffer.from(text), windows1252, Buffer.from(text)]), text.repeat(3)],
  ['a short file', Buffer.from('a'), 'a'],
])('%s, in chunks of any size', (_, bytes, expected) => {
  for (let size = 1; size <= bytes.length; size++) expect(decode(bytes, size)).toBe(expected);
});

test('a binary file is refused', () => {
  expect(() => decode(Buffer.from([0x7f, 0x45, 0x4c, 0x46, 0, 0]), 6)).toThrow('file is not text');
});
