import { type Answer, isRejected, reject } from '../answer.js';
import { cdmGroupCount } from './cdm-group.js';
import { range } from '../cells.js';
import { subcarriersPerPrb } from './channel.js';
import { flagged, restingOn } from '../compose.js';
import { goldBits } from './gold.js';
import { type PortParameters, portParameters, type PortParametersInput } from './port-parameters.js';
import type { Release } from '../release.js';
import { cInitOf, type Scrambling } from './sequence.js';
import { pdschDmrsSymbols, withoutCollisions } from './symbols/pdsch.js';
import type { DmrsLayout } from './symbols/positions.js';
import { puschSymbols } from './symbols/pusch.js';

export interface ResourceElementsInput extends PortParametersInput, DmrsLayout, Scrambling {
  readonly startPrb: number;
  readonly prbs: number;
  readonly coreset0StartPrb?: number;
}

export interface ResourceElements {
  readonly k: readonly number[];
  readonly l: readonly number[];
  readonly re: readonly number[];
  readonly im: readonly number[];
}

/**
 * The subcarrier of r(m). The text's k for basic multiplexing has m = 2n + k′; its k for enhanced multiplexing, with
 * m = 4n + k′, gives the same subcarriers, and only the cover code is longer.
 */
const subcarrierOf = (dmrsType: number, delta: number, m: number): number =>
  dmrsType === 1 ? 2 * m + delta : 6 * Math.floor(m / 2) + (m % 2) + delta;

const cyclic = (weights: readonly number[], index: number): number => weights[index % weights.length] as number;

const mapSymbols = (
  input: ResourceElementsInput,
  port: PortParameters,
  symbols: readonly number[],
  firstPrb: number,
): ResourceElements => {
  const perPrb = subcarriersPerPrb / cdmGroupCount(input.dmrsType);
  const indices = range(perPrb * firstPrb, perPrb * (firstPrb + input.prbs) - 1);
  const elements = symbols.flatMap((l, ordinal) => {
    const wt = cyclic(port.wt, ordinal % input.frontLoadSymbols);
    const c = goldBits(cInitOf(input, l, port.cdmGroup), 2 * perPrb * firstPrb, 2 * indices.length);
    return indices.map((m, offset) => {
      const [rRe, rIm] = [1 - 2 * cyclic(c, 2 * offset), 1 - 2 * cyclic(c, 2 * offset + 1)];
      const [wRe, wIm] = [wt * cyclic(port.wfRe, m), wt * cyclic(port.wfIm, m)];
      return {
        k: subcarrierOf(input.dmrsType, port.delta, m),
        l,
        re: rRe * wRe - rIm * wIm,
        im: rIm * wRe + rRe * wIm,
      };
    });
  });
  const column = (name: keyof ResourceElements): number[] => elements.map((element) => element[name]);
  return { k: column('k'), l: column('l'), re: column('re'), im: column('im') };
};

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
  const output = mapSymbols(input, port.output, layout.output.symbols, firstPrb);
  // TS 38.214 5.1.6.2: a UE may need its length-4 cover codes whole, and type 1 fits one and a half in a PRB.
  const splitsCoverCode =
    input.channel === 'pdsch' &&
    input.dmrsTypeEnh &&
    input.dmrsType === 1 &&
    (firstPrb % 2 === 1 || input.prbs % 2 === 1);
  return restingOn(flagged({ output, source: port.source }, 'odd-prb-capability', splitsCoverCode), [layout]);
};
