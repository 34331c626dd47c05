import { type Answer, isRejected, reject } from '../../answer.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import { puschAntennaPorts } from '../antenna-ports.js';
import type { PtrsAssociation } from '../ptrs/codewords.js';
import { puschPtrsAssociation, singleTrp } from '../ptrs/pusch-association.js';
import type { Release } from '../../release.js';
import { puschSymbols } from '../symbols/pusch.js';
import {
  completeGrant,
  configurationFault,
  configurationOf,
  type DmrsConfiguration,
  fallbackPorts,
  type Grant,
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

const indicatedPorts = (
  release: Release,
  input: PuschGrantInput,
  configuration: DmrsConfiguration,
): Answer<AntennaPorts> => {
  const { dciFormat, rank = 1, transformPrecoding } = input;
  // Format 0_2 may lack the field, which then counts as 0, and it names no table above rank 4.
  const value = input.antennaPorts ?? (dciFormat === '0_2' ? 0 : undefined);
  if (value === undefined) return reject('no-antenna-ports-field', { clause: 'TS 38.212 7.3.1.1.2' });
  if (dciFormat === '0_2' && rank > 4) return reject('rank-above-4-in-format-0-2', { clause: 'TS 38.212 7.3.1.1.3' });
  const plain = { pi2Bpsk: false, multipanelSdm: false, occLength: 0 };
  return (
    configurationFault('pusch', configuration) ??
    puschAntennaPorts(release, { ...configuration, ...plain, transformPrecoding, rank, value })
  );
};

const fallbackAssociation = { output: { ptrsPorts: [0], dmrsPorts: [0] }, source: { clause: 'TS 38.214 6.2.3.1' } };

/** A dynamic grant to a C-RNTI. With hopping, the pos2 of format 0_0 counts as the pos1 that TS 38.214 6.2.2 names. */
export const puschGrant = (release: Release, input: PuschGrantInput): Answer<Grant> => {
  const fallback = input.dciFormat === '0_0';
  const configuration = configurationOf(fallback ? {} : input);
  const ports = fallback
    ? fallbackPorts('pusch', input.length <= 2 && !input.transformPrecoding)
    : indicatedPorts(release, input, configuration);
  if (isRejected(ports)) return ports;
  const { frontLoadSymbols, ports: layers } = ports.output;
  const symbols = puschSymbols(release, { ...input, ...configuration, frontLoadSymbols });
  if (isRejected(symbols)) return symbols;

  const associate = (): Answer<PtrsAssociation> => {
    if (fallback) return fallbackAssociation;
    const { maxPtrsPorts = 1, maxRank = layers.length, ptrsAssociation: value = 0, ptrsPortOfLayer } = input;
    const mcs = input.initialMcs ?? input.mcs;
    return puschPtrsAssociation(release, {
      ...singleTrp,
      ports: layers,
      maxPtrsPorts,
      maxRank,
      value,
      ptrsPortOfLayer,
      mcs,
    });
  };
  return completeGrant(release, input, {
    channel: 'pusch',
    mcsTable: mcsTableOf(fallback, input),
    dmrsType: configuration.dmrsType,
    ports,
    symbols,
    associate,
  });
};
