import { basename } from 'node:path';
import { UsageError } from '../../errors.js';
import type { Block } from '../structure/block.js';
import { type Cover, coverBlocks, readCover } from '../structure/cover.js';
import { type Outline, outlineOf } from '../structure/outline.js';
import { groupBy } from '../../group-by.js';
import { once } from '../../memoized.js';
import { findAntennaPortTables } from '../tables/antenna-ports/find-tables.js';
import { type Specification, specifications } from '../tables/kind.js';
import { readWordBody, type WordBody } from '../word/word-blocks.js';
import { openWordFiles, type WordFile } from '../word/word-files.js';
import { releaseOfNumber, tablesOf } from './shipped.js';

/** One specification as a file has it, with tracked changes accepted. */
export interface SpecDocument extends Outline {
  readonly path: string;
  readonly specification: Specification;
  /** `V19.3.0`. For a change request, the version that it changes. Absent without a title page. */
  readonly version: string | undefined;
  readonly isChangeRequest: boolean;
  /** A change request, a draft without a title page, or a few clauses. What it lacks is left out, not removed. */
  readonly isExcerpt: boolean;
  readonly hasTrackedChanges: boolean;
  /** Documents in the archive that were not read. */
  readonly skipped: readonly string[];
  /** The same with tracked changes rejected. Reads the file again, if it has any. */
  readonly before: () => Promise<SpecDocument>;
}

interface Part extends WordBody {
  readonly file: WordFile;
  readonly cover: Cover | undefined;
  readonly outline: Outline;
  readonly specification: string | undefined;
}

const expected = 'TS 38.211, TS 38.212 or TS 38.214';

const coverOf = (blocks: readonly Block[]): Cover | undefined =>
  blocks.slice(0, coverBlocks).map(readCover).find(Boolean);
const isForeign = (cover: Cover | undefined): boolean =>
  !!cover && !specifications.some((each) => each === cover.specification);
const mayLackHeadings = (cover: Cover | undefined): boolean => !cover || cover.isChangeRequest;

/** Without a title page: by its tables, by its clauses, or by a number in its name or above its first heading. */
const guessSpecification = (outline: Outline, label: string): Specification | undefined => {
  if (findAntennaPortTables(outline).tables.length > 0) return 'TS 38.212';
  const opening = outline.clauses.get('')?.paragraphs.map(({ text }) => text) ?? [];
  const named = /38\.?21([124])/.exec([basename(label), ...opening].join(' '))?.[1];
  const scores = specifications.map((specification) => {
    const shipped = tablesOf(releaseOfNumber(Infinity), specification);
    const tables = shipped.filter(({ number }) =>
      outline.tables.some((table) => table.number === number && table.grids[0]),
    );
    const hasClause = shipped.some(({ clause }) => outline.clauses.has(clause.slice(specification.length + 1)));
    return 4 * tables.length + 2 * Number(hasClause) + Number(specification === `TS 38.21${named}`);
  });
  const best = Math.max(...scores);
  return best > 0 ? specifications[scores.indexOf(best)] : undefined;
};

const readPart = async (file: WordFile): Promise<Part> => {
  const { blocks, hasTrackedChanges } = await readWordBody(file, 'after', (read) => isForeign(coverOf(read)));
  const cover = coverOf(blocks);
  const outline = outlineOf(blocks, mayLackHeadings(cover));
  const specification = cover?.specification ?? guessSpecification(outline, file.label);
  return { file, blocks, hasTrackedChanges, cover, outline, specification };
};

/** A whole specification has more than half of the tables of Release 15. */
const isWhole = ({ tables }: Outline, specification: Specification): boolean => {
  const numbers = new Set(tables.map(({ number }) => number));
  const first = tablesOf(releaseOfNumber(0), specification);
  return first.filter(({ number }) => numbers.has(number)).length > first.length / 2;
};

const joinParts = (
  path: string,
  specification: Specification,
  parts: readonly Part[],
  skipped: readonly string[],
): SpecDocument => {
  const versions = [...new Set(parts.flatMap(({ cover }) => cover?.version ?? []))];
  if (versions.length > 1)
    throw new UsageError(`${path} holds ${versions.join(' and ')} of ${specification}; unpack it and name one`);
  const cover = parts.find((part) => part.cover)?.cover;
  const join = (bodies: readonly WordBody[]): Outline =>
    outlineOf(
      bodies.flatMap(({ blocks }) => blocks),
      mayLackHeadings(cover),
    );
  const outline = (parts.length === 1 && parts[0]?.outline) || join(parts);
  const files = parts.map(({ file }) => file);
  const readBefore = async (): Promise<SpecDocument> => ({
    ...document,
    ...join(await Promise.all(files.map((file) => readWordBody(file, 'before')))),
  });
  const document: SpecDocument = {
    ...outline,
    path,
    specification,
    version: cover?.version,
    isChangeRequest: cover?.isChangeRequest ?? false,
    isExcerpt: mayLackHeadings(cover) || !isWhole(outline, specification),
    hasTrackedChanges: parts.some((part) => part.hasTrackedChanges),
    skipped,
    before: once(() => (document.hasTrackedChanges ? readBefore() : Promise.resolve(document))),
  };
  return document;
};

/** The specifications in a .docx, or in a .zip. The parts of one specification are read as one document. */
export const openDocuments = async (path: string): Promise<SpecDocument[]> => {
  const { files, skipped } = await openWordFiles(path);
  const parts: Part[] = [];
  for (const file of files) parts.push(await readPart(file));
  const named = new Set(parts.flatMap(({ cover }) => cover?.specification ?? []));
  // A part with clauses and no title page goes with the one title page that there is.
  const owner = ({ cover, specification, outline }: Part): string =>
    (!cover && named.size === 1 && outline.clauses.size > 1 ? [...named][0] : specification) ?? '';
  const groups = groupBy(parts, owner);
  const foreign = parts.filter(({ cover }) => isForeign(cover));
  const others = [...skipped, ...foreign.map(({ file }) => file.label.slice(0, -` in ${path}`.length))];
  const documents = specifications.flatMap((specification) => {
    const own = groups.get(specification);
    return own ? [joinParts(path, specification, own, others)] : [];
  });
  if (documents.length > 0) return documents;
  const [other] = foreign;
  throw new UsageError(
    other
      ? `${other.file.label}: expected ${expected}, got ${other.cover?.specification} ${other.cover?.version}`
      : `${path} has no title page, table or clause of ${expected}`,
  );
};
