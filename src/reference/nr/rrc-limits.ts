import { reject, type Rejected } from '../answer.js';
import { readsOtherwise } from '../readings.js';
import type { Release } from '../release.js';

/** For an input that the physical layer has a rule for and TS 38.331 cannot configure: a UE may refuse it. */
export const notInRrc = (release: Release, rule: string): Rejected | undefined =>
  readsOtherwise(release, 'not-in-rrc') ? reject(rule, { clause: 'TS 38.331 6.3.2' }) : undefined;
