import { type Answer, isRejected, reject, type Rejected } from '../../../answer.js';
import { listCell, requireRowWith } from '../../../cells.js';
import { citing } from '../../../compose.js';
import { readsOtherwise } from '../../../readings.js';
import type { Release } from '../../../release.js';
import { cite, requireTable } from '../../../table.js';
import { symbolsPerSlot } from '../../channel.js';
import { columnsOf, type ElementColumns } from '../../complex.js';
import { notInRrc } from '../../rrc-limits.js';
import { format1Dmrs } from './format1.js';
import { format2Dmrs } from './format2.js';
import { formats3And4Dmrs } from './formats3-4.js';
import { hopsOf } from './hops.js';
import type { PucchInput } from './input.js';

const timeFault = (release: Release, input: PucchInput): Rejected | undefined => {
  const { format, numerology, length, extendedCyclicPrefix } = input;
  const frame = { clause: 'TS 38.211 4.3.2' };
  if (extendedCyclicPrefix && numerology !== 2) return reject('no-extended-prefix', frame);
  if (input.slot >= 10 * 2 ** numerology) return reject('slot-outside-frame', frame);
  const table = requireTable(release, 'pucch-formats');
  if (!listCell(table, requireRowWith(table, 'format', format), 'length').includes(length)) {
    return reject('invalid-length', cite(table, `format ${format}`));
  }
  return input.startSymbol + length > symbolsPerSlot(extendedCyclicPrefix)
    ? reject('past-end-of-slot', frame)
    : undefined;
};

const ruleOf = (format: number): { readonly rule: typeof format1Dmrs; readonly clause: string } => {
  if (format === 1) return { rule: format1Dmrs, clause: 'TS 38.211 6.4.1.3.1.1' };
  if (format === 2) return { rule: format2Dmrs, clause: 'TS 38.211 6.4.1.3.2.1' };
  return { rule: formats3And4Dmrs, clause: 'TS 38.211 6.4.1.3.3.1' };
};

/** TS 38.211 6.3.2.5.2A and 6.3.2.6.3: two interlaces are not spread. TS 38.213 9.2.1 gives format 1 no second one. */
const withoutUnusedFields = (release: Release, input: PucchInput): PucchInput => {
  if (input.interlace1 === undefined) return input;
  if (input.format > 1) return { ...input, occLength: undefined, occIndex: undefined };
  return readsOtherwise(release, 'pucch-format-1-second-interlace') ? { ...input, interlace1: undefined } : input;
};

/** TS 38.211 6.4.1.3. */
export const pucchDmrs = (release: Release, given: PucchInput): Answer<ElementColumns> => {
  // PUCCH-ResourceExt holds either of the two.
  const rrcFault = given.interlace1 !== undefined && given.occLength && notInRrc(release, 'second-interlace-with-occ');
  if (rrcFault) return rrcFault;
  const input = withoutUnusedFields(release, given);
  const hops = timeFault(release, input) ?? hopsOf(release, input);
  if (isRejected(hops)) return hops;
  const { rule, clause } = ruleOf(input.format);
  const elements = rule(release, input, hops.output);
  if (isRejected(elements)) return elements;
  const sources = { ...citing(hops.source, 'k'), ...citing({ clause }, 're', 'im') };
  return { ...elements, output: columnsOf(elements.output), sources };
};
