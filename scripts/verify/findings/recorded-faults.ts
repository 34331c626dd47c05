// The faults of the recorded stacks. Each is recognised from the vector and the reply alone.
import type { Failure } from '../../../src/harness/grading/result.js';

/** The fields that the tests below read. */
interface Row {
  readonly channel?: string;
  readonly dciFormat?: string;
  readonly mappingType?: string;
  readonly startSymbol: number;
  readonly length: number;
  readonly typeAPosition: number;
  readonly additionalPosition?: number;
  readonly frontLoadSymbols?: number;
  readonly dmrsType?: number;
  readonly port: number;
  readonly rank?: number;
  readonly prbs: number;
  readonly mcs: readonly number[];
  readonly mcsTable?: number;
  readonly timeThresholds?: readonly number[];
  readonly frequencyThresholds?: readonly number[];
  readonly ptrsPortOfLayer?: readonly number[];
  readonly present?: boolean;
  readonly ptrsSymbols?: readonly number[];
  readonly wrong: readonly string[];
  readonly refused: boolean;
}

type Faults = Readonly<Record<string, (row: Row) => boolean>>;

export interface Recording {
  /** Under recorded/, without its ending. */
  readonly file: string;
  readonly release: string;
  /** The outputs that the stack computes, where that is not all. */
  readonly fields?: readonly string[];
  readonly faults: Faults;
}

const isDownlink = ({ channel, dciFormat }: Row): boolean => channel === 'pdsch' || !!dciFormat?.startsWith('1');
const isFallback = ({ dciFormat }: Row): boolean => !!dciFormat?.endsWith('_0');
const hasPtrs = ({ present, ptrsSymbols = [] }: Row): boolean => present ?? ptrsSymbols.length > 0;
const reachesDensity = (row: Row): boolean =>
  row.dciFormat === undefined || (row.dciFormat !== '1_0' && row.wrong.includes('ptrsSymbols'));

const densityFaults: Faults = {
  'default L of 2': (row) =>
    reachesDensity(row) && isDownlink(row) && !row.timeThresholds && hasPtrs(row) && row.prbs > 2,
  'no least MCS': (row) =>
    reachesDensity(row) && isDownlink(row) && !row.timeThresholds && !row.frequencyThresholds && !hasPtrs(row),
  '3-PRB rule always': (row) => reachesDensity(row) && row.prbs < 3 && hasPtrs(row),
  'ptrs-MCS4 of table 3': (row) =>
    reachesDensity(row) && row.mcsTable === 3 && !!row.timeThresholds && row.mcs[0] === 28,
  '"or less" missed': (row) => reachesDensity(row) && !isDownlink(row) && row.length <= 3 && !hasPtrs(row),
};

const grantFaults: Faults = {
  ...densityFaults,
  'fallback uses the dedicated configuration': (row) =>
    isFallback(row) && row.wrong.some((name) => name !== 'ptrsSymbols'),
  'no PT-RS for 1_0': (row) => row.dciFormat === '1_0' && row.wrong.includes('ptrsSymbols'),
  '2 symbols refused': (row) => row.refused && row.length === 2,
  'l_d 4 with pos3 refused': (row) => row.refused && row.startSymbol + row.length === 4 && row.typeAPosition === 3,
  'ports from rank 2': (row) => (row.rank ?? 1) >= 2 && row.wrong.includes('ports'),
};

const layersOn = ({ ptrsPortOfLayer = [] }: Row, port: number): number =>
  ptrsPortOfLayer.filter((each) => each === port).length;

/** The ranges of l_d within which Table 7.4.1.1.2-3 or -4 gives the same symbols of mapping type A. */
const bandOf = ({ frontLoadSymbols, additionalPosition = 0 }: Row, duration: number): number => {
  const starts = frontLoadSymbols === 2 ? [10, 13] : additionalPosition === 3 ? [8, 10, 12] : [8, 10, 13];
  return additionalPosition === 0 ? 0 : starts.filter((start) => duration >= start).length;
};

const grantFields = ['ports', 'cdmGroupsWithoutData', 'frontLoadSymbols', 'symbols', 'dmrsRePerPrb', 'ptrsSymbols'];
const rel18 = (name: string, faults: Faults, fields?: readonly string[]): Recording => ({
  file: `rel18/${name}`,
  release: 'rel18',
  fields,
  faults,
});

export const recordings: readonly Recording[] = [
  rel18('oai.ptrs-density', densityFaults),
  rel18('oai.pdsch-grant', grantFaults, grantFields),
  rel18('oai.pusch-grant', grantFaults, grantFields),
  rel18('neoradium.dmrs-resource-elements', {
    'k′ restarts': ({ refused, dmrsType, port }) => !refused && dmrsType === 1 && port >= 8,
    'S above 3 refused': ({ refused, mappingType, startSymbol }) => refused && mappingType === 'B' && startSymbol > 3,
  }),
  rel18('sionna.dmrs-resource-elements', {
    'relative symbol in c_init': ({ mappingType, startSymbol }) => mappingType === 'B' && startSymbol > 0,
  }),
  rel18('ocudu.dmrs-resource-elements', {
    'CDM groups of type 1': ({ dmrsType, port }) => dmrsType === 2 && port >= 4 && port <= 7,
  }),
  rel18(
    'ngapp.pusch-ptrs-association',
    {
      'port 1 alone refused': (row) => row.refused && layersOn(row, 1) > 0 && layersOn(row, 0) === 0,
      'three layers on a port refused': (row) => row.refused && layersOn(row, 0) * layersOn(row, 1) === 3,
    },
    ['dmrsPorts'],
  ),
  {
    file: 'py3gpp.pdsch-dmrs-symbols',
    release: 'rel16',
    faults: {
      'l_d taken as L': (row) => bandOf(row, row.length) !== bandOf(row, row.startSymbol + row.length),
      'symbol 7 at pos0': ({ additionalPosition, length }) => additionalPosition === 0 && [8, 9].includes(length),
      'l_d 12 taken as 13': ({ additionalPosition = 0, length }) =>
        [1, 2].includes(additionalPosition) && length === 12,
      'double symbol': ({ frontLoadSymbols }) => frontLoadSymbols === 2,
    },
  },
];

export const faultsBehind = ({ faults }: Recording, { input, expected, fields, kind }: Failure): string[] => {
  const output = 'output' in expected ? expected.output : {};
  const row = { ...output, ...input, wrong: fields, refused: kind === 'rejected-valid' } as unknown as Row;
  return Object.keys(faults).filter((name) => faults[name]?.(row));
};
