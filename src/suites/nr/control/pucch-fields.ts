import type { PucchInput } from '../../../reference/nr/control/pucch/input.js';
import { flag, type InputFields, integer, oneOf, word } from '../../field.js';
import { bwpStartPrb, crb, identity, physCellId } from '../fields/cell.js';
import { scramblingFields } from '../fields/scrambling.js';
import { extendedCyclicPrefix, length } from '../fields/time.js';

export const pucchFields: InputFields<PucchInput> = {
  format: { tag: 'f', shape: integer(1, 4), about: 'The PUCCH format. Format 0 has no DM-RS.' },
  physCellId,
  numerology: {
    tag: 'mu',
    shape: oneOf(0, 1, 2, 3, 5, 6),
    about: 'μ: the subcarrier spacing is 15 · 2^μ kHz. 5 and 6 are from Release 17.',
  },
  slot: scramblingFields.slot,
  startSymbol: { tag: 's', shape: integer(0, 13), role: 'start-symbol', about: 'startingSymbolIndex.' },
  length: { ...length, about: 'nrofSymbols.' },
  startPrb: {
    tag: 'crb',
    shape: crb,
    about:
      'The first resource block, of the first hop if there are two, as a CRB number. With interlace0, the first CRB of the RB set.',
  },
  prbs: {
    tag: 'rb',
    shape: integer(1, 110),
    about:
      'How many resource blocks are sent, up to 16. Formats 1 and 4 have one, except in FR2-2 from Release 17. With interlace0, how many the RB set has.',
  },
  groupHopping: {
    tag: '',
    shape: word('neither', 'enable', 'disable'),
    about: 'pucch-GroupHopping: "enable" is group hopping, and "disable" is sequence hopping.',
  },
  secondHopPrb: {
    tag: 'hop',
    shape: crb,
    optional: true,
    about:
      'Only with intraSlotFrequencyHopping: the first resource block of the second hop, as a CRB number. It may equal startPrb.',
  },
  hoppingId: { tag: 'hid', shape: integer(0, 1023), optional: true, about: 'hoppingId, if configured.' },
  scramblingId: {
    tag: 'id',
    shape: identity,
    optional: true,
    about:
      'scramblingID0 of DMRS-UplinkConfig, if configured. Where both PUSCH mapping types are configured, that of type B.',
  },
  initialCyclicShift: {
    tag: 'cs',
    shape: integer(0, 11),
    optional: true,
    about: 'initialCyclicShift of format 1; 0 if absent.',
  },
  timeDomainOcc: {
    tag: 'tocc',
    shape: integer(0, 6),
    optional: true,
    about: 'timeDomainOCC of format 1; 0 if absent.',
  },
  additionalDmrs: {
    tag: 'add',
    shape: flag,
    optional: true,
    about: 'additionalDMRS of format 3 or 4 is configured; false if absent.',
  },
  occLength: {
    tag: 'sf',
    shape: oneOf(2, 4),
    optional: true,
    about: 'occ-Length. Format 4 must have it, and formats 2 and 3 may on a single interlace.',
  },
  occIndex: { tag: 'occ', shape: integer(0, 3), optional: true, about: 'occ-Index, beside occLength; 0 if absent.' },
  extendedCyclicPrefix,
  bwpStartPrb: {
    ...bwpStartPrb,
    default: 0,
    about: `${bwpStartPrb.about} Only the numbers n_IRB of interlaced resource blocks count from it.`,
  },
  typeAScramblingId: {
    tag: 'ida',
    shape: identity,
    optional: true,
    about: 'Only where both PUSCH mapping types are configured: scramblingID0 of type A, which PUCCH does not use.',
  },
  pi2Bpsk: { tag: 'bpsk', shape: flag, default: false, about: 'pi2BPSK of format 3 or 4 is configured.' },
  lowPaprDmrs: {
    tag: 'r16',
    shape: flag,
    default: false,
    needs: 'lowPaprType2',
    about:
      'dmrs-UplinkTransformPrecodingPUCCH is configured: with pi2Bpsk, the DM-RS is a low-PAPR sequence of type 2.',
  },
  interlace0: {
    tag: 'int',
    shape: integer(0, 9),
    optional: true,
    needs: 'sharedSpectrum',
    about:
      'Only with useInterlacePUCCH-PUSCH: interlace0. The PUCCH is on the 10 or 11 blocks of this interlace in the RB set; format 3 takes the lowest 10.',
  },
  interlace1: {
    tag: 'and',
    shape: integer(0, 9),
    optional: true,
    needs: 'sharedSpectrum',
    about: 'interlace1, where format 2 or 3 is sent on a second interlace too.',
  },
};
