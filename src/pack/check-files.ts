import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readBytes, readJsonFile } from '../corpus/files.js';
import { sha256Of } from '../corpus/generate.js';
import { readTextFile } from '../input/text-file.js';
import { requireFormatVersion } from '../corpus/version.js';
import { plainText } from '../escape.js';
import { isObject } from '../suites/values.js';
import { checksumsFileName, packFileName, packFormatVersion } from './format.js';

/** Either file marks an unpacked pack, so that the loss of the other can be reported. */
export const isPack = (folder: string): boolean =>
  [packFileName, checksumsFileName].some((name) => existsSync(join(folder, name)));

export const pathsUnder = (folder: string, prefix = ''): string[] =>
  readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? pathsUnder(folder, `${prefix}${entry.name}/`) : [`${prefix}${entry.name}`],
  );

/** Nothing for a pipe, a device or a dead link, which could not be read to an end. */
const hashOf = (path: string): string | undefined =>
  statSync(path, { throwIfNoEntry: false })?.isFile() ? sha256Of(readBytes(path)) : undefined;

const readChecksums = (path: string): { listed: Map<string, string>; problems: string[] } => {
  const listed = new Map<string, string>();
  const problems: string[] = [];
  for (const [index, line] of readTextFile(path)
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '') continue;
    const [, hash, file] = /^([0-9a-f]{64}) [ *](?:\.\/)?(.+)$/i.exec(line.trim()) ?? [];
    if (hash && file && !listed.has(file)) listed.set(file, hash.toLowerCase());
    else problems.push(`${checksumsFileName} was changed: line ${index + 1} is not a checksum line, or repeats a file`);
  }
  return { listed, problems };
};

/** One line for each file of an unpacked pack that was changed, added or removed, by its SHA256SUMS. */
export const checkPackFiles = (folder: string): string[] => {
  const present = new Set(pathsUnder(folder));
  if (!present.delete(checksumsFileName)) return [`${checksumsFileName} was removed, so no other file can be checked`];
  const { listed, problems } = readChecksums(join(folder, checksumsFileName));
  if (listed.size === 0) return [`${checksumsFileName} was changed: it lists no file`];
  for (const file of [...new Set([...listed.keys(), ...present])].sort()) {
    const path = join(folder, file);
    if (!present.has(file)) problems.push(`${file} was removed`);
    else if (!listed.has(file)) problems.push(`${file} was added`);
    else if (hashOf(path) !== listed.get(file)) problems.push(`${file} was changed`);
    else if (file === packFileName) {
      const pack = readJsonFile(path);
      requireFormatVersion(path, isObject(pack) ? pack.formatVersion : undefined, packFormatVersion);
    }
  }
  return problems.map(plainText);
};
