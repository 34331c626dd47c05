import type { Scalar, Value } from '../reference/answer.js';
import type { Switch } from '../reference/switches.js';

/** What a field means to the code that knows no suite by name: pictures, hints and `diff`. */
export type Role =
  | 'codepoint' // the DCI value that indexes a table
  | 'ports'
  | 'start-symbol'
  | 'length'
  | 'dmrs-symbols'
  | 'ptrs-symbols'
  | 'element-subcarrier' // the four element roles are parallel lists, one entry a resource element
  | 'element-symbol'
  | 'element-real'
  | 'element-imaginary'
  | 'element-port' // where the lists hold several layers
  | 'ptrs-subcarrier' // the same five for PT-RS elements beside the DM-RS
  | 'ptrs-symbol'
  | 'ptrs-real'
  | 'ptrs-imaginary'
  | 'ptrs-port'
  | 'cdm-groups-without-data'
  | 'dmrs-type';

export type IntegerShape =
  | { readonly type: 'integer'; readonly minimum: number; readonly maximum: number }
  | { readonly type: 'integer'; readonly enum: readonly number[] };
/** Outputs only: a part of a complex value, which is compared within a tolerance. */
export interface RealShape {
  readonly type: 'number';
}
export interface BooleanShape {
  readonly type: 'boolean';
}
export type StringShape =
  { readonly type: 'string'; readonly enum: readonly string[] } | { readonly type: 'string'; readonly pattern: string };
export type ScalarShape = IntegerShape | RealShape | BooleanShape | StringShape;
export interface ListShape<Item = ScalarShape> {
  readonly type: 'array';
  readonly items: Item;
  readonly minItems: number;
  readonly maxItems: number;
}

/** A shape is its own JSON Schema. */
export type Shape = ScalarShape | ListShape;

export const integer = (minimum: number, maximum: number): IntegerShape => ({ type: 'integer', minimum, maximum });
export const oneOf = (...values: number[]): IntegerShape => ({ type: 'integer', enum: values });
export const real: RealShape = { type: 'number' };
export const flag: BooleanShape = { type: 'boolean' };
export const word = (...values: string[]): StringShape => ({ type: 'string', enum: values });
export const listOf = <Item extends ScalarShape>(items: Item, maxItems: number, minItems = 0): ListShape<Item> => ({
  type: 'array',
  items,
  minItems,
  maxItems,
});

/** 0.05 dB, for a power in hundredths of a dB. The tables print 3 dB where 10·log10(2) is 3.01. */
export const powerTolerance = 5;

export interface Field {
  readonly shape: Shape;
  readonly about: string;
  /** Inputs only: the field's prefix in ids. It can never change once released. */
  readonly tag?: string;
  /** Filled in where an input, or an implementation's output, leaves the field out. */
  readonly default?: Value;
  /** The field may be absent, and then stays absent. */
  readonly optional?: true;
  readonly role?: Role;
  /** Outputs only: any value passes where the vector has none. */
  readonly ignoredWhereAbsent?: true;
  /** The field of a FAPI PDU that holds the same, for the manual. */
  readonly fapi?: string;
  /** Outputs only: how far a number, or each item of a list, may be from the expected one. */
  readonly tolerance?: number;
  /** Inputs only: the switch that a release must have for the field to be set, or to leave its default. */
  readonly needs?: Switch;
}

export type FieldSet = Readonly<Record<string, Field>>;

type ShapeOf<Type> = [Type] extends [readonly (infer Item extends Scalar)[]]
  ? ListShape<ShapeOf<Item>>
  : [Type] extends [number]
    ? IntegerShape | RealShape
    : [Type] extends [boolean]
      ? BooleanShape
      : StringShape;

/** The fields of one of the model's types. The compiler holds names, types and optionality to the model's. */
export type Fields<Type, Extra = unknown> = {
  readonly [Name in keyof Type]-?: Field &
    Extra & { readonly shape: ShapeOf<NonNullable<Type[Name]>> } & (undefined extends Type[Name]
      ? { readonly optional: true }
      : { readonly optional?: never });
};

export type InputFields<Type> = Fields<Type, { readonly tag: string }>;

export const fieldWithRole = (fields: FieldSet, role: Role): string | undefined =>
  Object.keys(fields).find((name) => fields[name]?.role === role);
