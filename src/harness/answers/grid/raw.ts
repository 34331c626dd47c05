// A grid without a header, as C's fwrite gives grid[layer][symbol][subcarrier], and MATLAB's a K-by-L-by-layers array.
import { extname } from 'node:path';
import { unknownChoice, UsageError } from '../../../errors.js';
import { range } from '../../../reference/cells.js';
import { subcarriersPerPrb } from '../../../reference/nr/channel.js';
import { counted } from '../../../text.js';
import type { GridShape } from './layout.js';
import {
  bytesPerCell,
  describeGridShape,
  type Grid,
  gridFromBytes,
  mostLayers,
  type SampleType,
  sampleTypes,
} from './samples.js';

const typesByEnding: readonly (readonly [RegExp, SampleType])[] = [
  [/^\.(?:c?f32|fc32|cfile)$/i, 'float32'],
  [/^\.(?:c?f64|fc64)$/i, 'float64'],
  [/^\.(?:c?[is]16|sc16)$/i, 'int16'],
];

/** The type that the row's `gridType` or the file's ending states, if either does. */
export const statedType = (path: string, gridType: string | undefined): SampleType | undefined => {
  if (gridType === undefined) return typesByEnding.find(([ending]) => ending.test(extname(path)))?.[1];
  const type = gridType.toLowerCase();
  if (!Object.hasOwn(sampleTypes, type)) throw unknownChoice('gridType', gridType, Object.keys(sampleTypes));
  return type as SampleType;
};

/**
 * The sample types to try, the likelier first. Two int16 read as one float32 are mostly huge or NaN, but not at
 * amplitudes near 16384.
 */
export const likelyTypes = (bytes: Buffer): SampleType[] => {
  let [nonZero, implausible] = [0, 0];
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const size = Math.abs(bytes.readFloatLE(at));
    if (size !== 0) nonZero++;
    if (!(size < 1e10)) implausible++;
  }
  return implausible > nonZero / 20 ? ['int16', 'float32'] : ['float32', 'int16'];
};

/** Each count of layers that leaves a width of whole PRBs, the expected one first, in C and in Fortran order. */
export const rawGrids = (bytes: Buffer, type: SampleType, minimum: GridShape): Grid[] => {
  const grids = [...new Set([minimum.layers, ...range(1, mostLayers)])].flatMap((layers) => {
    const subcarriers = bytes.length / (layers * minimum.symbols * bytesPerCell(type));
    if (subcarriers < minimum.subcarriers || subcarriers % subcarriersPerPrb !== 0) return [];
    const shape = { layers, symbols: minimum.symbols, subcarriers };
    return [false, true].map((isFortranOrder) => gridFromBytes(bytes, shape, { type, isFortranOrder }));
  });
  if (grids.length > 0) return grids;
  const perSubcarrier = minimum.layers * minimum.symbols * bytesPerCell(type);
  throw new UsageError(
    `expected ${describeGridShape(minimum)}. As complex ${type} that is ${counted(perSubcarrier * minimum.subcarriers, 'byte')}, ` +
      `and ${counted(perSubcarrier * subcarriersPerPrb, 'byte')} for each further PRB; got ${counted(bytes.length, 'byte')}`,
  );
};
