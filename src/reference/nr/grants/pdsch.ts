import { type Answer, isRejected, reject } from '../../answer.js';
import { followsLaterVersion } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import { pdschAntennaPorts } from '../antenna-ports.js';
import type { PtrsAssociation } from '../ptrs/codewords.js';
import type { PtrsDensity } from '../ptrs/density.js';
import { comparedMcs } from '../ptrs/mcs.js';
import { pdschPtrsAssociation } from '../ptrs/pdsch-association.js';
import { type Collisions, pdschSymbols, withoutCollisions } from '../symbols/pdsch.js';
import { splitCoverCodeFault } from '../ue-limits.js';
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
  if (
    dciFormat === '1_2' &&
    twoTciStates &&
    !uses(release, 'twoTciStatesInCompactDci') &&
    !followsLaterVersion(release, 'TS 38.212 V16.5.0')
  ) {
    return reject('no-table', { clause: 'TS 38.212 7.3.1.2.3' });
  }
  return (
    configurationFault('pdsch', configuration) ??
    pdschAntennaPorts(release, { ...configuration, codewords, value, twoTciStates })
  );
};

/** TS 38.214 5.1.6.2. V15.3.0 spells out mapping type B, and what it spells out is the column for pos1. */
const fallbackConfiguration = (release: Release, input: PdschGrantInput): DmrsConfiguration =>
  configurationOf(input.mappingType === 'B' && !uses(release, 'flexibleTypeB') ? { additionalPosition: 1 } : {});

/** A dynamic grant to a C-RNTI. A caller that knows of another RNTI, a CORESET or LTE CRS gives what follows from them. */
export const pdschGrant = (
  release: Release,
  input: PdschGrantInput,
  given: { readonly density?: Answer<PtrsDensity>; readonly collisions?: Collisions } = {},
): Answer<Grant> => {
  const fallback = input.dciFormat === '1_0';
  const configuration = fallback ? fallbackConfiguration(release, input) : configurationOf(input);
  const ports = fallback ? fallbackPorts('pdsch', input.length === 2) : indicatedPorts(release, input, configuration);
  if (isRejected(ports)) return ports;
  const { frontLoadSymbols } = ports.output;
  const { collisions = withoutCollisions } = given;
  const symbols = pdschSymbols(release, { ...input, ...configuration, ...collisions, frontLoadSymbols });
  if (isRejected(symbols)) return symbols;
  // A grant does not say where its resource blocks start.
  const fault = splitCoverCodeFault(release, configuration, 0, input.prbs ?? 0);
  if (fault) return fault;

  const { dmrsType } = configuration;
  const associate = (): Answer<PtrsAssociation> => {
    const { twoTciStates, maxPtrsPorts = 1 } = input;
    const mcs = comparedMcs(release, 'pdsch', input);
    return pdschPtrsAssociation({ dmrsType, ports: ports.output.ports, mcs, twoTciStates, maxPtrsPorts });
  };
  const density = given.density ?? grantDensity(release, 'pdsch', input, mcsTableOf(fallback, input));
  return completeGrant(release, input, { channel: 'pdsch', dmrsType, ports, symbols, density, associate });
};
