import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { readBytes } from '../../corpus/files.js';
import { sha256Of } from '../../corpus/generate.js';
import { fileError, UsageError } from '../../errors.js';
import { importRecordFile, readImportRecord } from './import-record.js';

/** Throws unless writing to the folder would lose nothing: it is new, empty, or an earlier import as it was written. */
export const requireReplaceable = (folder: string): void => {
  if (folder === '') throw new UsageError('expected a folder to write to, got an empty name');
  if (!existsSync(folder)) return;
  const refusal = (cause: string): UsageError =>
    new UsageError(`will not write to ${folder}: ${cause}; name a new or empty folder`);
  if (!statSync(folder).isDirectory()) throw refusal('it is a file');
  if (readdirSync(folder).length === 0) return;
  if (!existsSync(join(folder, importRecordFile))) throw refusal('it is not empty and is not an earlier import');
  const { files } = readImportRecord(folder);
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const name = relative(folder, path).replaceAll(sep, '/');
    if (entry.isDirectory() || name === importRecordFile) continue;
    if (!entry.isFile() || !Object.hasOwn(files, name)) throw refusal(`${name} was added after the earlier import`);
    if (files[name] !== sha256Of(readBytes(path))) throw refusal(`${name} was changed after the earlier import`);
  }
};

/** The folder itself stays, as it may be the working directory, a link or a mount point. */
const replaceContent = (folder: string, staging: string): void => {
  for (const name of readdirSync(folder)) {
    if (name !== basename(staging)) rmSync(join(folder, name), { recursive: true });
  }
  for (const name of readdirSync(staging)) renameSync(join(staging, name), join(folder, name));
  rmSync(staging, { recursive: true });
};

/** Every file is written to a temporary folder first, so a failure leaves the folder as it was, or absent. */
export const writeFolder = (folder: string, files: ReadonlyMap<string, string>): void => {
  requireReplaceable(folder);
  const exists = existsSync(folder);
  const staging = join(exists ? folder : dirname(resolve(folder)), `.import.${process.pid}.tmp`);
  let firstMade: string | undefined;
  try {
    firstMade = mkdirSync(staging, { recursive: true });
    for (const [name, content] of files) {
      mkdirSync(dirname(join(staging, name)), { recursive: true });
      writeFileSync(join(staging, name), content);
    }
    if (exists) replaceContent(folder, staging);
    else renameSync(staging, resolve(folder));
  } catch (error) {
    if (firstMade) rmSync(staging, { recursive: true, force: true });
    throw fileError('write', folder, error);
  }
};
