import type { Hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename, resolve } from 'node:path';
import { withUnixLineEnds } from '../../input/csv-layout.js';
import { createDecoder } from '../../input/text-file.js';
import { isZip, largestWorkbook, readWorkbook } from '../../input/workbook.js';
import { fileError, UsageError } from '../../errors.js';
import { clip } from '../../text.js';
import { NoHeaderError } from './csv-columns.js';
import { csvRows } from './csv-rows.js';
import { jsonRows } from './json-rows.js';
import type { ReaderContext, RowReader } from './row.js';

const formatDetectionLength = 4096;

export const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

export const namesOf = (paths: readonly string[]): string => {
  const names = paths.map((path) => basename(nameOf(path)));
  return names.length > 3 ? `${names[0]} and ${names.length - 1} other files` : names.join(', ');
};

/** A file that two patterns both match would have its rows counted twice. */
export const distinctFiles = (paths: readonly string[]): readonly string[] => {
  if (paths.length === 0) throw new UsageError('expected a file of answers, got none');
  return [...new Map(paths.map((path) => [resolve(path), path])).values()];
};

async function* chunksOf(path: string, name: string, hash?: Hash): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
      hash?.update(chunk);
      yield chunk;
    }
  } catch (error) {
    throw fileError('read', name, error);
  }
}

/** The file's text in pieces, with `\n` for every kind of line end. Files that were joined repeat a byte-order mark. */
async function* textOf(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<string> {
  const decoder = createDecoder(name);
  let pending = '';
  for await (const chunk of chunks) {
    const text = pending + decoder.write(chunk).replaceAll('\uFEFF', '');
    pending = text.endsWith('\r') ? '\r' : '';
    yield withUnixLineEnds(pending ? text.slice(0, -1) : text);
  }
  yield withUnixLineEnds(pending + decoder.end());
}

/** Chooses JSON or CSV by content, not by the file's name. A title above a CSV header may start with a bracket. */
const readerFor = (head: string, context: ReaderContext): RowReader => {
  // A later line that is JSON counts too: the JSON reader can then name the stray text before it.
  const isJson = /^\s*(?:\{|\[\s*(?:[[\]{]|$))|\n\{"/.test(head.slice(0, formatDetectionLength));
  const reader = isJson ? jsonRows(context) : csvRows(context);
  reader.write(head);
  return reader;
};

const readText = async (chunks: AsyncIterable<Buffer>, context: ReaderContext): Promise<void> => {
  let head = '';
  let reader: RowReader | undefined;
  for await (const text of textOf(chunks, context.name)) {
    if (reader) reader.write(text);
    else if ((head += text).length >= formatDetectionLength) reader = readerFor(head, context);
  }
  if (!reader && head.trim() === '') throw new UsageError(`${context.name} is empty`);
  await (reader ?? readerFor(head, context)).end();
};

/** Every visible sheet that has a header is read. */
const readSheets = async (chunks: AsyncIterable<Buffer>, context: ReaderContext): Promise<void> => {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    if ((size += chunk.length) > largestWorkbook) break;
  }
  const sheets = readWorkbook(Buffer.concat(parts), context.name);
  for (const sheet of sheets) {
    const name = sheets.length > 1 ? `${context.name}[${clip(sheet.name, 40)}]` : context.name;
    if (sheet.isHidden) {
      context.onNotice(`Ignored the sheet ${name}: it is hidden.`);
      continue;
    }
    try {
      const reader = csvRows({ ...context, name });
      reader.write(sheet.csv);
      await reader.end();
    } catch (error) {
      if (!(error instanceof NoHeaderError) || sheets.length === 1) throw error;
      context.onNotice(`Ignored the sheet ${name}: it has no header that names a field.`);
    }
  }
};

/** Streams the rows of a CSV file, a JSON file or a workbook to `onRow`. The path `-` is standard input. */
export const readAnswerFile = async (
  path: string,
  listener: Omit<ReaderContext, 'name'>,
  hash?: Hash,
): Promise<void> => {
  const context = { ...listener, name: nameOf(path) };
  const rest = chunksOf(path, context.name, hash);
  const first = await rest.next();
  async function* chunks(): AsyncGenerator<Buffer> {
    if (!first.done) yield first.value;
    yield* rest;
  }
  try {
    await (!first.done && isZip(first.value) ? readSheets : readText)(chunks(), context);
  } finally {
    await rest.return(undefined);
  }
};
