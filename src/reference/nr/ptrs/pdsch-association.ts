import type { Accepted } from '../../answer.js';
import { cdmGroupOf } from '../cdm-group.js';
import { portsOfStrongerCodeword, type PtrsAssociation } from './codewords.js';

export interface PdschAssociationInput {
  readonly dmrsType: number;
  readonly ports: readonly number[];
  readonly mcs?: readonly number[];
  readonly twoTciStates: boolean;
  readonly maxPtrsPorts: number;
}

/** TS 38.214 5.1.6.3. By 5.1.6.2, the first TCI state is that of the first listed port's CDM group. */
export const pdschPtrsAssociation = (input: PdschAssociationInput): Accepted<PtrsAssociation> => {
  const { dmrsType, ports } = input;
  const groups = [...new Set(ports.map((port) => cdmGroupOf(dmrsType, port)))];
  const candidates =
    input.twoTciStates && input.maxPtrsPorts === 2 && groups.length === 2
      ? groups.map((group) => ports.filter((port) => cdmGroupOf(dmrsType, port) === group))
      : [portsOfStrongerCodeword(ports, input.mcs)];
  return {
    output: { ptrsPorts: [...candidates.keys()], dmrsPorts: candidates.map((each) => Math.min(...each)) },
    source: { clause: 'TS 38.214 5.1.6.3' },
  };
};
