import { gzipSync, type Zippable, zipSync } from 'fflate';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { UsageError } from '../errors.js';
import type { PackFiles } from './format.js';

// Nothing here reads the clock, the time zone, the umask or the user. fflate compresses, where zlib's bytes would
// vary with the Node version and the processor.

interface Entry {
  /** A folder's ends in a slash. */
  readonly path: string;
  readonly content: Uint8Array;
}

const isFolder = ({ path }: Entry): boolean => path.endsWith('/');
const modeOf = (entry: Entry): number => (isFolder(entry) ? 0o755 : 0o644);

/** Every file and the folders above it, each folder before what it holds. */
const entriesOf = (top: string, files: PackFiles): Entry[] => {
  const entries = new Map<string, Uint8Array>();
  for (const [name, content] of files) {
    const path = `${top}/${name}`;
    for (const slash of path.matchAll(/\//g)) entries.set(path.slice(0, slash.index + 1), new Uint8Array());
    entries.set(path, typeof content === 'string' ? Buffer.from(content) : content);
  }
  return [...entries]
    .map(([path, content]) => ({ path, content }))
    .sort((left, right) => (left.path < right.path ? -1 : 1));
};

const tarBlock = 512;

const tarBlocks = (entry: Entry): Uint8Array[] => {
  const { path, content } = entry;
  const block = Buffer.alloc(tarBlock);
  const mtime = new Date(Date.UTC(2000, 0, 1, 12));
  const type = isFolder(entry) ? 'Directory' : 'File';
  const header = new Header({ path, type, size: content.length, mode: modeOf(entry), uid: 0, gid: 0, mtime });
  const longName = header.encode(block) ? [new Pax({ path }).encode()] : [];
  return [...longName, block, content, Buffer.alloc((tarBlock - (content.length % tarBlock)) % tarBlock)];
};

const tarGz = (entries: readonly Entry[]): Uint8Array =>
  gzipSync(Buffer.concat([...entries.flatMap(tarBlocks), Buffer.alloc(2 * tarBlock)]), { mtime: 0 });

const zip = (entries: readonly Entry[]): Uint8Array => {
  // A zip holds wall-clock time, so the same local time gives the same bytes in every zone.
  const mtime = new Date(2000, 0, 1, 12);
  const unix = 3;
  const zippable: Zippable = {};
  for (const entry of entries) {
    const attrs = ((isFolder(entry) ? 0o040000 : 0o100000) | modeOf(entry)) * 0x10000;
    zippable[entry.path] = [entry.content, { mtime, os: unix, attrs, level: isFolder(entry) ? 0 : 6 }];
  }
  return zipSync(zippable);
};

const formats = Object.entries({ '.tar.gz': tarGz, '.tgz': tarGz, '.zip': zip });

/** The writer of the archive that a file's ending asks for. */
export const archiverFor = (path: string): ((top: string, files: PackFiles) => Uint8Array) => {
  const [, archive] = formats.find(([ending]) => path.toLowerCase().endsWith(ending)) ?? [];
  if (archive) return (top, files) => archive(entriesOf(top, files));
  const endings = formats.map(([ending]) => ending).join(', ');
  throw new UsageError(`expected a file name that ends in one of ${endings}, got ${JSON.stringify(path)}`);
};
