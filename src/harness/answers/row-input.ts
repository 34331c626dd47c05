import { inputValue, isBlank, withMasksAsLists } from '../../input/field-value.js';
import type { Value, Values } from '../../reference/answer.js';
import type { Field } from '../../suites/field.js';
import type { Suite } from '../../suites/suite.js';
import { fits } from '../../suites/values.js';
import { isEmptyJson } from './json-rows.js';
import { idOf, problemAt, type Row } from './row.js';

export const mayBeEmpty = ({ shape, optional }: Field): boolean =>
  shape.type === 'array' && shape.minItems === 0 && !optional;

/** The inputs that the row gives, checked but not completed. Undefined if it gives none. */
export const givenInput = (row: Row, suite: Suite): Values | undefined => {
  const written = row.values(suite, 'input');
  if (!written) return undefined;
  // A mask has no order, so beside an id, which has the order of the layers, it is not read.
  const given = idOf(row) ? written : withMasksAsLists(suite, written, (mask, error) => problemAt(row, mask, error));
  let input: Record<string, Value> | undefined;
  let emptyLists: Record<string, Value> | undefined;
  for (const name in given) {
    const [field, raw] = [suite.input[name], given[name]];
    if (!field) continue;
    if (isBlank(raw, field.shape)) {
      if (typeof raw === 'string' && mayBeEmpty(field)) (emptyLists ??= {})[name] = field.default ?? [];
    } else if (!isEmptyJson(raw) || fits(field.shape, raw)) {
      try {
        (input ??= {})[name] = inputValue(suite, name, given);
      } catch (error) {
        throw problemAt(row, name, error);
      }
    }
  }
  return input && Object.assign(input, emptyLists);
};
