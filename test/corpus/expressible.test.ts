// Every valid transmission is one that TS 38.331 can configure and TS 38.214 can schedule, its unread fields included.
import { expect, test } from '@jest/globals';
import { loadVectors } from '../../src/corpus/corpus.js';
import { nrReleases } from '../support/model.js';

const inputs = ['pdsch-transmission', 'pusch-transmission'].flatMap((suite) =>
  nrReleases
    .flatMap((release) => loadVectors(release, suite))
    .flatMap(({ id, input, output, flags }) => (output ? [{ id, flags, ...input }] : [])),
);

const isShortGrant = (v) => ['rar', 'msgA'].includes(v.dciFormat);
const usesCodebook = (v) => v.txConfig === 'codebook';

test.each(
  Object.entries({
    'an input that RRC cannot configure': (v) => v.flags?.includes('not-in-rrc'),
    'PT-RS settings without phaseTrackingRS': (v) =>
      !v.phaseTrackingRs && (v.maxPtrsPorts ?? v.sampleDensity ?? v.timeThresholds ?? v.frequencyThresholds),
    'group hopping with sequence hopping': (v) => v.groupHopping && !v.groupHoppingDisabled && v.sequenceHopping,
    'an MCS of more than four bits in a RAR or for msgA': (v) =>
      isShortGrant(v) && (v.mcs?.[0] > 15 || v.modulationOrder > 4),
    'more than QPSK for SI, paging or a RAR': (v) => ['SI', 'P', 'RA'].includes(v.rntiType) && v.mcs?.[0] > 9,
    '256QAM by format 0_0 to a C-RNTI': (v) => v.dciFormat === '0_0' && v.rntiType === 'C' && v.modulationOrder === 8,
    'partial coherence on two ports': (v) =>
      usesCodebook(v) && v.srsPorts === 2 && v.codebookSubset === 'partialAndNonCoherent',
    'full coherence with two PT-RS ports or fullpowerMode1': (v) =>
      usesCodebook(v) &&
      [2, 4].includes(v.srsPorts) &&
      v.codebookSubset === 'fullyAndPartialAndNonCoherent' &&
      (v.maxPtrsPorts === 2 || v.ulFullPowerTransmission === 'fullpowerMode1'),
    'CORESET 0 with extended cyclic prefix': (v) => v.extendedCyclicPrefix && v.coreset0StartPrb !== undefined,
  }),
)('no valid transmission has %s', (_, isFound) => {
  expect(inputs.length).toBeGreaterThan(5000);
  expect(inputs.filter(isFound).map(({ id }) => id)).toEqual([]);
});
