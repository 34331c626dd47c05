import { plainText } from '../escape.js';

export const plainLines = (lines: readonly string[]): string => lines.map((line) => `${plainText(line)}\n`).join('');

/** An empty line separates the blocks. */
export const plainBlocks = (blocks: readonly (readonly string[])[]): string =>
  blocks
    .filter((block) => block.length > 0)
    .map(plainLines)
    .join('\n');
