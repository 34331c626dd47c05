import { type Answer, isRejected } from '../../../../reference/answer.js';
import { range } from '../../../../reference/cells.js';
import type { Transmission } from '../../../../reference/nr/transmission/types.js';
import type { Release } from '../../../../reference/release.js';
import { type Switch, uses } from '../../../../reference/switches.js';
import { drawUntil } from '../../../domain.js';
import type { InputFields } from '../../../field.js';
import { type Random, seededRandom } from '../../../random.js';
import type { SuiteDefinition } from '../../../suite.js';
import { readInput } from '../../../values.js';

interface Sampler<Input> {
  readonly name: string;
  readonly input: InputFields<Input>;
  readonly answer: (release: Release, input: Input) => Answer<Transmission>;
  readonly inRelease: (release: Release, input: Input) => boolean;
  readonly outOfScope: (input: Input, release: Release) => string | undefined;
  /** False where the release's text is silent. */
  readonly isSettled?: (release: Release, input: Input) => boolean;
  readonly isFair: (release: Release, input: Input) => boolean;
  readonly cases: readonly Partial<Input>[];
  /** An input with the features of that generation, and with one of those numbers of resource blocks. */
  readonly draw: (generation: number, widths: readonly number[], random: Random) => Partial<Input>;
  /** For each generation, how many draws to try for the frozen sample. */
  readonly tries: Readonly<Record<number, number>>;
}

const firstSwitches: readonly Switch[] = ['compactDci', 'dmrsBundling', 'dmrsTypeEnh', 'threeTx'];

/** The releases, by number, whose features a release has. */
const generationsOf = (release: Release): number[] =>
  range(15, 15 + firstSwitches.filter((name) => uses(release, name)).length);

const narrowWidths = [1, 2, 3, 3, 4, 4, 5, 6];
const anyWidths = [...narrowWidths, ...narrowWidths, ...range(1, 36), 50, 51, 64, 100, 106, 135, 270, 273];

/** Valid, with room for data and for its PT-RS. */
const isOrdinary = (answer: Answer<Transmission>): boolean =>
  !isRejected(answer) &&
  answer.output.dataRes > 0 &&
  answer.output.ptrsPorts.length > 0 === answer.output.ptrsSymbols.length > 0;

/** The frozen sample of a transmission suite, and its random inputs. */
export const sampling = <Input>(
  sampler: Sampler<Input>,
): Pick<SuiteDefinition<Input, Transmission>, 'domain' | 'draw' | 'admits'> => {
  const complete = (given: Partial<Input>): Input => readInput(sampler, given) as Input;
  const isAnswered = (release: Release, input: Input): boolean =>
    sampler.inRelease(release, input) &&
    !sampler.outOfScope(input, release) &&
    (sampler.isSettled?.(release, input) ?? true);
  const admits = (release: Release, input: Input): boolean =>
    isAnswered(release, input) && sampler.isFair(release, input);
  // Under this reading the model rejects what RRC cannot configure.
  const strict = (release: Release): Release => ({ ...release, readsOtherwise: (reading) => reading === 'not-in-rrc' });
  const isKept = (release: Release, input: Input): boolean =>
    admits(release, input) && isOrdinary(sampler.answer(strict(release), input));
  const isCase = (release: Release, input: Input): boolean =>
    isAnswered(release, input) && (sampler.isFair(release, input) || isRejected(sampler.answer(release, input)));
  const drawsOf = (generation: number): Input[] => {
    const random = seededRandom(generation);
    return range(1, sampler.tries[generation] ?? 0).map(() => complete(sampler.draw(generation, narrowWidths, random)));
  };
  return {
    domain: (release) => [
      ...sampler.cases.map(complete).filter((input) => isCase(release, input)),
      ...generationsOf(release)
        .flatMap(drawsOf)
        .filter((input) => isKept(release, input)),
    ],
    draw: (release, random) =>
      drawUntil(
        () => complete(sampler.draw(random.pick(generationsOf(release)), anyWidths, random)),
        (input) => isKept(release, input),
      ),
    admits,
  };
};
