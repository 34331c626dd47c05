import { type Answer, isRejected } from '../../reference/answer.js';
import { ptrsSymbols, type PtrsSymbolsInput } from '../../reference/nr/ptrs/symbols.js';
import { pdschDmrsSymbols, withoutCollisions } from '../../reference/nr/symbols/pdsch.js';
import type { DmrsLayout, Symbols } from '../../reference/nr/symbols/positions.js';
import { puschSymbols } from '../../reference/nr/symbols/pusch.js';
import type { Release } from '../../reference/release.js';
import { ascends, distinctBy } from '../domain.js';
import { integer, oneOf } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import * as ptrs from './fields/ptrs.js';
import { dmrsSymbols, length, startSymbol } from './fields/time.js';
import { layoutsOf } from './samples/layouts.js';

type Pattern = Omit<PtrsSymbolsInput, 'timeDensity'>;

const patternOf = ({ startSymbol, length }: DmrsLayout, answer: Answer<Symbols>): Pattern[] =>
  isRejected(answer) ? [] : [{ startSymbol, length, dmrsSymbols: answer.output.symbols }];

const downlinkPatterns = (release: Release, layouts: readonly DmrsLayout[]): Pattern[] =>
  layouts.flatMap((layout) =>
    (layout.startSymbol === 0 ? [0, 1, 2, 3] : [0]).flatMap((coresetSymbols) =>
      patternOf(layout, pdschDmrsSymbols(release, { ...layout, ...withoutCollisions, coresetSymbols })),
    ),
  );

const uplinkPatterns = (release: Release): Pattern[] =>
  layoutsOf(release, 'pusch').flatMap((layout) =>
    [false, true].flatMap((intraSlotHopping) =>
      patternOf(layout, puschSymbols(release, { ...layout, intraSlotHopping })),
    ),
  );

/** The procedure takes any DM-RS pattern, so those of the CORESET rules before their correction are asked too. */
const beforeCoresetCorrection = (release: Release): Release => ({
  ...release,
  switches: { ...release.switches, revisedCoresetShift: false },
});

/** Each once: most layouts share their pattern with others. */
const patternsOf = (release: Release): Pattern[] => {
  const downlink = layoutsOf(release, 'pdsch');
  const besideCoreset = downlink.filter(({ startSymbol }) => startSymbol === 0);
  const patterns = [
    ...downlinkPatterns(release, downlink),
    ...uplinkPatterns(release),
    ...downlinkPatterns(beforeCoresetCorrection(release), besideCoreset),
  ];
  return distinctBy(patterns, (pattern) => pattern);
};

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
    ...patternsOf(release).flatMap((pattern) => [1, 2, 4].map((timeDensity) => ({ ...pattern, timeDensity }))),
    ...invalid,
  ],
  admits: (_release, { dmrsSymbols }) => dmrsSymbols.length > 0 && ascends(dmrsSymbols),
});
