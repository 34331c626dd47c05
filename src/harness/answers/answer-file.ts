import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { withUnixLineEnds } from '../../corpus/csv-layout.js';
import { createDecoder } from '../../corpus/text-file.js';
import { fileError, UsageError } from '../../errors.js';
import { csvRows } from './csv-rows.js';
import { jsonRows } from './json-rows.js';
import type { ReaderContext, RowReader } from './row.js';

const sniffedLength = 4096;

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** A file that two patterns both match would have its rows counted twice. */
export const distinctFiles = (paths: readonly string[]): readonly string[] => {
  if (paths.length === 0) throw new UsageError('expected a file of answers, got none');
  return [...new Map(paths.map((path) => [resolve(path), path])).values()];
};

async function* chunksOf(path: string, name: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** The file's text in pieces, with `\n` for every kind of line end. */
async function* textOf(path: string, name: string): AsyncGenerator<string> {
  const decoder = createDecoder(name);
  let held = '';
  for await (const chunk of chunksOf(path, name)) {
    const text = held + decoder.write(chunk);
    held = text.endsWith('\r') ? '\r' : '';
    yield withUnixLineEnds(held ? text.slice(0, -1) : text);
  }
  yield withUnixLineEnds(held + decoder.end());
}

/** The content decides, since a title above a CSV header may start with a bracket and a name may be anything. */
const readerFor = (head: string, context: ReaderContext): RowReader => {
  // A later line that is JSON counts too: the JSON reader can then name the stray text before it.
  const isJson = /^\s*(?:\{|\[\s*(?:[[\]{]|$))|\n\{"/.test(head.slice(0, sniffedLength));
  const reader = isJson ? jsonRows(context) : csvRows(context);
  reader.write(head);
  return reader;
};

/** Streams the rows of a CSV or JSON answer file to `context.onRow`. The path `-` is standard input. */
export const readAnswerFile = async (path: string, listener: Omit<ReaderContext, 'name'>): Promise<void> => {
  const context = { ...listener, name: nameOf(path) };
  let head = '';
  let reader: RowReader | undefined;
  for await (const text of textOf(path, context.name)) {
    if (reader) reader.write(text);
    else if ((head += text).length >= sniffedLength) reader = readerFor(head, context);
  }
  if (!reader && head.trim() === '') throw new UsageError(`${context.name} is empty`);
  await (reader ?? readerFor(head, context)).end();
};
