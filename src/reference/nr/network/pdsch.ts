import { isRejected } from '../../answer.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { cdmGroupOf } from '../cdm-group.js';
import { configurationOf } from '../grants/grant.js';
import { isDedicated, mappingTypeSettings } from '../pdu/settings.js';
import type { PdschTransmissionInput as Input } from '../pdu/types.js';
import { pdschTransmission } from '../transmission.js';
import { areAbsent, commonLimits, isUeRnti, type Limits } from './limits.js';

/** TS 38.214 5.1.3.1 and its first table. */
export const isQpskOnly = ({ rntiType = 'C' }: Partial<Input>): boolean => ['SI', 'P', 'RA'].includes(rntiType);
export const lastQpskMcs = 9;

/** TS 38.213 10.1: the search spaces of the RNTIs that have no dedicated configuration. */
const searchSpaces: Readonly<Record<string, readonly string[]>> = {
  SI: ['type0', 'type0A'],
  P: ['type2'],
  RA: ['type1'],
  MSGB: ['type1'],
  TC: ['type1'],
};

const fixedRntis: Readonly<Record<string, number>> = { SI: 65535, P: 65534 };

/** Two TCI states on one CDM group are a repetition or SFN scheme (TS 38.214 5.1), whose rules are not covered. */
export const suitsTwoTciStates = ({ dmrsType, ports }: { dmrsType: number; ports: readonly number[] }): boolean =>
  ports.length <= 4 && new Set(ports.map((port) => cdmGroupOf(dmrsType, port))).size === 2;

const hasGroupForEachTciState = (input: Input, release: Release): boolean => {
  const answer = pdschTransmission(release, input);
  const { dmrsType } = configurationOf({ ...input, ...mappingTypeSettings(input) });
  return isRejected(answer) || suitsTwoTciStates({ dmrsType, ports: answer.output.ports });
};

export const pdschLimits: Limits<Input> = {
  ...commonLimits,
  // TS 38.214 5.1.2.2.2. CORESET 0 has at most 96 resource blocks.
  'outside-coreset-0': ({ coreset0StartPrb, searchSpace, startPrb, prbs }) =>
    coreset0StartPrb === undefined ||
    searchSpace === 'ue' ||
    (startPrb >= coreset0StartPrb && startPrb + prbs <= coreset0StartPrb + 96),
  'two-ptrs-ports-before-release-16': (input, release) => input.maxPtrsPorts !== 2 || uses(release, 'twoTciStates'),
  'broadcast-above-qpsk': (input) =>
    !isQpskOnly(input) || (Math.max(0, ...(input.mcs ?? [])) <= lastQpskMcs && !input.initialMcs),
  'rnti-not-for-search-space': ({ rntiType, searchSpace }) =>
    isDedicated(rntiType) || searchSpaces[rntiType]?.includes(searchSpace) === true,
  'reserved-rnti': ({ rntiType, rnti }) => isUeRnti(rnti) || rnti === fixedRntis[rntiType],
  'field-not-in-format': (input) =>
    input.dciFormat !== '1_0' ||
    (areAbsent(input.antennaPorts, input.dmrsSequenceInit, input.codewords) && !input.twoTciStates),
  // TS 38.214 5.1.2.2.
  'gaps-with-format-1-0': (input) => input.dciFormat !== '1_0' || input.skippedPrbs.length === 0,
  'alternative-position-not-15-khz': (input) => input.numerology === 0 || !input.additionalDmrsDlAlt,
  'two-tci-states-on-one-cdm-group': (input, release) => !input.twoTciStates || hasGroupForEachTciState(input, release),
};
