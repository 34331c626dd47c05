import { type Answer, type Citation, formatCitation, type Provenance } from './answer.js';

/** Adds the citations of the answers that this one was built from, each once. */
export const alsoCiting = <Output>(answer: Answer<Output>, parts: readonly Provenance[]): Answer<Output> => {
  const related = new Set(parts.flatMap((part) => [formatCitation(part.source), ...(part.related ?? [])]));
  related.delete(formatCitation(answer.source));
  return related.size === 0 ? answer : { ...answer, related: [...related] };
};

/** For `sources`: these output fields come from that place. */
export const citing = (source: Citation, ...fields: readonly string[]): Record<string, Citation> =>
  Object.fromEntries(fields.map((field) => [field, source]));
