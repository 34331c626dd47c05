import type { Suite } from '../suite.js';

export const nrSuites: readonly Suite[] = [];
