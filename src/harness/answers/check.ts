import { addedVectorTest, isAddedSuite } from '../../corpus/added-vectors.js';
import { type Corpus, openCorpus } from '../../corpus/corpus.js';
import type { Vector } from '../../corpus/vector.js';
import { UsageError } from '../../errors.js';
import { isRejected } from '../../reference/answer.js';
import { fieldWithRole } from '../../suites/field.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { isObject } from '../../suites/values.js';
import { distinctFiles, nameOf, namesOf, readAnswerFile } from './answer-file.js';
import { gridAnswer } from './grid/grid-answer.js';
import { isLeftBlank, replyOfRow, replyOfUnanswered } from './row-reply.js';
import { createMatcher } from './row-vector.js';
import type { Row } from './row.js';
import { createAnswerHashes } from '../grading/answer-hashes.js';
import { createGrader } from '../grading/grader.js';
import { createNewVectorCounts } from '../grading/new-vectors.js';
import type { Declaration, GradingOptions, RecordExtra } from '../grading/options.js';
import { type AdapterHello, readHello } from '../protocol/messages.js';
import type { Implementation, Reply, RunResult } from '../grading/result.js';
import { chooseFields } from '../selection/selection.js';
import { type SuppliedVectors, withVectors } from '../selection/supplied-vectors.js';
import { counted } from '../../text.js';

export interface CheckOptions extends GradingOptions {
  /** A release's name, the path of a corpus directory, or an open corpus. */
  readonly release: string | Corpus;
  /** The answers, as CSV, JSON Lines, a JSON array or a workbook. `-` is standard input. Several are graded as one. */
  readonly file: string | readonly string[];
  /** Fail each selected vector that has no row: in `suites`, or else in the suites that the file answers. */
  readonly complete?: boolean;
  /** In place of the release's frozen vectors. */
  readonly supplied?: SuppliedVectors;
}

/** Each row of a JSON file may bring keys of its own. */
const mostNotices = 50;

/** What the files have answered of one suite so far. */
interface SuiteProgress {
  readonly compared: readonly string[];
  /** The ids of the corpus vectors that have had no row. */
  readonly unanswered: Set<string>;
  /** The hello above its latest row. It also applies to the vectors with no row. */
  declaration?: Declaration;
}

const startProgress = (corpus: Corpus, suite: Suite, fields: readonly string[] = []): SuiteProgress => ({
  compared: chooseFields(suite, fields),
  unanswered: new Set(corpus.vectors(suite.name).map(({ id }) => id)),
});

const countNotices = (
  counts: Readonly<Record<'blank' | 'outside' | 'bits' | 'otherSuite' | 'noRow', number>>,
): string[] =>
  (
    [
      [counts.blank, 'row', 'left blank, and failed as missing. Fill in an output, rejected or unsupported.'],
      [counts.outside, 'row', 'with an input outside the corpus, graded against the reference model.'],
      [counts.bits, 'row', 'with a DCI field such as 101, read as decimal and so reserved. Write bits as 0b101.'],
      [counts.otherSuite, 'row', 'of other suites, not graded.'],
      [counts.noRow, 'vector', 'with no row; --complete makes that a failure.'],
    ] as const
  ).flatMap(([count, noun, text]) => (count > 0 ? [`${counted(count, noun)} ${text}`] : []));

/** A spreadsheet turns the bits `0101` into 101, a reserved value. A rejection would then pass by mistake. */
const mayBeBits = (suite: Suite, vector: Vector): boolean =>
  isRejected(vector) && /^1[01]{2,}$/.test(String(vector.input[fieldWithRole(suite.input, 'codepoint') ?? '']));

/** Whether the rows answer the requests of corpus 1.1.0: some vector has a row, and none that was added since. */
const answersEarlierRequests = (corpus: Corpus, suite: string, unanswered: ReadonlySet<string>): boolean => {
  const answered = corpus.vectors(suite).filter(({ id }) => !unanswered.has(id));
  return answered.length > 0 && !isAddedSuite(suite) && !answered.some(addedVectorTest(corpus.manifest));
};

/** An invalid hello is ignored, unless it has `fields` or `inputs`, which affect the grading. */
const readFileHello = (given: unknown, place: string): AdapterHello | undefined => {
  const message = readHello(given);
  if (message.kind === 'hello') return message.hello;
  if (message.kind !== 'bad-hello' || !isObject(given) || !(given.fields || given.inputs)) return undefined;
  throw new UsageError(`${place}: the hello cannot be read: ${message.problem}`);
};

/** The implementation that every file's hello names, or else the files. */
const implementationOf = (files: readonly string[], hellos: readonly AdapterHello[]): Implementation => {
  const [first] = hellos;
  const isOne = hellos.every(({ name, version }) => name === first?.name && version === first.version);
  if (first && isOne && hellos.length >= files.length) {
    return { name: first.name, ...(first.version !== undefined && { version: first.version }) };
  }
  return { name: namesOf(files) };
};

