import { parse } from 'node:path';
import { releaseNames } from '../../corpus/load-release.js';
import { UsageError } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import { groupBy } from '../../group-by.js';
import { listedButAbsent } from '../tables/antenna-ports/clause-text.js';
import { type Layer, layOver } from './lay-over.js';
import type { SpecDocument } from './open-documents.js';
import { allTables, releaseNumberOf, releaseOfNumber } from './shipped.js';

/** A release with the tables of some documents laid over it. */
export interface DocumentRelease extends Layer {
  readonly base: Release;
  readonly documents: readonly SpecDocument[];
}

/** The files' stems, unless that is the name of a shipped release. */
const nameOf = (documents: readonly SpecDocument[]): string => {
  const paths = [...new Set(documents.map(({ path }) => path))].map((path) => parse(path));
  return paths.map(({ name, base }) => (releaseNames().includes(name) ? `${base}-imported` : name)).join('+');
};

const labelOf = ({ specification, version }: SpecDocument): string =>
  `${specification} ${version ?? 'of an unknown version'}`;

/** 3GPP numbers a specification 0, 1 or 2 until it is approved. */
const isApproved = ({ version, isChangeRequest, hasTrackedChanges }: SpecDocument): boolean =>
  releaseNumberOf(version) > 2 && !isChangeRequest && !hasTrackedChanges;

const notesOn = (
  { version, isChangeRequest, isExcerpt, hasTrackedChanges, skipped }: SpecDocument,
  base: Release,
): (string | false)[] => [
  !version && 'The document has no title page, so its version is unknown.',
  isChangeRequest && `The document is a change request to ${version}.`,
  isExcerpt && `The document is an excerpt. The tables and rows that it does not quote are those of ${base.name}.`,
  hasTrackedChanges && 'Tracked changes were read as accepted.',
  skipped.length > 0 && `Other documents in the archive were not read: ${skipped.join(', ')}.`,
];

/** TS 38.214 refers to the tables of TS 38.212, and an excerpt changes the whole document. */
const inOverlayOrder = (documents: readonly SpecDocument[]): SpecDocument[] => {
  const whole = groupBy(
    documents.filter(({ isExcerpt }) => !isExcerpt),
    ({ specification }) => specification,
  );
  for (const [specification, [first, second]] of whole) {
    if (first && second) throw new UsageError(`${first.path} and ${second.path} are both ${specification}; name one`);
  }
  return documents.toSorted(
    (one, other) =>
      one.specification.localeCompare(other.specification) || Number(one.isExcerpt) - Number(other.isExcerpt),
  );
};

/** The shipped release of the documents' number. If they differ it is the oldest, whose features they all have. */
export const releaseFor = (documents: readonly SpecDocument[]): Release =>
  releaseOfNumber(Math.min(...documents.map(({ version }) => releaseNumberOf(version) || Infinity)));

export const documentRelease = async (
  given: readonly SpecDocument[],
  base = releaseFor(given),
): Promise<DocumentRelease> => {
  const documents = inOverlayOrder(given);
  const layers: Layer[] = [];
  for (const document of documents) layers.push(await layOver(document, layers.at(-1)?.release ?? base));
  const laid = layers.at(-1)?.release ?? base;
  const problems = layers.flatMap((layer) => layer.problems);
  const quoted = layers.flatMap((layer) => layer.quoted).filter(({ table }) => laid.tables(table.kind).includes(table));

  const absent = documents.flatMap((document) =>
    document.specification === 'TS 38.212' ? listedButAbsent(document, allTables(laid)) : [],
  );
  const incompleteTables = absent.length > 0 || layers.some((layer) => layer.mayLackTables);
  const withProblems = [...new Set(problems.map(({ table }) => table))];
  const notices = layers.flatMap((layer) => layer.notices);
  const notes = [
    ...documents.flatMap((document) => notesOn(document, base)),
    ...notices,
    absent.length > 0 && `The text lists tables that the document does not have: ${absent.join(', ')}.`,
    withProblems.length > 0 && `These tables could not be read in full: ${withProblems.join(', ')}.`,
    ...quoted.flatMap(({ table }) => table.notes?.map((note) => `Table ${table.number}: ${note}`) ?? []),
    incompleteTables && 'Tables may be missing, so a configuration without one gets no vector.',
  ];
  const versions = documents
    .toReversed()
    .map(({ specification, version }) => [specification, version ?? 'unknown'] as const);
  const release: Release = {
    ...laid,
    name: nameOf(documents),
    title: `The tables of ${documents.map(labelOf).join(' and ')}, with the rules of ${base.name}`,
    normative: base.normative && documents.every(isApproved),
    specifications: { ...base.specifications, ...Object.fromEntries(versions) },
    notes: [...new Set(notes.filter((note) => note !== false))],
    switches: { ...base.switches, ...(incompleteTables && { incompleteTables }) },
  };
  return { release, base, documents, quoted, problems, notices };
};
