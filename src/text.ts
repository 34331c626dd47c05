import { plainText } from './escape.js';

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${formatCount(count)} ${count === 1 ? noun : plural}`;

/** Outside text as one plain line of bounded length. */
export const clip = (text: string, length: number): string => {
  if (text.length <= length) return plainText(text);
  // A slice would keep the whole of a huge string alive; the trip through a buffer copies it.
  const head = Buffer.from(plainText(text.slice(0, length).replace(/\p{Cs}$/u, ''))).toString();
  return `${head}… (${counted(text.length, 'character')})`;
};

/** Breaks at spaces, after `first` and then under it. A word is never broken, so that it can be copied. */
export const wrap = (first: string, text: string, width: number): string[] => {
  const lines: string[] = [];
  let line = first;
  for (const word of text.split(/(?<!=) (?!!?=)/)) {
    if (line.length > first.length && line.length + word.length > width) {
      lines.push(line.trimEnd());
      line = ' '.repeat(first.length);
    }
    line += `${word} `;
  }
  return [...lines, line.trimEnd()];
};
