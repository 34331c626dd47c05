import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { messageOf, UsageError } from '../errors.js';

/** One sheet as CSV text, in which line n is row n. */
export interface Sheet {
  readonly name: string;
  readonly csv: string;
  /** Names a cell that is blank in `csv` but not in the spreadsheet. A blank input would silently take its default. */
  readonly problem?: string;
}

const megabyte = 1 << 20;
export const largestWorkbook = 16 * megabyte;
const largestUnpacked = 64 * megabyte;
const heapMegabytes = 512;

const require = createRequire(import.meta.url);

export const isZip = (head: Buffer): boolean => head.toString('latin1', 0, 4) === 'PK\x03\x04';

// The library fills in every cell up to the last one named, so a few bytes can ask for gigabytes. In a process of its
// own it has a memory limit, and can be called from the code that loads tables, which is synchronous.
const converter = `
  const read = require(process.argv[1]);
  const cell = (value) => value instanceof Date ? value.toISOString().slice(0, 10) : String(value ?? '');
  const line = (row) => row.map((value) => cell(value).replace(/[\\r\\n]+/g, ' ').replace(/^.*[",].*$/s,
    (text) => '"' + text.replaceAll('"', '""') + '"')).join(',');
  require('node:stream/consumers').arrayBuffer(process.stdin)
    .then((bytes) => (read.default ?? read)(bytes, { parseNumber: (text) => text }))
    .then((sheets) => sheets.map(({ sheet, data }) => ({ name: sheet, csv: data.map(line).join('\\n') })))
    .catch((error) => ({ problem: error.message }))
    .then((result) => process.stdout.write(JSON.stringify(result)));
`;

/** No part is unpacked beyond the size that the archive states for it. */
const unpack = (bytes: Buffer, name: string): Readonly<Record<string, Uint8Array>> => {
  const { unzipSync } = require('fflate') as typeof import('fflate');
  let unpacked = 0;
  const filter = (part: { name: string; originalSize: number }): boolean => {
    if ((unpacked += part.originalSize) <= largestUnpacked) return /^xl\/(?:_rels\/)?work/.test(part.name);
    throw new UsageError(`${name} unpacks to more than ${largestUnpacked / megabyte} MB; save it as CSV`);
  };
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof UsageError ? error : new UsageError(`${name} is a damaged workbook: ${messageOf(error)}`);
  }
};

/** The XML of each sheet, in the workbook's order. */
const sheetParts = (bytes: Buffer, name: string): string[] => {
  const parts = unpack(bytes, name);
  const xmlOf = (path: string): string => Buffer.from(parts[path] ?? []).toString('latin1');
  if (!parts['xl/workbook.xml'])
    throw new UsageError(`${name} is a zip archive but not an .xlsx workbook; save it as CSV`);
  const links = xmlOf('xl/_rels/workbook.xml.rels').split('<');
  return [...xmlOf('xl/workbook.xml').matchAll(/sheet [^<>]*:id="([^"<>]+)"/g)].map(([, id]) => {
    const link = links.find((tag) => tag.includes(`Id="${id}"`)) ?? '';
    return xmlOf(`xl/${/worksheets\/[^"]+/.exec(link)?.[0]}`);
  });
};

const cellsMisreadAsBlank: readonly (readonly [RegExp, string])[] = [
  [/<c r="(\w+)"[^<>]* t="e"/, 'the formula there gives an error'],
  [
    /<c r="(\w+)"(?![^<>]* t="str")[^<>]*><f[^<>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/,
    'the formula there has no saved value; open the workbook and save it',
  ],
  [/<mergeCell ref="([A-Z]+(?!1:)(\d+):[A-Z]+(?!\2")\d+)"/, 'they are merged across rows; give each row its own value'],
];

const problemOf = (xml = ''): string | undefined =>
  cellsMisreadAsBlank.flatMap(([pattern, problem]) => {
    const cells = pattern.exec(xml)?.[1];
    return cells ? `${cells.includes(':') ? 'cells' : 'cell'} ${cells}: ${problem}` : [];
  })[0];

/** The sheets of an .xlsx workbook that hold anything. A date is written `2026-01-03`. */
export const readWorkbook = (bytes: Buffer, name: string): Sheet[] => {
  if (bytes.length > largestWorkbook) {
    throw new UsageError(`${name} is a workbook of more than ${largestWorkbook / megabyte} MB; save it as CSV`);
  }
  const problems = sheetParts(bytes, name).map(problemOf);
  const { status, stdout } = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heapMegabytes}`, '-e', converter, require.resolve('read-excel-file/universal')],
    { input: bytes, encoding: 'utf8', maxBuffer: largestUnpacked, timeout: 60_000 },
  );
  if (status !== 0) {
    throw new UsageError(`${name} has too many cells to read in ${heapMegabytes} MB and a minute; save it as CSV`);
  }
  const result = JSON.parse(stdout) as Sheet[] | { problem: string };
  if ('problem' in result) throw new UsageError(`${name} is a damaged workbook: ${result.problem}`);
  return result.map((sheet, at) => ({ ...sheet, problem: problems[at] })).filter(({ csv }) => /[^,\n]/.test(csv));
};
