import { OutOfScopeError } from '../../../../errors.js';
import { type Answer, isRejected, type Rejected, type Values } from '../../../../reference/answer.js';
import { range } from '../../../../reference/cells.js';
import type { CommonPdu } from '../../../../reference/nr/mapper/types.js';
import { brokenLimit, type Limits } from '../../../../reference/nr/network/limits.js';
import type { GrantSummary, Scheduled } from '../../../../reference/nr/pdu/common.js';
import type { TransmissionInput } from '../../../../reference/nr/pdu/types.js';
import type { Transmission } from '../../../../reference/nr/transmission.js';
import type { Release } from '../../../../reference/release.js';
import { type Switch, uses } from '../../../../reference/switches.js';
import { drawUntil } from '../../../domain.js';
import type { InputFields } from '../../../field.js';
import { eachAlone, eachPair, type Settings } from '../../../plain-samples.js';
import { type Random, seededRandom } from '../../../random.js';
import { releaseHasFields, type SuiteDefinition } from '../../../suite.js';
import { readInput } from '../../../values.js';
import { commonNumbers } from './common-settings.js';

interface Sampler<Input> {
  readonly name: string;
  readonly input: InputFields<Input>;
  readonly answer: (release: Release, input: Input) => Answer<Transmission>;
  readonly inRelease: (release: Release, input: Input) => boolean;
  readonly outOfScope: (input: Input, release: Release) => string | undefined;
  /** False where the release's text has no rule for the input. */
  readonly hasRule?: (release: Release, input: Input) => boolean;
  readonly limits: Limits<Input>;
  readonly schedule: (release: Release, input: Input) => Scheduled<CommonPdu, GrantSummary> | Rejected;
  readonly plain: Partial<Input>;
  readonly features: Settings<Input>;
  /** Changes to the plain input that go through the values of one rule. Those that are not valid are left out. */
  readonly series: (release: Release) => readonly Partial<Input>[];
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

/** Where PT-RS is configured and no symbol is left for it, the text does not say whether its port counts as sent. */
const hasRoomForPtrs = ({ ptrsPorts, ptrsSymbols }: GrantSummary): boolean =>
  ptrsPorts.length === 0 || ptrsSymbols.length > 0;

/** Under this reading the model rejects what RRC cannot configure. */
const withRrcLimits = (release: Release): Release => ({
  ...release,
  readsOtherwise: (reading) => reading === 'not-in-rrc',
});

type Samples<Input> = Required<Pick<SuiteDefinition<Input, never>, 'plain' | 'domain' | 'draw' | 'admits'>>;

/** The PDUs of valid samples, for a mapper. */
export interface PduSamples {
  readonly plain: (release: Release) => CommonPdu;
  readonly frozen: (release: Release) => Readonly<Record<'alone' | 'series' | 'pairs' | 'corners', CommonPdu[]>>;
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
  const hasFields = releaseHasFields(sampler.input);
  /** The same test, but false for an input that the release cannot answer, such as a row that an import could not read. */
  const ifAnswered =
    (holds: (release: Release, input: Input) => boolean) =>
    (release: Release, input: Input): boolean => {
      const isInRelease = hasFields(release, input as unknown as Values) && sampler.inRelease(release, input);
      if (!isInRelease || sampler.outOfScope(input, release) || sampler.hasRule?.(release, input) === false)
        return false;
      try {
        return holds(release, input);
      } catch (error) {
        if (error instanceof OutOfScopeError) return false;
        throw error;
      }
    };
  const isSent = (release: Release, input: Input, leastData: number): boolean => {
    if (brokenLimit(sampler.limits, release, input)) return false;
    const answer = sampler.answer(withRrcLimits(release), input);
    return !isRejected(answer) && hasRoomForPtrs(answer.output) && answer.output.dataRes >= leastData;
  };
  const isKept = ifAnswered((release, input) => isSent(release, input, 1));
  const isCase = ifAnswered(
    (release, input) => isSent(release, input, 0) || isRejected(sampler.answer(release, input)),
  );
  const isRefused = ifAnswered((release, input) => isRejected(sampler.answer(release, input)));
  const pduOf = (release: Release, input: Input): CommonPdu[] => {
    const scheduled = sampler.schedule(withRrcLimits(release), input);
    return 'rejected' in scheduled || !hasRoomForPtrs(scheduled.summary.output) ? [] : [scheduled.pdu.output];
  };
  const isScheduled = ifAnswered(
    (release, input) => !brokenLimit(sampler.limits, release, input) && pduOf(release, input).length > 0,
  );

  const alone = (): Input[] =>
    [{}, ...eachAlone(commonNumbers as Settings<Input>), ...eachAlone(sampler.features)].map(fromPlain);
  const series = (release: Release): Input[] => sampler.series(release).map(fromPlain);
  const pairs = (release: Release): Input[] =>
    eachPair(sampler.features, (change) => isScheduled(release, fromPlain(change))).map(fromPlain);
  const corners = (): Input[] => sampler.cases().map(complete);
  const drawsOf = (releaseNumber: number): Input[] => {
    const random = seededRandom(releaseNumber);
    const count = sampler.tries[releaseNumber] ?? 0;
    return range(1, count).map(() => complete(sampler.draw(releaseNumber, narrowWidths, random)));
  };
  const domainWith = (release: Release, middle: readonly Input[], last: readonly Input[]): Input[] => [
    ...[...alone(), ...series(release), ...middle].filter((input) => isKept(release, input)),
    ...(sampler.clashes?.() ?? []).map(fromPlain).filter((input) => isRefused(release, input)),
    ...corners().filter((input) => isCase(release, input)),
    ...last.filter((input) => isKept(release, input)),
  ];
  const drawIf =
    (keep: (input: Input) => boolean = () => true) =>
    (release: Release, random: Random): Input =>
      drawUntil(
        () => complete(sampler.draw(random.pick(releaseNumbersOf(release)), anyWidths, random)),
        (input) => keep(input) && isKept(release, input),
      );
  const { hasOnePdu = () => true } = sampler;
  const plain = (): Input => fromPlain({});
  const pdusOf = (release: Release, inputs: readonly Input[]): CommonPdu[] =>
    inputs.filter((input) => isScheduled(release, input)).flatMap((input) => pduOf(release, input));

  return {
    transmission: {
      plain,
      // The pairs of features are left to the PDU and the mapper, whose vectors are smaller.
      domain: (release) => domainWith(release, [], releaseNumbersOf(release).flatMap(drawsOf)),
      draw: drawIf(),
      admits: isCase,
    },
    pdu: {
      plain,
      domain: (release) => domainWith(release, pairs(release), []).filter(hasOnePdu),
      draw: drawIf(hasOnePdu),
      admits: (release, input) => hasOnePdu(input) && isCase(release, input),
    },
    mapper: {
      plain: (release) => pduOf(release, plain())[0] as CommonPdu,
      frozen: (release) => ({
        alone: pdusOf(release, alone()),
        series: pdusOf(release, series(release)),
        pairs: pairs(release).flatMap((input) => pduOf(release, input)),
        corners: pdusOf(release, corners()),
      }),
      draw: (release, random) => pduOf(release, drawIf()(release, random))[0] as CommonPdu,
    },
  };
};
