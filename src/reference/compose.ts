import { type Answer, type Citation, formatCitation, type Provenance } from './answer.js';

/** The headings of docs/interpretations.md that the NR rules raise. */
export type Flag =
  | 'corrected-later'
  | 'shifted-past-limit'
  | 'shifted-double-symbol'
  | 'shifted-extended-prefix'
  | 'both-shifts'
  | 'dmrs-on-lte-crs'
  | 'odd-prb-capability'
  | 'hopping-pos3'
  | 'hopping-one-symbol'
  | 'unused-association-bits'
  | 'retransmission-mcs'
  | 'ptrs-with-td-occ'
  | 'orthogonal-coscheduling';

const withFlags = <Kind extends Provenance>(answer: Kind, added: readonly string[]): Kind => {
  const flags = [...new Set([...(answer.flags ?? []), ...added])];
  return flags.length === 0 ? answer : { ...answer, flags };
};

export const flagged = <Kind extends Provenance>(answer: Kind, flag: Flag, when = true): Kind =>
  when ? withFlags(answer, [flag]) : answer;

/** An answer that rests on others cites them and carries their flags. */
export const restingOn = <Output>(answer: Answer<Output>, parts: readonly Provenance[]): Answer<Output> => {
  const related = parts.flatMap((part) => [formatCitation(part.source), ...(part.related ?? [])]);
  return withFlags(
    related.length === 0 ? answer : { ...answer, related },
    parts.flatMap((part) => part.flags ?? []),
  );
};

/** For `sources`: these output fields come from that place. */
export const citing = (source: Citation, ...fields: readonly string[]): Record<string, Citation> =>
  Object.fromEntries(fields.map((field) => [field, source]));
