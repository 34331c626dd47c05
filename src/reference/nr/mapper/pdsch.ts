import { type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import type { Release } from '../../release.js';
import { goldSequence } from '../block.js';
import { sequenceClauses } from '../resource-elements.js';
import { splitCoverCodeFault } from '../ue-limits.js';
import { scheduledCrbs, symbolsOf } from './allocation.js';
import { mapPilots } from './grid.js';
import type { PdschMapperInput, Pilots } from './types.js';
import { takenElements } from './unavailable.js';

/** The limit on whole cover codes holds for each run of consecutive resource blocks. */
const coverCodeFault = (release: Release, input: PdschMapperInput, crbs: readonly number[]): Rejected | undefined => {
  const ends = crbs.filter((crb) => !crbs.includes(crb + 1));
  return crbs
    .filter((crb) => !crbs.includes(crb - 1))
    .map((start, run) => splitCoverCodeFault(release, input, start, (ends[run] as number) + 1 - start))
    .find(Boolean);
};

/** TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2. */
export const pdschMapper = (release: Release, input: PdschMapperInput): Answer<Pilots> => {
  const crbs = scheduledCrbs(input);
  const taken = takenElements(release, input);
  const answer =
    coverCodeFault(release, input, crbs) ??
    mapPilots(release, input, {
      channel: 'pdsch',
      hops: [{ crbs, symbols: symbolsOf(input) }],
      sequenceOf: (cdmGroup) => goldSequence(input, cdmGroup, input.referencePrb),
      sequenceSource: sequenceClauses.pdsch,
      taken,
    });
  if (isRejected(answer)) return answer;
  const { k, l } = answer.output;
  return k.some((subcarrier, index) => taken.fromData(subcarrier, l[index] as number))
    ? reject('dmrs-on-unavailable-elements', { clause: 'TS 38.214 5.1.4' })
    : answer;
};
