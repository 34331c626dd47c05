// The types that the library gives a suite whose name is a literal. A name in a `string` variable gets `Values`.
import type { SuiteTypes } from '../../schemas/types/suites.js';
import type { Answer, Values } from '../reference/answer.js';
import type { Vector } from './vector.js';

export type SuiteName = keyof SuiteTypes;
export type SuiteInput<Name extends SuiteName> = SuiteTypes[Name]['input'];
export type SuiteOutput<Name extends SuiteName> = SuiteTypes[Name]['output'];

/** An input with unknown fields does not compile, unless it is typed as a record with any keys. */
export type CheckedInput<Name extends string, Given> = string extends keyof Given
  ? Values
  : [Name] extends [SuiteName]
    ? SuiteInput<Name> & Record<Exclude<keyof Given, keyof SuiteInput<Name>>, never>
    : Values;

export type SuiteVector<Name extends string> = [Name] extends [SuiteName]
  ? Pick<Vector, 'id' | 'suite' | 'input'> & Answer<SuiteOutput<Name>>
  : Vector;
