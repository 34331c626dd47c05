// Which inputs of a transmission are worth a vector.
import { OutOfScopeError } from '../../../../errors.js';
import { type Answer, isRejected, type Rejected, type Values } from '../../../../reference/answer.js';
import type { CommonPdu } from '../../../../reference/nr/mapper/types.js';
import { brokenLimit, type Limits } from '../../../../reference/nr/network/limits.js';
import type { GrantSummary, Scheduled } from '../../../../reference/nr/pdu/common.js';
import type { Transmission } from '../../../../reference/nr/transmission.js';
import type { Release } from '../../../../reference/release.js';
import type { InputFields } from '../../../field.js';
import { releaseHasFields } from '../../../suite.js';

export interface Rules<Input> {
  readonly input: InputFields<Input>;
  readonly answer: (release: Release, input: Input) => Answer<Transmission>;
  readonly schedule: (release: Release, input: Input) => Scheduled<CommonPdu, GrantSummary> | Rejected;
  readonly inRelease: (release: Release, input: Input) => boolean;
  readonly outOfScope: (input: Input, release: Release) => string | undefined;
  /** False where the release's text has no rule for the input. */
  readonly hasRule?: (release: Release, input: Input) => boolean;
  readonly limits: Limits<Input>;
}

export interface Sample<Input> {
  readonly input: Input;
  readonly pdu: CommonPdu;
}

type Test<Input, Result> = (release: Release, input: Input) => Result;

interface InputTests<Input> {
  /** The input with its PDU, if a network can schedule it and it has room for data. */
  readonly scheduled: Test<Input, Sample<Input> | undefined>;
  /** A network can send it, with data. */
  readonly isKept: Test<Input, boolean>;
  /** A network can send it, or the model rejects it. */
  readonly isCase: Test<Input, boolean>;
  readonly isRefused: Test<Input, boolean>;
}

/** Where PT-RS is configured and no symbol is left for it, the text does not say whether its port counts as sent. */
const hasRoomForPtrs = ({ ptrsPorts, ptrsSymbols }: GrantSummary): boolean =>
  ptrsPorts.length === 0 || ptrsSymbols.length > 0;

/** Under these readings the model rejects more. */
const rejecting = (release: Release, ...readings: string[]): Release => ({
  ...release,
  readsOtherwise: (reading) => readings.includes(reading),
});

export const inputTests = <Input>(rules: Rules<Input>): InputTests<Input> => {
  const hasFields = releaseHasFields(rules.input);
  /** Undefined for an input that the release cannot answer, such as a row that an import could not read. */
  const ifAnswered = <Result>(release: Release, input: Input, test: () => Result): Result | undefined => {
    const isInRelease = hasFields(release, input as Values) && rules.inRelease(release, input);
    if (!isInRelease || rules.outOfScope(input, release) || rules.hasRule?.(release, input) === false) return undefined;
    try {
      return test();
    } catch (error) {
      if (error instanceof OutOfScopeError) return undefined;
      throw error;
    }
  };
  const isSent = (release: Release, input: Input, leastData: number): boolean => {
    if (brokenLimit(rules.limits, release, input)) return false;
    const answer = rules.answer(rejecting(release, 'not-in-rrc'), input);
    return !isRejected(answer) && hasRoomForPtrs(answer.output) && answer.output.dataRes >= leastData;
  };
  const isRefused = (release: Release, input: Input): boolean => isRejected(rules.answer(release, input));
  const scheduled = (release: Release, input: Input): Sample<Input> | undefined => {
    if (brokenLimit(rules.limits, release, input)) return undefined;
    const found = rules.schedule(rejecting(release, 'not-in-rrc', 'no-data-element'), input);
    return 'rejected' in found || !hasRoomForPtrs(found.summary.output) ? undefined : { input, pdu: found.pdu.output };
  };
  return {
    scheduled: (release, input) => ifAnswered(release, input, () => scheduled(release, input)),
    isKept: (release, input) => ifAnswered(release, input, () => isSent(release, input, 1)) ?? false,
    isCase: (release, input) =>
      ifAnswered(release, input, () => isSent(release, input, 0) || isRefused(release, input)) ?? false,
    isRefused: (release, input) => ifAnswered(release, input, () => isRefused(release, input)) ?? false,
  };
};
