import { type Answer, reject } from '../../answer.js';
import { range } from '../../cells.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import type { PuschAntennaPorts } from '../antenna-ports.js';
import { cdmGroupOf } from '../cdm-group.js';
import { configurationFault, configurationOf, type DmrsConfiguration, procedures } from '../grants/grant.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';

export const msgAConfiguration = (input: Input): DmrsConfiguration =>
  configurationOf({ maxLength: input.msgAMaxLength, additionalPosition: input.msgAAdditionalPosition });

/** TS 38.214 6.2.2. Each front-loaded symbol gives a CDM group two ports. */
const configuredPorts = ({ msgACdmGroup, msgANrofPorts }: Input, frontLoadSymbols: number): number[] => {
  const inGroup = (group: number): number[] =>
    range(0, 4 * frontLoadSymbols - 1)
      .filter((port) => cdmGroupOf(1, port) === group)
      .slice(0, msgANrofPorts === undefined ? undefined : msgANrofPorts + 1);
  return (msgACdmGroup === undefined ? [0, 1] : [msgACdmGroup]).flatMap(inGroup).sort((a, b) => a - b);
};

/** The port and n_SCID of a DM-RS resource, by TS 38.213 8.1A. */
export const msgAPorts = (release: Release, input: Input): Answer<PuschAntennaPorts> => {
  const configuration = msgAConfiguration(input);
  const fault = configurationFault('pusch', configuration);
  if (fault) return fault;
  const frontLoadSymbols = configuration.maxLength;
  const ports = configuredPorts(input, frontLoadSymbols);
  const nScid = Math.floor(input.msgADmrsResource / ports.length);
  if (nScid >= (input.transformPrecoding ? 1 : input.msgASequences)) {
    return reject('no-such-dmrs-resource', { clause: 'TS 38.213 8.1A' });
  }
  const hasOneCdmGroup =
    input.msgACdmGroup === 0 && !input.transformPrecoding && readsOtherwise(release, 'msga-one-cdm-group');
  const port = ports[input.msgADmrsResource % ports.length] as number;
  return {
    output: { cdmGroupsWithoutData: hasOneCdmGroup ? 1 : 2, ports: [port], frontLoadSymbols, nScid },
    source: procedures.pusch,
  };
};

/** The text applies some fields of DMRS-UplinkConfig to msgA too, although the network does not yet know the UE. */
export const withMsgASettings = (release: Release, input: Input): Input =>
  input.dciFormat === 'msgA' && readsOtherwise(release, 'msga-dedicated-settings')
    ? {
        ...input,
        perCdmGroupInit: false,
        nPuschIdentity: undefined,
        groupHoppingDisabled: false,
        sequenceHopping: false,
      }
    : input;
