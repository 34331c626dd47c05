import type { ElementColumns } from '../../../reference/nr/complex.js';
import { type Fields, integer, type IntegerShape, listOf, type ListShape, real } from '../../field.js';

interface Elements {
  readonly most: number;
  /** How many subcarriers and symbols the grid has, and where they count from. */
  readonly subcarriers: number;
  readonly symbols: number;
  readonly firstSubcarrier: string;
  readonly firstSymbol: string;
  /** How the reference model scales the values. */
  readonly scale: string;
}

export const onCarrier = {
  subcarriers: 12 * 2750,
  symbols: 14,
  firstSubcarrier: 'subcarrier 0 of CRB 0',
  firstSymbol: 'the start of the slot',
};

export const elementFields = (elements: Elements): Fields<ElementColumns> => {
  const { most, scale } = elements;
  const below = (count: number): ListShape<IntegerShape> => listOf(integer(0, count - 1), most);
  return {
    k: {
      shape: below(elements.subcarriers),
      role: 'element-subcarrier',
      about: `The subcarrier, from ${elements.firstSubcarrier}.`,
    },
    l: { shape: below(elements.symbols), role: 'element-symbol', about: `The symbol, from ${elements.firstSymbol}.` },
    re: { shape: listOf(real, most), role: 'element-real', about: `The real part of the value, ${scale}.` },
    im: { shape: listOf(real, most), role: 'element-imaginary', about: 'The imaginary part, on the same scale.' },
  };
};

export const elementOrder = 'The four lists are parallel, ordered by l and then k.';

export const coresetStartSymbol = {
  tag: 's',
  shape: integer(0, 13),
  role: 'start-symbol',
  about: 'The first symbol of the CORESET in the slot.',
} as const;

export const coresetDuration = {
  tag: 'd',
  shape: integer(1, 3),
  role: 'length',
  about: 'How many symbols the CORESET has.',
} as const;
