import { readWordBody, type View } from '../../../src/documents/word/word-blocks.js';
import { openWordFiles } from '../../../src/documents/word/word-files.js';
import { saved } from '../../support/word.js';

export const bodyOf = async (content: Uint8Array, view?: View) =>
  readWordBody((await openWordFiles(saved(content))).files[0], view);

/** A paragraph as its text, and a table as a list of rows. */
export const blocksOf = async (content: Uint8Array, view?: View) =>
  (await bodyOf(content, view)).blocks.map((block) =>
    block.type === 'table' ? block.rows.map((cells) => cells.map(({ text }) => text).join('|')) : block.text,
  );
