// Transmissions that the rules define, and that a UE may still refuse.
import { reject, type Rejected } from '../answer.js';
import { readsOtherwise } from '../readings.js';
import type { Release } from '../release.js';
import type { PortParametersInput } from './port-parameters.js';

/** TS 38.214 5.1.6.2, PDSCH: a UE may need its length-4 cover codes whole, and type 1 fits one and a half in a PRB. */
export const splitCoverCodeFault = (
  release: Release,
  { dmrsType, dmrsTypeEnh }: Pick<PortParametersInput, 'dmrsType' | 'dmrsTypeEnh'>,
  firstPrb: number,
  prbs: number,
): Rejected | undefined =>
  dmrsTypeEnh &&
  dmrsType === 1 &&
  (firstPrb % 2 === 1 || prbs % 2 === 1) &&
  readsOtherwise(release, 'odd-prb-capability')
    ? reject('odd-prbs-with-enhanced-type-1', { clause: 'TS 38.214 5.1.6.2' })
    : undefined;

/** TS 38.214 5.1.3.2 and 6.1.4.2 give no transport block size for an allocation without a data element. */
export const noDataFault = (release: Release, dataElements: number): Rejected | undefined =>
  dataElements === 0 && readsOtherwise(release, 'no-data-element')
    ? reject('no-data-element', { clause: 'TS 38.214 6.1.4.2' })
    : undefined;
