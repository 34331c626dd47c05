import { liveCorpus } from '../../../src/corpus/corpus.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { readDocument, requireTables } from '../../../src/spec/import/read-document.js';
import { scratch } from '../../support/cli.js';
import { docx, saved } from '../../support/word.js';

/** A release without tables, so that a document has to say everything itself. */
export const bareRelease = scratch({
  'release.json': JSON.stringify({
    name: 'bare',
    normative: true,
    suites: ['pdsch-antenna-ports', 'pusch-antenna-ports'],
  }),
});

/** A file as the tests look at it: tables by the end of their numbers, and rows, problems and vectors as lines. */
export const readFile = async (path: string) => {
  const reading = await readDocument(path, loadRelease(bareRelease));
  requireTables(reading);
  const { release, problems } = reading;
  const all = release.kinds().flatMap((kind) => release.tables(kind));
  const tables = Object.fromEntries(all.map((table) => [table.number.split('-')[1], table]));
  const corpus = liveCorpus(release);
  return {
    release,
    tables,
    rows: (ending: string) => tables[ending].rows.map((row) => Object.values(row).join('|')),
    problems: problems.map(({ rule, table, message }) => `${rule} ${table}: ${message}`),
    vectors: release
      .kinds()
      .flatMap((suite) => corpus.vectors(suite))
      .map((vector) => `${vector.id.split('/')[1]} ${'output' in vector ? vector.output.ports : vector.rule}`),
  };
};

export const read = (...blocks: string[]) => readFile(saved(docx(...blocks)));
