export { loadVectors } from './corpus/corpus.js';
export { releaseNames as listReleases } from './corpus/load-release.js';
export { answer, listSuites } from './corpus/look-up.js';
export type { Vector } from './corpus/vector.js';
export { UsageError } from './errors.js';
export type { Answer, Citation, Value, Values } from './reference/answer.js';
