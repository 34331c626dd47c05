import { normalizeText } from './block.js';

export interface Caption {
  readonly number: string;
  readonly title: string;
}

const captionStart =
  /^Table ?([A-Z\d]{1,3}(?:\.\w{1,4}){0,8}) ?- ?(\w{1,6}?(?:-\d{1,3})?)(?=Antenna|Void|[^\w-]|-\D|$)/i;

/** The numbers that V15.3.0 of TS 38.211 and of TS 38.214 misprint. */
const corrected = (caption: string): string =>
  caption.replace('6.3.1.5.4-6', '6.3.1.5-6').replace(/6\.2\.3\.2-1(?=: PT-RS scaling)/, '6.2.3.2-2');

/** The colon may be missing, and so may the space before the title. */
export const readCaption = (text: string): Caption | undefined => {
  const match = captionStart.exec(corrected(normalizeText(text)));
  if (!match) return undefined;
  return { number: `${match[1]}-${match[2]}`, title: match.input.slice(match[0].length).replace(/^[ :.-]+/, '') };
};

export const isVoid = (text: string): boolean => /(^|[ (])void\)?\.?$/i.test(text);

/** `7.3.1.2.2` of `7.3.1.2.2-1A`. */
export const clauseOfTable = (number: string): string => number.replace(/-.*/, '');
