import { suitsTwoTciStates } from '../../reference/nr/network/pdsch.js';
import type { PtrsAssociation } from '../../reference/nr/ptrs/codewords.js';
import { type PdschAssociationInput, pdschPtrsAssociation } from '../../reference/nr/ptrs/pdsch-association.js';
import { product } from '../domain.js';
import { defineSuite, type Suite } from '../suite.js';
import { sameValue } from '../values.js';
import { dmrsType, scheduledPorts, twoTciStates } from './fields/port.js';
import { associationOutputs, maxPtrsPorts, mcs } from './fields/ptrs.js';
import { allowsPtrs, pdschRows } from './samples/port-rows.js';

export const pdschPtrsAssociationSuite: Suite = defineSuite<PdschAssociationInput, PtrsAssociation>({
  name: 'pdsch-ptrs-association',
  about: 'The DM-RS port that each downlink PT-RS port goes with (TS 38.214 5.1.6.3).',
  coverage:
    'exhaustive: every port set of the antenna-port tables that may carry PT-RS, with each order of two MCS indices',
  input: {
    dmrsType,
    ports: scheduledPorts,
    mcs: {
      ...mcs,
      optional: true,
      about: 'The MCS index of each codeword; equal if absent. More than four ports are two codewords.',
    },
    twoTciStates: {
      ...twoTciStates,
      needs: 'twoTciStates',
      about: 'The DCI indicates two TCI states, with no repetition or SFN scheme.',
    },
    maxPtrsPorts: { ...maxPtrsPorts, default: 1, needs: 'twoTciStates' },
  },
  output: associationOutputs,
  answer: (_release, input) => pdschPtrsAssociation(input),
  domain: (release) =>
    pdschRows(release)
      .filter(allowsPtrs)
      .flatMap(({ dmrsType, ports, codewords, twoTciStates }) =>
        product<PdschAssociationInput>({
          dmrsType: [dmrsType],
          ports: [ports],
          mcs: codewords === 2 ? [undefined, [9, 9], [10, 9], [9, 10], [0, 27]] : [undefined],
          twoTciStates: [twoTciStates && suitsTwoTciStates({ dmrsType, ports })],
          maxPtrsPorts: codewords === 1 ? [1, 2] : [1],
        }),
      ),
  admits: (release, { dmrsType, ports, mcs, twoTciStates }) =>
    pdschRows(release).some(
      (row) =>
        row.dmrsType === dmrsType &&
        sameValue(row.ports, ports) &&
        allowsPtrs(row) &&
        (!mcs || mcs.length === row.codewords) &&
        (!twoTciStates || suitsTwoTciStates(row)),
    ),
});
