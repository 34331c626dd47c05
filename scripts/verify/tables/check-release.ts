import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '../../../src/errors.js';
import type { Release } from '../../../src/reference/release.js';
import { uses } from '../../../src/reference/switches.js';
import type { Table } from '../../../src/reference/table.js';
import { requireEqual } from '../antenna-ports/compare.js';
import { compareTable } from './compare.js';
import { type Document, readSpecification } from '../copies/document.js';
import type { Reading, TableKind } from '../../../src/spec/tables/kind.js';
import { tableKinds } from '../../../src/spec/tables/registry.js';

export interface Tally {
  readonly cells: number;
  readonly unread: readonly string[];
}

export const numbersIn = (kind: TableKind, document: Document): readonly string[] =>
  'numbers' in kind ? document.numbers.filter((number) => kind.numbers.test(number)) : kind.clauses;

export const readIn = (kind: TableKind, document: Document, number: string, release: Release): Reading =>
  'read' in kind ? kind.read(document.table(number)) : kind.readText(document.text, number, release);

const documents = new Map<string, Document>();

export const open = async (path: string): Promise<Document> => {
  const document = documents.get(path) ?? (await readSpecification(path));
  documents.set(path, document);
  return document;
};

/** The pinned version, as Word or Markdown if there is one, then any other PDF of the same release. */
export const copiesOf = (folder: string, release: Release, specification: string): [string, ...string[]] => {
  const stem = `${specification.replace(/\D/g, '')}-${release.specifications[specification]?.toLowerCase()}`;
  const paths = readdirSync(join(folder, 'specs')).map((name) => join(folder, 'specs', name));
  const startingWith = (start: string): string[] => paths.filter((path) => basename(path).startsWith(start));
  const isPdf = (path: string): boolean => path.endsWith('.pdf');
  const pinned = startingWith(stem).find((path) => !isPdf(path)) ?? startingWith(stem)[0];
  if (!pinned) throw new Error(`${join(folder, 'specs')} has no ${stem} for ${release.name}`);
  return [pinned, ...startingWith(stem.replace(/\..*/, '.')).filter((path) => isPdf(path) && path !== pinned)];
};

/** Reads one copy after another for as long as cells are lost. */
const checkTable = async (release: Release, table: Table, reader: TableKind, paths: string[]): Promise<Tally> => {
  const readings: Reading[] = [];
  let lost: string[] = [];
  for (const path of paths) {
    try {
      readings.push(readIn(reader, await open(path), table.number, release));
      lost = compareTable(table, readings);
    } catch (error) {
      const place = `${release.name} ${table.kind}/${table.number} against ${basename(path)}`;
      throw new Error(`${place}: ${messageOf(error)}`, { cause: error });
    }
    if (lost.length === 0) break;
  }
  return {
    cells: table.rows.length * table.columns.length - lost.length,
    unread: [...lost.map((cell) => `Table ${table.number} ${cell}`), ...readings.flatMap(({ unread }) => unread ?? [])],
  };
};

/** One tally for each table, inherited ones included. Throws at the first difference. */
export const checkRelease = async (folder: string, release: Release, kinds = tableKinds): Promise<Tally[]> => {
  const tallies: Tally[] = [];
  for (const reader of kinds) {
    if (reader.specification === 'TS 38.211' && uses(release, 'borrowedTs38211')) continue;
    const paths = copiesOf(folder, release, reader.specification);
    const tables = release.tables(reader.kind).filter(({ clause }) => clause.startsWith(reader.specification));
    const printed = numbersIn(reader, await open(paths[0]));
    requireEqual(`${release.name} ${reader.kind}`, printed.toSorted(), tables.map(({ number }) => number).sort());
    for (const table of tables) tallies.push(await checkTable(release, table, reader, paths));
  }
  return tallies;
};
