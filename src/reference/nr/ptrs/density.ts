import { type Answer, type Citation, reject, type Rejected } from '../../answer.js';
import { integerCell, isEmptyCell, requireRow } from '../../cells.js';
import { alsoCiting, citing } from '../../compose.js';
import { followsLaterVersion, readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { cite, requireTable } from '../../table.js';
import type { Channel } from '../channel.js';
import { notInRrc } from '../rrc-limits.js';
import { densityMcs, highestMcs, type ScheduledMcs } from './mcs.js';

export interface PtrsThresholds {
  readonly timeThresholds?: readonly number[];
  readonly frequencyThresholds?: readonly number[];
}

export interface PtrsDensityInput extends PtrsThresholds, ScheduledMcs {
  readonly channel: Channel;
  readonly mcsTable: number;
  readonly prbs: number;
  readonly mappingType: 'A' | 'B';
  readonly length: number;
  readonly rntiType: 'C' | 'CS' | 'MCS-C' | 'SP-CSI' | 'TC' | 'RA' | 'SI' | 'P' | 'MSGB';
}

/** In the uplink, maxNrofPorts decides how two codewords set the time density. */
type Input = PtrsDensityInput & { readonly maxPtrsPorts?: number };

export interface PtrsDensity {
  readonly present: boolean;
  readonly timeDensity: number;
  readonly frequencyDensity: number;
}

export const withoutPtrs = (source: Citation): Answer<PtrsDensity> => ({
  output: { present: false, timeDensity: 0, frequencyDensity: 0 },
  source,
});

export const ptrsProcedures = { pdsch: { clause: 'TS 38.214 5.1.6.3' }, pusch: { clause: 'TS 38.214 6.2.3.1' } };

const rntisWithPtrs = { pdsch: ['C', 'CS', 'MCS-C'], pusch: ['C', 'CS', 'MCS-C', 'SP-CSI'] };

export const carriesPtrs = (channel: Channel, rntiType: string): boolean => rntisWithPtrs[channel].includes(rntiType);

const descends = (thresholds?: readonly number[]): boolean | undefined =>
  thresholds?.some((threshold, index) => thresholds.slice(index).some((later) => later < threshold));

const configurationFault = (release: Release, input: Input, V: number, source: Citation): Rejected | undefined => {
  const { channel, mcsTable, timeThresholds } = input;
  if (
    (descends(timeThresholds) || descends(input.frequencyThresholds)) &&
    !readsOtherwise(release, 'thresholds-descend')
  ) {
    return reject('thresholds-descend', source);
  }
  // ptrs-MCS4 is V + 1.
  if (timeThresholds?.some((threshold) => threshold > V + 1)) return reject('threshold-above-ptrs-mcs4', source);
  if (input.rntiType === 'MCS-C' && mcsTable !== 3) return notInRrc(release, 'mcs-c-rnti-needs-table-3');
  if (channel === 'pdsch' && mcsTable === 3 && timeThresholds?.includes(29))
    return notInRrc(release, 'threshold-29-needs-table-1');
  return undefined;
};

interface Density {
  /** 0 where the table says that PT-RS is not present. */
  readonly density: number;
  readonly source: Citation;
}

/** The first row whose upper threshold the value is below: never one between equal thresholds, which is disabled. */
const densityFrom = (
  release: Release,
  kind: string,
  channel: Channel,
  thresholds: readonly number[],
  value: number,
): Density => {
  const table = requireTable(release, kind, { channel });
  const reached = [...thresholds, Infinity].findIndex((threshold) => value < threshold);
  const row = requireRow(table, (each) => integerCell(table, each, 'thresholdsReached') === reached);
  return {
    density: isEmptyCell(row.density) ? 0 : integerCell(table, row, 'density'),
    source: cite(table, `row ${reached + 1}`),
  };
};

/** Downlink names the durations 2 and 4; uplink says "or less". */
const isTooShort = ({ channel, length }: PtrsDensityInput, timeDensity: number): boolean =>
  channel === 'pusch' ? timeDensity > 1 && length <= timeDensity : length <= timeDensity && [2, 4].includes(length);

/** V15.3.0 states the rule for one mapping type in each direction. */
const shortRuleCovers = (release: Release, { channel, mappingType }: Input): boolean =>
  uses(release, 'shortPtrsRuleForBothMappings') ||
  mappingType === (channel === 'pdsch' ? 'B' : 'A') ||
  followsLaterVersion(release, 'TS 38.214 V16.4.0');

const byThresholds = (release: Release, input: Input, V: number, source: Citation): Answer<PtrsDensity> => {
  const { channel, timeThresholds, frequencyThresholds } = input;
  const frequency = frequencyThresholds
    ? densityFrom(release, 'ptrs-frequency-density', channel, frequencyThresholds, input.prbs)
    : { density: 2, source };
  let time = { density: 1, source };
  if (timeThresholds) {
    const mcs = densityMcs(release, input, V);
    if (mcs > V && !(frequency.density === 0 && readsOtherwise(release, 'unread-initial-mcs')))
      return reject('no-initial-mcs', source);
    time = densityFrom(release, 'ptrs-time-density', channel, timeThresholds, mcs);
  }
  const missing = [time, frequency].find(({ density }) => density === 0);
  if (missing) return withoutPtrs(missing.source);
  if (isTooShort(input, time.density) && shortRuleCovers(release, input)) return withoutPtrs(source);
  const output = { present: true, timeDensity: time.density, frequencyDensity: frequency.density };
  const answer = { output, source: time.source };
  return frequency.source === time.source
    ? answer
    : alsoCiting({ ...answer, sources: citing(frequency.source, 'frequencyDensity') }, [frequency]);
};

/** The least MCS of the downlink's default rule. V15.3.0 gives none for MCS table 3. */
const leastMcs = (release: Release, { channel, mcsTable }: Input): number => {
  const limits = requireTable(release, 'ptrs-mcs-limits', { channel });
  const row = requireRow(limits, (each) => integerCell(limits, each, 'mcsTable') === mcsTable);
  if (!isEmptyCell(row.defaultMinimum)) return integerCell(limits, row, 'defaultMinimum');
  return followsLaterVersion(release, 'TS 38.214 V16.4.0') ? 15 : 0;
};

/** Without thresholds, the downlink alone has a least MCS and bandwidth. Undefined where the grant reaches both. */
const byDefaultRule = (
  release: Release,
  input: Input,
  V: number,
  source: Citation,
): Answer<PtrsDensity> | undefined => {
  if (input.prbs < 3) return withoutPtrs(source);
  const least = leastMcs(release, input);
  const mcs = densityMcs(release, input, V);
  if (least === 0 || (Math.max(...input.mcs) > V && readsOtherwise(release, 'retransmission-mcs'))) return undefined;
  if (mcs > V) return reject('no-initial-mcs', source);
  return mcs < least ? withoutPtrs(source) : undefined;
};

/** TS 38.214 5.1.6.3 and 6.2.3.1, for a UE that has phaseTrackingRS. */
export const ptrsDensity = (release: Release, input: Input): Answer<PtrsDensity> => {
  const { channel, mcs, initialMcs } = input;
  const source = ptrsProcedures[channel];
  const V = highestMcs(release, channel, input.mcsTable);
  const fault = configurationFault(release, input, V, source);
  if (fault) return fault;
  if (!carriesPtrs(channel, input.rntiType)) return withoutPtrs(source);
  const initialIsRetransmission = initialMcs?.some((index, codeword) => Math.min(index, mcs[codeword] ?? 0) > V);
  if (initialIsRetransmission && !readsOtherwise(release, 'unread-initial-mcs'))
    return reject('no-initial-mcs', source);
  const byDefault = channel === 'pdsch' && !input.timeThresholds && !input.frequencyThresholds;
  return (byDefault ? byDefaultRule(release, input, V, source) : undefined) ?? byThresholds(release, input, V, source);
};
