import { UsageError } from '../../errors.js';
import { type Cover, coverBlocks, readCover } from '../document/cover.js';
import { TableFinder } from '../tables/antenna-ports/find-tables.js';
import { readWordBlocks } from '../word/word-blocks.js';
import { openWordFiles, type WordFile } from '../word/word-files.js';

export const specification = 'TS 38.212';

const tableLimit = 1000;

export interface Scan {
  readonly finder: TableFinder;
  readonly cover: Cover | undefined;
  readonly hasTrackedChanges: boolean;
  /** Documents in the archive that were not read. */
  readonly skipped: readonly string[];
}

interface Part {
  readonly label: string;
  cover?: Cover;
  hasTrackedChanges?: boolean;
  hasTables?: boolean;
}

const isForeign = ({ cover }: Part): boolean => cover !== undefined && cover.specification !== specification;

const scanPart = async (file: WordFile, finder: TableFinder): Promise<Part> => {
  const part: Part = { label: file.label };
  const before = finder.tables.length;
  let count = 0;
  for await (const block of readWordBlocks(file, () => (part.hasTrackedChanges = true))) {
    if (count++ < coverBlocks) part.cover ??= readCover(block);
    if (isForeign(part)) break;
    finder.add(block);
    if (finder.tables.length > tableLimit) {
      throw new UsageError(`${file.label} has more than the limit of ${tableLimit} antenna-port tables`);
    }
  }
  return { ...part, hasTables: finder.tables.length > before };
};

/** Reads a .docx, or every part in a .zip as one document. Stops at the title page of another specification. */
export const scanDocument = async (path: string): Promise<Scan> => {
  const { files, skipped } = await openWordFiles(path);
  const finder = new TableFinder();
  const parts: Part[] = [];
  for (const file of files) parts.push(await scanPart(file, finder));

  const [foreign, withTables] = [parts.filter(isForeign), parts.filter((part) => part.hasTables)];
  if (foreign[0] && withTables.length === 0) {
    const { label, cover } = foreign[0];
    throw new UsageError(`${label}: expected ${specification}, got ${cover?.specification} ${cover?.version}`);
  }
  const versions = [...new Set(withTables.flatMap((part) => part.cover?.version ?? []))];
  if (versions.length > 1) {
    throw new UsageError(`${path} holds ${versions.join(' and ')} of ${specification}; unpack it and name one`);
  }
  return {
    finder,
    cover: [...withTables, ...parts].find((part) => part.cover && !isForeign(part))?.cover,
    hasTrackedChanges: withTables.some((part) => part.hasTrackedChanges),
    skipped: [...skipped, ...foreign.map(({ label }) => label.slice(0, -` in ${path}`.length))],
  };
};
