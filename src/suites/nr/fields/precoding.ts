import { type Answer, isRejected } from '../../../reference/answer.js';
import type { FurtherPrecoding } from '../../../reference/nr/precoding/information.js';
import type { Release } from '../../../reference/release.js';
import { uses } from '../../../reference/switches.js';
import { type Fields, type InputFields, integer, listOf, oneOf, powerTolerance, word } from '../../field.js';

export const codebookSubsets = ['fullyAndPartialAndNonCoherent', 'partialAndNonCoherent', 'nonCoherent'] as const;
export const codebookTypes = ['ng1n4n1', 'ng1n2n2', 'ng2', 'ng4', 'ng8'] as const;
export const fullPowerModes = ['fullpower', 'fullpowerMode1', 'fullpowerMode2'] as const;

/** Three antenna ports come with Release 19, and more than four with Release 18. */
export const hasPorts = (release: Release, ports: number): boolean =>
  ports === 3 ? uses(release, 'threeTx') : ports <= 4 || uses(release, 'eightLayerPusch');

export const txConfig = { tag: '', shape: word('codebook', 'nonCodebook'), about: 'txConfig.' } as const;
export const srsPorts = {
  tag: 'srs',
  shape: oneOf(1, 2, 3, 4, 8),
  about:
    'The antenna ports of the indicated SRS resource: 8 from Release 18, and 3 (four with fourPortSRS-3Tx) from Release 19.',
} as const;
export const codebookSubset = {
  tag: '',
  shape: word(...codebookSubsets),
  about: 'codebookSubset. Not read with 1 or 8 antenna ports.',
} as const;

export const furtherPrecodingFields: InputFields<FurtherPrecoding> = {
  ulFullPowerTransmission: {
    tag: '',
    shape: word(...fullPowerModes),
    optional: true,
    needs: 'fullPowerTransmission',
    about: 'ul-FullPowerTransmission; absent if not configured.',
  },
  codebookTypeUl: {
    tag: '',
    shape: word(...codebookTypes),
    optional: true,
    needs: 'eightLayerPusch',
    about:
      'codebookTypeUL, which 8 antenna ports need: ng1n4n1 and ng1n2n2 are codebook1, ng2 is codebook2, ng4 is codebook3 and ng8 is codebook4.',
  },
  maxSrsPorts: {
    tag: 'maxsrs',
    shape: oneOf(2, 4, 8),
    optional: true,
    needs: 'fullPowerTransmission',
    about:
      'The most ports of any SRS resource in the set; srsPorts if absent, and only fullpowerMode2 allows more. The field is then as wide as for that many ports, and its value is read in the table for srsPorts, with maxRank cut to srsPorts and the codebookSubset that TS 38.214 6.1.1.1 associates with the resource (the configured one where it names none).',
  },
};

export const layers = { tag: 'layers', shape: integer(1, 8), about: 'The number of layers.' } as const;
export const tpmi = { tag: 'tpmi', shape: integer(0, 304), about: 'The TPMI; 0 with one antenna port.' } as const;

export const firstLayers = {
  tag: 'first',
  shape: integer(1, 4),
  optional: true,
  needs: 'multiTrpPusch',
  about:
    'Present for the second field of repetition or SFN with two SRS resource sets: the layers that the first field indicates. The value is then read among the rows for that many layers, in the table that TS 38.212 names for the second field.',
} as const;

export const srsResources = {
  tag: 'nsrs',
  shape: integer(1, 8),
  about: 'N_SRS, the SRS resources in the set; more than 4 from Release 18.',
} as const;
export const ptrsPortIndex = {
  tag: 'ptrsindex',
  shape: listOf(oneOf(0, 1), 8, 1),
  optional: true,
  about: 'ptrs-PortIndex of each SRS resource of the set, in order; 0 for all if absent. Read only with nonCodebook.',
} as const;

export const epreRatioState = {
  tag: 'epre',
  shape: integer(0, 3),
  default: 0,
  about: 'epre-Ratio of PTRS-DownlinkConfig; 0 also if not configured.',
} as const;
export const ptrsPower = {
  tag: 'power',
  shape: integer(0, 3),
  default: 0,
  about: 'ptrs-Power: 0 to 3 for p00, p01, p10 and p11. With nonCodebook, p00 applies whatever is configured.',
} as const;
export const sampleDensity = {
  tag: 'sd',
  shape: listOf(integer(1, 276), 5, 5),
  about: 'sampleDensity: N_RB0 to N_RB4.',
} as const;

export interface PtrsPower {
  readonly ptrsEpreRatio: number;
}

export const ptrsPowerOutput: Fields<PtrsPower> = {
  ptrsEpreRatio: {
    shape: integer(0, 1000),
    tolerance: powerTolerance,
    about: 'The ratio of PT-RS EPRE to data EPRE for one layer, in hundredths of a dB: as printed, or rounded.',
  },
};

export const asPtrsPower = (answer: Answer<number>): Answer<PtrsPower> =>
  isRejected(answer) ? answer : { ...answer, output: { ptrsEpreRatio: answer.output } };
