import { type Answer, isRejected } from '../../answer.js';
import { alsoCiting } from '../../compose.js';
import { portsOfStrongerCodeword, type PtrsAssociation } from '../../nr/ptrs/codewords.js';
import type { Release } from '../../release.js';
import { contribution } from './contribution.js';
import { type DraftAssociationInput, draftPtrsAssociation } from './ptrs-association.js';

export interface PtrsPresenceInput extends Omit<DraftAssociationInput, 'alternative'> {
  readonly mcs: readonly number[];
  readonly ptrsMcs1?: number;
}

/** Proposal 11, on the association of Proposal 10: a PT-RS port is sent if its own codeword reaches ptrs-MCS1. */
export const ptrsPresence = (release: Release, input: PtrsPresenceInput): Answer<PtrsAssociation> => {
  const association = draftPtrsAssociation(release, { ...input, alternative: 1 });
  if (isRejected(association)) return association;

  // Without timeDensity there is no threshold, and PT-RS is in every symbol.
  const { ptrsMcs1 = 0 } = input;
  const firstCodeword = portsOfStrongerCodeword(input.ports);
  const { ptrsPorts, dmrsPorts } = association.output;
  const reached = dmrsPorts.map((port) => (input.mcs[firstCodeword.includes(port) ? 0 : 1] as number) >= ptrsMcs1);
  const sent = (ports: readonly number[]): number[] => ports.filter((_, at) => reached[at]);
  const output = { ptrsPorts: sent(ptrsPorts), dmrsPorts: sent(dmrsPorts) };
  return alsoCiting({ output, source: contribution('Proposal 11') }, [association]);
};
