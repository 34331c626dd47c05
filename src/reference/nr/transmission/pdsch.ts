import { type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { range } from '../../cells.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { goldSequence } from '../block.js';
import { cdmGroupOf } from '../cdm-group.js';
import { configurationOf, type Grant, grantDensity, mcsTableOf, procedures } from '../grants/grant.js';
import { pdschGrant } from '../grants/pdsch.js';
import { carriesPtrs } from '../ptrs/density.js';
import { pdschPtrsPower } from '../ptrs/power.js';
import { sequenceClauses } from '../resource-elements.js';
import { lteCrsFault } from '../symbols/pdsch.js';
import { splitCoverCodeFault } from '../ue-limits.js';
import { allOf, countElements, fillGrid, inGroupsWithoutData, type Plan, symbolsOf } from './grid.js';
import { crsSymbolsToAvoid, isCsiRs, isLteCrs, takenElements, withKnownSignals } from './other-signals.js';
import {
  bwpFault,
  dedicatedScrambling,
  formatFault,
  frameFault,
  mappingTypeSettings,
  mcsTableOfRnti,
} from './settings.js';
import type { PdschTransmissionInput, Transmission } from './types.js';

type Input = PdschTransmissionInput;

export const scheduledCrbs = ({ startPrb, prbs, skippedPrbs }: Input): number[] =>
  range(startPrb, startPrb + prbs + skippedPrbs.length)
    .filter((crb) => !skippedPrbs.includes(crb))
    .slice(0, prbs);

/** TS 38.211 7.4.1.1.2. */
const referencePrbOf = ({ rntiType, searchSpace, coreset0StartPrb = 0 }: Input): number =>
  rntiType === 'SI' && searchSpace === 'type0' ? coreset0StartPrb : 0;

/** The limit on whole cover codes holds for each run of consecutive resource blocks. */
const coverCodeFault = (release: Release, plan: Plan, crbs: readonly number[]): Rejected | undefined => {
  const ends = crbs.filter((crb) => !crbs.includes(crb + 1));
  return crbs
    .filter((crb) => !crbs.includes(crb - 1))
    .map((start, run) => splitCoverCodeFault(release, plan, start, (ends[run] as number) + 1 - start))
    .find(Boolean);
};

/** What may not lie in a CDM group without data. */
const collisionFault = (release: Release, input: Input, plan: Plan): Rejected | undefined => {
  const isDmrs = inGroupsWithoutData(plan.dmrsType, plan.grant.output);
  const meets = (isSignal: typeof isLteCrs): boolean =>
    countElements(plan.hops, (k, l) => isDmrs(k, l) && isSignal(input, k, l)) > 0;
  if (meets(isCsiRs)) return reject('dmrs-on-csi-rs', procedures.pdsch);
  return meets(isLteCrs) ? lteCrsFault(release) : undefined;
};

/** TS 38.214 4.1. By 5.1.6.3 a PT-RS port is quasi co-located with its DM-RS ports, so has those of one TCI state. */
const boostOf = (release: Release, input: Input, plan: Plan, { ports, ptrsDmrsPorts }: Grant): Answer<number[]> => {
  const groupOf = (port: number): number => cdmGroupOf(plan.dmrsType, port);
  const byGroup =
    input.twoTciStates && !(ptrsDmrsPorts.length === 1 && readsOtherwise(release, 'one-ptrs-port-two-tci'));
  const boosts = ptrsDmrsPorts.map((own) => {
    const layers = ports.filter((port) => !byGroup || groupOf(port) === groupOf(own)).length;
    return pdschPtrsPower(release, { layers, epreRatioState: input.epreRatioState, dmrsTypeEnh: plan.dmrsTypeEnh });
  });
  return allOf(boosts, { clause: 'TS 38.214 4.1' });
};

const planOf = (release: Release, input: Input, crbs: readonly number[]): Plan | Rejected => {
  const { rntiType } = input;
  const fallback = input.dciFormat === '1_0';
  const configured = {
    ...input,
    ...mappingTypeSettings(input),
    mcsTable: mcsTableOfRnti(input, rntiType),
    phaseTrackingRs: input.phaseTrackingRs && carriesPtrs('pdsch', rntiType),
  };
  const density = grantDensity(release, 'pdsch', configured, mcsTableOf(fallback, configured));
  if (isRejected(density)) return density;
  const { coresetSymbols, additionalDmrsDlAlt, numerology } = input;
  const configuration = configurationOf(fallback ? {} : configured);
  const lteCrsSymbols = crsSymbolsToAvoid(release, input, configuration.maxLength);
  const collisions = { coresetSymbols, additionalDmrsDlAlt, numerology, lteCrsSymbols };
  const grant = pdschGrant(release, configured, { density, collisions });
  if (isRejected(grant)) return grant;
  const scrambling = dedicatedScrambling(input, rntiType, fallback);
  return {
    ...configuration,
    channel: 'pdsch',
    grant,
    hops: [{ crbs, symbols: symbolsOf(input) }],
    scrambling: { output: scrambling, source: sequenceClauses.pdsch },
    sequenceOf: (cdmGroup) => goldSequence(scrambling, cdmGroup, referencePrbOf(input)),
    frequencyDensity: density.output.frequencyDensity,
    taken: takenElements(release, input),
  };
};

/** A PDSCH in one slot, from the cell, RRC and the DCI to its elements. */
export const pdschTransmission = (release: Release, given: Input): Answer<Transmission> => {
  const input = withKnownSignals(release, given);
  const crbs = scheduledCrbs(input);
  const fault =
    frameFault(input) ?? bwpFault(input, crbs) ?? (input.dciFormat === '1_0' ? undefined : formatFault(input));
  if (fault) return fault;
  if (Math.min(...crbs) < referencePrbOf(input)) return reject('below-coreset-0', { clause: 'TS 38.211 7.4.1.1.2' });
  const plan = planOf(release, input, crbs);
  if ('rejected' in plan) return plan;
  const answer =
    collisionFault(release, input, plan) ??
    coverCodeFault(release, plan, crbs) ??
    fillGrid(release, input, plan, boostOf(release, input, plan, plan.grant.output));
  if (isRejected(answer)) return answer;
  const { k, l } = answer.output;
  return k.some((subcarrier, index) => plan.taken?.fromData(subcarrier, l[index] as number))
    ? reject('dmrs-on-unavailable-elements', { clause: 'TS 38.214 5.1.4' })
    : answer;
};
