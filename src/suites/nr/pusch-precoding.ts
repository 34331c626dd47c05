import {
  puschPrecoding,
  type PuschPrecoding,
  type PuschPrecodingInput,
} from '../../reference/nr/precoding/information.js';
import { drawUntil } from '../domain.js';
import { integer, listOf, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { transformPrecoding, value } from './fields/port.js';
import { codebookSubset, firstLayers, furtherPrecodingFields, hasPorts, srsPorts } from './fields/precoding.js';
import { maxRank } from './fields/ptrs.js';
import { precodingConfigurations, precodingSamples, widestColumn } from './samples/precoding.js';

export const puschPrecodingSuite: Suite = defineSuite<PuschPrecodingInput, PuschPrecoding>({
  name: 'pusch-precoding',
  about:
    'The precoding information field of DCI formats 0_1 and 0_2 with txConfig codebook (TS 38.212 7.3.1.1.2), and the PT-RS port that each layer shares. Rejected are a configuration with no table or column, fullpowerMode2 with 3 ports, a value that is reserved, not listed or wider than the field, and more layers than maxRank; where a reserved range overlaps a row with a meaning, that row wins.',
  coverage:
    'sampled: every codepoint of every table for 2, 3 and 4 ports, in each full-power mode; for 8 ports, every precoder at maxRank 8 and every printed value of the other columns; some values where SRS resources differ in ports',
  input: {
    srsPorts,
    transformPrecoding: {
      ...transformPrecoding,
      about: 'Transform precoding is enabled: the table and column are those for maxRank 1, whatever maxRank is.',
    },
    maxRank: {
      ...maxRank,
      about: 'maxRank, or under a multi-panel scheme the rank that TS 38.212 puts in its place for this field.',
    },
    codebookSubset,
    ...furtherPrecodingFields,
    firstLayers,
    value: { ...value, about: 'The field as sent; 0 where it has no bits.' },
  },
  output: {
    layers: { shape: integer(1, 8), about: 'The number of layers.' },
    tpmi: { shape: integer(0, 304), about: 'The TPMI; 0 with one antenna port.' },
    bits: {
      shape: integer(0, 10),
      about:
        'The width of the field: the fewest bits that hold every value with a meaning in the column, whatever its layers. 0 if no SRS resource has more than one port.',
    },
    ptrsPortOfLayer: {
      shape: listOf(oneOf(0, 1), 8, 1),
      about:
        'For each layer, as if maxNrofPorts were n2 (TS 38.214 6.2.3.1): 0 if its column of W (TS 38.211 6.3.1.5) uses antenna port 1000 or 1002, or with 8 ports 1000, 1001, 1004 or 1005; otherwise 1. This holds for every codebook, and with transform precoding.',
    },
  },
  answer: puschPrecoding,
  inRelease: (release, input) =>
    hasPorts(release, input.srsPorts) && hasPorts(release, Math.max(4, input.maxRank, input.maxSrsPorts ?? 0)),
  admits: (release, input) => {
    const { srsPorts, maxSrsPorts = srsPorts, maxRank, firstLayers = 1, value } = input;
    const isConsistent = maxRank <= maxSrsPorts && firstLayers <= Math.min(srsPorts, maxRank);
    const hasType = (maxSrsPorts === 8) === (input.codebookTypeUl !== undefined);
    return isConsistent && hasType && value < 2 ** (widestColumn(release, input)?.bits ?? 0);
  },
  domain: precodingSamples,
  draw: (release, random) => {
    const configuration = drawUntil(
      () => random.pick(precodingConfigurations()),
      (each) => widestColumn(release, each) !== undefined,
    );
    const bits = widestColumn(release, configuration)?.bits ?? 0;
    return { ...configuration, value: random.integer(0, 2 ** bits - 1) };
  },
});
