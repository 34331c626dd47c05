// Parallel lists of resource elements, read as elements and compared by place.
import { pilotTolerance } from '../../harness/comparison/pilots.js';
import { fieldWithRole, type Role } from '../../suites/field.js';
import { asList, type Loose } from '../../suites/roles.js';
import type { Suite } from '../../suites/suite.js';

export type Signal = 'dmrs' | 'ptrs';

export interface Element {
  readonly signal: Signal;
  /** Absent where the suite has one port. */
  readonly port: number | undefined;
  /** Absent in a bare sequence, where `k` is the index. */
  readonly l: number | undefined;
  readonly k: number;
  readonly re: number;
  readonly im: number;
}

/** A place at which two answers differ. One of them may have nothing there. */
export interface Difference {
  readonly at: Element;
  readonly expected?: Element;
  readonly actual?: Element;
}

export interface ElementComparison {
  readonly signal: Signal;
  /** The outputs that hold the elements. */
  readonly fields: readonly string[];
  readonly expected: readonly Element[];
  /** With the gain taken out. */
  readonly actual: readonly Element[];
  readonly gain: number;
  /** By port, then by symbol, then by subcarrier. */
  readonly differences: readonly Difference[];
}

export const signals: readonly Signal[] = ['dmrs', 'ptrs'];

const roles: Readonly<Record<Signal, readonly Role[]>> = {
  dmrs: ['element-port', 'element-symbol', 'element-subcarrier', 'element-real', 'element-imaginary'],
  ptrs: ['ptrs-port', 'ptrs-symbol', 'ptrs-subcarrier', 'ptrs-real', 'ptrs-imaginary'],
};

export const elementFields = (suite: Suite, signal: Signal): string[] =>
  roles[signal].flatMap((role) => fieldWithRole(suite.output, role) ?? []);

/** Undefined unless the lists are there, are of one length and hold numbers. */
export const elementsOf = (suite: Suite, signal: Signal, output: Loose): Element[] | undefined => {
  const lists = roles[signal].map((role) => {
    const name = fieldWithRole(suite.output, role);
    return name === undefined ? undefined : asList(output[name]);
  });
  const [ports, symbols, subcarriers, real, imaginary] = lists as (readonly number[] | undefined)[];
  const isWellFormed = (list: readonly unknown[] | undefined, at: number): boolean =>
    !list || (list.length === real?.length && list.every(at < 3 ? Number.isSafeInteger : Number.isFinite));
  if (!real || !lists.every(isWellFormed)) return undefined;
  return real.map((re, at) => ({
    signal,
    port: ports?.[at],
    l: symbols?.[at],
    k: subcarriers?.[at] ?? at,
    re,
    im: imaginary?.[at] ?? 0,
  }));
};

export const placeKey = ({ port, l, k }: Pick<Element, 'port' | 'l' | 'k'>): string => `${port} ${l} ${k}`;

export const magnitudeOf = ({ re, im }: Element): number => Math.hypot(re, im);

/** The median, so that a few very wrong values do not make all the others look wrong. */
const medianMagnitude = (elements: readonly Element[]): number => {
  const magnitudes = Float64Array.from(elements, magnitudeOf).filter((magnitude) => magnitude > 0);
  return magnitudes.sort()[magnitudes.length >> 1] ?? NaN;
};

const differencesOf = (expected: readonly Element[], actual: readonly Element[]): Difference[] => {
  const unmatched = new Map(expected.map((element) => [placeKey(element), element]));
  const tolerance = pilotTolerance * medianMagnitude(expected);
  const differences: Difference[] = [];
  for (const given of actual) {
    const right = unmatched.get(placeKey(given));
    unmatched.delete(placeKey(given));
    if (right && Math.hypot(given.re - right.re, given.im - right.im) <= tolerance) continue;
    differences.push({ at: given, expected: right, actual: given });
  }
  for (const right of unmatched.values()) differences.push({ at: right, expected: right });
  return differences.sort(
    ({ at: one }, { at: other }) =>
      (one.port ?? 0) - (other.port ?? 0) || (one.l ?? 0) - (other.l ?? 0) || one.k - other.k,
  );
};

/** For each signal that was compared and is well formed. A list that was not compared counts as right. */
export const compareElements = (
  suite: Suite,
  rightOutput: Loose,
  output: Loose,
  compared: readonly string[],
): ElementComparison[] =>
  signals.flatMap((signal) => {
    const fields = elementFields(suite, signal);
    const given = fields.filter((name) => compared.includes(name));
    const expected = given.length > 0 ? elementsOf(suite, signal, rightOutput) : undefined;
    const whole = { ...rightOutput, ...Object.fromEntries(given.map((name) => [name, output[name]])) };
    const scaled = expected && elementsOf(suite, signal, whole);
    if (!expected || !scaled) return [];
    const ratio = medianMagnitude(scaled) / medianMagnitude(expected);
    const gain = Number.isFinite(ratio) ? ratio : 1;
    const actual = scaled.map((element) => ({ ...element, re: element.re / gain, im: element.im / gain }));
    return { signal, fields, expected, actual, gain, differences: differencesOf(expected, actual) };
  });
