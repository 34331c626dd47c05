import { tidy } from './block.js';

export interface Caption {
  readonly number: string;
  readonly title: string;
}

const captionStart =
  /^Table ?([A-Z\d]{1,3}(?:\.\w{1,4}){0,8}) ?- ?(\w{1,6}?(?:-\d{1,3})?)(?=Antenna|Void|[^\w-]|-\D|$)/i;

/** The colon may be missing, and the title glued to the number. */
export const readCaption = (text: string): Caption | undefined => {
  const match = captionStart.exec(tidy(text));
  if (!match) return undefined;
  return { number: `${match[1]}-${match[2]}`, title: match.input.slice(match[0].length).replace(/^[ :.-]+/, '') };
};

export const isVoid = (text: string): boolean => /(^|[ (])void\)?\.?$/i.test(text);

/** `7.3.1.2.2` of `7.3.1.2.2-1A`. */
export const clauseOfTable = (number: string): string => number.replace(/-.*/, '');
