// The resource blocks that a PUCCH is sent on, and in which of its symbols.
import { type Answer, isRejected, reject } from '../../../answer.js';
import { integerCell, range, rowWith } from '../../../cells.js';
import { readsOtherwise } from '../../../readings.js';
import type { Release } from '../../../release.js';
import { cite, requireTable } from '../../../table.js';
import { isTransformSize, subcarriersPerPrb } from '../../channel.js';
import type { Complex, Element } from '../../complex.js';
import type { PucchInput } from './input.js';

export interface Block {
  readonly crb: number;
  /** n_IRB of TS 38.211 4.4.4.6, or 0 outside an interlace. */
  readonly nIrb: number;
}

export interface Hop {
  readonly nHop: number;
  /** Counted from the first symbol of the PUCCH. */
  readonly symbols: readonly number[];
  readonly blocks: readonly Block[];
}

const source = { clause: 'TS 38.213 9.2.1' };

export const isInterlaced = (input: PucchInput): input is PucchInput & { readonly interlace0: number } =>
  input.interlace0 !== undefined;

/** The blocks of the interlaces that lie in the RB set, which `startPrb` and `prbs` give. */
const interlacedBlocks = (release: Release, input: PucchInput & { readonly interlace0: number }): Answer<Block[]> => {
  const { format, startPrb, interlace0, interlace1 } = input;
  const table = requireTable(release, 'interlaces');
  const row = rowWith(table, 'numerology', input.numerology);
  if (!row || format === 4) return reject('no-interlaces', cite(table));
  const count = integerCell(table, row, 'interlaces');
  if (interlace1 !== undefined) {
    if (format === 1) return reject('one-interlace-only', source);
    const distances = input.numerology === 0 ? [1, 5, 9] : [1, 2, 3, 4];
    if (!distances.includes(Math.abs(interlace1 - interlace0))) {
      return reject('invalid-second-interlace', { clause: 'TS 38.331 6.3.2' });
    }
  }
  const interlaces = interlace1 === undefined ? [interlace0] : [interlace0, interlace1];
  const crbs = range(startPrb, startPrb + input.prbs - 1).filter((crb) => interlaces.includes(crb % count));
  const sizes = interlaces.map((m) => crbs.filter((crb) => crb % count === m).length);
  if (!sizes.every((size) => size === 10 || size === 11)) return reject('invalid-interlace-size', source);
  // Format 3 needs a width that the DFT has, and leaves out an eleventh block.
  const used = format === 3 ? crbs.slice(0, 10 * interlaces.length) : crbs;
  const output = used.map((crb) => ({ crb, nIrb: Math.floor((crb - input.bwpStartPrb) / count) }));
  return { output, source: cite(table, `μ ${input.numerology}`) };
};

const hasWidth = ({ format, prbs, numerology }: PucchInput): boolean => {
  if (prbs > 16 || (format >= 3 && !isTransformSize(prbs))) return false;
  // Formats 1 and 4 are wider than one block only in FR2-2, which starts at 120 kHz.
  return format === 2 || format === 3 || prbs === 1 || numerology >= 3;
};

/** TS 38.211 6.3.2.1. */
const splitIntoHops = (length: number, first: readonly Block[], second?: readonly Block[]): Hop[] => {
  const symbols = range(0, length - 1);
  if (!second) return [{ nHop: 0, symbols, blocks: first }];
  const half = Math.floor(length / 2);
  return [
    { nHop: 0, symbols: symbols.slice(0, half), blocks: first },
    { nHop: 1, symbols: symbols.slice(half), blocks: second },
  ];
};

export const hopsOf = (release: Release, input: PucchInput): Answer<readonly Hop[]> => {
  const { length, startPrb, secondHopPrb } = input;
  if (Math.min(startPrb, secondHopPrb ?? startPrb) < input.bwpStartPrb) return reject('below-bwp', source);
  if (isInterlaced(input)) {
    const blocks = interlacedBlocks(release, input);
    if (isRejected(blocks)) return blocks;
    const hops =
      input.format === 1 && secondHopPrb !== undefined && readsOtherwise(release, 'pucch-interlaced-hopping');
    return { ...blocks, output: splitIntoHops(length, blocks.output, hops ? blocks.output : undefined) };
  }
  if (input.interlace1 !== undefined) return reject('invalid-second-interlace', source);
  if (!hasWidth(input)) return reject('invalid-width', source);
  const from = (first: number): Block[] => range(first, first + input.prbs - 1).map((crb) => ({ crb, nIrb: 0 }));
  if (secondHopPrb === undefined) return { output: splitIntoHops(length, from(startPrb)), source };
  if (length > 1) return { output: splitIntoHops(length, from(startPrb), from(secondHopPrb)), source };
  return readsOtherwise(release, 'pucch-hopping-one-symbol')
    ? { output: splitIntoHops(length, from(startPrb)), source }
    : reject('hopping-one-symbol', source);
};

/** A sequence on every subcarrier of the blocks, in symbol `l` of the slot. */
export const mapToBlocks = (blocks: readonly Block[], l: number, values: readonly Complex[]): Element[] =>
  blocks
    .flatMap(({ crb }) => range(subcarriersPerPrb * crb, subcarriersPerPrb * (crb + 1) - 1))
    .map((k, n) => ({ k, l, value: values[n] as Complex }));
