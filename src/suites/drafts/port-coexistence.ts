import { basicPortCount } from '../../reference/nr/cdm-group.js';
import { range } from '../../reference/cells.js';
import {
  portCoexistence,
  type PortCoexistence,
  type PortCoexistenceInput,
} from '../../reference/drafts/rel18/port-coexistence.js';
import { type Axes, drawPoint, product } from '../domain.js';
import { flag, oneOf, word } from '../field.js';
import { channel, dmrsType, onePort } from '../nr/fields/port.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';

const legacyUes = ['rel15', 'rel18', 'rel18-capable'];

const wholeDomain = (dmrsType: number): Axes<PortCoexistenceInput> => ({
  channel: ['pdsch', 'pusch'],
  dmrsType: [dmrsType],
  legacyUe: legacyUes,
  signalled: [false, true],
  port: range(0, 2 * basicPortCount(dmrsType) - 1),
  legacyPort: range(0, basicPortCount(dmrsType) - 1),
});

const slices = (dmrsType: number): Partial<Axes<PortCoexistenceInput>>[] => {
  const firstNewPort = basicPortCount(dmrsType);
  const plain = { channel: ['pdsch'] as const, legacyUe: ['rel15'], signalled: [false] };
  return [
    { ...plain, legacyUe: legacyUes },
    { ...plain, legacyUe: ['rel18-capable'], signalled: [true] },
    { ...plain, channel: ['pusch'] },
    { port: [firstNewPort], legacyPort: [0, 2] },
    { ...plain, port: [0], legacyPort: [firstNewPort] },
    { ...plain, port: [2 * firstNewPort], legacyPort: [2] },
  ];
};

export const draftPortCoexistenceSuite: Suite = defineSuite<PortCoexistenceInput, PortCoexistence>({
  name: 'draft-port-coexistence',
  about:
    'Non-normative. Whether a UE on a Rel-18 DM-RS port may be multiplexed with a UE on a Rel-15 DM-RS port. ' +
    'A pairing that a UE does not expect is rejected.',
  coverage:
    'sampled: every pair of ports for each PDSCH case and for PUSCH, every combination of the other fields on two ' +
    'pairs, and the first port past each range',
  input: {
    channel,
    dmrsType,
    port: { ...onePort, about: 'The port of the UE with dmrs-TypeEnh.' },
    legacyPort: { ...onePort, tag: 'legacy', about: 'The port of the UE without dmrs-TypeEnh.' },
    legacyUe: {
      tag: 'ue-',
      shape: word(...legacyUes),
      about: "That UE's release; rel18-capable if it can be told of a Rel-18 new port in its CDM group.",
    },
    signalled: {
      tag: 'signalled',
      shape: flag,
      default: false,
      about: 'DCI tells that UE that its CDM group may hold a Rel-18 new port. PUSCH ignores it.',
    },
  },
  output: {
    sameCdmGroup: { shape: flag, about: 'The two ports are in one CDM group.' },
    fdOccLength: {
      shape: oneOf(2, 4),
      optional: true,
      about: 'The FD-OCC length with which the UE without dmrs-TypeEnh estimates its channel; PDSCH only.',
    },
  },
  answer: portCoexistence,
  domain: () => [1, 2].flatMap((type) => slices(type).flatMap((slice) => product({ ...wholeDomain(type), ...slice }))),
  draw: (_release, random) => drawPoint(wholeDomain(random.pick([1, 2])), random),
  admits: anyInput,
});
