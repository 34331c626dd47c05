import { type Cell, normalizeText } from './block.js';

const frame = String.raw`[-<>[\]()*=#/_.… ]`;
const leftOut = String.raw`(?:unchanged|unaffected|unmodified|unrelated|irrelevant|other)\b.{0,40}|.{0,40}\b(?:omitted|skipped|not shown)`;
const boundary = String.raw`(?:start|begin\w*|end|first|second|next|last|\d\w\w)\b.{0,20}\b(?:changes?|modifi\w+|text proposal|TP\d*)\b.{0,40}`;
const framedWords = new RegExp(`^(?=[<[(*=#/….]|--)${frame}+(?:${leftOut}|${boundary})${frame}*$`, 'i');
const bareWords =
  /^(?:(?:unchanged )?(?:parts?|text|rows?|tables?) (?:are |is )?(?:omitted|unchanged)|(?:start of|end of|first|next) changes?)\.?$/i;

/** `<Unchanged parts are omitted>`, `*** Next change ***` and the like. */
export const isOmissionNote = (text: string): boolean =>
  text.length < 200 && (framedWords.test(text) || bareWords.test(text));

export const isEllipsis = (text: string): boolean => /^[<[(]?(?:[…⋮⋯:]+|\.{3,})[)\]>]?$/.test(text);

export const isOmission = (text: string): boolean => isOmissionNote(text) || isEllipsis(text);

/** Whether every cell that has any text has such a mark. */
export const isRowOf = (isMark: (text: string) => boolean, row: readonly Cell[]): boolean => {
  const texts = row.map(({ text }) => normalizeText(text)).filter(Boolean);
  return texts.length > 0 && texts.every(isMark);
};
