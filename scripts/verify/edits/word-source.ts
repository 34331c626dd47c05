// A Word file as raw XML, to be edited without the help of the reader that is under test.
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** A paragraph or a table of the body. */
export interface SourceBlock {
  readonly clause: string;
  readonly xml: string;
  readonly isTable: boolean;
  readonly isHeading: boolean;
}

export interface WordSource {
  readonly blocks: readonly SourceBlock[];
  /** Writes the file with another body. */
  readonly save: (path: string, body: readonly string[]) => string;
}

const mainPart = 'word/document.xml';

export const plainTextOf = (xml: string): string => xml.replace(/<w:tab\/>/g, '\t').replace(/<[^>]*>/g, '');

const splitBody = (body: string): string[] => {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: tag, 1: slash, index } of body.matchAll(/<(\/?)w:(?:p|tbl|sdt)(?: [^>]*)?>/g)) {
    if (tag.endsWith('/>')) continue;
    depth += slash ? -1 : 1;
    if (depth === 0) parts.push(body.slice(start, (start = index + tag.length)));
  }
  return parts;
};

export const openWordSource = (path: string): WordSource => {
  const files = unzipSync(readFileSync(path));
  const [head, body = ''] = strFromU8(files[mainPart] ?? new Uint8Array()).split('<w:body>');
  let clause = '';
  const blocks = splitBody(body).map((xml): SourceBlock => {
    const isTable = xml.endsWith('</w:tbl>');
    const isHeading = !isTable && /<w:pStyle w:val="(Heading\d|H6)"/.test(xml);
    if (isHeading) clause = /^\s*(\d[\d.]*[A-Za-z]?(?:\.\d+)*)\s/.exec(plainTextOf(xml))?.[1] ?? '';
    return { clause, xml, isTable, isHeading };
  });
  const save: WordSource['save'] = (to, parts) => {
    const xml = `${head}<w:body>${parts.join('')}</w:body></w:document>`;
    writeFileSync(to, zipSync({ ...files, [mainPart]: strToU8(xml) }, { level: 1 }));
    return to;
  };
  return { blocks, save };
};
