import { type Accepted, type Answer, type Citation, formatCitation, isRejected, type Provenance } from './answer.js';

/** Adds the citations of the answers that this one was built from, each once. */
export const alsoCiting = <Cited extends Answer<unknown>>(answer: Cited, parts: readonly Provenance[]): Cited => {
  const related = new Set(parts.flatMap((part) => [formatCitation(part.source), ...(part.related ?? [])]));
  related.delete(formatCitation(answer.source));
  return related.size === 0 ? answer : { ...answer, related: [...related] };
};

/** For `sources`: these output fields come from that place. */
export const citing = (source: Citation, ...fields: readonly string[]): Record<string, Citation> =>
  Object.fromEntries(fields.map((field) => [field, source]));

/** Every answer's output, or the first rejection. `source` is cited if there is no answer. */
export const allOf = <Output>(answers: readonly Answer<Output>[], source: Citation): Answer<Output[]> =>
  answers.find(isRejected) ?? {
    output: answers.map((answer) => (answer as Accepted<Output>).output),
    source: answers[0]?.source ?? source,
  };
