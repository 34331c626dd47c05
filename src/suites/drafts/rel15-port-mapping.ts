import {
  draftRel15PortMapping,
  type PortMapping,
  type PortMappingInput,
  subsets,
} from '../../reference/drafts/rel15-port-mapping.js';
import { findTable } from '../../reference/table.js';
import { product } from '../domain.js';
import { flag, integer, listOf, oneOf, word } from '../field.js';
import { codepointsOf } from '../codepoints.js';
import { antennaPortOutputs, codewords, dmrsType, value } from '../nr/fields/port.js';
import { anyInput, defineSuite, type Suite } from '../suite.js';

const subsetNames = Object.keys(subsets) as PortMappingInput['subset'][];

const configurations = product({ subset: subsetNames, frontLoadSymbols: [1, 2], codewords: [1, 2], dmrsType: [1, 2] });

export const draftRel15PortMappingSuite: Suite = defineSuite<PortMappingInput, PortMapping>({
  name: 'draft-rel15-port-mapping',
  about: 'Non-normative. Tables 1 to 7 of the NR port mapping proposal, whole and under each subset restriction.',
  coverage: 'exhaustive: every codepoint of every table and subset, and value 0 of the configuration that has no table',
  input: {
    dmrsType,
    frontLoadSymbols: { tag: 'sym', shape: oneOf(1, 2), about: 'Front-loaded DM-RS symbols.' },
    codewords,
    value: { ...value, about: 'The index of the row.' },
    subset: {
      tag: '',
      shape: word(...subsetNames),
      default: 'all',
      about: 'Keeps the SU-MIMO rows, the MU-MIMO rows with data, or the rows without data, at their indices.',
    },
  },
  output: {
    ports: antennaPortOutputs.ports,
    fdmWithData: { shape: flag, about: 'Data shares the DM-RS symbols.' },
    coScheduledGroups: {
      shape: listOf(integer(0, 9), 10),
      about: 'The CDM groups, from 0, that other UEs may be in. Empty for SU-MIMO.',
    },
  },
  answer: draftRel15PortMapping,
  domain: (release) =>
    configurations.flatMap((configuration) => {
      const table = findTable(release, 'draft-rel15-port-mapping', configuration);
      const values = table ? codepointsOf({ ...table, rows: table.rows.filter((row) => row.value !== '') }) : [0];
      return values.map((value) => ({ ...configuration, value }));
    }),
  admits: anyInput,
});
