import { liveCorpus } from '../../../src/corpus/corpus.js';
import { readDocument } from '../../../src/spec/import/read-document.js';
import { docx, saved } from '../../support/word.js';

/** A file as the tests look at it: tables by the end of their numbers, and rows, problems and vectors as lines. */
export const readFile = async (path: string) => {
  const { release, problems } = await readDocument(path);
  const all = release.kinds().flatMap((kind) => release.tables(kind));
  const tables = Object.fromEntries(all.map((table) => [table.number.split('-')[1], table]));
  const corpus = liveCorpus(release);
  return {
    release,
    tables,
    rows: (ending: string) => tables[ending].rows.map((row) => Object.values(row).join('|')),
    problems: problems.map(({ rule, table, message }) => `${rule} ${table}: ${message}`),
    vectors: release.suites
      .flatMap((suite) => corpus.vectors(suite))
      .map((vector) => `${vector.id.split('/')[1]} ${'output' in vector ? vector.output.ports : vector.rule}`),
  };
};

export const read = (...blocks: string[]) => readFile(saved(docx(...blocks)));
