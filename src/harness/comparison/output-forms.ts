import { itemsOfMask, maskedLists } from '../../input/bit-mask.js';
import { firstPdschPort, isDownlink, rrcValue } from '../../input/rrc-words.js';
import type { Value, Values } from '../../reference/answer.js';
import type { Field, Role } from '../../suites/field.js';
import { asList, isIntegerList, type Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';

export const portRoles: readonly (Role | undefined)[] = ['ports', 'element-port', 'ptrs-port'];

const maskNames = Object.keys(maskedLists);

export const hasMask = (output: Loose): boolean => maskNames.some((name) => output[name] !== undefined);

/** Languages with fixed records cannot leave a field out, and write null or, as MATLAB does, an empty list. */
export const isAbsent = (actual: unknown): boolean =>
  actual === undefined || actual === null || (Array.isArray(actual) && actual.length === 0);

/** JSON has no hexadecimal numbers, so a mask may also be text. */
const bitsOf = (mask: unknown): number[] | undefined => {
  const isText = typeof mask === 'string' && /^(?:0x[\da-f]{1,13}|0b[01]{1,52})$/i.test(mask);
  const number = isText ? Number(mask) : mask;
  return itemsOfMask(number);
};

/** A mask has no order, so a mask with the right bits is given the order of the expected list. */
const listOfMask = (mask: unknown, expected: Value | undefined): unknown => {
  const bits = bitsOf(mask);
  const isSameSet =
    isIntegerList(expected) && bits?.length === expected.length && bits.every((bit) => expected.includes(bit));
  return isSameSet ? expected : (bits ?? mask);
};

const portsFromZero = (value: unknown): number[] | undefined => {
  const ports = asList(value);
  if (ports.length === 0 || !isIntegerList(ports) || ports.some((port) => port < firstPdschPort)) return undefined;
  return ports.map((port) => port - firstPdschPort);
};

/**
 * An implementation's output in the form of the vectors: masks as lists, PDSCH ports from 0, RRC words as numbers, and
 * the default of each expected output that it leaves out. What cannot be read is left as it is, and so fails. A
 * list that is given beside its mask is the answer.
 */
export const normalizeOutput = (suite: Suite, input: Loose, output: Loose, expected: Values = {}): Loose => {
  let normalized: Record<string, unknown> | undefined;
  for (const key in output) {
    const value = output[key];
    let [name, read]: [string, unknown] = [key, undefined];
    if (Object.hasOwn(suite.output, key)) {
      const { role } = suite.output[key] as Field;
      if (typeof value === 'string') read = rrcValue(key, value);
      else if (portRoles.includes(role)) read = portsFromZero(value);
      if (Array.isArray(read) && !isDownlink(suite, input)) continue;
    } else if (Object.hasOwn(maskedLists, key) && !isAbsent(value)) {
      name = maskedLists[key] as string;
      if (name in suite.output && isAbsent(output[name])) read = listOfMask(value, expected[name]);
    }
    if (read !== undefined) (normalized ??= { ...output })[name] = read;
  }
  for (const name in expected) {
    const fallback = suite.output[name]?.default;
    if (fallback !== undefined && isAbsent(output[name])) (normalized ??= { ...output })[name] = fallback;
  }
  return normalized ?? output;
};
