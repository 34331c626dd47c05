// The model and the vectors
export { loadVectors } from './corpus/corpus.js';
export { releaseNames as listReleases } from './corpus/load-release.js';
export { answer, listSuites } from './corpus/look-up.js';
export type { SuiteInput, SuiteName, SuiteOutput, SuiteVector } from './corpus/suite-types.js';
export type { Vector } from './corpus/vector.js';
export { UsageError } from './errors.js';
export type { Alternative, Answer, Citation, Value, Values } from './reference/answer.js';

// Testing an implementation
export { checkAnswers, type CheckOptions } from './harness/answers/check.js';
export { formatRequests, type RequestOptions } from './harness/answers/requests.js';
export type {
  Counts,
  Coverage,
  Failure,
  FollowedReading,
  InputGap,
  Reply,
  RunResult,
} from './harness/grading/result.js';
export type { ModuleImplementation } from './harness/live/module-implementation.js';
export { runImplementation, type RunOptions, type RunProgress } from './harness/live/run.js';
export { serveModel } from './harness/protocol/serve.js';
export type { DeclaredInputs } from './harness/selection/declared-inputs.js';
export { type MergeOptions, mergeReports } from './report/run/merge.js';
export { writeReports } from './report/run/write-reports.js';

// RRC messages
export { type ListedMessage, listRrcMessages, type RrcOptions, SeveralMessagesError } from './rrc/configuration.js';
export { type ExplainOptions, explainRrc, type Explanation } from './rrc/explain.js';
export type { RrcFinding } from './rrc/violations/violations.js';
export type { RrcSource } from './rrc/read-messages.js';
export { type RrcVectorOptions, rrcVectors, type RrcVectors } from './rrc/vectors.js';

// Releases and documents
export type { DiffOptions } from './diff/compare.js';
export { type Change, diff, type DiffResult } from './diff/result.js';
export { importDocument, type ImportOptions, type ImportResult } from './documents/import/import-document.js';
export type { LintFault as LintFinding } from './documents/lint/fault.js';
export type { LintResult } from './documents/lint/lint-release.js';
export { lint } from './documents/lint/lint.js';
export { validateCorpus, type Validation } from './pack/validate.js';
export { type PackOptions, writePack, type WrittenPack } from './pack/write-pack.js';
export { type DiffFormat, diffReport } from './report/diff/format.js';
