import type { Rejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import { basicPortCount } from '../../reference/nr/cdm-group.js';
import { type PtrsOffset, type PtrsOffsetInput, ptrsReOffset } from '../../reference/nr/ptrs/re-offset.js';
import { splitCoverCodeFault } from '../../reference/nr/ue-limits.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { type Axes, drawPoint, product } from '../domain.js';
import { integer, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { channel, dmrsType, onePort } from './fields/port.js';
import { prbs } from './fields/ptrs.js';

const offsets: Axes<PtrsOffsetInput> = {
  channel: ['pdsch', 'pusch'],
  dmrsType: [1, 2],
  port: range(0, 18),
  resourceElementOffset: range(0, 3),
  prbs: [4],
  frequencyDensity: [2],
};

const blocks: Axes<PtrsOffsetInput> = {
  ...offsets,
  dmrsType: [1],
  port: [0],
  resourceElementOffset: [0],
  frequencyDensity: [2, 4],
  prbs: [1, 2, 3, 4, 5, 6, 7, 8, 273, 275],
  rnti: [1, 2, 3, 4, 5, 6, 17921, 65519],
};

/** Without dmrs-TypeEnh, only the first port past the tables is asked. */
const hasKnownPort = (release: Release, { port }: PtrsOffsetInput): boolean =>
  port <= 6 || uses(release, 'dmrsTypeEnh');

/** `prbs` is read only with an RNTI, and a port past the basic ones implies dmrs-TypeEnh. */
const oddPrbFault = (
  release: Release,
  { channel, dmrsType, port, rnti, prbs }: PtrsOffsetInput,
): Rejected | undefined =>
  channel === 'pdsch' && rnti !== undefined
    ? splitCoverCodeFault(release, { dmrsType, dmrsTypeEnh: port >= basicPortCount(dmrsType) }, 0, prbs)
    : undefined;

export const ptrsReOffsetSuite: Suite = defineSuite<PtrsOffsetInput, PtrsOffset>({
  name: 'ptrs-re-offset',
  about:
    'The subcarrier of PT-RS within a resource block, and the first resource block that carries it (TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2).',
  coverage: 'exhaustive over the tables; for kRefRb, every remainder of the bandwidth against eight RNTIs',
  input: {
    channel,
    dmrsType,
    port: {
      ...onePort,
      about: 'The associated DM-RS port, from 0. Ports from 8 (type 1) or 12 (type 2) imply dmrs-TypeEnh.',
    },
    resourceElementOffset: {
      tag: 'offset',
      shape: integer(0, 3),
      about: 'offset00 to offset11, read as a binary number.',
    },
    rnti: { tag: 'rnti', shape: integer(0, 65535), optional: true, about: 'n_RNTI. Asks for kRefRb as well.' },
    prbs: { ...prbs, default: 4, about: 'Scheduled resource blocks. Read only with rnti.' },
    frequencyDensity: { tag: 'k', shape: oneOf(2, 4), default: 2, about: 'K_PT-RS. Read only with rnti.' },
  },
  output: {
    kRefRe: { shape: integer(0, 11), about: 'k_ref^RE.' },
    kRefRb: { shape: integer(0, 3), optional: true, about: 'k_ref^RB; only with rnti.' },
  },
  answer: (release, input) => oddPrbFault(release, input) ?? ptrsReOffset(release, input),
  domain: (release) => [...product(offsets).filter((input) => hasKnownPort(release, input)), ...product(blocks)],
  draw: (_release, random) => ({
    ...drawPoint({ ...offsets, port: range(0, 5), frequencyDensity: [2, 4] }, random),
    prbs: random.integer(1, 275),
    rnti: random.integer(1, 65519),
  }),
  admits: hasKnownPort,
});
