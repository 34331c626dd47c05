import { formatCitation } from '../reference/answer.js';
import type { Suite } from '../suites/suite.js';
import { type Case, citationOf, type FailedCase, isSpared, type Symptom } from './cases.js';
import { isNearby, type Nearby } from './nearby.js';
import { symptomAlone } from './output-explanations.js';
import { type Fault, joinPieces, mostStrays, type Piece } from './pieces.js';
import { applies, learnRules, needsExplaining, type Rule, symptomsOf } from './rules.js';
import { isInShare } from './samples.js';
import { settingOf } from './settings.js';
import { absorbShards } from './shards.js';

/** The fault behind a failure, and whether that fault's explanation gives this very answer. */
export type Attribution = (failed: FailedCase) => { readonly fault: Fault; readonly isExplained: boolean };

const mostRechecked = 100;

const leftoverRules = (suite: Suite, left: readonly FailedCase[]): Rule[] =>
  symptomsOf(left).flatMap((symptom): Rule[] => {
    const explanation = symptomAlone(symptom);
    const members = left.filter(explanation.fits);
    if (members.length > mostStrays || symptom.kind === 'error')
      return [{ conditions: [], explanation, members, isLeftover: true }];
    return members.map((failed) => ({
      conditions: Object.keys(suite.input).map((name) => ({ name, values: [settingOf(failed.input[name])] })),
      explanation,
      members: [failed],
      isLeftover: true,
    }));
  });

/** A refusal names no output. The likeliest is the one whose table rows the fewest right answers have used. */
const suspectOf = ({ members }: Piece, cases: readonly Case[]): string | undefined => {
  const { symptom } = members[0] as FailedCase;
  const outputs = new Set(members.flatMap(({ cited }) => Object.keys(cited?.sources ?? {})));
  if (symptom.lead.length > 0 || outputs.size === 0) return undefined;
  const spared = cases.filter((each) => isSpared(each, symptom));
  const candidates = [undefined, ...outputs];
  const uses = candidates.map((output) => {
    const rowOf = ({ cited }: Case): string | undefined => cited && formatCitation(citationOf(cited, output));
    const rows = new Set(members.map(rowOf));
    return spared.filter((each) => rows.has(rowOf(each))).length;
  });
  return candidates[uses.indexOf(Math.min(...uses))];
};

/** Outputs that stay wrong under the misreading, in failures that it explains, point to a mistake behind this one. */
const unexplainedOf = ({ explanation, members }: Piece): string[] => {
  if (!isNearby(explanation)) return [];
  const some = members.filter((_, at) => isInShare(at, mostRechecked / members.length)).filter(explanation.fits);
  const left = some.flatMap(explanation.leaves);
  return [...new Set(left)].filter((name) => left.indexOf(name) !== left.lastIndexOf(name));
};

const gives = ({ explanation }: Fault, rule: Rule, failed: FailedCase): boolean =>
  !rule.partOf && (rule.explanation.key === explanation.key || (!!explanation.hint && explanation.fits(failed)));

/** Learns the faults from a sample, and gives the means to attribute any failure of the suite to one. */
export const learnFaults = (
  suite: Suite,
  failures: readonly FailedCase[],
  passes: readonly Case[],
  nearby: Nearby | undefined,
): Attribution => {
  const learnt = learnRules(suite, failures, passes, nearby);
  const explained = new Set(learnt.flatMap(({ members }) => members));
  const left = failures.filter((failed) => needsExplaining(failed.symptom) && !explained.has(failed));
  const leftovers = leftoverRules(suite, left);
  const pieces = [...learnt, ...leftovers].flatMap((rule): Piece[] => {
    if (rule.partOf) return [];
    const rules = [rule, ...learnt.filter(({ partOf }) => partOf === rule)];
    return [{ ...rule, conditions: rule.isLeftover ? [] : rule.conditions, rules }];
  });
  const cases = [...failures, ...passes];
  const faults = absorbShards(suite, joinPieces(suite, pieces, cases), cases).map((piece) => ({
    ...piece,
    suspect: suspectOf(piece, cases),
    unexplained: unexplainedOf(piece),
  }));
  const list = [...learnt, ...leftovers].map((rule) => ({
    rule,
    fault: faults.find((piece) => piece.rules.includes(rule)) as Fault,
  }));
  const unexplained = new Map<Symptom, Fault>();

  return (failed) => {
    const { symptom } = failed;
    const entry = needsExplaining(symptom) ? list.find(({ rule }) => applies(rule, failed)) : undefined;
    if (entry) return { fault: entry.fault, isExplained: gives(entry.fault, entry.rule, failed) };
    if (!unexplained.has(symptom)) unexplained.set(symptom, { explanation: symptomAlone(symptom), conditions: [] });
    return { fault: unexplained.get(symptom) as Fault, isExplained: true };
  };
};
