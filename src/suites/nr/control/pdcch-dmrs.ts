import type { ElementColumns } from '../../../reference/nr/complex.js';
import { pdcchDmrs, type PdcchInput } from '../../../reference/nr/control/pdcch.js';
import { ascends } from '../../domain.js';
import { integer, listOf } from '../../field.js';
import { defineSuite, type Suite } from '../../suite.js';
import { bwpStartPrb, crb, physCellId } from '../fields/cell.js';
import { scramblingFields } from '../fields/scrambling.js';
import { extendedCyclicPrefix } from '../fields/time.js';
import { coresetDuration, coresetStartSymbol, elementFields, elementOrder, onCarrier } from './fields.js';
import { drawAnyPdcch, pdcchDomain } from './pdcch-samples.js';

const mostPrbs = 270;

/** Whole CCEs in one BWP. CORESET 0 has up to 96 resource blocks, no identity and the normal prefix. */
const isPossible = (input: PdcchInput): boolean => {
  const { crbs, coreset0StartPrb, extendedCyclicPrefix } = input;
  const last = Math.max(...crbs);
  if (!ascends(crbs) || (crbs.length * input.duration) % 6 !== 0 || last >= input.bwpStartPrb + 275) return false;
  if (coreset0StartPrb === undefined) return !extendedCyclicPrefix || input.slot < 40;
  return last < coreset0StartPrb + 96 && input.scramblingId === undefined && !extendedCyclicPrefix;
};

export const pdcchDmrsSuite: Suite = defineSuite<PdcchInput, ElementColumns>({
  name: 'pdcch-dmrs',
  about: `The position and value of each DM-RS element of a PDCCH (TS 38.211 7.4.1.3). The implementation chooses the identity and the reference point. ${elementOrder}`,
  coverage:
    'sampled: seeded candidates of every aggregation level and duration, and wideband precoding, in CORESET 0 and in others with and without an identity; and the boundaries',
  input: {
    physCellId,
    slot: scramblingFields.slot,
    startSymbol: coresetStartSymbol,
    duration: coresetDuration,
    bwpStartPrb: { ...bwpStartPrb, about: `${bwpStartPrb.about} It is never the reference point.` },
    crbs: {
      tag: 'crb',
      shape: listOf(crb, mostPrbs, 1),
      about:
        'The resource blocks that carry DM-RS, as rising CRB numbers: those of the candidate, or with allContiguousRBs all that adjoin them in the CORESET.',
    },
    scramblingId: {
      tag: 'id',
      shape: integer(0, 65535),
      optional: true,
      about: 'pdcch-DMRS-ScramblingID. Absent where the CORESET has none, as CORESET 0 never has.',
    },
    coreset0StartPrb: {
      tag: 'zero',
      shape: crb,
      optional: true,
      about:
        'Only where the PDCCH is in CORESET 0: the CRB at which that starts. The sequence then counts from there, but k still counts from CRB 0.',
    },
    extendedCyclicPrefix,
  },
  output: elementFields({ ...onCarrier, most: mostPrbs * 3 * 3, scale: 'times √2' }),
  answer: (_, input) => pdcchDmrs(input),
  admits: (_, input) => isPossible(input),
  domain: pdcchDomain,
  draw: drawAnyPdcch,
});
