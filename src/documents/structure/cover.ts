import { type Block, normalizeText } from './block.js';

export interface Cover {
  /** `TS 38.212` */
  readonly specification: string;
  /** `V19.3.0`. For a change request, the version that it changes. */
  readonly version: string;
  readonly isChangeRequest: boolean;
}

/** Further in, such a line is a reference to another document. */
export const coverBlocks = 20;

const titlePage = /^3GPP ?(T[SR]) ?(\d\d\.\d{3}(?:-\d+)?) ?(?:V|version) ?(\d+\.\d+\.\d+)/i;
const changeRequestForm = /^(\d\d\.\d{3}(?:-\d+)?) CR .{0,40}Current version: ?(\d+\.\d+\.\d+)/i;

/** What the document is, if this block of its title page or change request form says so. */
export const readCover = (block: Block): Cover | undefined => {
  const lines = block.type === 'table' ? block.rows.map((row) => row.map(({ text }) => text).join(' ')) : [block.text];
  for (const line of lines.map(normalizeText)) {
    const title = titlePage.exec(line);
    const form = changeRequestForm.exec(line);
    if (title) return { specification: `${title[1]} ${title[2]}`, version: `V${title[3]}`, isChangeRequest: false };
    if (form) return { specification: `TS ${form[1]}`, version: `V${form[2]}`, isChangeRequest: true };
  }
  return undefined;
};
