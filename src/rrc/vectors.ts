// Every grant that a configuration allows, as vectors of the grant, transmission, PDU and mapper suites.
import { modelVector, type Vector } from '../corpus/vector.js';
import { UsageError } from '../errors.js';
import { isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import { vectorId } from '../suites/id.js';
import { formatValues } from '../suites/values.js';
import { formatCount } from '../text.js';
import { type CellBwp, bwpName, readConfiguration, type RrcOptions } from './configuration.js';
import { violationsOf } from './violations/violations.js';
import { dciFields, type UserValues, termsOf } from './user-values.js';
import { assumptionsOf, layerChoices } from './grants/assumptions.js';
import { dciGroupsOf } from './grants/every-dci.js';
import { pduAndMapperVectors } from './grants/pdus.js';
import { canSchedule, everyAllocation, type Schedule, schedulesOf } from './grants/schedules.js';
import {
  whyNotInGrantSuite,
  cellFields,
  grantRequest,
  type Request,
  type RrcGrant,
  transmissionRequest,
} from './grants/suite-inputs.js';
import { notesOf } from './notes.js';
import { nameOf } from './read-messages.js';
import { rrcRelease } from './release.js';
import { slivFault } from './rows.js';
import { placeOf } from './tree.js';

export interface RrcVectorOptions extends RrcOptions {
  readonly release: string;
}

/** For the `supplied` option of `runImplementation`, `formatRequests` and `checkAnswers`. */
export interface RrcVectors {
  readonly asTyped: string;
  readonly vectors: readonly Vector[];
  /** What the message left open, and what was done about it. */
  readonly notices: readonly string[];
}

const mostVectors = 200_000;

/** A transmission needs a cell. These values are used, with a notice, where the message has none. */
const testCell = { physCellId: 501, rnti: 17921, numerology: 1, bwpStartPrb: 0, bwpPrbs: 273 };
const testSlot = 3;

const cellOf = (part: CellBwp): typeof testCell => ({
  physCellId: part.physCellId ?? testCell.physCellId,
  rnti: part.rnti ?? testCell.rnti,
  numerology: part.numerology ?? testCell.numerology,
  bwpStartPrb: part.bwpStartPrb ?? part.firstPrb ?? testCell.bwpStartPrb,
  bwpPrbs: part.bwpPrbs ?? testCell.bwpPrbs,
});

const testValueNotice = (part: CellBwp): string[] => {
  const cell = cellOf(part);
  const lacking = Object.fromEntries(
    cellFields.filter((name) => part[name] === undefined).map((name) => [name, cell[name]]),
  );
  if (Object.keys(lacking).length === 0) return [];
  return [
    `Not in the message, so the transmission suites get test values: ${formatValues(lacking)}. Give the cell's own in that form.`,
  ];
};

/** Answers each input once, and keeps the valid ones. */
class Collector {
  readonly answered = new Map<string, Vector>();

  constructor(private readonly release: Release) {}

  private ask({ suite, input }: Request): Vector {
    const id = vectorId(suite, input);
    const vector = this.answered.get(id) ?? modelVector(this.release, suite, input);
    if (this.answered.set(id, vector).size > mostVectors) {
      throw new UsageError(
        `the configuration has more than ${formatCount(mostVectors)} grants; choose with cell= and bwp=, or give what the message lacks`,
      );
    }
    if (!isRejected(vector) || vector.rule !== 'not-in-release') return vector;
    throw new UsageError(`the configuration has a feature that ${this.release.name} lacks; choose a later --release`);
  }

  /** The rule that rejects the grant, if any. */
  add(grant: RrcGrant): string | undefined {
    const asGrant = whyNotInGrantSuite(grant) ? undefined : this.ask(grantRequest(grant));
    if (asGrant && isRejected(asGrant)) return asGrant.rule;
    const transmission = transmissionRequest(grant);
    const hasOffset = !grant.dci.frequencyHopping || grant.dci.hoppingOffset !== undefined;
    const sent =
      hasOffset && this.release.suites.includes(transmission.suite.name) ? this.ask(transmission) : undefined;
    return sent && isRejected(sent) ? sent.rule : undefined;
  }
}

/** Tells whether the schedule has any grant. */
const collect = (release: Release, schedule: Schedule, given: UserValues, collector: Collector): boolean => {
  let hasGrant = false;
  const entries = schedule.list?.entries ?? everyAllocation(release, schedule.part);
  const cell = { ...cellOf(schedule.part), slot: given.slot ?? testSlot };
  for (const assumed of assumptionsOf(schedule, given)) {
    const layers = layerChoices(release, assumed);
    let isFirst = true;
    for (const entry of entries) {
      const isOfPosition = (entry.typeAPosition ?? assumed.typeAPosition) === assumed.typeAPosition;
      if (!isOfPosition || !canSchedule(schedule, entry) || slivFault(schedule, entry)) continue;
      const row = { schedule, entry, assumed };
      for (const { byPorts, changes } of dciGroupsOf(release, row, layers, cell, isFirst)) {
        let isVaried = false;
        for (const dci of byPorts) {
          const rule = collector.add({ ...row, dci: { ...cell, ...dci } });
          // Such ports are allowed with an MCS or a width that has no PT-RS.
          if (rule !== 'ptrs-with-td-occ-port' && (rule || isVaried)) continue;
          for (const change of changes) collector.add({ ...row, dci: { ...cell, ...dci, ...change } });
          isVaried ||= !rule;
          hasGrant ||= !rule;
          isFirst = false;
        }
      }
    }
  }
  return hasGrant;
};

export const rrcVectors = (options: RrcVectorOptions): RrcVectors => {
  const release = rrcRelease(options.release);
  const configuration = readConfiguration(options);
  const { parts, given } = configuration;
  const grantField = dciFields.concat('dciFormat').find((name) => name !== 'slot' && name in given);
  if (grantField) throw new UsageError(`${grantField} is for explain; a run takes every grant, and --where narrows it`);

  const collector = new Collector(release);
  const schedules = parts.flatMap((part) => schedulesOf(release, part, given));
  const empty = schedules.filter((schedule) => !collect(release, schedule, given, collector));
  const grants = [...collector.answered.values()].filter((vector) => !isRejected(vector));
  const names = [options.files].flat().map(nameOf);
  if (grants.length === 0) throw new UsageError(`${names.join(' with ')} allows no grant; explain shows what it holds`);

  const notices = [
    ...parts
      .flatMap((part) => violationsOf(release, part, given))
      .map(
        (violation) =>
          `Forbidden by ${violation.clause}, so its grants may be missing: ${violation.message} (${placeOf(violation)}).`,
      ),
    ...empty.map(
      ({ part, dciFormat }) => `${bwpName(part)}: format ${dciFormat} has no valid grant, so is not tested.`,
    ),
    ...notesOf(release, configuration),
    ...schedules.flatMap(({ part, list }) =>
      list ? [] : `${bwpName(part)}: every valid allocation is run in place of its list.`,
    ),
    ...schedules.flatMap(({ part }) => testValueNotice(part)),
  ];
  const asTyped = [...names, ...termsOf(options.values ?? [])].map((word) => `--rrc ${word}`).join(' ');
  const vectors = [...grants, ...pduAndMapperVectors(release, grants)];
  return { asTyped, vectors, notices: [...new Set(notices)] };
};
