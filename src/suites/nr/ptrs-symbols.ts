import { isRejected } from '../../reference/answer.js';
import { ptrsSymbols, type PtrsSymbolsInput } from '../../reference/nr/ptrs/symbols.js';
import type { Release } from '../../reference/release.js';
import { pdschDmrsSymbols, withoutCollisions } from '../../reference/nr/symbols/pdsch.js';
import type { Symbols } from '../../reference/nr/symbols/positions.js';
import { puschSymbols } from '../../reference/nr/symbols/pusch.js';
import { ascends } from '../domain.js';
import { integer, oneOf } from '../field.js';
import { layoutsOf } from './samples/layouts.js';
import * as ptrs from './fields/ptrs.js';
import { dmrsSymbols, length, startSymbol } from './fields/time.js';
import { defineSuite, type Suite } from '../suite.js';

type Pattern = Omit<PtrsSymbolsInput, 'timeDensity'>;

const patternsOf = (release: Release): Pattern[] =>
  [
    ...layoutsOf(release, 'pdsch').flatMap((layout) =>
      (layout.startSymbol === 0 ? [0, 1, 2, 3] : [0]).map((coresetSymbols) => ({
        layout,
        answer: pdschDmrsSymbols(release, { ...layout, ...withoutCollisions, coresetSymbols }),
      })),
    ),
    ...layoutsOf(release, 'pusch').flatMap((layout) =>
      [false, true].map((intraSlotHopping) => ({
        layout,
        answer: puschSymbols(release, { ...layout, intraSlotHopping }),
      })),
    ),
  ].flatMap(({ layout: { startSymbol, length }, answer }) =>
    isRejected(answer) ? [] : [{ startSymbol, length, dmrsSymbols: answer.output.symbols }],
  );

/** The procedure takes any pattern, so those of the CORESET rules before their correction stay. */
const beforeCoresetCorrection = (release: Release): Release => ({
  ...release,
  switches: { ...release.switches, revisedCoresetShift: false },
});

const invalid: PtrsSymbolsInput[] = [
  { startSymbol: 1, length: 14, dmrsSymbols: [2], timeDensity: 1 },
  { startSymbol: 3, length: 9, dmrsSymbols: [2, 9], timeDensity: 1 },
  { startSymbol: 0, length: 11, dmrsSymbols: [2, 11], timeDensity: 1 },
];

export const ptrsSymbolsSuite: Suite = defineSuite<PtrsSymbolsInput, Symbols>({
  name: 'ptrs-symbols',
  about:
    'The symbols that carry PT-RS in either direction (TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2). Whether it is present at all belongs to ptrs-density.',
  coverage:
    'exhaustive: every DM-RS pattern of either direction at each density (CORESET shifts at S = 0 only), and three invalid inputs',
  input: {
    startSymbol,
    length: { ...length, shape: integer(1, 15) },
    dmrsSymbols: { ...dmrsSymbols, tag: 'dmrs' },
    timeDensity: { tag: 'every', shape: oneOf(1, 2, 4), about: 'L_PT-RS.' },
  },
  output: { symbols: ptrs.ptrsSymbols },
  answer: (_release, input) => ptrsSymbols(input),
  traits: ({ startSymbol, length, dmrsSymbols }) => ({ 'S+L': startSymbol + length, dmrsCount: dmrsSymbols.length }),
  domain: (release) => [
    ...[release, beforeCoresetCorrection(release)]
      .flatMap(patternsOf)
      .flatMap((pattern) => [1, 2, 4].map((timeDensity) => ({ ...pattern, timeDensity }))),
    ...invalid,
  ],
  admits: (_release, { dmrsSymbols }) => dmrsSymbols.length > 0 && ascends(dmrsSymbols),
});
