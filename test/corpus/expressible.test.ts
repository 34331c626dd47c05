// Every valid transmission is one that TS 38.331 can configure and TS 38.214 can schedule, its unread fields included.
import { expect, test } from '@jest/globals';
import { loadVectors } from '../../src/corpus/corpus.js';
import { answer } from '../../src/corpus/look-up.js';
import { loadRelease } from '../../src/corpus/load-release.js';
import { brokenLimit } from '../../src/reference/nr/network/limits.js';
import { pdschLimits } from '../../src/reference/nr/network/pdsch.js';
import { puschLimits } from '../../src/reference/nr/network/pusch.js';
import { findSuite } from '../../src/suites/registry.js';
import { readInput } from '../../src/suites/values.js';
import { nrReleases } from '../support/model.js';
import { pdschInput, puschInput, withPtrs } from '../support/transmissions.js';

const inputs = ['pdsch-transmission', 'pusch-transmission'].flatMap((suite) =>
  nrReleases
    .flatMap((release) => loadVectors(release, suite))
    .flatMap(({ id, input, output, flags }) => (output ? [{ id, flags, ...input }] : [])),
);

const isShortGrant = (v) => ['rar', 'msgA'].includes(v.dciFormat);
const usesCodebook = (v) => v.txConfig === 'codebook';

const down = (change) => readInput(findSuite('pdsch-transmission'), pdschInput(change));
const up = (change) => readInput(findSuite('pusch-transmission'), puschInput(change));
const fallback = (dciFormat: string, change = {}) => ({ dciFormat, antennaPorts: undefined, ...change });
const fullyCoherent = { srsPorts: 4, codebookSubset: 'fullyAndPartialAndNonCoherent' };
const paging = fallback('1_0', { rntiType: 'P', searchSpace: 'type2', rnti: 65534 });

// Each check is written apart from the model's limits, and comes with an input that it must catch.
test.each([
  [
    'an input that RRC cannot configure',
    (v) => v.flags?.includes('not-in-rrc'),
    answer('rel18', 'pusch-transmission', puschInput({ dciFormat: '0_2', txConfig: 'nonCodebook', maxRank: 5 })),
  ],
  [
    'PT-RS settings without phaseTrackingRS',
    (v) => !v.phaseTrackingRs && (v.maxPtrsPorts ?? v.sampleDensity ?? v.timeThresholds ?? v.frequencyThresholds),
    down({ timeThresholds: [0, 10, 20] }),
  ],
  [
    'group hopping with sequence hopping',
    (v) => v.groupHopping && !v.groupHoppingDisabled && v.sequenceHopping,
    up({ groupHopping: true, sequenceHopping: true }),
  ],
  [
    'an MCS of more than four bits in a RAR or for msgA',
    (v) => isShortGrant(v) && (v.mcs?.[0] > 15 || v.modulationOrder > 4),
    up(fallback('rar', { mcs: [16] })),
  ],
  [
    'more than QPSK for SI, paging or a RAR',
    (v) => ['SI', 'P', 'RA'].includes(v.rntiType) && v.mcs?.[0] > 9,
    down({ ...paging, mcs: [10] }),
  ],
  [
    '256QAM by format 0_0 to a C-RNTI',
    (v) => v.dciFormat === '0_0' && v.rntiType === 'C' && v.modulationOrder === 8,
    up(fallback('0_0', { modulationOrder: 8 })),
  ],
  [
    'partial coherence on two ports',
    (v) => usesCodebook(v) && v.srsPorts === 2 && v.codebookSubset === 'partialAndNonCoherent',
    up({ srsPorts: 2, codebookSubset: 'partialAndNonCoherent' }),
  ],
  [
    'full coherence with two PT-RS ports or fullpowerMode1',
    (v) =>
      usesCodebook(v) &&
      [2, 4].includes(v.srsPorts) &&
      v.codebookSubset === 'fullyAndPartialAndNonCoherent' &&
      (v.maxPtrsPorts === 2 || v.ulFullPowerTransmission === 'fullpowerMode1'),
    up({ ...fullyCoherent, ...withPtrs, maxPtrsPorts: 2 }),
  ],
  [
    'CORESET 0 with extended cyclic prefix',
    (v) => v.extendedCyclicPrefix && v.coreset0StartPrb !== undefined,
    down({ extendedCyclicPrefix: true, coreset0StartPrb: 0 }),
  ],
])('no valid transmission has %s', (_, isFound, example) => {
  expect(isFound(example)).toBeTruthy();
  expect(inputs.length).toBeGreaterThan(5000);
  expect(inputs.filter(isFound).map(({ id }) => id)).toEqual([]);
});

