import type { FailureKind } from '../harness/grading/result.js';
import { formatCitation } from '../reference/answer.js';
import { formatRanges } from '../number-ranges.js';
import { isIntegerList } from '../suites/roles.js';
import { counted, formatCount } from '../text.js';
import type { Condition, Finding, FindingGroup, Setting } from './finding.js';

export const kindNouns: Readonly<Record<FailureKind, string>> = {
  'wrong-output': 'wrong output',
  'rejected-valid': 'rejected valid input',
  'accepted-invalid': 'accepted invalid input',
  missing: 'missing answer',
  error: 'error',
};

const settingsText = (values: readonly Setting[]): string =>
  isIntegerList(values) ? formatRanges(values) : values.map((each) => each ?? 'absent').join(', ');

const conditionText = (condition: Condition): string => {
  if ('values' in condition) return `${condition.name} = ${settingsText(condition.values)}`;
  if ('except' in condition) return `${condition.name} != ${settingsText(condition.except)}`;
  return `${condition.name} = ${condition.minimum} to ${condition.maximum}`;
};

const conditionsText = (conditions: readonly Condition[]): string => conditions.map(conditionText).join(' and ');

/** Empty for `accepted-invalid`, whose name already says so. */
const validityText = ({ kind, invalid }: Finding): string =>
  invalid === 0 || kind === 'accepted-invalid' ? '' : ' on invalid input';

export const findingTitle = (finding: Finding): string => {
  const { count, kind, suite, fields, cause } = finding;
  const detail = cause ?? fields.join(', ');
  return `${counted(count, kindNouns[kind])}${validityText(finding)} in ${suite}${detail ? `: ${detail}` : ''}`;
};

/** `where …`, or nothing. */
export const findingScope = ({
  shared,
  passing,
  unaffected,
}: Pick<Finding, 'shared' | 'passing' | 'unaffected'>): string => {
  if (shared.length === 0) return '';
  const scope = `where ${conditionsText(shared)}`;
  if (passing) return `${scope} (also true of ${counted(passing, 'right answer')})`;
  return unaffected ? `${scope}, whenever the mistake below changes the answer` : scope;
};

export const hintTexts = ({ hints, count: total }: Finding): string[] =>
  hints.map(({ message, count, of }) => {
    if (count === total) return message;
    return `${message} (${formatCount(count)} of ${of < total ? 'the first ' : ''}${formatCount(of)})`;
  });

export const groupCountText = ({ count, compared }: FindingGroup): string =>
  compared ? `${formatCount(count)} of ${formatCount(compared)}` : formatCount(count);

export const groupCitation = ({ clause = '', table, row, rule }: FindingGroup): string => {
  const citation = formatCitation({ clause, table, row });
  return rule && citation ? `${rule} (${citation})` : (rule ?? citation);
};

/** What a group's inputs share beyond what its finding already says. */
export const groupScope = (finding: Finding, { shared }: FindingGroup): string => {
  const said = new Map(finding.shared.map((each) => [each.name, conditionText(each)]));
  const adds = (each: Condition): boolean =>
    !said.has(each.name) ||
    ('values' in each && each.values.length === 1 && said.get(each.name) !== conditionText(each));
  return conditionsText(shared.filter(adds));
};
