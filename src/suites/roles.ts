import { fieldWithRole, type Role } from './field.js';
import type { Suite } from './suite.js';

/** An input or an output. It may come from an implementation, so any JSON may stand in it. */
export type Loose = Readonly<Record<string, unknown>>;

/** A bare value counts as a list of one. */
export const asList = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : [value]);

export const isIntegerList = (value: unknown): value is readonly number[] =>
  Array.isArray(value) && value.every((item) => Number.isSafeInteger(item));

export const hasRole = (suite: Suite, role: Role): boolean =>
  (fieldWithRole(suite.output, role) ?? fieldWithRole(suite.input, role)) !== undefined;

/** The items of the field with this role, from the output if it has one. What is no integer reads as NaN. */
export const roleItems = (suite: Suite, role: Role, input: Loose, output: Loose | undefined): number[] => {
  const inOutput = fieldWithRole(suite.output, role);
  const value = inOutput ? output?.[inOutput] : input[fieldWithRole(suite.input, role) ?? ''];
  if (value === undefined) return [];
  return asList(value).map((item) => (Number.isSafeInteger(item) ? (item as number) : NaN));
};
