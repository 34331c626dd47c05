import { join } from 'node:path';
import { writeFileAtomically } from '../../corpus/files.js';
import type { RunResult } from '../../harness/grading/result.js';
import { htmlReport } from './html/report.js';
import { jsonReport } from './json.js';
import { junitReport } from './junit.js';
import { markdownReport } from './markdown.js';
import { reportFiles } from './report-files.js';

const reports: Readonly<Record<string, (result: RunResult) => Iterable<string>>> = {
  [reportFiles.json]: jsonReport,
  [reportFiles.junit]: junitReport,
  [reportFiles.markdown]: markdownReport,
  [reportFiles.html]: htmlReport,
};

/** Joins small pieces, since each one written costs a system call. */
function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = '';
  for (const piece of pieces) {
    block += piece;
    if (block.length < 65_536) continue;
    yield block;
    block = '';
  }
  yield block;
}

/** Writes every report into the folder, each atomically, and returns their paths. */
export const writeReports = (result: RunResult, folder: string): string[] =>
  Object.entries(reports).map(([name, report]) => {
    const path = join(folder, name);
    writeFileAtomically(path, inBlocks(report(result)));
    return path;
  });
