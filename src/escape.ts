// Text from an adapter or a file passes through one of these before it reaches any output.

const codePoint = (character: string): string => `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;

/** One line with no terminal escapes, direction overrides or characters that XML forbids. */
export const plainText = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu, codePoint);

const entities: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** For HTML and XML, in content and in attributes. */
export const markupText = (text: string): string =>
  plainText(text).replace(/[&<>"']/g, (character) => entities[character] ?? character);

/** For running Markdown text and table cells. */
export const markdownText = (text: string): string =>
  plainText(text)
    .replace(/[\\`*_[\]|~#!$@]|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replace(/[&<>]/g, (character) => entities[character] ?? character);
