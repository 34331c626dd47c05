import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { raise } from '../../../src/reference/cells.js';
import type { Release } from '../../../src/reference/release.js';
import type { Block } from '../../../src/documents/structure/block.js';
import type { Caption } from '../../../src/documents/structure/caption.js';
import { type Outline, outlineOf } from '../../../src/documents/structure/outline.js';
import { isAboutAntennaPorts } from '../../../src/documents/tables/antenna-ports/caption.js';
import { specifications } from '../../../src/documents/tables/kind.js';
import { tableKinds } from '../../../src/documents/tables/registry.js';
import { readWordBody } from '../../../src/documents/word/word-blocks.js';
import { openWordFiles } from '../../../src/documents/word/word-files.js';
import { readMarkdownBlocks } from './markdown-blocks.js';
import { readPdfBlocks } from './pdf-blocks.js';
import { openOnce } from './read-once.js';

const digitsOf = (specification: string): string => specification.replace(/\D/g, '');

const readBlocks = async (path: string, numbers: readonly string[] | undefined): Promise<Iterable<Block>> => {
  const kinds = tableKinds.filter(({ specification }) => basename(path).startsWith(digitsOf(specification)));
  const isWanted = (caption: Caption): boolean =>
    numbers?.includes(caption.number) ??
    (isAboutAntennaPorts(caption) || kinds.some((kind) => 'numbers' in kind && kind.numbers.test(caption.number)));
  if (path.endsWith('.pdf')) return readPdfBlocks(path, isWanted);
  if (path.endsWith('.md')) return readMarkdownBlocks(path);
  const bodies = await Promise.all((await openWordFiles(path)).files.map((file) => readWordBody(file)));
  return bodies.flatMap(({ blocks }) => blocks);
};

const nrWordFile = /^3821[124].*\.docx$/;

const readOutline = async (path: string, numbers: readonly string[] | undefined): Promise<Outline> => {
  const parsed = nrWordFile.test(basename(path)) ? (await openOnce(path)).parsed : undefined;
  return parsed?.documents[0] ?? outlineOf(await readBlocks(path, numbers));
};

const opened = new Map<string, Promise<Outline>>();

/** A specification as Word, Markdown or PDF. Of a PDF, only the tables in `numbers` are read, or else those of the corpus. */
export const openCopy = (path: string, numbers?: readonly string[]): Promise<Outline> => {
  const key = [path, numbers].join();
  const outline = opened.get(key) ?? readOutline(path, numbers);
  opened.set(key, outline);
  return outline;
};

const copiesIn = (folder: string): string[] =>
  readdirSync(join(folder, 'specs'))
    .sort()
    .map((name) => join(folder, 'specs', name));

/** The pinned version, as Word or Markdown if there is one, then any other PDF of the same release. */
export const copiesOf = (folder: string, release: Release, specification: string): [string, ...string[]] => {
  const stem = `${digitsOf(specification)}-${release.specifications[specification]?.toLowerCase()}`;
  const startingWith = (start: string): string[] => copiesIn(folder).filter((path) => basename(path).startsWith(start));
  const isPdf = (path: string): boolean => path.endsWith('.pdf');
  const pinned = startingWith(stem).find((path) => !isPdf(path)) ?? startingWith(stem)[0];
  if (!pinned) throw new Error(`${join(folder, 'specs')} has no ${stem} for ${release.name}`);
  return [pinned, ...startingWith(stem.replace(/\..*/, '.')).filter((path) => isPdf(path) && path !== pinned)];
};

export const wordFilesIn = (folder: string, digits = '3821[124]'): string[] =>
  copiesIn(folder).filter((path) => new RegExp(`^${digits}.*\\.docx$`).test(basename(path)));

/** One for each of the three specifications. */
export const newestWordFiles = (folder: string): string[] =>
  specifications.map(
    (name) =>
      wordFilesIn(folder, digitsOf(name)).at(-1) ?? raise(new Error(`expected a .docx of ${name} in ${folder}`)),
  );
