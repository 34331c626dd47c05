// The format of numpy.save: a header that is a Python dictionary, then the array's memory.
import { UsageError } from '../../../errors.js';
import { clip, counted } from '../../../text.js';
import type { GridShape } from './layout.js';
import { bytesPerCell, describeGridShape, type Grid, gridFromBytes, mostLayers } from './samples.js';

export const isNpy = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 6) === '\x93NUMPY';

const longestHeader = 10_000;

const splitHeader = (bytes: Buffer): [header: string, data: Buffer] => {
  const start = bytes[6] === 1 ? 10 : 12;
  const end = bytes.length < start ? start : start + bytes.readUIntLE(8, start - 8);
  return [bytes.toString('latin1', start, Math.min(end, longestHeader)), bytes.subarray(end)];
};

/** Axes of length 1 are left out, so one layer may be saved without its axis. Undefined if the shape does not fit. */
const shapeOf = (sizes: readonly number[], minimum: GridShape): GridShape | undefined => {
  const axes = sizes.filter((size) => size !== 1);
  const [layers = 0, symbols = 0, subcarriers = 0] = axes.length === 2 ? [1, ...axes] : axes.length === 3 ? axes : [];
  const fits = layers > 0 && layers <= mostLayers && symbols === minimum.symbols && subcarriers >= minimum.subcarriers;
  return fits ? { layers, symbols, subcarriers } : undefined;
};

/** The array with its axes as they are, and reversed as MATLAB has them, where each fits. */
export const npyGrids = (bytes: Buffer, minimum: GridShape): Grid[] => {
  const [header, data] = isNpy(bytes) ? splitHeader(bytes) : ['', bytes];
  const entry = (key: string, value: string): string | undefined =>
    new RegExp(`['"]${key}['"] *: *${value}`).exec(header)?.[1];
  const [dtype, order, tuple] = [
    entry('descr', `(['"][^'"]*|\\[)`),
    entry('fortran_order', '(True|False)'),
    entry('shape', '\\(([\\dL, ]*)\\)'),
  ];
  const expected = `expected ${describeGridShape(minimum)}`;
  if (!dtype || !order || tuple === undefined) throw new UsageError(`${expected}; its header is damaged or cut short`);
  const [, byteOrder, size] = /^.([<>=])c(8|16)$/.exec(dtype) ?? [];
  if (!size)
    throw new UsageError(
      `expected complex64 or complex128, got the dtype ${clip(dtype.slice(1), 20) || 'of a record'}`,
    );

  const sizes = (tuple.match(/\d+/g) ?? []).map(Number);
  const shapes = [sizes, sizes.toReversed()].map((axes) => shapeOf(axes, minimum));
  const got = clip(`[${sizes.join(', ')}]`, 60);
  if (!shapes.some(Boolean)) throw new UsageError(`${expected}; got ${got}`);
  const type = size === '8' ? 'float32' : 'float64';
  const stated = sizes.reduce((product, length) => product * length, bytesPerCell(type));
  if (data.length !== stated) {
    const problem = data.length < stated ? 'it is cut short' : 'more follows the array';
    throw new UsageError(
      `${expected}; its header says ${got}, ${counted(stated, 'byte')}, but ${problem}: it has ${counted(data.length, 'byte')}`,
    );
  }
  // Reversing the axes turns C order into Fortran order, and back.
  return shapes.flatMap((shape, isReversed) =>
    shape
      ? gridFromBytes(data, shape, {
          type,
          isBigEndian: byteOrder === '>',
          isFortranOrder: (order === 'True') === !isReversed,
        })
      : [],
  );
};
