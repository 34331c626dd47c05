/** Complex cells by layer, symbol and subcarrier. */
export type Cells = number[][][][];

export const filledGrid = (layers: number, symbols: number, subcarriers: number, value = [0, 0]): Cells =>
  Array.from({ length: layers }, () => Array.from({ length: symbols }, () => Array(subcarriers).fill(value)));

const bytesOf = (numbers: number[], Type) => Buffer.from(Type.from(numbers).buffer);

/** As C's fwrite gives it. */
export const rawFile = (cells: Cells, Type: unknown = Float32Array, gain = 1) =>
  bytesOf(
    cells.flat(3).map((part) => (Type === Int16Array ? Math.round(part * gain) : part * gain)),
    Type,
  );

export const reversedAxes = (cells: Cells): Cells =>
  cells[0][0].map((_, k) => cells[0].map((_, l) => cells.map((layer) => layer[l][k])));

export const npyFile = (cells: Cells, { descr = '<c8', isFortran = false, shape = '' } = {}) => {
  const sizes = shape || [cells.length, cells[0].length, cells[0][0].length].join(', ');
  const header = `{'descr': '${descr}', 'fortran_order': ${isFortran ? 'True' : 'False'}, 'shape': (${sizes}), }`;
  const data = rawFile(isFortran ? reversedAxes(cells) : cells, descr.endsWith('16') ? Float64Array : Float32Array);
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, 'latin1'),
    descr === '>c8' ? data.swap32() : data,
  ]);
};
