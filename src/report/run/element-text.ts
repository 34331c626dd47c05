// Thousands of resource elements in a line or two.
import { pilotTolerance } from '../../harness/comparison/pilots.js';
import { counted, formatCount } from '../../text.js';
import type { Element, ElementComparison, Signal } from './elements.js';
import { marked, plain, type Span } from './mark-difference.js';

const signalNames: Readonly<Record<Signal, string>> = { dmrs: 'DM-RS', ptrs: 'PT-RS' };

const rounded = (number: number): string => String(Math.abs(number) < 5e-4 ? 0 : Number(number.toPrecision(4)));

export const valueText = ({ re, im }: Element): string =>
  `${rounded(re)}${im <= -5e-4 ? '-' : '+'}${rounded(Math.abs(im))}j`;

const placeText = ({ port, l, k }: Element): string =>
  l === undefined ? `index ${k}` : `${port === undefined ? '' : `port=${port} `}l=${l} k=${k}`;

/** `24 DM-RS elements`, or for a bare sequence `24 values`. */
export const countText = (signal: Signal, elements: readonly Element[]): string =>
  counted(elements.length, elements[0] && elements[0].l === undefined ? 'value' : `${signalNames[signal]} element`);

/** How many elements each side has, and what it has at the first difference. */
export const elementSpans = (comparison: ElementComparison): Span[][] => {
  const [first] = comparison.differences;
  return (['expected', 'actual'] as const).map((side) => {
    const count = plain(countText(comparison.signal, comparison[side]));
    if (!first) return [plain('('), count, plain(')')];
    const value = first[side] ? valueText(first[side]) : 'nothing';
    return [plain('('), count, plain(`, at ${placeText(first.at)}: `), marked(value), plain(')')];
  });
};

/** How the differences divide, and the gain that was taken out. */
export const differenceText = ({ signal, expected, differences, gain }: ElementComparison): string => {
  const counts = {
    'with another value': differences.filter((each) => each.expected && each.actual).length,
    missing: differences.filter((each) => !each.actual).length,
    'not expected': differences.filter((each) => !each.expected).length,
  };
  const parts = Object.entries(counts).flatMap(([text, count]) => (count > 0 ? `${formatCount(count)} ${text}` : []));
  const scale = Math.abs(gain - 1) <= pilotTolerance ? '' : `; a gain of ${rounded(gain)} is taken out`;
  return `${countText(signal, expected)} expected: ${parts.join(', ')}${scale}`;
};
