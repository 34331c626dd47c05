export type { GridDifference as GridExcerpt } from './first-difference.js';
