// DFT-s-OFDM: which low-PAPR sequence and which pattern of PT-RS samples a PUSCH has.
import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { isTransformSize } from '../channel.js';
import type { PuschPdu } from '../mapper/types.js';
import { type PtrsDensity, withoutPtrs } from '../ptrs/density.js';
import { type PtrsGroups, ptrsGroups, type PtrsGroupsInput, samplesProcedure } from '../ptrs/transform-precoding.js';
import { hoppingModeFault, lowPaprClause, type Scrambling } from '../sequence.js';
import { isByDci, isMsg3, isRandomAccess, usesPi2BpskDmrs } from './pusch-kind.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';
import { scramblingOf } from './settings.js';

/** Before its correction, TS 38.214 6.1.4.1 makes no exception from tp-pi2BPSK for Msg3. */
const allowsPi2Bpsk = (release: Release, input: Input): boolean =>
  !isRandomAccess(input) ||
  (isMsg3(input) && !uses(release, 'msg3WithoutPi2Bpsk') && readsOtherwise(release, 'msg3-pi-2-bpsk'));

export const transformPrecodingFault = (release: Release, input: Input): Rejected | undefined => {
  if (!isTransformSize(input.prbs)) return reject('invalid-transform-size', { clause: 'TS 38.211 6.3.1.4' });
  return input.modulationOrder === 1 && !allowsPi2Bpsk(release, input)
    ? reject('pi-2-bpsk-in-random-access', { clause: 'TS 38.214 6.1.4.1' })
    : undefined;
};

/** Only format 0_0 can be in a common search space. */
const sequenceTypeOf = (input: Input): number =>
  usesPi2BpskDmrs(input) && !isMsg3(input) && (!isByDci(input) || input.searchSpace === 'ue') ? 2 : 1;

/** `scramblingId` is n_ID^RS. π/2-BPSK DM-RS in a common search space takes the cell identity, not nPUSCH-Identity. */
export const identityOf = (input: Input, nScid?: number): Scrambling => {
  if (sequenceTypeOf(input) === 2) {
    return scramblingOf(input, [input.pi2BpskScramblingId0, input.pi2BpskScramblingId1], nScid);
  }
  return scramblingOf(input, isMsg3(input) || usesPi2BpskDmrs(input) ? [] : [input.nPuschIdentity]);
};

const hoppingOf = (input: Input): Pick<Input, 'groupHopping' | 'sequenceHopping'> =>
  isMsg3(input)
    ? { groupHopping: input.groupHopping, sequenceHopping: false }
    : { groupHopping: input.groupHopping && !input.groupHoppingDisabled, sequenceHopping: input.sequenceHopping };

export const lowPaprFields = (input: Input): Answer<Pick<PuschPdu, 'hoppingMode' | 'lowPaprType'>> => {
  const hopping = hoppingOf(input);
  const withoutGroupHopping = hopping.sequenceHopping ? 'sequence' : 'neither';
  const hoppingMode = hopping.groupHopping ? 'group' : withoutGroupHopping;
  return (
    hoppingModeFault(hopping) ?? { output: { hoppingMode, lowPaprType: sequenceTypeOf(input) }, source: lowPaprClause }
  );
};

/** TS 38.214 6.2.3.2. There is no frequency density. */
export const sampleTimeDensity = (release: Release, input: Input): Answer<PtrsDensity> => {
  const { sampleDensity, prbs, sampleTimeDensity: timeDensity = 1 } = input;
  if (!input.phaseTrackingRs || !sampleDensity) return withoutPtrs(samplesProcedure);
  const groups = ptrsGroups(release, { sampleDensity, prbs });
  if (isRejected(groups)) return groups;
  return { ...groups, output: { present: groups.output.groups > 0, timeDensity, frequencyDensity: 0 } };
};

/** For a PUSCH that has PT-RS. The N_ID of TS 38.211 6.4.1.2.1.2 is nPUSCH-Identity, whatever the DM-RS uses. */
export const sampleFields = (release: Release, input: Input): Accepted<Partial<PuschPdu>> => {
  // `sampleTimeDensity` has accepted the thresholds.
  const { output, source } = ptrsGroups(release, input as PtrsGroupsInput) as Accepted<PtrsGroups>;
  const ptrsIdentity = input.nPuschIdentity ?? input.physCellId;
  return { output: { ptrsGroups: output.groups, ptrsSamplesPerGroup: output.samplesPerGroup, ptrsIdentity }, source };
};