const common = {
  'len2-with-pos2-or-pos3': { typeBMaxLength: 2 },
  'pos3-needs-type-a-position-2': { additionalPosition: 3, typeAPosition: 3 },
  'ptrs-settings-without-ptrs': { resourceElementOffset: 1 },
  'coreset-0-with-extended-prefix': { extendedCyclicPrefix: true, coreset0StartPrb: 0 },
  'thresholds-descend': { ...withPtrs, mcsTable: 2, timeThresholds: [0, 10, 29] },
  'bwp-past-last-crb': { bwpStartPrb: 2424 },
  'reserved-rnti': { rnti: 65520 },
};

const downlink = {
  ...common,
  'outside-coreset-0': { ...paging, coreset0StartPrb: 1 },
  'two-ptrs-ports-before-release-16': { ...withPtrs, maxPtrsPorts: 2 },
  'broadcast-above-qpsk': { ...paging, mcs: [10] },
  'rnti-not-for-search-space': { ...paging, searchSpace: 'type1' },
  'field-not-in-format': { dciFormat: '1_0' },
  'gaps-with-format-1-0': { ...paging, prbs: 2, skippedPrbs: [1] },
  'alternative-position-not-15-khz': { additionalDmrsDlAlt: true },
  'two-tci-states-on-one-cdm-group': { twoTciStates: true },
};

const uplink = {
  ...common,
  'len2-with-pos2-or-pos3-for-cg-or-msga': { cgMaxLength: 2, cgAdditionalPosition: 3 },
  'field-not-in-format': { transformPrecoding: true, dmrsSequenceInit: 0 },
  'modulation-not-for-grant': fallback('rar', { modulationOrder: 6 }),
  'retransmission-without-dci': { dciFormat: 'cg1', initialMcs: [4] },
  'invalid-precoding': { maxRank: 2 },
  'group-and-sequence-hopping': { groupHopping: true, sequenceHopping: true },
  'invalid-sample-density': { sampleDensity: [1, 2, 3, 4, 5] },
  'reserved-ptrs-power': { ptrsPower: 2 },
  'cs-retransmission-without-cs-rnti': { csRetransmission: true },
  'rnti-not-for-search-space': fallback('0_0', { rntiType: 'TC' }),
  'second-ptrs-port-not-configured': { txConfig: 'nonCodebook', ptrsPortIndex: [1] },
  'msga-above-32-prbs': fallback('msgA', { prbs: 33 }),
  'bundling-with-several-layers': { hoppingInterval: 2, srsPorts: 2, maxRank: 2, precodingInformation: 2 },
  'hopping-without-offset': { intraSlotHopping: true },
  'hopping-without-repetition': fallback('0_0', { repetitionHopping: 'interSlot', hoppingOffset: 4 }),
};

test.each([
  ['PDSCH', pdschLimits, down, downlink],
  ['PUSCH', puschLimits, up, uplink],
])(
  'each limit on a %s catches the input that breaks it, and passes an ordinary one',
  (_, limits, complete, changes) => {
    const releaseFor = (name = '') => loadRelease(name.endsWith('before-release-16') ? 'rel15' : 'rel18');
    const names = Object.keys(limits);
    expect(names.map((name) => brokenLimit(limits, releaseFor(name), complete(changes[name])))).toEqual(names);
    expect(brokenLimit(limits, releaseFor(), complete({}))).toBeUndefined();
  },
);
