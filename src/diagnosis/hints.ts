import { type FindingTally, mostExamined } from './tallies.js';
import type { Hint } from './finding.js';
import { patterns } from './patterns.js';
import { firstWrongOutputsOf } from './rules.js';

const fieldsAdvice = ({ suite, fields, given, count }: FindingTally): string => {
  const always = [...fields.keys()].filter((name) => fields.get(name) === count);
  const absent = always.length > 0 ? always : [...fields.keys()];
  const others = given.filter((name) => !absent.includes(name) && !suite.output[name]?.optional);
  const advice = others.length > 0 ? `to compare only the rest, add --fields ${others.join(',')}` : 'check the names';
  return `: ${absent.join(', ')}; ${advice}`;
};

/** The hints of a finding: its format error or its hypothesis, or else the pattern that most of its failures show. */
export const hintsOf = (findingTally: FindingTally): Hint[] => {
  const { suite, mistake, count, explained, patterns: counts } = findingTally;
  const symptoms = [...findingTally.symptoms];
  const formatError = symptoms[0]?.formatError;
  if (formatError) {
    const advice = formatError.name === 'missing-field' ? fieldsAdvice(findingTally) : '';
    return [{ name: formatError.name, message: formatError.message + advice, count, of: count }];
  }
  const firstWrongOutputs = firstWrongOutputsOf(symptoms);
  const hint = mistake.hypothesis.hint?.(Object.keys(suite.output).filter((name) => firstWrongOutputs.includes(name)));
  if (hint) {
    const left = Object.keys(suite.output).filter((name) => mistake.unexplained?.includes(name));
    const message = `that does not account for ${left.join(', ')} in some of these; there may be a further mistake`;
    const further = left.length > 0 ? [{ name: 'further-mistake', message, count, of: count }] : [];
    return [{ ...hint, count: explained, of: count }, ...further];
  }
  // Only the most specific of the commonest patterns: the later ones follow from it.
  const of = Math.min(count, mostExamined);
  const least = Math.max(of * (2 / 3), Math.max(0, ...counts.values()) * 0.75);
  const pattern = patterns.find((each) => (counts.get(each) ?? 0) >= least);
  return pattern ? [{ name: pattern.name, message: pattern.message, count: counts.get(pattern) ?? 0, of }] : [];
};
