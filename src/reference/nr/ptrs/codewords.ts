/**
 * The ports of the codeword with the higher MCS, codeword 0 on a tie. Up to four layers are one codeword; of more,
 * codeword 0 has the first ⌊ν/2⌋ (TS 38.211 Table 7.3.1.3-1).
 */
export const portsOfStrongerCodeword = (ports: readonly number[], mcs?: readonly number[]): readonly number[] => {
  if (ports.length <= 4) return ports;
  const split = Math.floor(ports.length / 2);
  return mcs?.indexOf(Math.max(...mcs)) === 1 ? ports.slice(split) : ports.slice(0, split);
};

/** Parallel lists: each PT-RS port that is sent, and the DM-RS port that it goes with. */
export interface PtrsAssociation {
  readonly ptrsPorts: readonly number[];
  readonly dmrsPorts: readonly number[];
}
