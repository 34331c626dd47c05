import { type Answer, isRejected, reject } from '../../answer.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import { pdschAntennaPorts } from '../antenna-ports.js';
import { flagged } from '../../compose.js';
import type { PtrsAssociation } from '../ptrs/codewords.js';
import { pdschPtrsAssociation } from '../ptrs/pdsch-association.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { pdschDmrsSymbols, withoutCollisions } from '../symbols/pdsch.js';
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

export interface PdschGrantInput extends GrantInput {
  readonly dciFormat: '1_0' | '1_1' | '1_2';
  readonly codewords?: number;
  readonly twoTciStates: boolean;
}

const indicatedPorts = (
  release: Release,
  input: PdschGrantInput,
  configuration: DmrsConfiguration,
): Answer<AntennaPorts> => {
  const { dciFormat, codewords = 1, twoTciStates } = input;
  // Format 1_2 may lack the field, which then counts as 0, and it has no second transport block.
  const value = input.antennaPorts ?? (dciFormat === '1_2' ? 0 : undefined);
  if (value === undefined) return reject('no-antenna-ports-field', { clause: 'TS 38.212 7.3.1.2.2' });
  if (dciFormat === '1_2' && codewords === 2)
    return reject('two-codewords-in-format-1-2', { clause: 'TS 38.212 7.3.1.2.3' });
  return (
    configurationFault('pdsch', configuration) ??
    pdschAntennaPorts(release, { ...configuration, codewords, value, twoTciStates })
  );
};

/** TS 38.214 5.1.6.2. V15.3.0 spells out mapping type B, and what it spells out is the column for pos1. */
const fallbackConfiguration = (release: Release, input: PdschGrantInput): DmrsConfiguration =>
  configurationOf(input.mappingType === 'B' && !uses(release, 'flexibleTypeB') ? { additionalPosition: 1 } : {});

/** A dynamic grant to a C-RNTI. */
export const pdschGrant = (release: Release, input: PdschGrantInput): Answer<Grant> => {
  const fallback = input.dciFormat === '1_0';
  const configuration = fallback ? fallbackConfiguration(release, input) : configurationOf(input);
  const ports = fallback ? fallbackPorts('pdsch', input.length === 2) : indicatedPorts(release, input, configuration);
  if (isRejected(ports)) return ports;
  const { frontLoadSymbols } = ports.output;
  const symbols = pdschDmrsSymbols(release, { ...input, ...configuration, ...withoutCollisions, frontLoadSymbols });
  if (isRejected(symbols)) return symbols;

  const { dmrsType } = configuration;
  const associate = (): Answer<PtrsAssociation> => {
    const { twoTciStates, maxPtrsPorts = 1, mcs, initialMcs } = input;
    const association = pdschPtrsAssociation({
      dmrsType,
      ports: ports.output.ports,
      mcs,
      twoTciStates,
      maxPtrsPorts,
    });
    return flagged(association, 'retransmission-mcs', initialMcs?.length === 2);
  };
  return completeGrant(release, input, {
    channel: 'pdsch',
    mcsTable: mcsTableOf(fallback, input),
    dmrsType,
    ports,
    symbols,
    associate,
  });
};
