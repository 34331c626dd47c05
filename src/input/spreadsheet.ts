// Detects ranges and long numbers that a spreadsheet has changed, and cells that have no value.
import { UsageError } from '../errors.js';

/** Starts the text that stands for a workbook's cell without a value, such as `#N/A`. XML cannot hold this character. */
export const unreadableMark = '\uFFFF';

/** The rest of such a text says why. It matters only in a column that is read. */
export const requireReadable = (text: string | undefined): void => {
  if (text?.startsWith(unreadableMark)) throw new UsageError(text.slice(1));
};

const month =
  '(?:jan|feb|fév|mar|mär|mrz|apr|avr|abr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|ene|gen)' +
  '(?:uary|ruary|ch|il|[ey]|ust|t?ember|ober|[vrst])?\\.?';

export const datePattern = new RegExp(
  `^(?:${[
    `\\d{1,2}[-. /]+${month}(?:[-. /]+\\d{2,4})?`,
    `${month}[-. /]+\\d{1,4}(?:,? \\d{4})?`,
    '\\d{4}[-./]\\d\\d?[-./]\\d\\d?(?:[ T][\\d:.]+Z?)?',
    '\\d\\d?[-./]\\d\\d?[-./]\\d{4}(?: [\\d:]+)?',
    '\\d\\d?/\\d\\d?/(?:00|[2-5]\\d)',
    '0\\d[-./:]\\d\\d(?:[-./:]\\d\\d)?',
    '\\d\\d?:0\\d(?::00)?',
    '\\d\\d?[月월] ?\\d\\d?[日일]',
  ].join('|')})$`,
  'i',
);

/** `3-Jan`, `Jan-00`, `01/03/2026`: a range such as `1-3` after a spreadsheet has opened it. */
export const looksLikeDate = (text: string): boolean => text.length > 3 && datePattern.test(text);

/** The same date in a cell formatted as a number: days since 1900. */
export const looksLikeDateSerial = (text: string): boolean => /^(?:3[6-9]|[45]\d)\d{3}$/.test(text);

export const dateProblem = (text: string): string =>
  `${JSON.stringify(text)} looks like a range that a spreadsheet turned into a date; ` +
  'format the column as text and type it again, or write a list as [0 1 2]';

export const lostDigitsProblem = (text: string): string =>
  `${JSON.stringify(text)} looks like a number that has lost digits in a spreadsheet; ` +
  'import the column as text, or write the file without one';

/** Whether a string of digits is `original` read as a number: no leading zeros, and 15 significant digits. */
export const isReadAsNumber = (text: string, original: string): boolean => {
  if (text === original || !/^\d+$/.test(original)) return false;
  const digits = original.replace(/^0+(?=.)/, '');
  return text === digits || text === digits.slice(0, 15).padEnd(digits.length, '0');
};

/** Converts full-width digits, typographic dashes and spaced ranges (`0 - 3`) to plain ASCII. */
export const normalizeNumberText = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/(?<=\d) - (?=\d)/g, '-');
