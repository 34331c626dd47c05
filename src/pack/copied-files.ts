import { join } from 'node:path';
import { readBytes } from '../corpus/files.js';
import { packageRoot } from '../corpus/paths.js';
import { readTextFile } from '../corpus/text-file.js';
import { pathsUnder } from './check-files.js';
import type { File } from './format.js';

/** By its ending, so that what a user built beside the examples changes no byte of a pack. */
const isSource = (path: string): boolean => /^(?:\w[\w-]*\/)*[\w-]+\.(?:[ch](?:pp)?|[cm]?js|md?|py|svh?)$/.test(path);

/** The source files in a folder of this package. */
export const copiedFiles = (folder: string): File[] =>
  pathsUnder(join(packageRoot, folder))
    .filter(isSource)
    .map((path) => [path, readBytes(join(packageRoot, folder, path))]);

/** The page that the vectors' flags refer to, and the one that it leaves the drafts' flags to. */
const packedPages = ['interpretations.md', 'draft-rel18.md'];

/** A link to a page of the manual that is not in the pack becomes its text. */
const withoutDeadLinks = (page: string): string =>
  page.replace(/\[([^\]]+)\]\((?!https?:|#)([^)#]+)[^)]*\)/g, (link, text: string, target: string) =>
    packedPages.includes(target) ? link : text,
  );

export const pages = (): File[] =>
  packedPages.map((name) => [name, withoutDeadLinks(readTextFile(join(packageRoot, 'docs', name)))]);
