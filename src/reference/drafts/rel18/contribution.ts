import type { Citation, Provenance } from '../../answer.js';

/** A section or proposal of the document behind draft-rel18, for a rule that has no table. */
export const contribution = (place: string): Citation => ({ clause: `Rel-18 DM-RS contribution ${place}` });

/** Headings of docs/draft-rel18.md. */
type Reading = 'draft-first-two-ports' | 'draft-one-ptrs-port' | 'draft-unsignalled-new-port';

/** Marks an answer that depends on how an open point of the document is read. */
export const reading = <Kind extends Provenance>(answer: Kind, flag: Reading): Kind => ({
  ...answer,
  flags: [...(answer.flags ?? []), flag],
});
