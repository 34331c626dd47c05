import { statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { readBytes } from '../../corpus/files.js';
import { compareTableNumbers } from '../../corpus/load-tables.js';
import { fileError, UsageError } from '../../errors.js';
import { readZip, type ZipEntry } from './zip.js';

const megabyte = 1_000_000;
const fileLimit = 64 * megabyte;
const expansionLimit = 256 * megabyte;

export interface WordFile {
  /** Its path, and its name in the archive if it came in one. */
  readonly label: string;
  /** The XML of the document's body. */
  readonly body: ZipEntry;
  /** All that it holds, by name in lower case. */
  readonly parts: ReadonlyMap<string, ZipEntry>;
}

interface WordFiles {
  readonly files: readonly WordFile[];
  /** Documents in the archive that are not .docx files. */
  readonly skipped: readonly string[];
}

const saveAsDocx = 'open it in Word or LibreOffice and save it as .docx';

const otherFormats: readonly (readonly [RegExp, string])[] = [
  [/^$/, 'is empty'],
  [/^%PDF/, 'is a PDF; import takes the .docx, or the .zip that 3GPP ships it in'],
  [/^\xD0\xCF.\xE0/, `is a Word 97-2003 .doc, or is protected by a password; ${saveAsDocx}`],
  [/^\{\\rtf/, `is an RTF file; ${saveAsDocx}`],
];

const requireWithin = (limit: number, size: number, claim: string): void => {
  if (size <= limit) return;
  throw new UsageError(`${claim} ${Math.ceil(size / megabyte)} MB, past the limit of ${limit / megabyte} MB`);
};

const sizeOf = (path: string): number => {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return stats.size;
    throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  } catch (error) {
    throw fileError('read', path, error);
  }
};

const openArchive = (content: Buffer, label: string): ZipEntry[] => {
  const start = content.toString('latin1', 0, 8);
  if (start.startsWith('PK')) return readZip(content, label);
  const unknown = /\.doc$/i.test(label) ? `is a .doc; ${saveAsDocx}` : 'is neither a .docx nor a .zip';
  throw new UsageError(`${label} ${otherFormats.find(([magic]) => magic.test(start))?.[1] ?? unknown}`);
};

// Word for the web names the body document2.xml.
const wordFileOf = (entries: readonly ZipEntry[], label: string): WordFile | undefined => {
  const body = entries.find(({ name }) => /^word\/document\d*\.xml$/i.test(name));
  return body && { label, body, parts: new Map(entries.map((entry) => [entry.name.toLowerCase(), entry])) };
};

/** Not the resource forks and lock files that macOS and Word leave beside a document. */
const isContent = ({ name }: ZipEntry): boolean => !/(^|\/)(\._|~\$)/.test(name);

/** The .docx itself, or those in a .zip in the order of their names. */
export const openWordFiles = async (path: string): Promise<WordFiles> => {
  let expanded = 0;
  const open = (content: Buffer, label: string): ZipEntry[] => {
    const entries = openArchive(content, label);
    expanded += entries.reduce((sum, { size }) => sum + size, 0);
    requireWithin(expansionLimit, expanded, `${path} expands to`);
    return entries;
  };
  requireWithin(fileLimit, sizeOf(path), `${path} is`);
  const entries = open(readBytes(path), path).filter(isContent);
  const whole = wordFileOf(entries, path);
  if (whole) return { files: [whole], skipped: [] };

  const files: WordFile[] = [];
  const parts = entries.filter(({ name }) => /\.doc[xm]$/i.test(name));
  for (const part of parts.sort((left, right) => compareTableNumbers(left.name, right.name))) {
    const label = `${part.name} in ${path}`;
    requireWithin(fileLimit, part.size, `${label} is`);
    const file = wordFileOf(open(await buffer(part.read()), label), label);
    if (!file) throw new UsageError(`${label} is not a Word document`);
    files.push(file);
  }
  const skipped = entries.map(({ name }) => name).filter((name) => /\.(doc|rtf|pdf|zip)$/i.test(name));
  if (files.length > 0) return { files, skipped };
  const doc = skipped.find((name) => /\.doc$/i.test(name));
  if (doc) throw new UsageError(`${path} holds ${doc}, a Word 97-2003 .doc; ${saveAsDocx}`);
  throw new UsageError(`${path} is not a Word document and holds no .docx${skipped[0] ? `, only ${skipped[0]}` : ''}`);
};
