// TS 38.214 6.2.2: the DM-RS configuration that holds for a PUSCH, and its ports.
import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { followsLaterVersion } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import type { PuschAntennaPorts } from '../antenna-ports.js';
import { cdmGroupCount } from '../cdm-group.js';
import { configurationOf, type DmrsConfiguration, procedures } from '../grants/grant.js';
import {
  fallbackPuschPorts,
  fieldFault,
  indicatedPorts,
  type PuschGrantInput,
  type PuschGrantWithAntennas,
} from '../grants/pusch.js';
import { msgAConfiguration, msgAPorts } from './msga.js';
import { hasPortFields, isConfiguredGrant, usesPi2BpskDmrs } from './pusch-kind.js';
import type { Layers } from './pusch-layers.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';
import { mappingTypeSettings } from './settings.js';

export interface PuschDmrs {
  readonly configuration: DmrsConfiguration;
  readonly ports: Accepted<PuschAntennaPorts>;
}

/** The input as pusch-grant takes it. With transform precoding the DCI has no PTRS-DMRS association. */
export const asGrantInput = (input: Input, { ptrsPortOfLayer }: Layers): PuschGrantWithAntennas => ({
  ...input,
  dciFormat: hasPortFields(input) ? (input.dciFormat === '0_2' ? '0_2' : '0_1') : '0_0',
  rank: ptrsPortOfLayer.length,
  threeTx: input.txConfig === 'codebook' && input.srsPorts === 3,
  ptrsPortOfLayer,
  ...(input.transformPrecoding && {
    ptrsAssociation: 0,
    maxPtrsPorts: 1,
    ptrsPortOfLayer: undefined,
    mcs: undefined,
    initialMcs: undefined,
  }),
});

const dedicatedConfiguration = (input: Input): DmrsConfiguration =>
  configurationOf(
    isConfiguredGrant(input) && input.separateCg
      ? {
          ...input,
          dmrsType: input.cgDmrsType,
          maxLength: input.cgMaxLength,
          additionalPosition: input.cgAdditionalPosition,
        }
      : { ...input, ...mappingTypeSettings(input) },
  );

/** Format 0_0 on the configuration of the grant that it activates. Beyond two symbols no CDM group has data. */
const activationPorts = (grant: PuschGrantInput, configuration: DmrsConfiguration): Answer<PuschAntennaPorts> => {
  if (grant.transformPrecoding && configuration.dmrsType === 2) {
    return reject('type-2-with-transform-precoding', { clause: 'TS 38.211 6.4.1.1.3' });
  }
  const { output } = fallbackPuschPorts(grant);
  const cdmGroupsWithoutData = output.cdmGroupsWithoutData === 1 ? 1 : cdmGroupCount(configuration.dmrsType);
  return { output: { ...output, cdmGroupsWithoutData }, source: procedures.pusch };
};

const withConfiguration = (configuration: DmrsConfiguration, ports: Answer<PuschAntennaPorts>): PuschDmrs | Rejected =>
  isRejected(ports) ? ports : { configuration, ports };

export const puschDmrs = (release: Release, input: Input, grant: PuschGrantInput): PuschDmrs | Rejected => {
  if (input.dciFormat === 'msgA') return withConfiguration(msgAConfiguration(input), msgAPorts(release, input));
  const dedicated = dedicatedConfiguration(input);
  if (hasPortFields(input)) {
    return withConfiguration(
      dedicated,
      fieldFault(release, grant) ?? indicatedPorts(release, grant, dedicated, usesPi2BpskDmrs(input)),
    );
  }
  // V15.3.0 treats an activation as it does any other DCI 0_0.
  return isConfiguredGrant(input) &&
    (uses(release, 'configuredActivation') || followsLaterVersion(release, 'TS 38.214 V16.4.0'))
    ? withConfiguration(dedicated, activationPorts(grant, dedicated))
    : withConfiguration(configurationOf({}), fallbackPuschPorts(grant));
};
