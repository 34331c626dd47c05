// Where a printed matrix is not zero. A pattern has one word a row: `x0 0x x0 0x`.
import { embeddedObject } from '../../structure/block.js';

type Pattern = readonly string[];

/** Splits at the separators that are inside no bracket. */
const partsOf = (text: string, separator: string): string[] => {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (character === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
};

const filled = (mark: string, rows: number, columns: number): Pattern => Array<string>(rows).fill(mark.repeat(columns));

/** An entry, a zero block, a submatrix of `height` rows (none has a zero), or a matrix of these. */
const blockOf = (text: string, height: number): Pattern => {
  if (/^(0|[-+]?[1j])$/.test(text)) return [text === '0' ? '0' : 'x'];
  const [, rows, columns] = /^0_\((\d)×(\d)\)$/.exec(text) ?? [];
  if (rows) return filled('0', Number(rows), Number(columns));
  const [, layers] = /^W\W?_\((\d),.*\)$/.exec(text) ?? [];
  if (layers) return filled('x', height, Number(layers));
  const [, inner] = /^\[(.*)\]$/.exec(text) ?? [];
  if (inner === undefined) throw new Error(`expected an entry of a matrix, got ${JSON.stringify(text)}`);
  return partsOf(inner, ';').flatMap((row) =>
    partsOf(row, ',')
      .map((cell) => blockOf(cell, height))
      .reduce((left, right) => {
        if (left.length !== right.length) throw new Error(`expected blocks of one height, got ${row}`);
        return left.map((marks, at) => `${marks}${right[at]}`);
      }),
  );
};

/** A PDF gives the entries in reading order, with the factor's numerator before the row above the middle. */
const patternFromPdf = (text: string, ports: number, layers: number): Pattern | undefined => {
  const marks = text.replace(/[^01j]/g, '').replace(/[1j]/g, 'x');
  if (![2, 4].includes(ports) || marks.length !== ports * layers + 1) return undefined;
  const numerator = (ports / 2 - 1) * layers;
  return (marks.slice(0, numerator) + marks.slice(numerator + 1)).match(new RegExp(`.{${layers}}`, 'g')) ?? undefined;
};

interface MatrixSize {
  readonly ports: number;
  /** Absent where a table has matrices for several ranks. */
  readonly layers?: number;
  /** The rows of a submatrix. */
  readonly height: number;
}

export const patternOf = (cell: string, { ports, layers, height }: MatrixSize): string => {
  const [, matrix] = /^1\/[(\d√)]+(\[.*\])$/.exec(cell.replaceAll(' ', '')) ?? [];
  const pattern = matrix ? blockOf(matrix, height) : patternFromPdf(cell, ports, layers ?? 0);
  if (!pattern) return embeddedObject;
  if (pattern.length !== ports || pattern.some(({ length }) => length !== (layers ?? pattern[0]?.length))) {
    throw new Error(`expected ${ports} rows of ${layers ?? 'equally many'} entries, got ${cell}`);
  }
  return pattern.join(' ');
};
