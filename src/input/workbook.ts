import { createRequire } from 'node:module';
import { messageOf, UsageError } from '../errors.js';
import { unreadableMark } from './spreadsheet.js';
import { type CellRows, mostCells, readWorksheet, richText, type SharedParts } from './worksheet.js';
import { readElements, type XmlElement } from './xml-elements.js';

/** One sheet as CSV text, in which line n is row n. */
export interface Sheet {
  readonly name: string;
  /** A cell without a value, such as `#N/A`, holds `unreadableMark` and the reason. */
  readonly csv: string;
  readonly isHidden: boolean;
  /** The reason of the first such cell. */
  readonly problem?: string;
}

type Parts = Readonly<Record<string, Uint8Array | undefined>>;

const megabyte = 1 << 20;
export const largestWorkbook = 16 * megabyte;
const largestUnpacked = 64 * megabyte;

export const isZip = (head: Buffer): boolean => head.toString('latin1', 0, 4) === 'PK\x03\x04';

/** No part is unpacked beyond the size that the archive states for it. */
const unpack = (bytes: Buffer, name: string): Parts => {
  const { unzipSync } = createRequire(import.meta.url)('fflate') as typeof import('fflate');
  let unpacked = 0;
  const filter = (part: { name: string; originalSize: number }): boolean => {
    if ((unpacked += part.originalSize) <= largestUnpacked) return /\.(?:xml|rels)$/i.test(part.name);
    throw new UsageError(`${name} unpacks to more than ${largestUnpacked / megabyte} MB; save it as CSV`);
  };
  return unzipSync(bytes, { filter });
};

const collect = <Item>(xml: Uint8Array | undefined, name: string, read: (element: XmlElement) => Item): Item[] => {
  const items: Item[] = [];
  if (xml) readElements(xml, { [name]: (element) => void items.push(read(element)) });
  return items;
};

const attributesOf = ({ attributes }: XmlElement): XmlElement['attributes'] => attributes;

/** The number formats that show a date or a time, of those that need no definition (ECMA-376 Part 1, 18.8.30). */
const builtInDates = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;

const sharedParts = ({ 'xl/sharedStrings.xml': strings, 'xl/styles.xml': styles }: Parts): SharedParts => {
  const codes = new Map(
    collect(styles, 'numFmt', attributesOf).map((each) => [Number(each.numFmtId), each.formatCode]),
  );
  const isDate = (format: number): boolean =>
    builtInDates.some(([first, last]) => format >= first && format <= last) ||
    /[dmyh]/i.test((codes.get(format) ?? '').slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ''));
  return {
    strings: collect(strings, 'si', richText),
    isDateStyle: collect(styles, 'cellXfs', ({ children }) =>
      children.map((style) => isDate(Number(style.attributes.numFmtId))),
    ).flat(),
  };
};

const quoted = (text: string): string => (/[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

function* sheetsIn(parts: Parts): Generator<Sheet> {
  const shared = sharedParts(parts);
  const links = collect(parts['xl/_rels/workbook.xml.rels'], 'Relationship', attributesOf);
  const targets = new Map(links.map(({ Id, Target }) => [Id, Target]));
  // A few bytes can name a far cell, or use a long text many times.
  let room = largestUnpacked;
  const csvOf = (rows: CellRows): string => {
    const width = rows.reduce((most, row) => Math.max(most, row?.length ?? 0), 0);
    if (rows.length * width > mostCells) throw new Error('it has too many cells');
    const lines = Array.from(rows, (row = []) => {
      room -= row.reduce((sum, text) => sum + text.length, width);
      if (room < 0) throw new Error(`its cells hold more than ${largestUnpacked / megabyte} MB`);
      return row.map(quoted).join(',') + ','.repeat(width - Math.max(row.length, 1));
    });
    return lines.join('\n');
  };
  for (const { name = '', id, state = 'visible' } of collect(parts['xl/workbook.xml'], 'sheet', attributesOf)) {
    const target = targets.get(id) ?? '';
    targets.delete(id);
    const xml = parts[target.startsWith('/') ? target.slice(1) : `xl/${target}`];
    if (!xml) throw new Error(`the sheet ${name} is missing`);
    const rows = readWorksheet(xml, shared);
    if (rows.length === 0) continue;
    const csv = csvOf(rows);
    const problem = rows.flat().find((text) => text?.startsWith(unreadableMark));
    yield { name, csv, isHidden: state !== 'visible', problem: problem?.slice(1) };
  }
}

/** The sheets of an .xlsx workbook that hold anything. A date is written `2026-01-03`. */
export const readWorkbook = (bytes: Buffer, name: string): Sheet[] => {
  if (bytes.length > largestWorkbook) {
    throw new UsageError(`${name} is a workbook of more than ${largestWorkbook / megabyte} MB; save it as CSV`);
  }
  try {
    const parts = unpack(bytes, name);
    if (parts['xl/workbook.xml']) return [...sheetsIn(parts)];
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${name} is a damaged workbook, or too large: ${messageOf(error)}; save it as CSV`);
  }
  throw new UsageError(`${name} is a zip archive but not an .xlsx workbook; save it as CSV`);
};
