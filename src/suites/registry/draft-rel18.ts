import type { Suite } from '../suite.js';

export const draftRel18Suites: readonly Suite[] = [];
