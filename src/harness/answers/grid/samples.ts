import { counted } from '../../../text.js';
import type { Complex, GridShape, GridPosition } from './layout.js';

/** A transmission has at most this many layers, and so has a buffer for one. */
export const mostLayers = 8;

export interface Grid extends GridShape {
  /** Zero on a layer that the grid lacks. */
  readonly at: (place: GridPosition) => Complex;
}

/** The type of the real part and of the imaginary part, which follows it. */
export const sampleTypes = {
  float32: { bytes: 4, read: 'getFloat32' },
  float64: { bytes: 8, read: 'getFloat64' },
  int16: { bytes: 2, read: 'getInt16' },
} as const;
export type SampleType = keyof typeof sampleTypes;

export interface Storage {
  readonly type: SampleType;
  readonly isBigEndian?: boolean;
  /** The layer changes fastest, and the subcarrier slowest. */
  readonly isFortranOrder?: boolean;
}

export const bytesPerCell = (type: SampleType): number => 2 * sampleTypes[type].bytes;

export const gridFromBytes = (
  data: Uint8Array,
  shape: GridShape,
  { type, isBigEndian, isFortranOrder }: Storage,
): Grid => {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const { bytes, read } = sampleTypes[type];
  const { layers, symbols, subcarriers } = shape;
  const at = ({ layer, symbol, subcarrier }: GridPosition): Complex => {
    if (layer >= layers) return [0, 0];
    const index = isFortranOrder
      ? (subcarrier * symbols + symbol) * layers + layer
      : (layer * symbols + symbol) * subcarriers + subcarrier;
    return [view[read](2 * index * bytes, !isBigEndian), view[read]((2 * index + 1) * bytes, !isBigEndian)];
  };
  return { layers, symbols, subcarriers, at };
};

export const describeGridShape = ({ layers, symbols, subcarriers }: GridShape): string =>
  `the shape [${layers}, ${symbols}, ${subcarriers} or more]: ` +
  `${counted(layers, 'layer')}, ${symbols} symbols, and the subcarriers from 0 to at least ${subcarriers - 1}`;
