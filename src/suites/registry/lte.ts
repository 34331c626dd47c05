import type { Suite } from '../suite.js';

export const lteSuites: readonly Suite[] = [];
