// Builds small Word documents.
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { scratch } from './cli.js';

/** A part that starts with `<` is XML already; any other is text. */
const xmlOr = (part: string, wrap: (text: string) => string) => (part.startsWith('<') ? part : wrap(part));

export const run = (text: string, properties = '') =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const inserted = (text: string) => `<w:ins w:id="1">${run(text)}</w:ins>`;
export const deleted = (text: string) => `<w:del w:id="2"><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
export const object = '<w:r><w:object><v:shape/></w:object></w:r>';

export const paragraph = (parts: string | string[], properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${[parts]
    .flat()
    .map((part) => xmlOr(part, run))
    .join('')}</w:p>`;
export const caption = (...parts: string[]) => paragraph(parts, '<w:pStyle w:val="TH"/>');

export const tab = '<w:r><w:tab/></w:r>';
export const heading = (number: string, title: string) =>
  paragraph([number, tab, title], '<w:pStyle w:val="Heading4"/>');

export const cell = (parts: string | string[], properties = '') =>
  `<w:tc><w:tcPr>${properties}</w:tcPr>${paragraph(parts)}</w:tc>`;
export const span = (text: string, columns: number) => cell(text, `<w:gridSpan w:val="${columns}"/>`);

/** Cells as a list, or as text with `|` between them. */
export const row = (cells: string | string[], properties = '') =>
  `<w:tr><w:trPr>${properties}</w:trPr>${(Array.isArray(cells) ? cells : cells.split('|'))
    .map((each) => (each.startsWith('<w:tc>') ? each : cell(each)))
    .join('')}</w:tr>`;
export const table = (...rows: (string | string[])[]) =>
  `<w:tbl>${rows.map((each) => (Array.isArray(each) ? row(each) : xmlOr(each, row))).join('')}</w:tbl>`;

export const documentXml = (...blocks: string[]) =>
  '<?xml version="1.0" encoding="UTF-8"?>' +
  '<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:v="urn:v" ' +
  'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math">' +
  `<w:body>${blocks.join('')}</w:body></w:document>`;

export const docxOf = (xml: string | Uint8Array, options = {}) =>
  zipSync({ 'word/document.xml': typeof xml === 'string' ? strToU8(xml) : xml }, options);
export const docx = (...blocks: string[]) => docxOf(documentXml(...blocks));

/** The path of a new file with this content. */
export const saved = (content: string | Uint8Array, name = 'spec.docx') => join(scratch({ [name]: content }), name);

export const cover = (title = 'TS 38.212 V20.1.0') => paragraph(`3GPP ${title} (2027-03)`);
export const changeRequest = (specification: string, version: string) =>
  table(`|${specification}|CR|0123|rev|-|Current version:|${version}`);
export const header = 'Value|Number of DMRS CDM group(s) without data|DMRS port(s)';
export const longHeader = `${header}|Number of front-load symbols`;

export const downlinkCaption = (ending: string, conditions = 'dmrs-Type=1, maxLength=1') =>
  caption(`Table 7.3.1.2.2-${ending}: Antenna port(s) (1000 + DMRS port), ${conditions}`);
export const uplinkCaption = (ending: string, conditions = 'dmrs-Type=1, maxLength=1, rank = 1') =>
  caption(`Table 7.3.1.1.2-${ending}: Antenna port(s), transform precoder is disabled, ${conditions}`);

export const smallTable = table(header, '0|1|0', '1|2|1', '2-3|Reserved|Reserved');

/** A document with a table for every configuration of Release 15, and so no excerpt. */
export const wholeSpecification = () => {
  const long = table(longHeader, '0|1|0|1', '1|Reserved|Reserved|Reserved');
  const types = [1, 2].flatMap((type) => [1, 2].map((length) => `dmrs-Type=${type}, maxLength=${length}`));
  const uplink = types.flatMap((type) => [1, 2, 3, 4].map((rank) => `${type}, rank=${rank}`));
  return [
    cover(),
    ...types
      .slice(0, 2)
      .map((type, at) => caption(`Table 7.3.1.1.2-${at + 1}: Antenna port(s), transform precoder is enabled, ${type}`)),
    ...uplink.map((conditions, at) => uplinkCaption(`${at + 3}`, conditions)),
    ...types.map((type, at) => downlinkCaption(`${at + 1}`, type)),
  ].map((block, at) => (at === 0 ? block : block + long));
};
