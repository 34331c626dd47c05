// Most vectors of the NR releases are the same, and an exporter needs to be tried on each only once.
import { join } from 'node:path';
import { corpusFolder } from '../../../src/corpus/corpus.js';
import { readBytes, writeFileAtomically } from '../../../src/corpus/files.js';
import { assembleCorpus, describeSuiteFile } from '../../../src/corpus/generate.js';
import { loadRelease } from '../../../src/corpus/load-release.js';
import { readManifest } from '../../../src/corpus/manifest.js';
import { parseVectorFile } from '../../../src/corpus/vector-file.js';
import type { Vector } from '../../../src/corpus/vector.js';
import { distinctBy } from '../../../src/suites/domain.js';
import { findSuite } from '../../../src/suites/registry.js';

/** The NR release that is packed whole. */
export const wholeRelease = 'rel18';

const linesOf = (release: string, file: string): string[] =>
  readBytes(join(corpusFolder(release), file))
    .toString()
    .split(/(?<=\n)/);

/** What a grader has to tell apart: the rule or the outputs of each answer that passes, and its readings. */
const formOf = (vector: Vector): unknown[] => [
  vector.flags,
  [vector, ...(vector.alternatives ?? [])].map((each) => ('output' in each ? Object.keys(each.output) : each.rule)),
];

/**
 * Writes a corpus with every suite of `release`, and every vector that the whole release lacks or has with another cell.
 * Each suite also keeps its longest vector, one of each form, and about `sampleSize` that are evenly spaced.
 */
export const writeReducedCorpus = (folder: string, release: string, sampleSize: number): string => {
  const wholeFiles = readManifest(corpusFolder(wholeRelease)).suites.map(({ file }) => file);
  const suiteFiles = readManifest(corpusFolder(release)).suites.map((entry) => {
    const known = new Set(wholeFiles.includes(entry.file) ? linesOf(wholeRelease, entry.file) : []);
    const [header = '', ...lines] = linesOf(release, entry.file);
    const suite = findSuite(entry.name);
    const vectors = parseVectorFile(suite, header + lines.join(''), entry.file);
    const ofEachForm = new Set(distinctBy(vectors, formOf));
    const [step, longest] = [Math.ceil(lines.length / sampleSize), Math.max(...lines.map(({ length }) => length))];
    const isKept = lines.map(
      (line, at) =>
        !known.has(line) || line.length === longest || ofEachForm.has(vectors[at] as Vector) || at % step === 0,
    );
    const content = header + lines.filter((_, at) => isKept[at]).join('');
    const kept = vectors.filter((_, at) => isKept[at]);
    return { entry: { ...entry, ...describeSuiteFile(suite, kept, content) }, content };
  });
  for (const [file, content] of assembleCorpus(loadRelease(release), suiteFiles).files) {
    writeFileAtomically(join(folder, file), content);
  }
  return folder;
};
