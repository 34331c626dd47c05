import type { FromSchema } from 'json-schema-to-ts';
import type { importProblemSchema } from './import-record.js';

/** Something in a document that could not be read. No vector rests on it. */
export type ImportProblem = Readonly<FromSchema<typeof importProblemSchema>>;

/** Records a problem of the table being read. */
export type Report = (rule: ImportProblem['rule'], message: string) => void;

export const leftOut = 'the table is left out';
