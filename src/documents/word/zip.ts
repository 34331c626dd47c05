// fflate checks no CRC, and streams only by guessing where entries end. A damaged digit would become a wrong vector,
// so the directory is read here and zlib does the rest.
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import { messageOf, UsageError } from '../../errors.js';
import { formatCount } from '../../text.js';

export interface ZipEntry {
  readonly name: string;
  /** Expanded, in bytes. `read` never yields more. */
  readonly size: number;
  readonly read: () => AsyncGenerator<Buffer>;
  /** Throws, with the cause alone, if it is damaged or has more bytes than the limit. */
  readonly readWhole: (limit: number) => Buffer;
}

const chunkSize = 1 << 16;
const [stored, deflated] = [0, 8];
const entryLimit = 50_000;
const inZip64 = 0xffffffff;

const damaged = (label: string, cause: string): UsageError =>
  new UsageError(`${label} is a damaged zip archive: ${cause}`);

function* slices(data: Buffer): Generator<Buffer> {
  for (let at = 0; at < data.length; at += chunkSize) yield data.subarray(at, at + chunkSize);
}

/** Expanded size, packed size and offset, each from the ZIP64 extra field where it does not fit the record. */
const readExtent = (record: Buffer, extra: Buffer): number[] => {
  let at = 0;
  const wide = (): number => Number(extra.readBigUInt64LE((at += 8) - 4));
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  return [24, 20, 42].map((field) => record.readUInt32LE(field)).map((value) => (value === inZip64 ? wide() : value));
};

const readEntry = (archive: Buffer, record: Buffer, label: string): ZipEntry => {
  const nameEnd = 46 + record.readUInt16LE(28);
  const name = record.toString('utf8', 46, nameEnd).replaceAll('\\', '/');
  const extra = record.subarray(nameEnd, nameEnd + record.readUInt16LE(30));
  const [size = 0, packedSize = 0, offset = 0] = readExtent(record, extra);
  const method = record.readUInt16LE(10);
  const packed = (): Buffer => {
    const start = offset + 30 + archive.readUInt16LE(offset + 26) + archive.readUInt16LE(offset + 28);
    return archive.subarray(start, start + packedSize);
  };

  const readWhole = (limit: number): Buffer => {
    if (size > limit) throw new Error(`it has ${formatCount(size)} bytes, past the limit of ${formatCount(limit)}`);
    try {
      const content = method === stored ? packed() : inflateRawSync(packed(), { maxOutputLength: size + 1 });
      if (content.length === size && crc32(content) === record.readUInt32LE(16)) return content;
    } catch {
      // Reported below, as any other damage.
    }
    throw new Error('it is damaged in the archive');
  };

  async function* read(): AsyncGenerator<Buffer> {
    if (record.readUInt16LE(8) & 1) throw new UsageError(`${label} is protected by a password; unpack it first`);
    if (method !== stored && method !== deflated) {
      throw new UsageError(`${label} packs ${name} by method ${method}, not by deflate; unpack it first`);
    }
    let [length, checksum] = [0, 0];
    try {
      const chunks = method === stored ? slices(packed()) : createInflateRaw({ chunkSize }).end(packed());
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        length += chunk.length;
        if (length > size) throw new Error(`it expands past its stated size of ${size} bytes`);
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    } catch (error) {
      throw damaged(label, `${name}: ${error instanceof RangeError ? 'it is missing' : messageOf(error)}`);
    }
    if (checksum !== record.readUInt32LE(16)) throw damaged(label, `${name} fails its checksum`);
  }
  return { name, size, read, readWhole };
};

/** Lists an archive without expanding any of it. `label` names it in errors. */
export const readZip = (archive: Buffer, label: string): ZipEntry[] => {
  const end = archive.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  if (end < 0) throw damaged(label, 'its end is missing, as after a broken download');
  try {
    const hasZip64 = end >= 20 && archive.readUInt32LE(end - 20) === 0x07064b50;
    const end64 = hasZip64 ? Number(archive.readBigUInt64LE(end - 12)) : 0;
    const count = hasZip64 ? Number(archive.readBigUInt64LE(end64 + 32)) : archive.readUInt16LE(end + 10);
    if (count > entryLimit) throw new UsageError(`${label} has ${count} entries, past the limit of ${entryLimit}`);
    let at = hasZip64 ? Number(archive.readBigUInt64LE(end64 + 48)) : archive.readUInt32LE(end + 16);
    const entries: ZipEntry[] = [];
    while (entries.length < count) {
      const record = archive.subarray(at);
      if (record.readUInt32LE(0) !== 0x02014b50) throw new RangeError('not a directory record');
      entries.push(readEntry(archive, record, label));
      at += 46 + record.readUInt16LE(28) + record.readUInt16LE(30) + record.readUInt16LE(32);
    }
    return entries;
  } catch (error) {
    throw error instanceof UsageError ? error : damaged(label, 'its directory cannot be read');
  }
};
