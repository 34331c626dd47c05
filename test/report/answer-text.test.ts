import { expect, test } from '@jest/globals';
import { loadRelease } from '../../src/corpus/load-release.js';
import { answer } from '../../src/corpus/look-up.js';
import { formatAnswer } from '../../src/report/answer-text.js';
import { findSuite } from '../../src/suites/registry.js';
import { slot } from '../support/model.js';

const text = (release, suite, input) =>
  formatAnswer(loadRelease(release), findSuite(suite), answer(release, suite, input));

test('the other answers are shown with their readings', () => {
  expect(text('rel16', 'pdsch-dmrs-symbols', slot('B', 0, 5, 1, { coresetSymbols: 1 }))).toMatch(
    /^or +symbols=\[1\], under corrected-later \(TS 38.211 V16.5.0\)$/m,
  );
  expect(text('rel16', 'pdsch-dmrs-symbols', slot('A', 0, 14, 1, { lteCrsSymbols: [11] }))).toMatch(
    /^or +rejected dmrs-on-lte-crs, under/m,
  );
});

test('no clause is cited twice, and each names its outputs', () => {
  const shown = text('rel18', 'pusch-grant', {
    dciFormat: '0_1',
    mappingType: 'A',
    startSymbol: 0,
    length: 14,
    typeAPosition: 2,
    antennaPorts: 0,
    intraSlotHopping: true,
    phaseTrackingRs: true,
    mcs: [20],
    prbs: 52,
    timeThresholds: [5, 12, 20],
    frequencyThresholds: [3, 20],
  });
  const clauses = shown.match(/TS 38\.\d+ [\d.]+/g);
  expect(clauses).toEqual([...new Set(clauses)]);
  expect(shown).toMatch(/TS 38.211 6.4.1.1.3, .*hop 1.*hop 2/);
  expect(shown).toMatch(/TS 38.211 6.4.1.2.2.1 \(ptrsSymbols\)/);
});
