// The other spellings of a list among `name=value` words: `ports_1=0 ports_2=2`, and `portsMask=0x5`.
import { type FieldSet, type Role } from '../suites/field.js';
import { meansNoValue } from './cell-text.js';
import { nameKey } from './csv-layout.js';
import { listItemColumns } from './list-columns.js';

export type Term = readonly [name: string, text: string];

const maskedRoles: readonly (Role | undefined)[] = ['ports', 'dmrs-symbols'];

/** The list that `portsMask` or `dmrsSymbolsMask` stands for. `symbolsMask` is short for the latter. */
export const maskedList = (fields: FieldSet, name: string): string | undefined =>
  Object.entries(fields).find(
    ([list, { role, shape }]) =>
      shape.type === 'array' &&
      maskedRoles.includes(role) &&
      (name === `${list}Mask` || (name === 'symbolsMask' && role === 'dmrs-symbols')),
  )?.[0];

/** The terms, with one in place of those that are the items of a list. */
export const withListsJoined = (place: string, fields: FieldSet, terms: readonly Term[]): readonly Term[] =>
  Object.entries(fields).reduce((left, [list, { shape }]) => {
    if (shape.type !== 'array') return left;
    const names = left.map(([name]) => (Object.hasOwn(fields, name) ? '' : name));
    const places = listItemColumns(place, names, (key) => key === nameKey(list));
    if (places.length === 0) return left;
    const items = places.map((at) => (left[at] as Term)[1]);
    const end = items.findLastIndex((item) => item !== '' && !meansNoValue(item)) + 1;
    return [...left.filter((_, at) => !places.includes(at)), [list, items.slice(0, end).join(',')] as const];
  }, terms);
