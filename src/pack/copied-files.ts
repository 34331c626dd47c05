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

/** A section that only points to another page. */
const pointerPattern = /^### .*\n\nSee \[[^\]]+\]\(([^)#]+)[^)]*\)\.\n\n(?=#)/gm;

const readPage = (name: string): string => readTextFile(join(packageRoot, 'docs', name));

/** interpretations.md, and the pages that it links to for these flags. A link to any other page names the manual. */
export const pagesForFlags = (flags: readonly string[]): File[] => {
  const first = 'interpretations.md';
  const links = [...readPage(first).matchAll(linkPattern)];
  const names = new Set([
    first,
    ...links.flatMap(([, , page = '', anchor = '']) => (flags.includes(anchor) ? page : [])),
  ]);
  const withinPack = (text: string): string =>
    text
      .replace(pointerPattern, (section, page: string) => (names.has(page) ? section : ''))
      .replace(/^## .*\n\n(?=## )/gm, '')
      .replace(linkPattern, (link, label: string, page: string) =>
        names.has(page) ? link : `${label} (in the manual of dmrs-conformance, not in this pack)`,
      );
  return [...names].map((name) => [name, withinPack(readPage(name))]);
};
