import { isDeepStrictEqual } from 'node:util';
import { OutOfScopeError } from '../errors.js';
import { type Alternative, type Answer, isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';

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

/** The suite's own question, not an open point of the text: it flags a vector, and its other answer does not pass. */
const flagsOnly = 'orthogonal-coscheduling';

const holds = (questions: readonly Question[], { reading, version }: Question): boolean =>
  questions.some((each) => each.reading === reading && each.version === version);

const isWithin = (part: readonly Question[], whole: readonly Question[]): boolean =>
  part.every((question) => holds(whole, question));

const runUnder = (release: Release, model: Model, inForce: readonly Question[]): Run => {
  const declined: Question[] = [];
  const readsOtherwise = (reading: string, version?: string): boolean => {
    const question = { reading, version };
    if (holds(inForce, question)) return true;
    if (!holds(declined, question)) declined.push(question);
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
      if (runs.some((each) => isWithin(inForce, each.inForce))) continue;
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

const sortedOnce = (names: readonly string[]): string[] => [...new Set(names)].sort();

const alternativeOf = ({ inForce, answer }: Run): Alternative => {
  const versions = sortedOnce(inForce.flatMap(({ version }) => version ?? []));
  return {
    readings: sortedOnce(inForce.map(({ reading }) => reading)),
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
    !runs.slice(0, index).some((each) => isWithin(each.inForce, run.inForce) && sameAnswer(each.answer, run.answer));
  const others = runs.filter(isNew).slice(1).map(alternativeOf);
  const flags = sortedOnce(others.flatMap(({ readings }) => readings));
  const alternatives = others.filter(({ readings }) => !readings.includes(flagsOnly));
  return { ...first.answer, ...(flags.length > 0 && { flags }), ...(alternatives.length > 0 && { alternatives }) };
};
