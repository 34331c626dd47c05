import type { Suite } from '../suites/suite.js';
import type { Case, FailedCase, Symptom } from './cases.js';
import type { Nearby } from './nearby.js';
import { symptomAlone } from './output-explanations.js';
import { type Fault, joinPieces, mostStrays, type Piece } from './pieces.js';
import { applies, learnRules, needsExplaining, type Rule, symptomsOf } from './rules.js';
import { settingOf } from './settings.js';

/** The fault behind a failure, and whether that fault's explanation gives this very answer. */
export type Attribution = (failed: FailedCase) => { readonly fault: Fault; readonly isExplained: boolean };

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
  const faults = joinPieces(suite, pieces, [...failures, ...passes]);
  const list = [...learnt, ...leftovers].map((rule) => ({
    rule,
    fault: faults.find((piece) => piece.rules.includes(rule)) as Fault,
  }));
  const unexplained = new Map<Symptom, Fault>();

  return (failed) => {
    const { symptom } = failed;
    const entry = needsExplaining(symptom) ? list.find(({ rule }) => applies(rule, failed)) : undefined;
    if (entry) return { fault: entry.fault, isExplained: !entry.rule.partOf };
    if (!unexplained.has(symptom)) unexplained.set(symptom, { explanation: symptomAlone(symptom), conditions: [] });
    return { fault: unexplained.get(symptom) as Fault, isExplained: true };
  };
};
