import { messageOf, UsageError } from '../../errors.js';
import { parseJson } from '../protocol/messages.js';
import { deepestNesting, longestRecord, type ReaderContext, type RowReader } from './row.js';

const code = (character: string): number => character.charCodeAt(0);
const [newline, space, quote, backslash] = [code('\n'), code(' '), code('"'), code('\\')];
const [openBrace, closeBrace, openBracket, closeBracket] = [code('{'), code('}'), code('['), code(']')];

const colon = code(':');

const countKeys = (value: unknown): number => {
  if (typeof value !== 'object' || value === null) return 0;
  let keys = 0;
  if (Array.isArray(value)) for (const item of value) keys += countKeys(item);
  else for (const key in value) keys += 1 + countKeys((value as Record<string, unknown>)[key]);
  return keys;
};

/**
 * Cuts the objects out of JSON Lines, a JSON array or pretty-printed JSON, without holding more than one of them.
 * It only finds where each ends; JSON.parse reads it.
 */
export const jsonRecords = (
  { name, onNotice }: Pick<ReaderContext, 'name' | 'onNotice'>,
  onRecord: (record: Readonly<Record<string, unknown>>, line: number) => void,
): RowReader => {
  let [line, firstLine, depth, colons] = [1, 1, 0, 0];
  let [inArray, inString, isEscaped, hasRepeated] = [false, false, false, false];
  let pending = '';

  const problem = (at: number, text: string): UsageError => new UsageError(`${name}, line ${at}: ${text}`);

  const requireShort = (text: string): void => {
    if (text.length <= longestRecord) return;
    throw problem(firstLine, `the answer that starts here is not closed within ${longestRecord} characters`);
  };

  const parse = (text: string): Record<string, unknown> => {
    requireShort(text);
    try {
      return parseJson(text) as Record<string, unknown>;
    } catch (error) {
      throw problem(firstLine, `not JSON: ${messageOf(error)}`);
    }
  };

  const skipSeparator = (text: string, at: number): void => {
    const character = text.charAt(at);
    if (character === (inArray ? ']' : '[')) inArray = !inArray;
    else if (!/[\s,]/.test(character)) {
      const [rest] = text.slice(at, at + 40).split('\n', 1);
      throw problem(line, `expected an answer such as {"input":{…},"output":{…}}, got ${JSON.stringify(rest)}`);
    }
  };

  const write = (text: string): void => {
    let start = 0;
    for (let at = 0; at < text.length; at++) {
      const character = text.charCodeAt(at);
      if (inString) {
        if (character === newline) throw problem(line, 'not JSON: a string is not closed');
        inString = isEscaped || character !== quote;
        isEscaped = !isEscaped && character === backslash;
      } else if (character <= space) {
        if (character === newline) line++;
      } else if (depth === 0) {
        if (character === openBrace) [start, firstLine, depth, colons] = [at, line, 1, 0];
        else skipSeparator(text, at);
      } else if (character === quote) {
        inString = true;
      } else if (character === colon) {
        colons++;
      } else if (character === openBrace || character === openBracket) {
        if (++depth > deepestNesting)
          throw problem(firstLine, `nested more than ${deepestNesting} deep, or not closed`);
      } else if ((character === closeBrace || character === closeBracket) && --depth === 0) {
        const record = parse(pending + text.slice(start, at + 1));
        // JSON.parse silently keeps the last of two equal keys.
        if (!hasRepeated && (hasRepeated = countKeys(record) < colons)) {
          onNotice(`A key is given twice in one object, first in ${name}, line ${firstLine}; the last one is read.`);
        }
        onRecord(record, firstLine);
        pending = '';
      }
    }
    if (depth > 0) requireShort((pending += text.slice(start)));
  };

  const end = (): void => {
    if (depth > 0) throw problem(firstLine, 'the answer that starts here is never closed; the file may be cut short');
    if (inArray) throw problem(line, 'the array is never closed; the file may be cut short');
  };

  return { write, end };
};
