import { range } from '../../reference/cells.js';
import {
  type DefaultAllocation,
  defaultAllocation,
  type DefaultAllocationInput,
} from '../../reference/nr/symbols/default-allocation.js';
import { findTable } from '../../reference/table.js';
import { both, product } from '../domain.js';
import { integer, word } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { channel } from './fields/port.js';
import { extendedCyclicPrefix, typeAPosition } from './fields/time.js';

/** TS 38.214 6.1.2.1.1 has default A alone. */
const uplinkWithoutTable = product<DefaultAllocationInput>({
  channel: ['pusch'],
  defaultTable: ['B', 'C'],
  extendedCyclicPrefix: [false],
  typeAPosition: [2],
  value: [0],
});

export const defaultTimeAllocationSuite: Suite = defineSuite<DefaultAllocationInput, DefaultAllocation>({
  name: 'default-time-allocation',
  about:
    'The mapping type, start and length that a DCI gives where RRC has no allocation list (TS 38.214 5.1.2.1.1 and 6.1.2.1.1).',
  coverage: 'exhaustive: every row of each table, at both values of dmrs-TypeA-Position',
  input: {
    channel,
    defaultTable: {
      tag: 'table',
      shape: word('A', 'B', 'C'),
      default: 'A',
      about: 'Default A, B or C. B and C are for the downlink with the normal cyclic prefix.',
    },
    extendedCyclicPrefix,
    typeAPosition,
    value: { tag: 'v', shape: integer(0, 15), role: 'codepoint', about: 'The time domain resource assignment field.' },
  },
  output: {
    mappingType: { shape: word('A', 'B'), about: 'The mapping type.' },
    startSymbol: { shape: integer(0, 13), about: 'S.' },
    length: { shape: integer(1, 14), about: 'L.' },
    slotOffset: { shape: integer(0, 3), about: 'K0, or in the uplink K2 − j.' },
  },
  answer: defaultAllocation,
  domain: (release) => [
    ...product<DefaultAllocationInput>({
      channel: ['pdsch', 'pusch'],
      defaultTable: ['A', 'B', 'C'],
      extendedCyclicPrefix: both,
      typeAPosition: [2, 3],
      value: range(0, 15),
    }).filter((input) => findTable(release, 'default-allocations', input)),
    ...uplinkWithoutTable,
  ],
});
