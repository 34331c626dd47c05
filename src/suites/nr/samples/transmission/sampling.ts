import { OutOfScopeError } from '../../../../errors.js';
import { type Answer, isRejected, type Values } from '../../../../reference/answer.js';
import { range } from '../../../../reference/cells.js';
import { brokenLimit, type Limits } from '../../../../reference/nr/network/limits.js';
import type { Transmission } from '../../../../reference/nr/transmission.js';
import type { Release } from '../../../../reference/release.js';
import { type Switch, uses } from '../../../../reference/switches.js';
import { drawUntil } from '../../../domain.js';
import type { InputFields } from '../../../field.js';
import { type Random, seededRandom } from '../../../random.js';
import { releaseHasFields, type SuiteDefinition } from '../../../suite.js';
import { readInput } from '../../../values.js';

interface Sampler<Input> {
  readonly name: string;
  readonly input: InputFields<Input>;
  readonly answer: (release: Release, input: Input) => Answer<Transmission>;
  readonly inRelease: (release: Release, input: Input) => boolean;
  readonly outOfScope: (input: Input, release: Release) => string | undefined;
  /** False where the release's text has no rule for the input. */
  readonly hasRule?: (release: Release, input: Input) => boolean;
  readonly limits: Limits<Input>;
  readonly cases: () => readonly Partial<Input>[];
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
const hasRoomForPtrs = ({ ptrsPorts, ptrsSymbols }: Transmission): boolean =>
  ptrsPorts.length === 0 || ptrsSymbols.length > 0;

/** Under this reading the model rejects what RRC cannot configure. */
const withRrcLimits = (release: Release): Release => ({
  ...release,
  readsOtherwise: (reading) => reading === 'not-in-rrc',
});

/** The frozen sample of a transmission suite, and its random inputs. */
export const sampling = <Input>(
  sampler: Sampler<Input>,
): Pick<SuiteDefinition<Input, Transmission>, 'domain' | 'draw' | 'admits'> => {
  const complete = (given: Partial<Input>): Input => readInput(sampler, given) as Input;
  const hasFields = releaseHasFields(sampler.input);
  /** The same test, but false for an input that the release cannot answer, such as a row that an import could not read. */
  const ifAnswered =
    (holds: (release: Release, input: Input) => boolean) =>
    (release: Release, input: Input): boolean => {
      const isInRelease = hasFields(release, input as Values) && sampler.inRelease(release, input);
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
  const drawsOf = (releaseNumber: number): Input[] => {
    const random = seededRandom(releaseNumber);
    return range(1, sampler.tries[releaseNumber] ?? 0).map(() =>
      complete(sampler.draw(releaseNumber, narrowWidths, random)),
    );
  };
  return {
    domain: (release) => [
      ...sampler
        .cases()
        .map(complete)
        .filter((input) => isCase(release, input)),
      ...releaseNumbersOf(release)
        .flatMap(drawsOf)
        .filter((input) => isKept(release, input)),
    ],
    draw: (release, random) =>
      drawUntil(
        () => complete(sampler.draw(random.pick(releaseNumbersOf(release)), anyWidths, random)),
        (input) => isKept(release, input),
      ),
    admits: isCase,
  };
};
