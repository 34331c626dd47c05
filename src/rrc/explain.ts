import { UsageError } from '../errors.js';
import { formatCitation, isRejected } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Entry } from './asn1/allocation-list.js';
import {
  type Configuration,
  type ListedMessage,
  type CellBwp,
  bwpName,
  readConfiguration,
  type RrcOptions,
} from './configuration.js';
import { violationsOf, type RrcFinding } from './violations/violations.js';
import { type DciFormat, dciFields } from './user-values.js';
import { defaultList, type Schedule, schedulesOf } from './grants/schedules.js';
import { notesOf } from './notes.js';
import { type ExplainedGrant, grantsOfDci } from './one-grant.js';
import { rrcRelease } from './release.js';
import { type Layout, layoutsOf } from './rows.js';
import { type BwpSummary, summaryOf } from './summary.js';

export const explainFormatVersion = 1;

export interface ExplainOptions extends RrcOptions {
  /** A name or a folder. The newest release if absent. */
  readonly release?: string;
}

export type ExplainedLayout = Layout &
  ({ readonly symbols: readonly number[] } | { readonly rule: string; readonly clause: string });

export interface ExplainedRow extends Omit<Entry, 'place' | 'typeAPosition'> {
  readonly layouts: readonly ExplainedLayout[];
}

/** The rows of the allocation list that one DCI format uses. */
export interface ExplainedList {
  readonly part: string;
  readonly dciFormat: DciFormat;
  readonly coreset0: boolean;
  readonly list: string;
  /** The message does not say which list applies. This one does if the cell has no common list. */
  readonly unconfirmed?: true;
  readonly rows: readonly ExplainedRow[];
}

export interface Explanation {
  readonly formatVersion: typeof explainFormatVersion;
  readonly release: string;
  readonly normative: boolean;
  readonly messages: readonly ListedMessage[];
  /** These three are the SpCell's. */
  readonly typeAPosition: number | null;
  readonly firstActiveDownlinkBwp: number | null;
  readonly firstActiveUplinkBwp: number | null;
  readonly downlink: readonly BwpSummary[];
  readonly uplink: readonly BwpSummary[];
  readonly lists: readonly ExplainedList[];
  readonly findings: readonly RrcFinding[];
  readonly notes: readonly string[];
  /** With dciFormat: the grant, in each case that is open. */
  readonly grants?: readonly ExplainedGrant[];
}

const listOf = (release: Release, schedule: Schedule): ExplainedList => {
  const { part, dciFormat, coreset0, list = defaultList(release, part) } = schedule;
  const rows = list.entries
    .filter(({ typeAPosition }) => !typeAPosition || typeAPosition === (part.typeAPosition ?? typeAPosition))
    .map((entry) => {
      const { row, mappingType, startSymbol, length, sliv, slotOffset, repetitions } = entry;
      const layouts = layoutsOf(release, schedule, entry).map(({ answer, ...layout }) => ({
        ...layout,
        ...(isRejected(answer)
          ? { rule: answer.rule, clause: formatCitation(answer.source) }
          : { symbols: answer.output.symbols }),
      }));
      return { row, mappingType, startSymbol, length, sliv, slotOffset, repetitions, layouts };
    });
  return {
    part: bwpName(part),
    dciFormat,
    coreset0,
    list: list.name,
    ...(!schedule.list && { unconfirmed: true }),
    rows,
  };
};

export const explainConfiguration = (release: Release, configuration: Configuration): Explanation => {
  const { messages, spCell, parts, given } = configuration;
  const grantField = dciFields.find((name) => name in given);
  if (grantField && !given.dciFormat) throw new UsageError(`${grantField} is a field of a grant; give dciFormat too`);
  const summaries = (channel: CellBwp['channel']): BwpSummary[] =>
    parts.filter((part) => part.channel === channel).map(summaryOf);
  return {
    formatVersion: explainFormatVersion,
    release: release.name,
    normative: release.normative,
    messages,
    typeAPosition: spCell.typeAPosition ?? null,
    firstActiveDownlinkBwp: spCell.firstActive.pdsch ?? null,
    firstActiveUplinkBwp: spCell.firstActive.pusch ?? null,
    downlink: summaries('pdsch'),
    uplink: summaries('pusch'),
    lists: parts.flatMap((part) => schedulesOf(release, part, given)).map((schedule) => listOf(release, schedule)),
    findings: parts.flatMap((part) => violationsOf(release, part, given)),
    notes: notesOf(release, configuration),
    ...(given.dciFormat && { grants: grantsOfDci(release, configuration, given.dciFormat) }),
  };
};

/** The DM-RS and PT-RS settings of an RRC message, what in it is forbidden and, given DCI fields, the grant. */
export const explainRrc = (options: ExplainOptions): Explanation =>
  explainConfiguration(rrcRelease(options.release), readConfiguration(options));
