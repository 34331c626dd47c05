import { formatCitation } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { type Case, citationOf, type FailedCase, isFreeOfSymptom, type Symptom } from './cases.js';
import { isMisreadInput, type MisreadInputSearch } from './misread-inputs.js';
import { symptomAlone } from './output-hypotheses.js';
import { type Mistake, joinPieces, mostSeparateFailures, type Piece } from './pieces.js';
import { applies, learnRules, needsExplaining, type MistakeRule, symptomsOf } from './rules.js';
import { isSampled } from './samples.js';
import { settingOf } from './settings.js';
import { mergeSmallPieces } from './small-pieces.js';

/** The mistake behind a failure, and whether its hypothesis predicts exactly this answer. */
export type Attribution = (failed: FailedCase) => { readonly mistake: Mistake; readonly isExplained: boolean };

const mostRechecked = 100;

const leftoverRules = (suite: Suite, left: readonly FailedCase[]): MistakeRule[] =>
  symptomsOf(left).flatMap((symptom): MistakeRule[] => {
    const hypothesis = symptomAlone(symptom);
    const members = left.filter(hypothesis.fits);
    if (members.length > mostSeparateFailures || symptom.kind === 'error')
      return [{ conditions: [], hypothesis, members, isLeftover: true }];
    return members.map((failed) => ({
      conditions: Object.keys(suite.input).map((name) => ({ name, values: [settingOf(failed.input[name])] })),
      hypothesis,
      members: [failed],
      isLeftover: true,
    }));
  });

/**
 * A rejection names no output. The likeliest cause is the output whose table rows the fewest right answers have used.
 */
const likeliestOutputOf = ({ members }: Piece, cases: readonly Case[]): string | undefined => {
  const { symptom } = members[0] as FailedCase;
  const outputs = new Set(members.flatMap(({ cited }) => Object.keys(cited?.sources ?? {})));
  if (symptom.firstWrong.length > 0 || outputs.size === 0) return undefined;
  const withoutSymptom = cases.filter((each) => isFreeOfSymptom(each, symptom));
  const candidates = [undefined, ...outputs];
  const uses = candidates.map((output) => {
    const rowOf = ({ cited }: Case): string | undefined => cited && formatCitation(citationOf(cited, output));
    const rows = new Set(members.map(rowOf));
    return withoutSymptom.filter((each) => rows.has(rowOf(each))).length;
  });
  return candidates[uses.indexOf(Math.min(...uses))];
};

/** Outputs that the misread input does not explain. They point to a second mistake. */
const unexplainedOf = ({ hypothesis, members }: Piece): string[] => {
  if (!isMisreadInput(hypothesis)) return [];
  const some = members.filter((_, at) => isSampled(at, mostRechecked / members.length)).filter(hypothesis.fits);
  const left = some.flatMap(hypothesis.unexplainedOutputs);
  return [...new Set(left)].filter((name) => left.indexOf(name) !== left.lastIndexOf(name));
};

const predicts = ({ hypothesis }: Mistake, rule: MistakeRule, failed: FailedCase): boolean =>
  !rule.partOf && (rule.hypothesis.key === hypothesis.key || (!!hypothesis.hint && hypothesis.fits(failed)));

/** Learns the mistakes from a sample, and returns a function that assigns any failure of the suite to one. */
export const learnMistakes = (
  suite: Suite,
  failures: readonly FailedCase[],
  passes: readonly Case[],
  misreadInputs: MisreadInputSearch | undefined,
): Attribution => {
  const learnt = learnRules(suite, failures, passes, misreadInputs);
  const explained = new Set(learnt.flatMap(({ members }) => members));
  const left = failures.filter((failed) => needsExplaining(failed.symptom) && !explained.has(failed));
  const leftovers = leftoverRules(suite, left);
  const pieces = [...learnt, ...leftovers].flatMap((rule): Piece[] => {
    if (rule.partOf) return [];
    const rules = [rule, ...learnt.filter(({ partOf }) => partOf === rule)];
    return [{ ...rule, conditions: rule.isLeftover ? [] : rule.conditions, rules }];
  });
  const cases = [...failures, ...passes];
  const mistakes = mergeSmallPieces(suite, joinPieces(suite, pieces, cases), cases).map((piece) => ({
    ...piece,
    likeliestOutput: likeliestOutputOf(piece, cases),
    unexplained: unexplainedOf(piece),
  }));
  const list = [...learnt, ...leftovers].map((rule) => ({
    rule,
    mistake: mistakes.find((piece) => piece.rules.includes(rule)) as Mistake,
  }));
  const unexplained = new Map<Symptom, Mistake>();

  return (failed) => {
    const { symptom } = failed;
    const entry = needsExplaining(symptom) ? list.find(({ rule }) => applies(rule, failed)) : undefined;
    if (entry) return { mistake: entry.mistake, isExplained: predicts(entry.mistake, entry.rule, failed) };
    if (!unexplained.has(symptom)) unexplained.set(symptom, { hypothesis: symptomAlone(symptom), conditions: [] });
    return { mistake: unexplained.get(symptom) as Mistake, isExplained: true };
  };
};
