import { join } from 'node:path';
import { readBytes } from '../corpus/files.js';
import { packageRoot } from '../corpus/paths.js';
import { readTextFile } from '../input/text-file.js';
import { pathsUnder } from './check-files.js';
import type { File } from './format.js';

/** Chosen by extension, so that files which a user built beside the examples do not enter a pack. */
const isSource = (path: string): boolean => /^(?:\w[\w-]*\/)*[\w-]+\.(?:[ch](?:pp)?|[cm]?js|md?|py|svh?)$/.test(path);

/** The source files in a folder of this package. */
export const copiedFiles = (folder: string): File[] =>
  pathsUnder(join(packageRoot, folder))
    .filter(isSource)
    .map((path) => [path, readBytes(join(packageRoot, folder, path))]);

const linkPattern = /\[([^\]]+)\]\((?!https?:|#)([^)#]+)#?([^)]*)\)/g;

const readPage = (name: string): string => readTextFile(join(packageRoot, 'docs', name));

/** interpretations.md, and the pages that it links to for these flags. A link to any other page becomes plain text. */
export const pagesForFlags = (flags: readonly string[]): File[] => {
  const first = 'interpretations.md';
  const links = [...readPage(first).matchAll(linkPattern)];
  const names = new Set([
    first,
    ...links.flatMap(([, , page = '', anchor = '']) => (flags.includes(anchor) ? page : [])),
  ]);
  return [...names].map((name) => [
    name,
    readPage(name).replace(linkPattern, (link, text: string, page: string) => (names.has(page) ? link : text)),
  ]);
};
