import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256Of } from '../../../src/corpus/generate.js';
import type { Vector } from '../../../src/corpus/vector.js';
import { ofGradePy, type Outcome } from './reports.js';

/** Runs grade.py while the pack holds these vectors too, so that its reading and grading are tried on every row. */
export const withVectorsAdded = (
  pack: string,
  { suite, file }: { suite: string; file: string },
  added: Iterable<Vector>,
): Outcome => {
  const [path, sumsPath] = [join(pack, `json/${suite}.json`), join(pack, 'SHA256SUMS')];
  const [text, sums] = [readFileSync(path, 'utf8'), readFileSync(sumsPath, 'utf8')];
  const widened = JSON.stringify({ vectors: [...(JSON.parse(text) as { vectors: Vector[] }).vectors, ...added] });
  writeFileSync(path, widened);
  writeFileSync(sumsPath, sums.replace(sha256Of(text), sha256Of(widened)));
  const outcome = ofGradePy(pack, 'check', ['--suite', suite, file]);
  writeFileSync(path, text);
  writeFileSync(sumsPath, sums);
  return outcome;
};
