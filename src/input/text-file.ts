import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { StringDecoder } from 'node:string_decoder';
import { fileError, UsageError } from '../errors.js';
import { once } from '../memoized.js';

export interface Decoder {
  readonly write: (bytes: Buffer) => string;
  readonly end: () => string;
}

// Loaded on first use, so a UTF-8 file never pays for it. Node's own decoder reads Windows-1252 as Latin-1.
const iconv = once(() => createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite'));

const unicodeDecoder = (encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32'): Decoder => {
  const decoder = encoding === 'utf-8' ? new StringDecoder() : iconv().getDecoder(encoding);
  return { write: (bytes) => decoder.write(bytes), end: () => decoder.end() ?? '' };
};

/** Where the last character starts, if the next chunk may complete it. */
const endOfWholeCharacters = (bytes: Buffer): number => {
  const tail = bytes.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? bytes.length : bytes.length - tail.length + lead;
};

const decodeLine = (bytes: Buffer): string =>
  isUtf8(bytes) ? bytes.toString() : iconv().decode(bytes, 'windows-1252');

/** Line by line, because a file that two programs have written to may be in both encodings. */
const decodeEightBit = (bytes: Buffer): string =>
  isUtf8(bytes)
    ? bytes.toString()
    : bytes.toString('latin1').replace(/[\x80-\xff][^\r\n]*/g, (rest) => decodeLine(Buffer.from(rest, 'latin1')));

/** UTF-8, or Windows-1252 where the bytes are not UTF-8. */
const eightBitDecoder = (): Decoder => {
  let pending: Buffer = Buffer.alloc(0);
  return {
    write: (chunk) => {
      const bytes = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
      pending = bytes.subarray(endOfWholeCharacters(bytes));
      return decodeEightBit(bytes.subarray(0, bytes.length - pending.length));
    },
    end: () => decodeEightBit(pending),
  };
};

/** By their first bytes, in hexadecimal. */
export const binaryFormats: Readonly<Record<string, string>> = {
  '504b0304': 'a workbook or a zip archive; save it as CSV',
  d0cf11e0: 'a binary Office file, or has a password; save it as CSV',
  '1f8b': 'compressed with gzip; unpack it first',
};

const headLength = 4;

const decoderFor = (name: string, bytes: Buffer): Decoder => {
  const head = bytes.toString('hex', 0, headLength);
  const binaryFormat = Object.keys(binaryFormats).find((magic) => head.startsWith(magic));
  if (binaryFormat) throw new UsageError(`${name} is ${binaryFormats[binaryFormat]}`);
  if (head.startsWith('efbbbf')) return unicodeDecoder('utf-8');
  if (head === 'fffe0000' || head === '0000feff') return unicodeDecoder('utf-32');
  // Without a byte-order mark, UTF-16 shows in the zero bytes of its first two characters.
  if (/^fffe|^(?:(?!00)..00){2}/.test(head)) return unicodeDecoder('utf-16le');
  if (/^feff|^(?:00(?!00)..){2}/.test(head)) return unicodeDecoder('utf-16be');
  return eightBitDecoder();
};

/** Decodes a user's file chunk by chunk, and drops its byte-order mark. `name` is for messages. */
export const createDecoder = (name: string): Decoder => {
  let head: Buffer = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  let isStart = true;
  const checked = (text: string): string => {
    if (text.includes('\0')) throw new UsageError(`${name} is not text: it holds zero bytes`);
    const hasMark = isStart && text.startsWith('\uFEFF');
    isStart &&= text === '';
    return hasMark ? text.slice(1) : text;
  };
  const start = (): string => (decoder = decoderFor(name, head)).write(head);
  return {
    write: (bytes) => {
      if (decoder) return checked(decoder.write(bytes));
      head = Buffer.concat([head, bytes]);
      return head.length < headLength ? '' : checked(start());
    },
    end: () => checked((decoder ? '' : start()) + decoder?.end()),
  };
};

/** Refuses a larger file before it has read more than the limit, even if it is a pipe and states no size. */
export const readBoundedFile = (path: string, mostBytes: number): Buffer => {
  const tooLarge = (): UsageError => new UsageError(`${path} is larger than the limit of ${mostBytes / 2 ** 20} MB`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const stats = fstatSync(descriptor);
    if (stats.size > mostBytes) throw tooLarge();
    if (stats.isFile()) return readFileSync(descriptor);
    const chunks: Buffer[] = [];
    const buffer = Buffer.alloc(1 << 16);
    for (let size = 0, length; (length = readSync(descriptor, buffer)) > 0;) {
      if ((size += length) > mostBytes) throw tooLarge();
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof UsageError ? error : fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
};

/** Reads UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export const readTextFile = (path: string, mostBytes = Infinity): string => {
  const decoder = createDecoder(path);
  return decoder.write(readBoundedFile(path, mostBytes)) + decoder.end();
};
