import { type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { allOf } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { cdmGroupOf } from '../cdm-group.js';
import { configurationOf, type DmrsConfiguration, type Grant, grantDensity, mcsTableOf } from '../grants/grant.js';
import { pdschGrant } from '../grants/pdsch.js';
import { scheduledCrbs } from '../mapper/allocation.js';
import type { PdschPdu } from '../mapper/types.js';
import { carriesPtrs } from '../ptrs/density.js';
import { pdschPtrsPower } from '../ptrs/power.js';
import { shiftedPtrsSeed } from '../ptrs/resource-elements.js';
import { sequenceClauses } from '../resource-elements.js';
import { type Choices, commonPdu, cpOfdmFields, grantSummary, type GrantSummary, type Scheduled } from './common.js';
import { collisionFault, crsSymbolsToAvoid, rateMatchingFields, withKnownSignals } from './other-signals.js';
import {
  bwpFault,
  dedicatedScrambling,
  formatFault,
  frameFault,
  mappingTypeSettings,
  mcsTableOfRnti,
} from './settings.js';
import type { PdschTransmissionInput as Input } from './types.js';

const referencePoint = { clause: 'TS 38.211 7.4.1.1.2' };

const referencePrbOf = ({ rntiType, searchSpace, coreset0StartPrb = 0 }: Input): number =>
  rntiType === 'SI' && searchSpace === 'type0' ? coreset0StartPrb : 0;

/** TS 38.214 4.1. By 5.1.6.3 a PT-RS port is quasi co-located with its DM-RS ports, so has those of one TCI state. */
const boostOf = (
  release: Release,
  input: Input,
  { dmrsType, dmrsTypeEnh }: DmrsConfiguration,
  { ports, ptrsDmrsPorts }: Grant,
): Answer<number[]> => {
  const groupOf = (port: number): number => cdmGroupOf(dmrsType, port);
  const byGroup =
    input.twoTciStates && !(ptrsDmrsPorts.length === 1 && readsOtherwise(release, 'one-ptrs-port-two-tci'));
  const boosts = ptrsDmrsPorts.map((own) => {
    const layers = ports.filter((port) => !byGroup || groupOf(port) === groupOf(own)).length;
    return pdschPtrsPower(release, { layers, epreRatioState: input.epreRatioState, dmrsTypeEnh });
  });
  return allOf(boosts, { clause: 'TS 38.214 4.1' });
};

const choicesOf = (release: Release, input: Input): Choices | Rejected => {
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
  const boost =
    collisionFault(release, input, configuration.dmrsType, grant.output) ??
    boostOf(release, input, configuration, grant.output);
  if (isRejected(boost)) return boost;
  const scrambling = { output: dedicatedScrambling(input, rntiType, fallback), source: sequenceClauses.pdsch };
  return { configuration, grant, scrambling, density, boost };
};

/** From the cell, RRC and the DCI to what the PHY is told. */
export const schedulePdsch = (release: Release, given: Input): Scheduled<PdschPdu, GrantSummary> | Rejected => {
  const input = withKnownSignals(release, given);
  const [crbs, referencePrb] = [scheduledCrbs(input), referencePrbOf(input)];
  const fault =
    frameFault(input) ?? bwpFault(input, crbs) ?? (input.dciFormat === '1_0' ? undefined : formatFault(input));
  if (fault) return fault;
  if (Math.min(...crbs) < referencePrb) return reject('below-coreset-0', referencePoint);
  const choices = choicesOf(release, input);
  if ('rejected' in choices) return choices;

  const common = commonPdu(input, choices);
  const output = {
    ...common.output,
    ...cpOfdmFields(choices),
    referencePrb,
    skippedPrbs: input.skippedPrbs,
    ...rateMatchingFields(release, input),
    ...(common.output.ptrsDmrsPorts && shiftedPtrsSeed(release, input, common.output.symbols)),
  };
  const sources = {
    ...common.sources,
    referencePrb: referencePoint,
    ...(given.lteCrsPorts && { lteCrsPorts: { clause: 'TS 38.214 5.1.4.2' } }),
    ...(given.csiRsSymbols.length > 0 && { csiRsSymbols: { clause: 'TS 38.211 7.3.1.5' } }),
  };
  return { pdu: { ...common, output, sources }, summary: grantSummary(choices) };
};
