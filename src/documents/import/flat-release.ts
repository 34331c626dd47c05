import { formatJson } from '../../corpus/files.js';
import { releaseFormatVersion } from '../../corpus/release-files.js';
import type { Release } from '../../reference/release.js';
import { entryOf, formatTableFile } from './table-files.js';

/** The files of a release folder that needs no parent, because it holds the inherited tables too. */
export const flatReleaseFiles = ({ kinds, tables, ...description }: Release): [string, string][] => {
  const files: [string, string][] = [
    ['release.json', formatJson({ formatVersion: releaseFormatVersion, ...description })],
  ];
  for (const kind of kinds()) {
    const entries = Object.fromEntries(tables(kind).map((table) => [table.number, entryOf(table)]));
    files.push([`${kind}/index.json`, formatJson({ tables: entries })]);
    for (const table of tables(kind)) files.push([`${kind}/${table.number}.csv`, formatTableFile(table)]);
  }
  return files;
};
