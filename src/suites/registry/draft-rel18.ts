import { draftMuMimoRestrictionSuite } from '../draft-mu-mimo-restriction.js';
import { draftPortCoexistenceSuite } from '../draft-port-coexistence.js';
import { draftPtrsAssociationSuite } from '../draft-ptrs-association.js';
import { draftPtrsPresenceSuite } from '../draft-ptrs-presence.js';
import type { Suite } from '../suite.js';

export const draftRel18Suites: readonly Suite[] = [
  draftMuMimoRestrictionSuite,
  draftPortCoexistenceSuite,
  draftPtrsAssociationSuite,
  draftPtrsPresenceSuite,
];
