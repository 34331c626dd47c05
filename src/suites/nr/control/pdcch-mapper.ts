import type { ElementColumns } from '../../../reference/nr/complex.js';
import { pdcchMapper, type PdcchMapperInput } from '../../../reference/nr/control/pdcch-mapper.js';
import { ascends } from '../../domain.js';
import { flag, integer, listOf, oneOf } from '../../field.js';
import { defineSuite, type Suite } from '../../suite.js';
import { crb, identity } from '../fields/cell.js';
import { scramblingFields } from '../fields/scrambling.js';
import { extendedCyclicPrefix } from '../fields/time.js';
import { candidateDomain, drawAnyCandidate, plainCandidate } from './candidate-samples.js';
import { coresetDuration, coresetStartSymbol, elementFields, elementOrder, onCarrier } from './fields.js';

const mostPrbs = 270;

/** A PHY need not check its PDU, so a CORESET that cannot exist has no vector. */
const problemOf = (input: PdcchMapperInput): string | undefined => {
  const { coresetCrbs } = input;
  if (!ascends(coresetCrbs)) return 'expected coresetCrbs in rising order';
  return coresetCrbs.length % 6 === 0 ? undefined : `expected coresetCrbs in groups of 6, got ${coresetCrbs.length}`;
};

export const pdcchMapperSuite: Suite = defineSuite<PdcchMapperInput, ElementColumns>({
  name: 'pdcch-mapper',
  about: `The position and value of each DM-RS element of a PDCCH, from its CORESET and its CCEs (TS 38.211 7.3.2.2 and 7.4.1.3). The CORESET is not punctured. ${elementOrder}`,
  coverage:
    'sampled: each setting changed alone, each pair of features, each interleaver, each size of CORESET 0, each CCE of two CORESETs with gaps, and seeded draws',
  input: {
    slot: { ...scramblingFields.slot, fapi: 'Slot, of the message' },
    startSymbol: { ...coresetStartSymbol, fapi: 'StartSymbolIndex' },
    duration: { ...coresetDuration, fapi: 'DurationSymbols' },
    coresetCrbs: {
      tag: 'crb',
      shape: listOf(crb, mostPrbs, 6),
      about: 'All resource blocks of the CORESET, as rising CRB numbers. It may have gaps.',
      fapi: 'FreqDomainResource, a mask of groups of six',
    },
    cceIndex: { tag: 'cce', shape: integer(0, 134), about: 'The first CCE of the candidate.', fapi: 'CceIndex' },
    aggregationLevel: {
      tag: 'al',
      shape: oneOf(1, 2, 4, 8, 16),
      about: 'How many CCEs it has.',
      fapi: 'AggregationLevel',
    },
    scramblingId: {
      tag: 'id',
      shape: identity,
      about: 'N_ID as chosen: pdcch-DMRS-ScramblingID or the cell identity.',
      fapi: 'ScramblingId',
    },
    interleaved: {
      tag: 'int',
      shape: flag,
      default: false,
      about: 'The CCE-to-REG mapping is interleaved.',
      fapi: 'CceRegMappingType',
    },
    regBundleSize: {
      tag: 'L',
      shape: oneOf(2, 3, 6),
      default: 6,
      about: 'L. Read only if interleaved.',
      fapi: 'RegBundleSize',
    },
    interleaverSize: {
      tag: 'R',
      shape: oneOf(2, 3, 6),
      default: 2,
      about: 'R. Read only if interleaved.',
      fapi: 'InterleaverSize',
    },
    shiftIndex: {
      tag: 'shift',
      shape: integer(0, 1007),
      default: 0,
      about: 'n_shift as chosen: shiftIndex or the cell identity. Read only if interleaved.',
      fapi: 'ShiftIndex',
    },
    allContiguousRbs: {
      tag: 'wide',
      shape: flag,
      default: false,
      about:
        'precoderGranularity is allContiguousRBs, so DM-RS fills each set of contiguous resource blocks that holds a part of the candidate.',
      fapi: 'precoderGranularity',
    },
    coreset0: {
      tag: 'zero',
      shape: flag,
      default: false,
      about:
        'The CORESET is CORESET 0, so the sequence starts at its lowest resource block. k still counts from CRB 0. The other fields give its interleaver, as for any CORESET.',
      fapi: 'CoreSetType is 0',
    },
    extendedCyclicPrefix: { ...extendedCyclicPrefix, fapi: 'CyclicPrefix' },
  },
  output: elementFields({ ...onCarrier, most: mostPrbs * 3 * 3, scale: 'times √2' }),
  answer: (_, input) => pdcchMapper(input),
  outOfScope: problemOf,
  traits: ({ coresetCrbs }) => ({
    coresetAtCrb0: coresetCrbs[0] === 0,
    hasGaps: Math.max(...coresetCrbs) - Math.min(...coresetCrbs) >= coresetCrbs.length,
  }),
  plain: () => plainCandidate,
  domain: candidateDomain,
  draw: drawAnyCandidate,
});
