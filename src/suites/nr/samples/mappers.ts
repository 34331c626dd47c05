// A mapper's samples are the PDUs of transmissions, so each is one that a network can send.
import { type Answer, isRejected } from '../../../reference/answer.js';
import type { MapperInput, Pilots, PuschMapperInput } from '../../../reference/nr/mapper/types.js';
import type { Release } from '../../../reference/release.js';
import { distinctBy, pairwiseCoverOf } from '../../domain.js';
import type { InputFields } from '../../field.js';
import type { SuiteDefinition } from '../../suite.js';
import { readInput } from '../../values.js';
import type { PduSamples } from './transmission/sampling.js';

interface Mapper<Input> {
  readonly name: string;
  readonly input: InputFields<Input>;
  readonly answer: (release: Release, input: Input) => Answer<Pilots>;
}

/** Numbers that select no rule count only as odd or even, and lists by their length. */
const classesOf = (input: MapperInput): object => {
  const { slot, startPrb, prbs, rnti, scramblingId, symbols, ports, startSymbol, length, ptrsBoost, ...rest } = input;
  const present = Object.entries(rest).map(([name, value]) => [name, classOf(name, value)]);
  return {
    ...Object.fromEntries(present),
    firstSlot: slot === 0,
    oddStart: startPrb % 2,
    oddCount: prbs % 2,
    oddRnti: rnti && rnti % 2,
    wideIdentity: scramblingId > 1007,
    positions: symbols.length,
    dmrsFirst: symbols[0] === startSymbol,
    short: length < 7,
    layers: Math.min(ports.length, 5),
    boosted: ptrsBoost?.some((boost) => boost > 0),
  };
};

const byPresence = /^(otherScramblingId|secondHopPrb|ptrsIdentity|referencePrb|numerology|lteCentre|ltePrbs)$/;

const classOf = (name: string, value: unknown): unknown => {
  if (Array.isArray(value)) return Math.min(value.length, name === 'ptrsDmrsPorts' ? 2 : 1);
  return byPresence.test(name) ? Boolean(value) : value;
};

const sequenceOf = ({ transformPrecoding, lowPaprType }: Partial<PuschMapperInput>): unknown =>
  transformPrecoding && lowPaprType;

/** `further` has PDUs that no transmission suite gives. */
export const mapperSampling = <Input extends MapperInput>(
  mapper: Mapper<Input>,
  pdus: PduSamples,
  further: (plain: Input) => readonly Input[] = () => [],
): Pick<SuiteDefinition<Input, Pilots>, 'plain' | 'domain' | 'draw'> => {
  const complete = (pdu: object): Input => readInput(mapper, pdu) as unknown as Input;
  const plain = (release: Release): Input => complete(pdus.plain(release));
  const hasData = (release: Release, input: Input): boolean => {
    const answer = mapper.answer(release, input);
    return !isRejected(answer) && answer.output.dataRes > 0;
  };
  return {
    plain,
    domain: (release) => {
      const { alone, series, pairs, corners, draws } = pdus.frozen(release);
      const cornerInputs = corners.map(complete);
      // The PHY is not told how a grant came about, so most of the series give a pattern that it has seen.
      const patterns = distinctBy(series.map(complete), (input) => [
        classesOf({ ...input, slot: 0, startPrb: 0, numerology: 0, rnti: 0 }),
        input.symbols,
        input.ports,
        input.timeDensity && input.length,
      ]);
      // Each width once for each comb and waveform. A whole carrier has one or four layers.
      const widths = distinctBy(
        cornerInputs.filter(({ prbs, ports }) => prbs < 100 || ports.length % 3 === 1),
        (input) => [input.prbs, input.dmrsType, input.ports, sequenceOf(input)],
      );
      return [
        ...alone.map(complete),
        ...patterns,
        ...pairwiseCoverOf(
          [...pairs.map(complete), ...cornerInputs.filter(({ prbs }) => prbs < 100), ...draws.map(complete)],
          classesOf,
        ),
        ...widths,
        ...further(plain(release)),
      ].filter((input) => hasData(release, input));
    },
    draw: (release, random) => complete(pdus.draw(release, random)),
  };
};
