import type { Citation } from '../../answer.js';

/** A section or proposal of the document behind draft-rel18, for a rule that has no table. */
export const contribution = (place: string): Citation => ({ clause: `Rel-18 DM-RS contribution ${place}` });
