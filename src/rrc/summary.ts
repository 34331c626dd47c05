// A bandwidth part as `explain` writes it in JSON. Inside a DM-RS configuration the defaults of TS 38.331 are applied;
// elsewhere null means absent from the message. A field of Release 16 or later has a key only where it is configured.
import { configurationOf } from '../reference/nr/grants/grant.js';
import type { AllocationList, Span } from './asn1/allocation-list.js';
import type { Dedicated, FormatConfig } from './asn1/dedicated.js';
import type { DmrsConfig, DmrsSettings, PtrsConfig } from './asn1/dmrs-config.js';
import type { CellBwp } from './configuration.js';
import { withoutUndefined } from './without-undefined.js';

type Nullable<Type> = { readonly [Name in keyof Type]?: Type[Name] | null };

interface DmrsSummary extends Nullable<DmrsSettings> {
  readonly ptrs: PtrsConfig | null;
}

/** `row` is there in a list whose rows may hold several allocations. */
type AllocationSummary = Span & { readonly row?: number };

interface FormatSummary extends Nullable<
  Pick<FormatConfig, 'mcsTable' | 'mcsTableTransformPrecoder' | 'codebookSubset' | 'maxRank' | 'frequencyHopping'>
> {
  readonly mappingTypeA?: DmrsSummary | null;
  readonly mappingTypeB?: DmrsSummary | null;
  readonly allocations?: readonly AllocationSummary[] | null;
}

export interface BwpSummary
  extends
    FormatSummary,
    Nullable<Pick<Dedicated, 'maxNrofCodeWordsScheduledByDCI' | 'txConfig' | 'transformPrecoder'>> {
  readonly cell: string;
  readonly bwp: number | null;
  readonly released?: true;
  readonly commonAllocations?: readonly AllocationSummary[] | null;
  /** The list of format 1_1 or 0_1, where it has its own. */
  readonly fullFormatAllocations?: readonly AllocationSummary[];
  /** Format 1_2 or 0_2. */
  readonly compactFormat?: FormatSummary;
}

const allocationsOf = (list: AllocationList | undefined): AllocationSummary[] | null =>
  list?.entries.map(({ row, mappingType, startSymbol, length }) => ({
    ...(list.name.includes('ForMulti') && { row }),
    mappingType,
    startSymbol,
    length,
  })) ?? null;

/** The sequence-hopping flags are in the text and in the inputs of a grant, not here. */
const dmrsSummary = ({ channel }: CellBwp, dmrs: DmrsConfig | undefined): DmrsSummary | null => {
  if (!dmrs) return null;
  const { settings, ptrs } = dmrs;
  const { dmrsType, maxLength, additionalPosition } = configurationOf(settings);
  return withoutUndefined({
    ...settings,
    dmrsType,
    maxLength,
    additionalPosition,
    scramblingId0: settings.scramblingId0 ?? null,
    scramblingId1: settings.scramblingId1 ?? null,
    ...(channel === 'pusch' && { nPuschIdentity: settings.nPuschIdentity ?? null }),
    groupHoppingDisabled: undefined,
    sequenceHopping: undefined,
    ptrs: ptrs ? withoutUndefined(ptrs) : null,
  });
};

const formatSummary = (part: CellBwp, config: FormatConfig): FormatSummary => ({
  mappingTypeA: dmrsSummary(part, config.A),
  mappingTypeB: dmrsSummary(part, config.B),
  mcsTable: config.mcsTable ?? null,
  ...(part.channel === 'pusch' && {
    mcsTableTransformPrecoder: config.mcsTableTransformPrecoder ?? null,
    codebookSubset: config.codebookSubset ?? null,
    maxRank: config.maxRank ?? null,
    frequencyHopping: config.frequencyHopping ?? null,
  }),
});

const dedicatedSummary = (part: CellBwp, dedicated: Dedicated): Partial<BwpSummary> => {
  const { full, compact, list } = dedicated;
  return {
    ...formatSummary(part, full),
    ...(part.channel === 'pdsch'
      ? { maxNrofCodeWordsScheduledByDCI: dedicated.maxNrofCodeWordsScheduledByDCI ?? null }
      : { transformPrecoder: dedicated.transformPrecoder ?? null, txConfig: dedicated.txConfig ?? null }),
    allocations: allocationsOf(list),
    fullFormatAllocations: allocationsOf(full.list) ?? undefined,
    compactFormat: compact && { ...formatSummary(part, compact), allocations: allocationsOf(compact.list) },
  };
};

export const summaryOf = (part: CellBwp): BwpSummary =>
  withoutUndefined({
    cell: part.cell,
    bwp: part.id,
    released: part.isReleased,
    commonAllocations: part.common && allocationsOf(part.common.list),
    ...(part.dedicated && dedicatedSummary(part, part.dedicated)),
  });
