// The settings that the specifications forbid. With a setting unknown, only what is forbidden in every case.
import type { Release } from '../../reference/release.js';
import type { Entry } from '../asn1/allocation-list.js';
import { type Part, partName } from '../configuration.js';
import type { Given } from '../given.js';
import { isFallback, isRepetitionTypeB, type Schedule, schedulesOf } from '../grants/schedules.js';
import { layoutsOf, rowFault, slivFault } from '../rows.js';
import { formatFaults, partFaults } from './combinations.js';
import { type Fault, fromModel } from './fault.js';

export interface RrcFinding {
  readonly rule: string;
  readonly message: string;
  readonly clause: string;
  readonly part: string;
  readonly file: string;
  readonly line: number;
}

/** These are the fault of the DM-RS configuration, and are named there. */
const notOfTheRow = ['len2-with-pos2-or-pos3', 'pos3-needs-type-a-position-2'];

const entryFault = (release: Release, schedule: Schedule, entry: Entry): Fault | undefined => {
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
  const fault =
    fromModel(
      slivFault(schedule, entry),
      place,
      `${name} has startSymbolAndLength ${sliv}, which no start and length give`,
    ) ??
    fromModel(
      rowFault(layoutsOf(release, schedule, entry)),
      place,
      `${name}, type ${mappingType} with S=${startSymbol} and L=${length}, cannot be scheduled`,
    );
  return fault && !notOfTheRow.includes(fault[0]) ? fault : undefined;
};

export const findingsOf = (release: Release, part: Part, given: Given): RrcFinding[] => {
  const schedules = schedulesOf(release, part, given);
  // The DM-RS configuration is judged even where txConfig leaves no format to use it.
  const configured = schedulesOf(release, part, { txConfig: part.dedicated?.txConfig ?? 'codebook' });
  const faults = [
    ...partFaults(part),
    ...configured.flatMap((schedule) => (isFallback(schedule) ? [] : formatFaults(release, schedule, given))),
    ...schedules.flatMap(
      (schedule) => schedule.list?.entries.map((entry) => entryFault(release, schedule, entry)) ?? [],
    ),
  ];
  const findings = faults.flatMap((fault) => {
    if (!fault) return [];
    const [rule, clause, { file, line }, message] = fault;
    return { rule, message, clause, part: partName(part), file, line };
  });
  return [...new Map(findings.map((finding) => [finding.rule + finding.message, finding])).values()];
};
