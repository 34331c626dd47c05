// The two verdicts of a run and its coverage, in the words that every format uses.
import { isFullyAnswered } from '../../harness/grading/coverage.js';
import type { Counts, RunResult, CoverageCounts } from '../../harness/grading/result.js';
import { crashesRepeatedly } from '../../harness/grading/verdict.js';
import { counted, formatCount } from '../../text.js';
import { byValidity, countsText } from './counts.js';

export const requiredVerdicts = ['conforms', 'partial', 'fails', 'incomplete', 'inconclusive', 'not-tested'] as const;
export const invalidInputVerdicts = ['passes', 'partial', 'fails', 'not-tested'] as const;

export interface Verdicts {
  /** On what the specification requires: the valid vectors. */
  readonly required: (typeof requiredVerdicts)[number];
  /** On the handling of invalid inputs, which the specification leaves open. It does not affect conformance. */
  readonly invalidInputs: (typeof invalidInputVerdicts)[number];
}

type Verdict = Verdicts[keyof Verdicts];
export type Tone = 'good' | 'bad' | 'warn' | 'idle';

const tones: Readonly<Record<Verdict, Tone>> = {
  conforms: 'good',
  passes: 'good',
  partial: 'warn',
  inconclusive: 'warn',
  fails: 'bad',
  incomplete: 'bad',
  'not-tested': 'idle',
};

const hasFailures = ({ failed, errors }: Counts): boolean => failed + errors > 0;

const requiredVerdict = (result: RunResult): Verdicts['required'] => {
  const { verdict, staleEntries, shortfall, stopped, coverage, tables } = result;
  if (verdict === 'inconclusive') return verdict;
  const { valid } = byValidity(tables);
  if (hasFailures(valid) || staleEntries.length > 0 || shortfall || crashesRepeatedly(result)) return 'fails';
  if (stopped) return 'incomplete';
  if (coverage.valid.selected === 0) return 'not-tested';
  // An error on an invalid input leaves it unanswered, but only the verdict on invalid inputs reports that.
  const { errors, failed, passed, known } = byValidity(tables).invalid;
  const isInvalidTried = errors + failed + passed + known === coverage.invalid.selected;
  return isFullyAnswered(coverage.valid) && isInvalidTried ? 'conforms' : 'partial';
};

const invalidInputVerdict = ({ coverage, stopped, tables }: RunResult): Verdicts['invalidInputs'] => {
  const { invalid } = byValidity(tables);
  if (hasFailures(invalid)) return 'fails';
  if (invalid.passed + invalid.known === 0) return 'not-tested';
  return isFullyAnswered(coverage.invalid) && !stopped ? 'passes' : 'partial';
};

export const verdictsOf = (result: RunResult): Verdicts => ({
  required: requiredVerdict(result),
  invalidInputs: invalidInputVerdict(result),
});

/** Rounded so that 100% means all and 0% means none. */
const percentAnswered = ({ answered, selected }: CoverageCounts): string => {
  const tenths = selected === 0 ? 0 : Math.floor((1000 * answered) / selected);
  return tenths === 0 && answered > 0 ? 'under 0.1%' : `${tenths / 10}%`;
};

export const coverageText = ({ coverage }: RunResult): string => {
  const { selected, answered, answeredInFull, outputsNotCompared } = coverage;
  const lacking = Object.entries(outputsNotCompared).map(([suite, names]) => `${names.join(', ')} of ${suite}`);
  return (
    `${formatCount(answered)} of ${counted(selected, 'selected vector')} answered (${percentAnswered(coverage)})` +
    (answeredInFull < answered ? `, ${formatCount(answered - answeredInFull)} of them in part` : '') +
    (lacking.length > 0 ? `; not compared: ${lacking.join('; ')}` : '')
  );
};

export interface VerdictLine {
  /** `CONFORMS` */
  readonly word: string;
  readonly tone: Tone;
  readonly subject: string;
  /** The counts behind it. */
  readonly text: string;
}

const wordOf = (verdict: Verdict): string => verdict.toUpperCase().replace('-', ' ');

const lineOf = (
  verdict: Verdict,
  subject: string,
  noun: string,
  counts: Counts,
  coverage: CoverageCounts,
): VerdictLine => {
  const ungraded = coverage.selected - counts.total;
  const parts = [
    counts.total > 0 ? countsText(counts, noun) : `No ${noun} was ${ungraded > 0 ? 'graded' : 'selected'}`,
    ungraded > 0 && `${formatCount(ungraded)} left out`,
    counts.total > 0 && coverage.answered < coverage.selected && `${percentAnswered(coverage)} answered`,
    coverage.answeredInFull < coverage.answered &&
      `${formatCount(coverage.answered - coverage.answeredInFull)} lack some outputs`,
  ];
  return { word: wordOf(verdict), tone: tones[verdict], subject, text: parts.filter(Boolean).join('; ') };
};

/** What the specification requires comes first. */
export const verdictLines = (result: RunResult): [VerdictLine, VerdictLine] => {
  const { required, invalidInputs } = verdictsOf(result);
  const { valid, invalid } = byValidity(result.tables);
  const { coverage, staleEntries } = result;
  const first = lineOf(required, 'Required by the specification', 'valid vector', valid, coverage.valid);
  // Otherwise the line would say FAILS beside counts in which every vector passed.
  const otherCauses = [
    staleEntries.length > 0 && counted(staleEntries.length, 'stale known failure'),
    crashesRepeatedly(result) && counted(result.unrepeatedCrashes ?? 0, 'crash', 'crashes'),
  ].filter((cause) => cause && !hasFailures(valid));
  return [
    { ...first, text: [first.text, ...otherCauses].join('; ') },
    lineOf(invalidInputs, 'Left open by the specification', 'invalid vector', invalid, coverage.invalid),
  ];
};

/** For a title, which has room for one verdict and must not hide a failure of the other. */
export const leadingVerdict = (result: RunResult): Pick<VerdictLine, 'word' | 'tone'> => {
  const [required, open] = verdictLines(result);
  if (required.tone === 'idle' && open.tone !== 'idle')
    return { word: `${open.word} on invalid inputs`, tone: open.tone };
  if (open.tone !== 'bad' || required.word === open.word) return required;
  return { word: `${required.word}, but FAILS on invalid inputs`, tone: required.tone === 'bad' ? 'bad' : 'warn' };
};
