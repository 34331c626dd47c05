import type { AntennaPorts } from '../../reference/nr/antenna-port-table.js';
import { pdschAntennaPorts, type PdschAntennaPortsInput, pdschPortTable } from '../../reference/nr/antenna-ports.js';
import { codepointsOf, hasTablesFor, valuesWithoutTable } from '../codepoints.js';
import { product } from '../domain.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import { antennaPortOutputs, codewords, dmrsType, dmrsTypeEnh, maxLength, twoTciStates, value } from './fields/port.js';

const configurations = product({
  dmrsTypeEnh: [false, true],
  dmrsType: [1, 2],
  maxLength: [1, 2],
  twoTciStates: [false, true],
  codewords: [1, 2],
});

export const pdschAntennaPortsSuite: Suite = defineSuite<PdschAntennaPortsInput, AntennaPorts>({
  name: 'pdsch-antenna-ports',
  about: 'The antenna ports field of DCI formats 1_1 and 1_2 (TS 38.212 7.3.1.2.2).',
  coverage: 'exhaustive: every codepoint of every table, and value 0 of each configuration that has no table',
  input: { dmrsType, maxLength, codewords, value, dmrsTypeEnh, twoTciStates },
  output: antennaPortOutputs,
  answer: (release, input) => unlessUnread(release, pdschAntennaPorts(release, input)),
  inRelease: (release, { dmrsTypeEnh, twoTciStates }) =>
    hasTablesFor(release, 'pdsch-antenna-ports', { dmrsTypeEnh, twoTciStates }),
  domain: (release) =>
    configurations.flatMap((configuration) => {
      const table = pdschPortTable(release, configuration);
      const printed = table?.rows.some((row) => Number(row.codewords) === configuration.codewords);
      const values = table && printed ? codepointsOf(table, configuration.codewords) : valuesWithoutTable(release);
      return values.map((value) => ({ ...configuration, value }));
    }),
  admits: anyInput,
});
