import { describe, expect, test } from '@jest/globals';
import { failureLines, plainStyle } from '../../../src/report/run/failure-lines.js';
import { viewFailure } from '../../../src/report/run/failure-view.js';
import { failureHtml } from '../../../src/report/run/html/failure.js';

const source = { clause: 'TS 38.211 7.4.1.1.2' };
const failure = (suite, output, given, fields, more = {}) =>
  viewFailure({
    id: `${suite}/x`,
    suite,
    kind: 'wrong-output',
    input: {},
    expected: { output },
    actual: { output: { ...output, ...given } },
    fields,
    source,
    ...more,
  });
const textOf = (view) => failureLines(view, plainStyle).join('\n');
const cellsOf = ({ rows }) => rows.map(({ cells }) => cells.map(({ text }) => text).join(' '));

describe('resource elements', () => {
  const places = [0, 1, 2, 3].flatMap((port) =>
    [2, 11].flatMap((l) => Array.from({ length: 273 * 6 }, (_, n) => ({ port, l, k: 2 * n + (port >> 1) }))),
  );
  const wide = {
    ...Object.fromEntries(['port', 'l', 'k'].map((name) => [name, places.map((place) => place[name])])),
    re: places.map(() => 1),
    im: places.map(() => -1),
    ...{ ptrsOnPort: [0, 0], ptrsL: [3, 4], ptrsK: [1202, 1202], ptrsRe: [1, 1], ptrsIm: [1, 1] },
  };
  const q15 = (parts) => parts.map((part) => 23170 * part);

  test('273 PRBs on four layers fail in a few lines, without their gain', () => {
    const re = places.map(({ port, l, k }) => (port === 2 && l === 11 && k > 1200 ? -1 : 1));
    const view = failure('pdsch-transmission', wide, { re: q15(re), im: q15(wide.im) }, ['re']);
    const text = textOf(view);
    expect(text).toContain('expected  (13,104 DM-RS elements, at port=2 l=11 k=1201: 1-1j) (2 PT-RS elements)');
    expect(text).toContain('actual    (13,104 DM-RS elements, at port=2 l=11 k=1201: -1-1j)');
    expect(text).toContain('1,038 with another value; a gain of 23170 is taken out');
    expect(text).toMatch(/port 2, k +1200 1201 .*\n +expected l=11 +\. +\+- .*\n +actual l=11 +\. +-- /);
    expect(text.length).toBeLessThan(1200);
    expect(view.elements.sides[1].map(({ heading }) => heading)).toEqual([2, 0, 1, 3].map((n) => `port ${n}, k`));
    expect(failureHtml(view, true).length).toBeLessThan(10_000);
  });

  test('PT-RS in the wrong place is drawn on both sides', () => {
    const view = failure('pdsch-transmission', wide, { ptrsK: [1202, 1204] }, ['ptrsK']);
    expect(textOf(view)).toContain('2 PT-RS elements expected: 1 missing, 1 not expected');
    expect(view.elements.sides.map(([strip]) => cellsOf(strip)[2])).toEqual([
      '. . ++ . . . . . . . . .',
      '. . . . ++ . . . . . . .',
    ]);
  });

  test('the right elements in another order are shown as lists, cut short', () => {
    const text = textOf(failure('pdsch-transmission', wide, { k: wide.k.toReversed() }, ['k']));
    expect(text.length).toBeLessThan(1500);
    const swapped = textOf(failure('pdsch-transmission', wide, { ptrsL: [4, 3] }, ['ptrsL']));
    expect(swapped).toMatch(/expected +ptrsL=\[3 4\].*\n +actual +ptrsL=\[4 3\]/);
  });

  test('values that are not QPSK are drawn by their phase, and a bare sequence by its index', () => {
    const view = failure('low-papr-sequence', { re: [1, 0.5, 0], im: [0, 0.866, 1] }, { im: [0, -0.866, 1] }, ['im']);
    expect(textOf(view)).toContain('at index 1: 0.5-0.866j');
    expect(view.elements.sides.map(([strip]) => cellsOf(strip)[0].slice(0, 11))).toEqual([
      '0° 60° 90° ',
      '0° 300° 90°',
    ]);
  });

  test('where only the values were compared, they lie at the expected places', () => {
    const output = { k: [12, 14], l: [2, 2], re: [1, 1], im: [1, 1] };
    const given = { k: undefined, l: undefined, re: [1, -1] };
    expect(textOf(failure('dmrs-resource-elements', output, given, ['re'], { compared: ['re', 'im'] }))).toContain(
      'at l=2 k=14: -1+1j',
    );
  });
});

describe('a grant', () => {
  const grant = { ports: [0, 1], symbols: [2, 11], dmrsRePerPrb: 12, ptrsSymbols: [0, 4] };

  test('ports are drawn by their numbers', () => {
    const { ports } = failure('pdsch-grant', grant, { ports: [0, 2] }, ['ports']);
    expect(ports.sides.map(([strip]) => cellsOf(strip)[0].slice(0, 7))).toEqual(['0 1 . .', '0 . 2 .']);
  });

  test('outputs that were not compared are neither drawn nor listed', () => {
    const view = failure('pdsch-grant', grant, { symbols: [2], ports: [5] }, ['symbols'], { compared: ['symbols'] });
    expect(view.ports).toBeUndefined();
    expect(view.symbols.sides.flat().flatMap(cellsOf).join()).not.toContain('P');
    expect(textOf(view)).not.toMatch(/ports|PT-RS/);
  });

  test('the citation is that of the wrong output', () => {
    const sources = { ptrsSymbols: { clause: 'TS 38.211 7.4.1.2.2' } };
    expect(failure('pdsch-grant', grant, { ptrsSymbols: [] }, ['ptrsSymbols'], { sources }).notes).toEqual([
      ['source', 'TS 38.211 7.4.1.2.2'],
      ['related', 'TS 38.211 7.4.1.1.2'],
    ]);
  });

  test('the other answers that would pass are shown by what they change', () => {
    const alternatives = [
      { readings: ['corrected-later'], versions: ['TS 38.214 V16.4.0'], output: { ...grant, ptrsSymbols: [] } },
      { readings: ['ptrs-with-td-occ'], rejected: true, rule: 'ptrs-with-td-occ-port' },
    ];
    const { notes } = failure('pdsch-grant', grant, { symbols: [2] }, ['symbols'], { alternatives });
    expect(notes.slice(1)).toEqual([
      ['also', 'ptrsSymbols=[] would pass too (corrected-later, TS 38.214 V16.4.0)'],
      ['also', 'a rejection would pass too (ptrs-with-td-occ)'],
    ]);
  });
});
