import { type Answer, type Citation, reject, type Rejected } from '../../answer.js';
import { integerCell, isVoid, requireRow } from '../../cells.js';
import type { Channel } from '../channel.js';
import { flagged, restingOn } from '../../compose.js';
import type { Release } from '../../release.js';
import { uses } from '../../switches.js';
import { cite, requireTable } from '../../table.js';

export interface PtrsThresholds {
  readonly timeThresholds?: readonly number[];
  readonly frequencyThresholds?: readonly number[];
}

export interface PtrsDensityInput extends PtrsThresholds {
  readonly channel: Channel;
  readonly mcsTable: number;
  readonly mcs: readonly number[];
  readonly prbs: number;
  readonly mappingType: 'A' | 'B';
  readonly length: number;
  readonly initialMcs?: readonly number[];
  readonly rntiType: 'C' | 'CS' | 'MCS-C' | 'SP-CSI' | 'TC' | 'RA' | 'SI' | 'P';
}

export interface PtrsDensity {
  readonly present: boolean;
  readonly timeDensity: number;
  readonly frequencyDensity: number;
}

const absent = (source: Citation): Answer<PtrsDensity> => ({
  output: { present: false, timeDensity: 0, frequencyDensity: 0 },
  source,
});

const rntisWithPtrs = { pdsch: ['C', 'CS', 'MCS-C'], pusch: ['C', 'CS', 'MCS-C', 'SP-CSI'] };

const descends = (thresholds?: readonly number[]): boolean | undefined =>
  thresholds?.some((threshold, index) => thresholds.slice(index).some((later) => later < threshold));

const thresholdFault = (input: PtrsDensityInput, V: number, source: Citation): Rejected | undefined => {
  if (descends(input.timeThresholds) || descends(input.frequencyThresholds))
    return reject('thresholds-descend', source);
  // ptrs-MCS4 is V + 1.
  if (input.timeThresholds?.some((threshold) => threshold > V + 1)) return reject('threshold-above-ptrs-mcs4', source);
  return undefined;
};

interface Density {
  /** 0 where the table says that PT-RS is not present. */
  readonly density: number;
  readonly source: Citation;
}

/** Counting the thresholds reached skips a row between two equal ones, which the text calls disabled. */
const densityFrom = (
  release: Release,
  kind: string,
  channel: Channel,
  thresholds: readonly number[],
  value: number,
): Density => {
  const table = requireTable(release, kind, { channel });
  const reached = thresholds.filter((threshold) => value >= threshold).length;
  const row = requireRow(table, (each) => integerCell(table, each, 'thresholdsReached') === reached);
  return {
    density: isVoid(row.density) ? 0 : integerCell(table, row, 'density'),
    source: cite(table, `row ${reached + 1}`),
  };
};

/** Downlink names the durations 2 and 4; uplink says "or less". */
const isTooShort = ({ channel, length }: PtrsDensityInput, timeDensity: number): boolean =>
  channel === 'pusch' ? timeDensity > 1 && length <= timeDensity : length <= timeDensity && [2, 4].includes(length);

const byThresholds = (
  release: Release,
  input: PtrsDensityInput,
  mcs: number,
  source: Citation,
): Answer<PtrsDensity> => {
  const { channel, timeThresholds, frequencyThresholds } = input;
  const time = timeThresholds
    ? densityFrom(release, 'ptrs-time-density', channel, timeThresholds, mcs)
    : { density: 1, source };
  const frequency = frequencyThresholds
    ? densityFrom(release, 'ptrs-frequency-density', channel, frequencyThresholds, input.prbs)
    : { density: 2, source };
  const missing = [time, frequency].find(({ density }) => density === 0);
  if (missing) return absent(missing.source);

  const tooShort = isTooShort(input, time.density);
  // V15.3.0 states the rule for one mapping type in each direction.
  const ruleCovers =
    uses(release, 'shortPtrsRuleForBothMappings') || input.mappingType === (channel === 'pdsch' ? 'B' : 'A');
  if (tooShort && ruleCovers) return absent(source);
  const output = { present: true, timeDensity: time.density, frequencyDensity: frequency.density };
  const answer = restingOn({ output, source: time.source }, frequencyThresholds ? [frequency] : []);
  return flagged(answer, 'corrected-later', tooShort);
};

/** TS 38.214 5.1.6.3 and 6.2.3.1, for a UE that has phaseTrackingRS. */
export const ptrsDensity = (release: Release, input: PtrsDensityInput): Answer<PtrsDensity> => {
  const limits = requireTable(release, 'ptrs-mcs-limits', input);
  const source = { clause: limits.clause };
  const row = requireRow(limits, (each) => integerCell(limits, each, 'mcsTable') === input.mcsTable);
  const V = integerCell(limits, row, 'V');
  const fault = thresholdFault(input, V, source);
  if (fault) return fault;
  if (!rntisWithPtrs[input.channel].includes(input.rntiType)) return absent(source);

  // An index above V stands for that of the initial transmission.
  const initial = input.mcs.map((index, codeword) => (index > V ? (input.initialMcs?.[codeword] ?? index) : index));
  if (initial.some((index) => index > V)) return reject('no-initial-mcs', source);
  const retransmitted = input.mcs.some((index) => index > V);
  // PT-RS goes with the codeword of the higher MCS: in the uplink the initial one, in the downlink the scheduled one.
  const compared = input.channel === 'pusch' ? initial : input.mcs;
  const mcs = initial[compared.indexOf(Math.max(...compared))] as number;
  const answer = byThresholds(release, input, mcs, source);
  if (input.channel === 'pusch') return answer;
  if (input.timeThresholds || input.frequencyThresholds) {
    return flagged(answer, 'retransmission-mcs', retransmitted && input.mcs.length === 2);
  }

  // Without thresholds, the downlink alone has a least MCS and bandwidth. V15.3.0 gives none for MCS table 3.
  if (input.prbs < 3) return absent(source);
  if (isVoid(row.defaultMinimum)) return flagged(answer, 'corrected-later');
  return mcs < integerCell(limits, row, 'defaultMinimum')
    ? flagged(absent(source), 'retransmission-mcs', retransmitted)
    : answer;
};
