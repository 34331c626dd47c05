import { isDeepStrictEqual } from 'node:util';
import { OutOfScopeError } from '../errors.js';
import { type Alternative, type Answer, isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';

/** A rule's call of `readsOtherwise`. */
interface Question {
  readonly reading: string;
  readonly version?: string;
}

interface Run {
  /** The questions that were answered with yes. */
  readonly inForce: readonly Question[];
  readonly answer: Answer;
  /** The other questions that the rules asked. */
  readonly declined: readonly Question[];
}

type Model = (release: Release) => Answer;

/** This reading marks a rule that the suite adds to the specification. It flags a vector, but its other answer fails. */
const flagOnlyReading = 'orthogonal-coscheduling';

const includes = (questions: readonly Question[], { reading, version }: Question): boolean =>
  questions.some((each) => each.reading === reading && each.version === version);

const isSubset = (part: readonly Question[], whole: readonly Question[]): boolean =>
  part.every((question) => includes(whole, question));

const runUnder = (release: Release, model: Model, inForce: readonly Question[]): Run => {
  const declined: Question[] = [];
  const readsOtherwise = (reading: string, version?: string): boolean => {
    const question = { reading, version };
    if (includes(inForce, question)) return true;
    if (!includes(declined, question)) declined.push(question);
    return false;
  };
  return { inForce, answer: model({ ...release, readsOtherwise }), declined };
};

/** Every combination that the rules can reach, smallest first. One reading may lead a rule to ask for another. */
const runsFrom = (first: Run, release: Release, model: Model): Run[] => {
  const runs = [first];
  for (const run of runs) {
    for (const question of run.declined) {
      const inForce = [...run.inForce, question];
      if (runs.some((each) => isSubset(inForce, each.inForce))) continue;
      try {
        runs.push(runUnder(release, model, inForce));
      } catch (error) {
        if (!(error instanceof OutOfScopeError)) throw error;
      }
    }
  }
  return runs;
};

/** An implementation names no rule, so all rejections are one answer. */
const sameAnswer = (left: Answer, right: Answer): boolean =>
  isRejected(left) ? isRejected(right) : !isRejected(right) && isDeepStrictEqual(left.output, right.output);

const sortedUnique = (names: readonly string[]): string[] => [...new Set(names)].sort();

const alternativeOf = ({ inForce, answer }: Run): Alternative => {
  const versions = sortedUnique(inForce.flatMap(({ version }) => version ?? []));
  return {
    readings: sortedUnique(inForce.map(({ reading }) => reading)),
    ...(versions.length > 0 && { versions }),
    ...(isRejected(answer) ? { rejected: true, rule: answer.rule } : { output: answer.output }),
  };
};

/**
 * The model's answer, with the flags and the answers of the other readings. An answer is listed once for each smallest
 * set of readings that gives it.
 */
export const withAlternatives = (release: Release, model: Model): Answer => {
  const first = runUnder(release, model, []);
  if (first.declined.length === 0) return first.answer;
  const runs = runsFrom(first, release, model);
  const isNew = (run: Run, index: number): boolean =>
    !runs.slice(0, index).some((each) => isSubset(each.inForce, run.inForce) && sameAnswer(each.answer, run.answer));
  const others = runs.filter(isNew).slice(1).map(alternativeOf);
  const flags = sortedUnique(others.flatMap(({ readings }) => readings));
  const alternatives = others.filter(({ readings }) => !readings.includes(flagOnlyReading));
  return { ...first.answer, ...(flags.length > 0 && { flags }), ...(alternatives.length > 0 && { alternatives }) };
};