/** Grades a file of answers as it reads it. Throws a UsageError that names the line if a row cannot be read. */
export const checkAnswers = async (options: CheckOptions): Promise<RunResult> => {
  const { release, supplied } = options;
  const frozen = typeof release === 'string' ? openCorpus(release) : release;
  const corpus = supplied ? withVectors(frozen, supplied) : frozen;
  const grader = createGrader(corpus, options);
  const suites = grader.suites.map((suite) => findSuite(suite));
  const areNamed = !!options.suites?.length;
  const matcher = createMatcher(corpus, suites, areNamed);
  const files = distinctFiles([options.file].flat());
  const progress = new Map<Suite, SuiteProgress>();
  const counts = { rows: 0, blank: 0, outside: 0, bits: 0, otherSuite: 0, noRow: 0 };
  const notices = new Set<string>();
  const hashes = createAnswerHashes();

  let declaration: Declaration = {};

  const onNotice = (notice: string): void => void (notices.size < mostNotices && notices.add(notice));

  const progressOf = (suite: Suite): SuiteProgress => {
    if (!progress.has(suite)) progress.set(suite, startProgress(corpus, suite, options.fields));
    return progress.get(suite) as SuiteProgress;
  };

  const record = (vector: Vector, reply: Reply | null, extra: RecordExtra): void => {
    if (!reply && grader.canAsk(vector)) counts.blank++;
    grader.record(vector, reply, extra);
  };

  // Blank cells stand for empty lists only on a sheet that has been filled in. Until that shows, such rows wait.
  let sheet = { name: '', isFilledIn: false, waiting: [] as [Vector, Reply, RecordExtra][] };
  const gradeWaitingRows = (): void => {
    for (const [vector, reply, extra] of sheet.waiting.splice(0))
      record(vector, sheet.isFilledIn ? reply : null, extra);
  };
  const isOnBlankSheet = (row: Row, suite: Suite): boolean => {
    const name = row.location.slice(0, row.location.lastIndexOf(':'));
    if (name !== sheet.name) {
      gradeWaitingRows();
      sheet = { name, isFilledIn: false, waiting: [] };
    }
    if ((sheet.isFilledIn ||= !isLeftBlank(row, suite))) gradeWaitingRows();
    return !sheet.isFilledIn;
  };

  const onRow = (row: Row, file: string): void => {
    counts.rows++;
    const suite = matcher.suiteOf(row, file);
    if (!suite) return void counts.otherSuite++;
    const seen = progressOf(suite);
    seen.declaration = declaration;
    const vector = matcher.vectorOf(row, suite);
    const isUncertain = isOnBlankSheet(row, suite);
    if (!grader.selects(vector)) {
      // Under `--only invalid` a valid row is not graded, but shows that the implementation does not always abort.
      if (options.abortIsRejection) grader.aborts.add(vector, replyOfRow(row, suite, vector, []));
      return;
    }
    hashes.addGrid(file, row.meta('grid'));
    const { compared } = seen;
    const given = replyOfRow(row, suite, vector, compared);
    const onGrid = gridAnswer({
      row,
      suite,
      vector,
      given,
      compared,
      computed: () => grader.fieldsOf(suite.name),
      file,
    });
    const reply = onGrid?.reply ?? given ?? replyOfUnanswered(row, suite);
    if (onGrid?.notice) onNotice(onGrid.notice);
    if (!seen.unanswered.delete(vector.id) && !matcher.isFrozen(vector)) {
      counts.outside++;
      if (mayBeBits(suite, vector)) counts.bits++;
    }
    const extra = { location: row.location, fields: onGrid?.fields, grid: onGrid?.grid };
    if (reply && isUncertain) sheet.waiting.push([vector, reply, extra]);
    else record(vector, reply, extra);
  };

  const hellos: AdapterHello[] = [];
  const onHello = (given: unknown, place: string): void => {
    const hello = readFileHello(given, place);
    if (hello && hellos.length <= files.length) hellos.push(hello);
    declaration = { fields: hello?.fields, inputs: hello?.inputs };
    grader.declare(declaration);
  };

  for (const file of files) {
    const before = counts.rows;
    declaration = {};
    grader.declare(declaration);
    await readAnswerFile(
      file,
      { suites, onRow: (row) => onRow(row, file), onHello, onNotice },
      hashes.open(nameOf(file)),
    );
    gradeWaitingRows();
    if (counts.rows === before) throw new UsageError(`${nameOf(file)} holds no answers`);
  }
  if (counts.rows === counts.otherSuite) {
    throw new UsageError(
      `${namesOf(files)} ${files.length > 1 ? 'hold' : 'holds'} no answers to ${grader.suites.join(' or ')}`,
    );
  }

  const [isAdded, notRequired] = [addedVectorTest(corpus.manifest), createNewVectorCounts()];
  const absent = areNamed ? [] : suites.filter((suite) => !progress.has(suite));
  for (const suite of suites.filter((each) => !absent.includes(each))) {
    const { unanswered, declaration: ofSuite = declaration } = progressOf(suite);
    grader.declare(ofSuite);
    const noRow = corpus.vectors(suite.name).filter((vector) => unanswered.has(vector.id) && grader.selects(vector));
    const isExempt =
      options.complete &&
      noRow.length > 0 &&
      noRow.every(isAdded) &&
      answersEarlierRequests(corpus, suite.name, unanswered);
    for (const vector of noRow) {
      if ((options.complete && !isExempt) || !grader.canAsk(vector)) grader.record(vector, null);
      else {
        if (isExempt) notRequired.add(suite.name);
        else counts.noRow++;
        grader.leaveOut(vector);
      }
    }
  }
  const untested = notRequired.text();
  if (untested)
    notices.add(
      `New and untested: ${untested}. The file has no row for any of them, so --complete does not require them.`,
    );
  for (const { name } of absent) grader.leaveOutSuite(name);
  if (options.complete && absent.length > 0) {
    notices.add(
      `The file has no row for ${counted(absent.length, 'other suite')}; --suite makes --complete require one.`,
    );
  }
  return grader.finish({
    implementation: implementationOf(files, hellos),
    answers: await hashes.finish(),
    notices: [...notices, ...countNotices(counts)],
    narrowedBy: supplied && [supplied.asTyped],
  });
};
