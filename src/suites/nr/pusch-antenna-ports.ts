import { range } from '../../reference/cells.js';
import {
  puschAntennaPorts,
  type PuschAntennaPorts,
  type PuschAntennaPortsInput,
  puschPortTable,
} from '../../reference/nr/antenna-ports.js';
import type { Release } from '../../reference/release.js';
import { codepointsOf, hasTablesFor, valuesWithoutTable } from '../codepoints.js';
import { both, product } from '../domain.js';
import { integer, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { unlessUnread } from '../unread.js';
import * as fields from './fields/port.js';

type Configuration = Omit<PuschAntennaPortsInput, 'value'>;

const configurations = product<Configuration>({
  transformPrecoding: [true, false],
  dmrsTypeEnh: both,
  dmrsType: [1, 2],
  maxLength: [1, 2],
  rank: range(1, 8),
  pi2Bpsk: both,
  multipanelSdm: both,
  occLength: [0, 2, 4],
});

/** How many of the configuration's features have no table with its waveform. */
const featuresWithoutTable = (configuration: Configuration): number => {
  const { transformPrecoding, dmrsType, rank, dmrsTypeEnh, pi2Bpsk, multipanelSdm, occLength } = configuration;
  const odd = transformPrecoding
    ? [dmrsType === 2, rank > 1, dmrsTypeEnh, multipanelSdm]
    : [pi2Bpsk, occLength > 0, multipanelSdm && rank !== 3];
  return odd.filter(Boolean).length;
};

const valuesOf = (release: Release, configuration: Configuration): number[] => {
  const { transformPrecoding, rank, dmrsTypeEnh, pi2Bpsk, multipanelSdm, occLength } = configuration;
  const table = puschPortTable(release, configuration);
  const found = table && (occLength === 0 || table.columns.includes(`occIndex${occLength}`));
  const ignoresFlag = (multipanelSdm && !table?.appliesTo?.multipanelSdm) || (transformPrecoding && dmrsTypeEnh);
  if (found && !ignoresFlag) return codepointsOf(table);
  // One value shows that a flag is ignored, or that there is no table. Each has at most one feature without a table.
  const rare = pi2Bpsk || occLength > 0 ? rank > 1 : multipanelSdm && (transformPrecoding || rank > 4);
  if (featuresWithoutTable(configuration) > 1 || rare) return [];
  return found ? codepointsOf(table).slice(0, 1) : valuesWithoutTable(release);
};

export const puschAntennaPortsSuite: Suite = defineSuite<PuschAntennaPortsInput, PuschAntennaPorts>({
  name: 'pusch-antenna-ports',
  about: 'The antenna ports field of DCI formats 0_1 and 0_2 (TS 38.212 7.3.1.1.2).',
  coverage:
    'exhaustive: every codepoint of every table, and value 0 where there is no table or a flag does not change the table',
  input: {
    transformPrecoding: fields.transformPrecoding,
    dmrsType: fields.dmrsType,
    maxLength: fields.maxLength,
    rank: fields.rank,
    value: fields.value,
    dmrsTypeEnh: fields.dmrsTypeEnh,
    pi2Bpsk: fields.pi2Bpsk,
    multipanelSdm: fields.multipanelSdm,
    occLength: { tag: 'occ', shape: oneOf(0, 2, 4), default: 0, about: 'The OCC length indicated, or 0 for none.' },
  },
  output: {
    ...fields.antennaPortOutputs,
    nScid: { shape: oneOf(0, 1), optional: true, about: 'The scrambling identity; only with pi2Bpsk.' },
    occIndex: { shape: integer(0, 3), optional: true, about: 'The orthogonal sequence index; only with an occLength.' },
  },
  answer: (release, input) => unlessUnread(release, puschAntennaPorts(release, input)),
  inRelease: (release, { dmrsTypeEnh, pi2Bpsk, multipanelSdm, occLength }) =>
    hasTablesFor(release, 'pusch-antenna-ports', { dmrsTypeEnh, pi2Bpsk, multipanelSdm }) &&
    (occLength === 0 ||
      release.tables('pusch-antenna-ports').some(({ columns }) => columns.includes(`occIndex${occLength}`))),
  domain: (release) =>
    configurations.flatMap((configuration) =>
      valuesOf(release, configuration).map((value) => ({ ...configuration, value })),
    ),
  admits: (_release, input) => featuresWithoutTable(input) <= 1 && !(input.multipanelSdm && input.rank > 4),
});
