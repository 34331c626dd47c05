// The DCI formats that can schedule a bandwidth part, and the allocation list of each (TS 38.214 5.1.2.1.1, 6.1.2.1.1).
import { isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import { allocationFault } from '../../reference/nr/symbols/allocation.js';
import { defaultAllocation } from '../../reference/nr/symbols/default-allocation.js';
import type { Release } from '../../reference/release.js';
import { product } from '../../suites/domain.js';
import type { AllocationList, Entry, Span } from '../asn1/allocation-list.js';
import type { FormatConfig } from '../asn1/dedicated.js';
import type { DmrsConfig } from '../asn1/dmrs-config.js';
import { readOrGiven, type CellBwp } from '../configuration.js';
import type { DciFormat, UserValues } from '../user-values.js';

export interface Schedule {
  readonly part: CellBwp;
  readonly dciFormat: DciFormat;
  /** The DCI is in a common search space of CORESET 0, where no dedicated list applies. */
  readonly coreset0: boolean;
  readonly config?: FormatConfig;
  /** Undefined where it is the common list, and the message does not say what that is. */
  readonly list?: AllocationList;
}

export const isFallback = ({ dciFormat }: Schedule): boolean => dciFormat.endsWith('_0');

export const hasCoreset0 = ({ cell }: CellBwp): boolean => cell.startsWith('spCell');

export const defaultList = (release: Release, { channel, extendedCyclicPrefix = false }: CellBwp): AllocationList => ({
  name: 'default table A',
  entries: range(0, 15).flatMap((row) => {
    const [atPos2, atPos3] = [2, 3].flatMap((typeAPosition): Entry[] => {
      const input = { channel, defaultTable: 'A', extendedCyclicPrefix, typeAPosition, value: row } as const;
      const answer = defaultAllocation(release, input);
      // The uplink table gives K2 − j, not K2 itself.
      return isRejected(answer) ? [] : [{ ...answer.output, slotOffset: undefined, row, typeAPosition }];
    });
    if (!atPos2 || !atPos3) return [];
    const isSame = atPos2.startSymbol === atPos3.startSymbol && atPos2.length === atPos3.length;
    return isSame ? [{ ...atPos2, typeAPosition: undefined }] : [atPos2, atPos3];
  }),
});

/** Every valid allocation, for use when the list is not known. */
export const everyAllocation = (release: Release, { channel, extendedCyclicPrefix = false }: CellBwp): Entry[] =>
  product<Span>({ mappingType: ['A', 'B'], startSymbol: range(0, 13), length: range(1, 14).reverse() })
    .filter((span) => !allocationFault(release, channel, { ...span, typeAPosition: 3, extendedCyclicPrefix }))
    .map((span, row) => ({ ...span, row }));

const commonList = (release: Release, part: CellBwp, given: UserValues): AllocationList | undefined =>
  part.common?.list ?? (part.common || given.commonAllocations ? defaultList(release, part) : undefined);

/** TS 38.331 allows codebookSubset only with txConfig = codebook, so its presence implies that value. */
export const txConfigOf = ({ dedicated }: CellBwp, given: UserValues): UserValues['txConfig'] =>
  readOrGiven('txConfig', dedicated?.txConfig, given.txConfig) ??
  ((dedicated?.full.codebookSubset ?? dedicated?.compact?.codebookSubset) ? 'codebook' : undefined);

export const schedulesOf = (release: Release, part: CellBwp, given: UserValues): Schedule[] => {
  const { channel, dedicated } = part;
  const common = commonList(release, part, given);
  const schedule = (variant: 0 | 1 | 2, config: FormatConfig | undefined, list = common): Schedule => ({
    part,
    dciFormat: `${channel === 'pdsch' ? 1 : 0}_${variant}`,
    coreset0: false,
    config,
    list,
  });
  const inCoreset0 = common ? [{ ...schedule(0, dedicated?.full), coreset0: true }] : [];
  if (!dedicated) return inCoreset0;
  // TS 38.214 6.1.1: without txConfig, format 0_0 alone.
  const configs = channel === 'pusch' && !txConfigOf(part, given) ? [] : [dedicated.full, dedicated.compact];
  return [
    ...configs.flatMap((config, at) =>
      config ? schedule(at === 0 ? 1 : 2, config, config.list ?? dedicated.list) : [],
    ),
    schedule(0, dedicated.full, dedicated.list),
    ...(hasCoreset0(part) ? inCoreset0 : []),
  ];
};

/** Both mapping types have the same identities and PT-RS, which is all that a fallback format takes from them. */
export const dmrsOf = (schedule: Schedule, { mappingType }: Span): DmrsConfig | undefined => {
  const { config } = schedule;
  return config?.[mappingType] ?? (isFallback(schedule) ? (config?.A ?? config?.B) : undefined);
};

/** Formats 1_2 and 0_2 may go without any DM-RS configuration (TS 38.331, antennaPortsFieldPresenceDCI-1-2). */
export const canSchedule = (schedule: Schedule, span: Span): boolean =>
  isFallback(schedule) ||
  dmrsOf(schedule, span) !== undefined ||
  (schedule.dciFormat.endsWith('_2') && !schedule.config?.A && !schedule.config?.B);

export const isRepetitionTypeB = (schedule: Schedule): boolean =>
  !isFallback(schedule) && schedule.config?.repetitionTypeB === true;
