import { isRejected } from '../../../reference/answer.js';
import type { ElementColumns } from '../../../reference/nr/complex.js';
import { pucchDmrs } from '../../../reference/nr/control/pucch/dmrs.js';
import { isInterlaced } from '../../../reference/nr/control/pucch/hops.js';
import type { PucchInput } from '../../../reference/nr/control/pucch/input.js';
import type { Release } from '../../../reference/release.js';
import { uses } from '../../../reference/switches.js';
import { drawUntil } from '../../domain.js';
import { defineSuite, type Suite } from '../../suite.js';
import { elementFields, elementOrder, onCarrier } from './fields.js';
import { completePucch, drawPucchPlan } from './pucch-draw.js';
import { pucchFields } from './pucch-fields.js';
import { pucchDomain } from './pucch-samples.js';

const inRelease = (release: Release, input: PucchInput): boolean => {
  const { format, numerology, prbs } = input;
  if (input.lowPaprDmrs && !uses(release, 'lowPaprType2')) return false;
  if (isInterlaced(input)) return uses(release, 'sharedSpectrum');
  return uses(release, 'bandsTo71Ghz') || (numerology <= 3 && (prbs === 1 || format === 2 || format === 3));
};

/** RRC has no place for a field of another format. */
const hasOwnFields = (input: PucchInput): boolean => {
  const { format, occLength, occIndex } = input;
  const spreads = format === 4 || (format > 1 && isInterlaced(input));
  return (
    [input.initialCyclicShift, input.timeDomainOcc].every((field) => (field !== undefined) === (format === 1)) &&
    (format > 2 ? input.pi2Bpsk || !input.lowPaprDmrs : input.additionalDmrs === undefined && !input.pi2Bpsk) &&
    (occLength === undefined ? occIndex === undefined : spreads && occIndex !== undefined && occIndex < occLength)
  );
};

const fitsBwp = ({ startPrb, secondHopPrb = 0, prbs, bwpStartPrb }: PucchInput): boolean =>
  Math.max(startPrb, secondHopPrb) + prbs <= bwpStartPrb + 275;

export const pucchDmrsSuite: Suite = defineSuite<PucchInput, ElementColumns>({
  name: 'pucch-dmrs',
  about: `The position and value of each DM-RS element of PUCCH formats 1 to 4 in one slot (TS 38.211 6.4.1.3, with the hopping of 6.3.2.2). The implementation chooses the identities, and ignores a field that the format does not have. ${elementOrder}`,
  coverage:
    'sampled: every length, width, cover code and table cell of each format, with the cell, slot, identities and place drawn from a seed; interlaces and low-PAPR type 2 from Release 16, and wide formats 1 and 4 from Release 17',
  input: pucchFields,
  output: elementFields({
    ...onCarrier,
    // Format 1 on 16 resource blocks.
    most: 7 * 16 * 12,
    scale: 'times √2 for format 2, and with a mean power of 1 for the others',
  }),
  answer: pucchDmrs,
  inRelease,
  traits: (input) => ({
    intraSlotHopping: input.secondHopPrb !== undefined,
    interlaced: isInterlaced(input),
    startPrbMod4: input.startPrb % 4,
  }),
  admits: (_, input) => hasOwnFields(input) && fitsBwp(input),
  domain: pucchDomain,
  draw: (release, random) =>
    drawUntil(
      () => completePucch(drawPucchPlan(random), random),
      (input) => inRelease(release, input) && !isRejected(pucchDmrs(release, input)),
    ),
});
