import { type Answer, type Citation, reject } from '../../answer.js';
import { basicPortCount, cdmGroupOf } from '../../nr/cdm-group.js';
import type { Channel } from '../../nr/channel.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { contribution } from './contribution.js';

export interface PortCoexistenceInput {
  readonly channel: Channel;
  readonly dmrsType: number;
  readonly port: number;
  readonly legacyPort: number;
  readonly legacyUe: string;
  readonly signalled: boolean;
}

export interface PortCoexistence {
  readonly sameCdmGroup: boolean;
  readonly fdOccLength?: number;
}

const item = (number: number): Citation => contribution(`Proposal 8, item ${number}`);

/** UE1 has the Rel-18 DM-RS port `port`, and UE2 has the Rel-15 DM-RS port `legacyPort`. */
export const portCoexistence = (release: Release, input: PortCoexistenceInput): Answer<PortCoexistence> => {
  const { dmrsType, port, legacyPort, legacyUe, signalled } = input;
  const basicPorts = basicPortCount(dmrsType);
  if (port >= 2 * basicPorts || legacyPort >= basicPorts) return reject('no-such-port', contribution('2.2'));
  const sameCdmGroup = cdmGroupOf(dmrsType, port) === cdmGroupOf(dmrsType, legacyPort);
  if (input.channel === 'pusch') return { output: { sameCdmGroup }, source: contribution('2.2, conclusion') };

  if (signalled && legacyUe !== 'rel18-capable') return reject('signalled-without-capability', item(3));
  const output = { sameCdmGroup, fdOccLength: signalled ? 4 : 2 };
  // Item 1 keeps the limits of Release 17, where two UEs are on different ports.
  if (port === legacyPort && !readsOtherwise(release, 'orthogonal-coscheduling'))
    return reject('overlapping-ports', item(1));
  if (signalled) return { output, source: item(3) };
  if (!sameCdmGroup) return { output, source: contribution('Proposal 8') };
  if (port < basicPorts) return { output, source: item(1) };
  if (legacyUe === 'rel15') return reject('new-port-beside-rel15-ue', item(2));
  return readsOtherwise(release, 'draft-unsignalled-new-port')
    ? { output, source: item(3) }
    : reject('new-port-not-signalled', item(3));
};
