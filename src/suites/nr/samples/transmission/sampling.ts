import { range } from '../../../../reference/cells.js';
import type { CommonPdu } from '../../../../reference/nr/mapper/types.js';
import type { TransmissionInput } from '../../../../reference/nr/pdu/types.js';
import type { Release } from '../../../../reference/release.js';
import { type Switch, uses } from '../../../../reference/switches.js';
import { drawUntil } from '../../../domain.js';
import { eachAlone, eachPair, pickFor, type Settings } from '../../../plain-samples.js';
import { type Random, seededRandom } from '../../../random.js';
import { type SuiteDefinition } from '../../../suite.js';
import { readInput } from '../../../values.js';
import { commonNumbers, places } from './common-settings.js';
import { inputTests, type Rules, type Sample } from './input-tests.js';

interface Sampler<Input> extends Rules<Input> {
  readonly name: string;
  readonly plain: Partial<Input>;
  readonly features: Settings<Input>;
  /** Changes to the plain input that go through the values of one rule. Those that are not valid are left out. */
  readonly series: (release: Release) => readonly Partial<Input>[];
  /** More of the same, for the PDU and the mapper alone. */
  readonly furtherSeries: (release: Release) => readonly Partial<Input>[];
  /** Changes to the plain input, of which only the rejected ones are kept. */
  readonly clashes?: () => readonly Partial<Input>[];
  /** Whole inputs: full carriers, and the corners of each rule. */
  readonly cases: () => readonly Partial<Input>[];
  /** False where schedulers may rightly write the PDU in different ways. */
  readonly hasOnePdu?: (input: Input) => boolean;
  /** An input with the features of that release, and with one of those numbers of resource blocks. */
  readonly draw: (releaseNumber: number, widths: readonly number[], random: Random) => Partial<Input>;
  /** By release number, how many draws to try for the frozen sample. */
  readonly tries: Readonly<Record<number, number>>;
}

const firstSwitchOfEachRelease: readonly Switch[] = ['compactDci', 'dmrsBundling', 'dmrsTypeEnh', 'threeTx'];

/** The releases, by number, whose features a release has. */
const releaseNumbersOf = (release: Release): number[] =>
  range(15, 15 + firstSwitchOfEachRelease.filter((name) => uses(release, name)).length);

const narrowWidths = [1, 2, 3, 3, 4, 4, 5, 6];
const anyWidths = [...narrowWidths, ...narrowWidths, ...range(1, 36), 50, 51, 64, 100, 106, 135, 270, 273];

type Samples<Input> = Required<Pick<SuiteDefinition<Input, never>, 'plain' | 'domain' | 'draw' | 'admits'>>;

/** The PDUs of valid samples, for a mapper. */
export interface PduSamples {
  readonly plain: (release: Release) => CommonPdu;
  readonly frozen: (
    release: Release,
  ) => Readonly<Record<'alone' | 'series' | 'pairs' | 'corners' | 'draws', CommonPdu[]>>;
  readonly draw: (release: Release, random: Random) => CommonPdu;
}

export interface DirectionSamples<Input> {
  readonly transmission: Samples<Input>;
  readonly pdu: Samples<Input>;
  readonly mapper: PduSamples;
}

/** The frozen samples and the random inputs of one direction's three suites. */
export const sampling = <Input extends TransmissionInput>(sampler: Sampler<Input>): DirectionSamples<Input> => {
  const complete = (given: Partial<Input>): Input => readInput(sampler, given) as unknown as Input;
  const fromPlain = (change: Partial<Input>): Input => complete({ ...sampler.plain, ...change });
  const inCell = (change: Partial<Input>): Input => fromPlain({ ...pickFor(change, places), ...change });
  const plain = (): Input => fromPlain({});
  const { scheduled, isKept, isCase, isRefused } = inputTests(sampler);
  const { hasOnePdu = () => true } = sampler;

  const valid = (release: Release, inputs: readonly Input[]): Sample<Input>[] =>
    inputs.flatMap((input) => scheduled(release, input) ?? []);
  const alone = (release: Release): Sample<Input>[] =>
    valid(release, [{}, ...eachAlone(commonNumbers as Settings<Input>), ...eachAlone(sampler.features)].map(fromPlain));
  const series = (release: Release): Sample<Input>[] => valid(release, sampler.series(release).map(inCell));
  const furtherSeries = (release: Release): Sample<Input>[] =>
    valid(release, sampler.furtherSeries(release).map(inCell));
  const pairs = (release: Release): Sample<Input>[] =>
    eachPair(sampler.features, (change) => scheduled(release, inCell(change)));
  const corners = (): Input[] => sampler.cases().map(complete);
  /** The first of the seeded draws of each release number, up to this share of them. */
  const frozenDraws = (release: Release, share: number): Input[] =>
    releaseNumbersOf(release).flatMap((releaseNumber) => {
      const random = seededRandom(releaseNumber);
      const count = share * (sampler.tries[releaseNumber] ?? 0);
      return range(1, count).map(() => complete(sampler.draw(releaseNumber, narrowWidths, random)));
    });
  const withoutDraws = (release: Release, further: readonly Sample<Input>[]): Input[] => [
    ...[...alone(release), ...series(release), ...further].map(({ input }) => input),
    ...(sampler.clashes?.() ?? []).map(fromPlain).filter((input) => isRefused(release, input)),
    ...corners().filter((input) => isCase(release, input)),
  ];
  const draw = (release: Release, random: Random, keep: (input: Input) => boolean = () => true): Input =>
    drawUntil(
      () => complete(sampler.draw(random.pick(releaseNumbersOf(release)), anyWidths, random)),
      (input) => keep(input) && isKept(release, input),
    );
  const pduOf = (release: Release, input: Input): CommonPdu => (scheduled(release, input) as Sample<Input>).pdu;
  const pdusOf = (samples: readonly Sample<Input>[]): CommonPdu[] => samples.map(({ pdu }) => pdu);

  return {
    transmission: {
      plain,
      // A transmission's vector is large, so the pairs of features are left to the PDU and the mapper.
      domain: (release) => [
        ...withoutDraws(release, []),
        ...frozenDraws(release, 1).filter((input) => isKept(release, input)),
      ],
      draw: (release, random) => draw(release, random),
      admits: isCase,
    },
    pdu: {
      plain,
      domain: (release) =>
        withoutDraws(release, [
          ...furtherSeries(release),
          ...pairs(release),
          ...valid(release, frozenDraws(release, 1 / 3)),
        ]).filter(hasOnePdu),
      draw: (release, random) => draw(release, random, hasOnePdu),
      admits: (release, input) => hasOnePdu(input) && isCase(release, input),
    },
    mapper: {
      plain: (release) => pduOf(release, plain()),
      frozen: (release) => ({
        alone: pdusOf(alone(release)),
        series: pdusOf([...series(release), ...furtherSeries(release)]),
        pairs: pdusOf(pairs(release)),
        corners: pdusOf(valid(release, corners())),
        draws: pdusOf(valid(release, frozenDraws(release, 1 / 3))),
      }),
      draw: (release, random) => pduOf(release, draw(release, random)),
    },
  };
};
