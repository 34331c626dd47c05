import { mkdirSync, readFileSync, renameSync, rmSync, closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileError, messageOf, UsageError } from '../errors.js';
import { readTextFile } from '../input/text-file.js';

export const readBytes = (path: string): Buffer => {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
};

const largestJsonFile = 16 << 20;

export const readJsonFile = (path: string): unknown => {
  const text = readTextFile(path, largestJsonFile);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${path} is not JSON: ${messageOf(error)}`);
  }
};

export const formatJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

const temporaryFor = (path: string): string => `${path}.${process.pid}.tmp`;

/** Fails now if `writeFileAtomically` would fail later for the path's sake. It makes the folder, but not the file. */
export const requireWritable = (path: string): void => {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporaryFor(path), '');
    rmSync(temporaryFor(path));
  } catch (error) {
    throw fileError('write', path, error);
  }
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw fileError('write', path, { code: 'EISDIR' });
};

/** A reader sees the old file or the new one, never a part. Content may come in chunks, and is then streamed. */
export const writeFileAtomically = (path: string, content: string | Uint8Array | Iterable<string>): void => {
  const temporary = temporaryFor(path);
  let descriptor: number | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    descriptor = openSync(temporary, 'w');
    const chunks = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    closeSync(descriptor);
    renameSync(temporary, path);
  } catch (error) {
    if (descriptor !== undefined) rmSync(temporary, { force: true });
    throw error instanceof UsageError ? error : fileError('write', path, error);
  }
};
