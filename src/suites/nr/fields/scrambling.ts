import type { Scrambling } from '../../../reference/nr/sequence.js';
import { flag, type InputFields, integer, oneOf } from '../../field.js';
import { identity } from './cell.js';

export const scramblingFields: InputFields<Omit<Scrambling, 'extendedCyclicPrefix'>> = {
  slot: { tag: 'slot', shape: integer(0, 639), about: 'The slot number within the frame.' },
  scramblingId: { tag: 'id', shape: identity, about: 'The N_ID that nScid selects.' },
  nScid: { tag: 'scid', shape: oneOf(0, 1), about: 'n_SCID.' },
  perCdmGroupInit: {
    tag: 'r16',
    shape: flag,
    default: false,
    needs: 'perCdmGroupInit',
    about: 'dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group.',
  },
  otherScramblingId: {
    tag: 'other',
    shape: identity,
    optional: true,
    needs: 'perCdmGroupInit',
    about: 'The N_ID that 1 − nScid selects; scramblingId if absent.',
  },
};
