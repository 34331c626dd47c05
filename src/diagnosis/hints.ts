import { type Cluster, mostExamined } from './clusters.js';
import type { Hint } from './finding.js';
import { patterns } from './patterns.js';
import { leadsOf } from './rules.js';

const fieldsAdvice = ({ suite, fields, given, count }: Cluster): string => {
  const always = [...fields.keys()].filter((name) => fields.get(name) === count);
  const absent = always.length > 0 ? always : [...fields.keys()];
  const others = given.filter((name) => !absent.includes(name) && !suite.output[name]?.optional);
  const advice = others.length > 0 ? `to compare only the rest, add --fields ${others.join(',')}` : 'check the names';
  return `: ${absent.join(', ')}; ${advice}`;
};

/** The slip or the explanation of a finding or, where it has neither, the pattern that most of its failures show. */
export const hintsOf = (cluster: Cluster): Hint[] => {
  const { suite, fault, count, explained, patterns: counts } = cluster;
  const symptoms = [...cluster.symptoms];
  const slip = symptoms[0]?.slip;
  if (slip) {
    const advice = slip.name === 'missing-field' ? fieldsAdvice(cluster) : '';
    return [{ name: slip.name, message: slip.message + advice, count, of: count }];
  }
  const leads = leadsOf(symptoms);
  const hint = fault.explanation.hint?.(Object.keys(suite.output).filter((name) => leads.includes(name)));
  if (hint) {
    const left = Object.keys(suite.output).filter((name) => fault.unexplained?.includes(name));
    const message = `that does not account for ${left.join(', ')} in some of these; there may be a further mistake`;
    const further = left.length > 0 ? [{ name: 'further-mistake', message, count, of: count }] : [];
    return [{ ...hint, count: explained, of: count }, ...further];
  }
  // Only the most telling of the commonest patterns: the later ones follow from it.
  const of = Math.min(count, mostExamined);
  const least = Math.max(of * (2 / 3), Math.max(0, ...counts.values()) * 0.75);
  const pattern = patterns.find((each) => (counts.get(each) ?? 0) >= least);
  return pattern ? [{ name: pattern.name, message: pattern.message, count: counts.get(pattern) ?? 0, of }] : [];
};
