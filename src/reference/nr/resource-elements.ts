import { type Answer, isRejected, reject } from '../answer.js';
import { alsoCiting, citing } from '../compose.js';
import type { Release } from '../release.js';
import { cdmGroupCount } from './cdm-group.js';
import { subcarriersPerPrb } from './channel.js';
import { columnsOf, type Complex, type Element, type ElementColumns, qpsk, times } from './complex.js';
import { type PortParameters, portParameters, type PortParametersInput } from './port-parameters.js';
import { cInitOf, type Scrambling, scramblingFault } from './sequence.js';
import { pdschDmrsSymbols, withoutCollisions } from './symbols/pdsch.js';
import type { DmrsLayout } from './symbols/positions.js';
import { puschSymbols } from './symbols/pusch.js';
import { splitCoverCodeFault } from './ue-limits.js';

export interface ResourceElementsInput extends PortParametersInput, DmrsLayout, Scrambling {
  readonly startPrb: number;
  readonly prbs: number;
  readonly coreset0StartPrb?: number;
}

export type ResourceElements = ElementColumns;

/**
 * The subcarrier of r(m). The text's k for basic multiplexing has m = 2n + k′; its k for enhanced multiplexing, with
 * m = 4n + k′, gives the same subcarriers, and only the cover code is longer.
 */
const subcarrierOf = (dmrsType: number, delta: number, m: number): number =>
  dmrsType === 1 ? 2 * m + delta : 6 * Math.floor(m / 2) + (m % 2) + delta;

const cyclic = (weights: readonly number[], index: number): number => weights[index % weights.length] as number;

/** w_f · w_t · r on a run of PRBs. `r` gives `count` values of symbol l's sequence, from `first`. */
export const mapDmrs = (
  layout: { readonly dmrsType: number; readonly frontLoadSymbols: number },
  port: PortParameters,
  symbols: readonly number[],
  firstPrb: number,
  prbs: number,
  r: (l: number, first: number, count: number) => readonly Complex[],
): Element[] => {
  const perPrb = subcarriersPerPrb / cdmGroupCount(layout.dmrsType);
  return symbols.flatMap((l, ordinal) => {
    const wt = cyclic(port.wt, ordinal % layout.frontLoadSymbols);
    return r(l, perPrb * firstPrb, perPrb * prbs).map((value, offset) => {
      const m = perPrb * firstPrb + offset;
      const w = { re: wt * cyclic(port.wfRe, m), im: wt * cyclic(port.wfIm, m) };
      return { k: subcarrierOf(layout.dmrsType, port.delta, m), l, value: times(value, w) };
    });
  });
};

export const sequenceClauses = { pdsch: { clause: 'TS 38.211 7.4.1.1.1' }, pusch: { clause: 'TS 38.211 6.4.1.1.1.1' } };

/** TS 38.211 7.4.1.1.2, and 6.4.1.1.3 before precoding: w_f · w_t · r · √2, so each part is ±1. */
export const dmrsResourceElements = (release: Release, input: ResourceElementsInput): Answer<ResourceElements> => {
  const port = portParameters(release, input);
  if (isRejected(port)) return port;
  const layout =
    input.channel === 'pdsch'
      ? pdschDmrsSymbols(release, { ...input, ...withoutCollisions })
      : puschSymbols(release, { ...input, intraSlotHopping: false });
  if (isRejected(layout)) return layout;

  const source = { clause: port.source.clause };
  if (input.coreset0StartPrb !== undefined && input.channel === 'pusch') return reject('coreset-0-on-pusch', source);
  const firstPrb = input.startPrb - (input.coreset0StartPrb ?? 0);
  if (firstPrb < 0) return reject('below-coreset-0', source);
  const fault =
    scramblingFault(release, input) ??
    (input.channel === 'pdsch' ? splitCoverCodeFault(release, input, firstPrb, input.prbs) : undefined);
  if (fault) return fault;
  const elements = mapDmrs(input, port.output, layout.output.symbols, firstPrb, input.prbs, (l, first, count) =>
    qpsk(cInitOf(input, l, port.output.cdmGroup), first, count),
  );
  const sources = { l: layout.source, ...citing(sequenceClauses[input.channel], 're', 'im') };
  return alsoCiting({ output: columnsOf(elements), source: port.source, sources }, [layout]);
};
