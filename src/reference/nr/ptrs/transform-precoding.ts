// PT-RS of DFT-s-OFDM, which are samples before the transform.
import { type Accepted, type Answer, reject } from '../../answer.js';
import { integerCell, listCell, requireRow, textCell } from '../../cells.js';
import { citing } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { cite, requireTable } from '../../table.js';
import { subcarriersPerPrb } from '../channel.js';
import { goldBits } from '../gold.js';
import { plainCInit } from '../sequence.js';
import { hundredthsOfDb } from './power.js';

export const samplesProcedure = { clause: 'TS 38.214 6.2.3.2' };

export interface PtrsGroupsInput {
  readonly sampleDensity: readonly number[];
  readonly prbs: number;
}

/** Both are 0 where there is no PT-RS. */
export interface PtrsGroups {
  readonly groups: number;
  readonly samplesPerGroup: number;
}

const rises = (list: readonly number[], step: number): boolean =>
  list.slice(1).every((item, at) => item >= (list[at] as number) + step);

/** TS 38.214 Table 6.2.3.2-1. */
export const ptrsGroups = (release: Release, { sampleDensity, prbs }: PtrsGroupsInput): Answer<PtrsGroups> => {
  const table = requireTable(release, 'ptrs-groups');
  if (!rises(sampleDensity, 0) && !readsOtherwise(release, 'thresholds-descend')) {
    return reject('thresholds-descend', cite(table));
  }
  const isPresent = prbs >= (sampleDensity[0] as number);
  const row = table.rows.find((each) => {
    const indices = [...textCell(table, each, 'bandwidth').matchAll(/\d/g)];
    const [from, below = Infinity] = indices.map(([index]) => Number(sampleDensity[Number(index)]));
    return isPresent && Number(from) <= prbs && prbs < below;
  });
  const count = (column: string): number => (row ? integerCell(table, row, column) : 0);
  return {
    output: { groups: count('groups'), samplesPerGroup: count('samplesPerGroup') },
    source: cite(table, row?.bandwidth),
  };
};

export interface PtrsSamplesInput extends PtrsGroups {
  readonly prbs: number;
  readonly slot: number;
  readonly extendedCyclicPrefix: boolean;
  /** The lowest symbol of the allocation that has PT-RS. */
  readonly symbol: number;
  readonly nId: number;
  readonly rnti: number;
}

/** `re` and `im` are times √2, and without β′. */
export interface PtrsSamples {
  readonly m: readonly number[];
  readonly re: readonly number[];
  readonly im: readonly number[];
}

/** Reads a sum such as `⌊sM/8⌋+n+k` or `s⌊M/4⌋+k-1`. M is a multiple of 4, so s may go inside the floor. */
const evaluate = (formula: string, M: number, variables: Readonly<Record<string, number>>): number =>
  formula.split(/\+|(?=-)/).reduce((sum, term) => {
    if (!term.includes('M')) return sum + (variables[term] ?? Number(term));
    const multiple = term.includes('s') ? Number(variables.s) : 1;
    return sum + Math.floor((multiple * M) / Number(/\d+/.exec(term) ?? 1));
  }, 0);

/** `cases` reads `s=0 k=0,1 n=0; s=1,2 k=-1,0 n=⌊M/8⌋`. */
const positionsOf = (formula: string, cases: string, M: number): number[] =>
  cases.split('; ').flatMap((each) => {
    const [ss, ks, n] = each.split(' ').map((setting) =>
      setting
        .slice('s='.length)
        .split(',')
        .map((item) => evaluate(item, M, {})),
    ) as [number[], number[], number[]?];
    return ss.flatMap((s) => ks.map((k) => evaluate(formula, M, { s, k, n: Number(n?.[0]) })));
  });

/** TS 38.211 6.4.1.2.1.2 and Table 6.4.1.2.2.2-1. Every symbol with PT-RS has these samples. */
export const ptrsSamples = (release: Release, input: PtrsSamplesInput): Answer<PtrsSamples> => {
  const { groups, samplesPerGroup } = input;
  const table = requireTable(release, 'ptrs-sample-positions');
  if (groups === 0) return { output: { m: [], re: [], im: [] }, source: cite(table) };
  const row = requireRow(table, (each) => `${each.groups} ${each.samplesPerGroup}` === `${groups} ${samplesPerGroup}`);
  const source = cite(table, `${groups} groups of ${samplesPerGroup}`);
  const m = positionsOf(textCell(table, row, 'm'), textCell(table, row, 'where'), subcarriersPerPrb * input.prbs);
  if (!rises(m, 1)) return reject('samples-overlap', source);

  const covers = requireTable(release, 'ptrs-sample-covers');
  const cover = requireRow(
    covers,
    (each) => `${each.samplesPerGroup} ${each.rntiMod}` === `${samplesPerGroup} ${input.rnti % samplesPerGroup}`,
  );
  const w = listCell(covers, cover, 'w');
  const cInit = plainCInit(input, input.symbol, input.nId);
  const im = goldBits(cInit, 0, m.length).map((bit, at) => (1 - 2 * bit) * (w[at % samplesPerGroup] as number));
  // At odd m the factor j turns 1 + j into −1 + j.
  const re = im.map((part, at) => ((m[at] as number) % 2 === 0 ? part : -part));
  return { output: { m, re, im }, source, sources: citing(cite(covers), 're', 'im') };
};

const modulations: Readonly<Record<number, string>> = { 1: 'π/2-BPSK', 2: 'QPSK', 4: '16QAM', 6: '64QAM', 8: '256QAM' };

/** 20 log10 β′ of TS 38.214 Table 6.2.3.2-2, in hundredths of a dB. */
export const ptrsScaling = (release: Release, modulationOrder: number): Accepted<number> => {
  const table = requireTable(release, 'ptrs-scaling');
  const row = requireRow(table, ({ modulation }) => modulation === modulations[modulationOrder]);
  const [numerator, radicand = 1] = textCell(table, row, 'factor').split('/√').map(Number);
  return { output: hundredthsOfDb(Number(numerator) ** 2 / radicand), source: cite(table, row.modulation) };
};
