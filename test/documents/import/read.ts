import { liveCorpus } from '../../../src/corpus/corpus.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { readDocument, requireTables } from '../../../src/documents/import/read-document.js';
import { scratch } from '../../support/cli.js';
import { docx, saved } from '../../support/word.js';

/** A release without tables, so that a document has to say everything itself. */
export const bareRelease = (switches = {}) => {
  const suites = ['pdsch-antenna-ports', 'pusch-antenna-ports'];
  return scratch({ 'release.json': JSON.stringify({ name: 'bare', normative: true, suites, switches }) });
};

/** A file as the tests look at it: tables by the end of their numbers, and rows, problems and vectors as lines. */
export const readFile = async (path: string) => {
  const reading = await readDocument(path, loadRelease(bareRelease()));
  requireTables(reading);
  const { release, problems } = reading;
  const all = release.kinds().flatMap((kind) => release.tables(kind));
  const tables = Object.fromEntries(all.map((table) => [table.number.split('-')[1], table]));
  const vectors = release
    .kinds()
    .flatMap(liveCorpus(release).vectors)
    .map((vector) => `${vector.id.split('/')[1]} ${'output' in vector ? vector.output.ports : vector.rule}`);
  return {
    release,
    tables,
    rows: (ending: string) => tables[ending].rows.map((row) => Object.values(row).join('|')),
    problems: problems.map(({ rule, table, message }) => `${rule} ${table}: ${message}`),
    vectors: vectors.filter((vector) => !vector.endsWith('no-table')),
    withoutTable: vectors.filter((vector) => vector.endsWith('no-table')),
  };
};

export const read = (...blocks: string[]) => readFile(saved(docx(...blocks)));
