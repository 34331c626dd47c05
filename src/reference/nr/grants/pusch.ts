import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import type { Release } from '../../release.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import { puschAntennaPorts, type PuschAntennaPorts } from '../antenna-ports.js';
import type { PtrsAssociation } from '../ptrs/codewords.js';
import { type PtrsDensity, ptrsProcedures } from '../ptrs/density.js';
import { comparedMcs, highestMcs } from '../ptrs/mcs.js';
import { associationBits, puschPtrsAssociation, singleTrp } from '../ptrs/pusch-association.js';
import { notInRrc } from '../rrc-limits.js';
import { puschSymbols } from '../symbols/pusch.js';
import { completeGrant } from './complete.js';
import {
  configurationFault,
  configurationOf,
  type DmrsConfiguration,
  fallbackPorts,
  type Grant,
  grantDensity,
  type GrantInput,
  mcsTableOf,
} from './grant.js';

export interface PuschGrantInput extends GrantInput {
  readonly dciFormat: '0_0' | '0_1' | '0_2';
  readonly rank?: number;
  readonly transformPrecoding: boolean;
  readonly intraSlotHopping: boolean;
  readonly maxRank?: number;
  readonly ptrsAssociation?: number;
  readonly ptrsPortOfLayer?: readonly number[];
}

export const fallbackPuschPorts = (input: PuschGrantInput): Accepted<AntennaPorts> =>
  fallbackPorts('pusch', input.length <= 2 && !input.transformPrecoding);

/** For a caller that knows the UE's antenna ports. A UE with three has its own association table. */
export interface PuschGrantWithAntennas extends PuschGrantInput {
  readonly threeTx?: boolean;
}

export const indicatedPorts = (
  release: Release,
  input: PuschGrantInput,
  configuration: DmrsConfiguration,
  pi2Bpsk = false,
): Answer<PuschAntennaPorts> => {
  const { dciFormat, rank = 1, transformPrecoding } = input;
  // Format 0_2 may lack the field, which then counts as 0, and it names no table above rank 4.
  const value = input.antennaPorts ?? (dciFormat === '0_2' ? 0 : undefined);
  if (value === undefined) return reject('no-antenna-ports-field', { clause: 'TS 38.212 7.3.1.1.2' });
  if (dciFormat === '0_2' && rank > 4) return reject('rank-above-4-in-format-0-2', { clause: 'TS 38.212 7.3.1.1.3' });
  const plain = { pi2Bpsk, multipanelSdm: false, occLength: 0 };
  return (
    configurationFault('pusch', configuration) ??
    puschAntennaPorts(release, { ...configuration, ...plain, transformPrecoding, rank, value })
  );
};

/** A rank or PTRS-DMRS association value that does not fit its field in format 0_1 or 0_2, with or without PT-RS. */
export const fieldFault = (release: Release, input: PuschGrantWithAntennas): Rejected | undefined => {
  const { rank = 1, maxRank = rank, maxPtrsPorts = 1, ptrsAssociation = 0, threeTx = false } = input;
  const source = { clause: 'TS 38.212 7.3.1.1.2' };
  if (rank > maxRank) return reject('rank-above-max-rank', source);
  const bits = input.phaseTrackingRs ? associationBits(release, { ...singleTrp, threeTx, maxRank, maxPtrsPorts }) : 0;
  if (ptrsAssociation >= 2 ** bits) return reject('value-wider-than-field', source);
  return input.dciFormat === '0_2' && maxRank > 4 ? notInRrc(release, 'max-rank-above-4-in-format-0-2') : undefined;
};

const associationOf = (
  release: Release,
  input: PuschGrantWithAntennas,
  ports: readonly number[],
): Answer<PtrsAssociation> => {
  const source = ptrsProcedures.pusch;
  if (input.dciFormat === '0_0') return { output: { ptrsPorts: [0], dmrsPorts: [0] }, source };
  const {
    maxPtrsPorts = 1,
    maxRank = ports.length,
    ptrsAssociation: value = 0,
    ptrsPortOfLayer,
    threeTx = false,
  } = input;
  const mcs = comparedMcs(release, 'pusch', input);
  // One PT-RS port goes with the codeword of the higher initial MCS, whatever the thresholds.
  if (
    maxPtrsPorts === 1 &&
    mcs?.length === 2 &&
    Math.max(...mcs) > highestMcs(release, 'pusch', mcsTableOf(false, input))
  ) {
    return reject('no-initial-mcs', source);
  }
  return puschPtrsAssociation(release, {
    ...singleTrp,
    threeTx,
    ports,
    maxPtrsPorts,
    maxRank,
    value,
    ptrsPortOfLayer,
    mcs,
  });
};

/** The rest of a grant, once its configuration, ports and PT-RS density are known. */
export const completePuschGrant = (
  release: Release,
  input: PuschGrantWithAntennas,
  given: {
    readonly configuration: DmrsConfiguration;
    readonly ports: Accepted<AntennaPorts>;
    readonly density: Answer<PtrsDensity>;
  },
): Answer<Grant> => {
  const { configuration, ports, density } = given;
  const symbols = puschSymbols(release, {
    ...input,
    ...configuration,
    frontLoadSymbols: ports.output.frontLoadSymbols,
  });
  if (isRejected(symbols)) return symbols;
  const associate = (): Answer<PtrsAssociation> => associationOf(release, input, ports.output.ports);
  return completeGrant(release, input, {
    channel: 'pusch',
    dmrsType: configuration.dmrsType,
    ports,
    symbols,
    density,
    associate,
  });
};

/** A dynamic grant to a C-RNTI. With hopping, the pos2 of format 0_0 counts as the pos1 that TS 38.214 6.2.2 names. */
export const puschGrant = (release: Release, input: PuschGrantInput): Answer<Grant> => {
  const fallback = input.dciFormat === '0_0';
  const configuration = configurationOf(fallback ? {} : input);
  const ports = fallback
    ? fallbackPuschPorts(input)
    : (fieldFault(release, input) ?? indicatedPorts(release, input, configuration));
  if (isRejected(ports)) return ports;
  const density = grantDensity(release, 'pusch', input, mcsTableOf(fallback, input));
  return completePuschGrant(release, input, { configuration, ports, density });
};
