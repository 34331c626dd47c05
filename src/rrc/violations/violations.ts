// The settings that the specifications forbid. With a setting unknown, only what is forbidden in every case.
import type { Release } from '../../reference/release.js';
import type { Entry } from '../asn1/allocation-list.js';
import { type CellBwp, bwpName } from '../configuration.js';
import type { UserValues } from '../user-values.js';
import { isFallback, isRepetitionTypeB, type Schedule, schedulesOf } from '../grants/schedules.js';
import { layoutsOf, rowFault, slivFault } from '../rows.js';
import { formatViolations, bwpViolations } from './combinations.js';
import { type Violation, violationIfRejected } from './violation.js';

export interface RrcFinding {
  readonly rule: string;
  readonly message: string;
  readonly clause: string;
  readonly part: string;
  readonly file: string;
  readonly line: number;
}

/** These rules are reported for the DM-RS configuration, not for each row. */
const configurationRules = ['len2-with-pos2-or-pos3', 'pos3-needs-type-a-position-2'];

const entryViolation = (release: Release, schedule: Schedule, entry: Entry): Violation | undefined => {
  const { place, row, mappingType, startSymbol, length, sliv } = entry;
  if (!place) return undefined;
  const name = `row ${row} of ${schedule.list?.name}`;
  if (isRepetitionTypeB(schedule) && mappingType === 'A') {
    return [
      'repetition-type-b-with-mapping-type-a',
      'TS 38.214 6.1.2.1',
      place,
      `${name} has mapping type A with repetition type B`,
    ];
  }
  const violation =
    violationIfRejected(
      slivFault(schedule, entry),
      place,
      `${name} has startSymbolAndLength ${sliv}, which no start and length give`,
    ) ??
    violationIfRejected(
      rowFault(layoutsOf(release, schedule, entry)),
      place,
      `${name}, type ${mappingType} with S=${startSymbol} and L=${length}, cannot be scheduled`,
    );
  return violation && !configurationRules.includes(violation[0]) ? violation : undefined;
};

export const violationsOf = (release: Release, part: CellBwp, given: UserValues): RrcFinding[] => {
  const schedules = schedulesOf(release, part, given);
  // The DM-RS configuration is judged even where txConfig leaves no format to use it.
  const configured = schedulesOf(release, part, { txConfig: part.dedicated?.txConfig ?? 'codebook' });
  const all = [
    ...bwpViolations(part),
    ...configured.flatMap((schedule) => (isFallback(schedule) ? [] : formatViolations(release, schedule, given))),
    ...schedules.flatMap(
      (schedule) => schedule.list?.entries.map((entry) => entryViolation(release, schedule, entry)) ?? [],
    ),
  ];
  const violations = all.flatMap((violation) => {
    if (!violation) return [];
    const [rule, clause, { file, line }, message] = violation;
    return { rule, message, clause, part: bwpName(part), file, line };
  });
  return [...new Map(violations.map((violation) => [violation.rule + violation.message, violation])).values()];
};
