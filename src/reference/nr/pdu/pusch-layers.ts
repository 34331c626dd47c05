import { type Answer, isRejected, reject } from '../../answer.js';
import { allOf } from '../../compose.js';
import type { Release } from '../../release.js';
import type { Grant } from '../grants/grant.js';
import { puschPrecoding } from '../precoding/information.js';
import { puschSri } from '../precoding/sri.js';
import { ptrsProcedures } from '../ptrs/density.js';
import { puschPtrsPower } from '../ptrs/power.js';
import { hasPortFields, isConfiguredGrant } from './pusch-kind.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';

export interface Layers {
  readonly tpmi: number;
  /** One entry a layer. */
  readonly ptrsPortOfLayer: readonly number[];
}

/** TS 38.214 6.1 and 6.1.1. */
export const withPrecodingOfFormat = (input: Input): Input => {
  if (!hasPortFields(input)) {
    const onePort = { txConfig: 'nonCodebook', srsPorts: 1, sri: 0, ptrsPortIndex: undefined } as const;
    return { ...input, ...onePort };
  }
  return input.dciFormat === 'cg1' ? { ...input, maxRank: Math.min(input.maxRank, 4), ptrsAssociation: 0 } : input;
};

const isFullyCoherent = ({ srsPorts, codebookSubset, codebookTypeUl }: Input): boolean =>
  srsPorts === 8
    ? String(codebookTypeUl).startsWith('ng1')
    : srsPorts > 1 && codebookSubset === 'fullyAndPartialAndNonCoherent';

const indicatedLayers = (release: Release, input: Input): Answer<Layers> => {
  if (input.txConfig === 'nonCodebook') {
    const answer = puschSri(release, { ...input, srsResources: input.srsPorts, value: input.sri });
    return isRejected(answer)
      ? answer
      : { ...answer, output: { tpmi: 0, ptrsPortOfLayer: answer.output.ptrsPortOfLayer as number[] } };
  }
  if (input.phaseTrackingRs && !input.transformPrecoding && input.maxPtrsPorts === 2 && isFullyCoherent(input)) {
    return reject('two-ptrs-ports-with-full-coherence', ptrsProcedures.pusch);
  }
  return puschPrecoding(release, { ...input, value: input.precodingInformation });
};

/** The layers that the SRI or the precoding information gives, and the PT-RS port that each shares. */
export const puschLayers = (release: Release, input: Input): Answer<Layers> => {
  const answer = indicatedLayers(release, input);
  if (isRejected(answer)) return answer;
  const { tpmi, ptrsPortOfLayer } = answer.output;
  if (isConfiguredGrant(input) && ptrsPortOfLayer.length > 4) {
    return reject('configured-grant-above-4-layers', { clause: 'TS 38.214 6.1' });
  }
  const shared = ptrsPortOfLayer.map((port) => (input.maxPtrsPorts === 2 ? port : 0));
  return { output: { tpmi, ptrsPortOfLayer: shared }, source: answer.source };
};

/** α_PTRS of each PT-RS port that is sent without transform precoding. */
export const puschBoost = (release: Release, input: Input, { tpmi }: Layers, grant: Grant): Answer<number[]> => {
  const { ports, ptrsDmrsPorts } = grant;
  const sent = { ...input, tpmi, layers: ports.length, ptrsPorts: ptrsDmrsPorts.length, multipanelSdm: false };
  return allOf(
    ptrsDmrsPorts.map((port) => puschPtrsPower(release, { ...sent, layer: ports.indexOf(port) })),
    ptrsProcedures.pusch,
  );
};
