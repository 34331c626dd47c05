// A pack or an import may come from a version with other tables, so edits are found by its own hashes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isObject } from '../suites/values.js';
import { readBytes, readJsonFile } from './files.js';
import { tableNumberOf } from './load-tables.js';
import { readTextFile } from '../input/text-file.js';

/** By path from the release's folder. An import lists them in import.json, and a pack one folder up, in SHA256SUMS. */
const recordedHashes = (root: string): Map<string, unknown> | undefined => {
  const [record, sums] = [join(root, 'import.json'), join(root, '..', 'SHA256SUMS')];
  if (existsSync(record)) {
    const read = readJsonFile(record);
    return isObject(read) && isObject(read.files) ? new Map(Object.entries(read.files)) : undefined;
  }
  if (basename(resolve(root)) !== 'tables' || !existsSync(sums)) return undefined;
  const lines = readTextFile(sums).matchAll(/^([\da-f]{64}) [ *](?:\.\/)?tables\/(.+)$/gim);
  return new Map([...lines].map(([, hash = '', path = '']) => [path, hash.toLowerCase()]));
};

/** Whether the files of these kinds of table are as they were written. Undefined if the folder is no pack or import. */
export const matchesRecordedHashes = (root: string, kinds: readonly string[]): boolean | undefined => {
  const hashes = recordedHashes(root);
  if (!hashes) return undefined;
  const isRead = (file: string): boolean => file === 'index.json' || tableNumberOf(file) !== undefined;
  const present = kinds.flatMap((kind) =>
    readdirSync(join(root, kind)).flatMap((file) => (isRead(file) ? `${kind}/${file}` : [])),
  );
  const listed = [...hashes.keys()].filter((path) => path.includes('/'));
  const hashOf = (path: string): string =>
    createHash('sha256')
      .update(readBytes(join(root, path)))
      .digest('hex');
  return (
    present.length === listed.length && ['release.json', ...present].every((path) => hashOf(path) === hashes.get(path))
  );
};
