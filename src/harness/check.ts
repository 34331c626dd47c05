import { basename } from 'node:path';
import { type Corpus, openCorpus } from '../corpus/corpus.js';
import { UsageError } from '../errors.js';
import { findSuite } from '../suites/registry.js';
import type { Suite } from '../suites/suite.js';
import { distinctFiles, nameOf, readAnswerFile } from './answers/answer-file.js';
import { gridAnswer } from './answers/grid/grid-answer.js';
import { markedReply, outputReply } from './answers/row-reply.js';
import { createMatcher } from './answers/row-vector.js';
import type { Row } from './answers/row.js';
import { createGrader } from './grader.js';
import type { GradingOptions } from './grading.js';
import type { RunResult } from './result.js';
import { chooseFields } from './selection.js';
import { countOf } from './wording.js';

export interface CheckOptions extends GradingOptions {
  /** A release's name, the path of a corpus directory, or an open corpus. */
  readonly release: string | Corpus;
  /** The answers, as CSV, JSON Lines, a JSON array or a workbook. `-` is standard input. Several are graded as one. */
  readonly file: string | readonly string[];
  /** Fail each selected vector that has no row: in `suites`, or else in the suites that the file answers. */
  readonly complete?: boolean;
}

/** Each row of a JSON file may bring keys of its own. */
const mostNotices = 50;

/** What the file has held of one suite. */
interface Progress {
  readonly compared: readonly string[];
  /** The ids of the corpus vectors that have had no row. */
  readonly unanswered: Set<string>;
}

const startProgress = (corpus: Corpus, suite: Suite, fields: readonly string[] = []): Progress => ({
  compared: chooseFields(suite, fields),
  unanswered: new Set(corpus.vectors(suite.name).map(({ id }) => id)),
});

const countNotices = (counts: Readonly<Record<'blank' | 'outside' | 'otherSuite' | 'noRow', number>>): string[] =>
  (
    [
      [counts.blank, 'row', 'left blank, and failed as missing. Fill in an output, rejected or unsupported.'],
      [counts.outside, 'row', 'with an input outside the corpus, graded against the reference model.'],
      [counts.otherSuite, 'row', 'of other suites, not graded.'],
      [counts.noRow, 'vector', 'with no row, not graded; --complete makes that a failure.'],
    ] as const
  ).flatMap(([count, noun, text]) => (count > 0 ? [`${countOf(count, noun)} ${text}`] : []));

/** Grades a file of answers as it reads it. Throws a UsageError that names the line if a row cannot be read. */
export const checkAnswers = async (options: CheckOptions): Promise<RunResult> => {
  const corpus = typeof options.release === 'string' ? openCorpus(options.release) : options.release;
  const grader = createGrader(corpus, options);
  const suites = grader.suites.map((suite) => findSuite(suite));
  const areNamed = !!options.suites?.length;
  const matcher = createMatcher(corpus, suites, areNamed);
  const files = distinctFiles([options.file].flat());
  const progress = new Map<Suite, Progress>();
  const counts = { rows: 0, blank: 0, outside: 0, otherSuite: 0, noRow: 0 };
  const notices = new Set<string>();

  const onNotice = (notice: string): void => void (notices.size < mostNotices && notices.add(notice));

  const progressOf = (suite: Suite): Progress => {
    if (!progress.has(suite)) progress.set(suite, startProgress(corpus, suite, options.fields));
    return progress.get(suite) as Progress;
  };

  const onRow = (row: Row, file: string): void => {
    counts.rows++;
    const suite = matcher.suiteOf(row);
    if (!suite) return void counts.otherSuite++;
    const seen = progressOf(suite);
    const vector = matcher.vectorOf(row, suite);
    if (!grader.selects(vector)) return;
    const { compared } = seen;
    const marked = markedReply(row);
    const onGrid = marked ? undefined : gridAnswer({ row, suite, vector, compared, file });
    const reply = marked ?? onGrid?.reply ?? outputReply(row, suite, vector, compared);
    if (onGrid?.notice) onNotice(onGrid.notice);
    if (!seen.unanswered.delete(vector.id) && !matcher.isFrozen(vector)) counts.outside++;
    if (!reply) counts.blank++;
    grader.record(vector, reply, { location: row.location, fields: onGrid?.fields });
  };

  for (const file of files) {
    const before = counts.rows;
    await readAnswerFile(file, { suites, onRow: (row) => onRow(row, file), onHello: () => undefined, onNotice });
    if (counts.rows === before) throw new UsageError(`${nameOf(file)} holds no answers`);
  }
  const names = files.map((file) => basename(nameOf(file)));
  const name = names.length > 3 ? `${names[0]} and ${names.length - 1} other files` : names.join(', ');
  if (counts.rows === counts.otherSuite) {
    throw new UsageError(`${name} ${files.length > 1 ? 'hold' : 'holds'} no answers to ${grader.suites.join(' or ')}`);
  }

  const absent = areNamed ? [] : suites.filter((suite) => !progress.has(suite));
  for (const suite of suites.filter((each) => !absent.includes(each))) {
    const { unanswered } = progressOf(suite);
    for (const vector of corpus.vectors(suite.name)) {
      if (!unanswered.has(vector.id) || !grader.selects(vector)) continue;
      if (options.complete) grader.record(vector, null);
      else counts.noRow++;
    }
  }
  if (options.complete && absent.length > 0) {
    notices.add(
      `The file has no row for ${countOf(absent.length, 'other suite')}; --suite makes --complete require one.`,
    );
  }
  return grader.finish({
    implementation: { name },
    notices: [...notices, ...countNotices(counts)],
  });
};
