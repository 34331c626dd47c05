import { type Accepted, type Answer, type Citation, isRejected, reject } from '../../answer.js';
import { integerCell, textCell } from '../../cells.js';
import { alsoCiting, citing } from '../../compose.js';
import { readsOtherwise } from '../../readings.js';
import type { Release } from '../../release.js';
import { cite, requireTable } from '../../table.js';
import type { AntennaPorts } from '../antenna-port-table.js';
import { cdmGroupCount, usesTdOcc } from '../cdm-group.js';
import { type Channel, subcarriersPerPrb } from '../channel.js';
import type { PtrsAssociation } from '../ptrs/codewords.js';
import type { PtrsDensity } from '../ptrs/density.js';
import { ptrsTimeIndices } from '../ptrs/symbols.js';
import type { Symbols } from '../symbols/positions.js';
import { noDataFault } from '../ue-limits.js';
import { type Grant, type GrantInput, procedures } from './grant.js';

/** TS 38.214 Tables 4.1-1 and 6.2.2-1, in hundredths of a dB. */
const epreRatioOf = (
  release: Release,
  channel: Channel,
  dmrsType: number,
  groups: number,
): Accepted<number> | undefined => {
  const table = requireTable(release, 'epre-ratio', { channel });
  const row = table.rows.find(
    (each) =>
      integerCell(table, each, 'dmrsType') === dmrsType && integerCell(table, each, 'cdmGroupsWithoutData') === groups,
  );
  return row && { output: Math.round(100 * Number(textCell(table, row, 'dB'))), source: cite(table) };
};

/** A grant's DM-RS, as the PDSCH or PUSCH rule has found it. */
export interface GrantDmrs {
  readonly channel: Channel;
  readonly dmrsType: number;
  readonly ports: Accepted<AntennaPorts>;
  readonly symbols: Accepted<Symbols>;
  readonly density: Answer<PtrsDensity>;
  /** Asked only if PT-RS is present. */
  readonly associate: () => Answer<PtrsAssociation>;
}

type GrantPtrs = Pick<Grant, 'ptrsPorts' | 'ptrsDmrsPorts' | 'ptrsSymbols'>;

export const ptrsMappings = { pdsch: { clause: 'TS 38.211 7.4.1.2.2' }, pusch: { clause: 'TS 38.211 6.4.1.2.2.1' } };
const overheads = { pdsch: { clause: 'TS 38.214 5.1.3.2' }, pusch: { clause: 'TS 38.214 6.1.4.2' } };

const noPtrs = (source: Citation): Accepted<GrantPtrs> => ({
  output: { ptrsPorts: [], ptrsDmrsPorts: [], ptrsSymbols: [] },
  source,
  sources: citing(source, 'ptrsPorts', 'ptrsDmrsPorts', 'ptrsSymbols'),
});

const ptrsOf = (release: Release, input: GrantInput, dmrs: GrantDmrs): Answer<GrantPtrs> => {
  const { channel, density } = dmrs;
  if (isRejected(density)) return density;
  if (!density.output.present) return noPtrs(density.source);
  const hasTdOcc = dmrs.ports.output.ports.some((port) => usesTdOcc(dmrs.dmrsType, port));
  if (hasTdOcc && !(channel === 'pdsch' && readsOtherwise(release, 'td-occ-of-two-ues'))) {
    return readsOtherwise(release, 'ptrs-with-td-occ')
      ? noPtrs(procedures[channel])
      : reject('ptrs-with-td-occ-port', procedures[channel]);
  }
  const association = dmrs.associate();
  if (isRejected(association)) return association;
  const { timeDensity } = density.output;
  const ptrsSymbols = ptrsTimeIndices({ ...input, dmrsSymbols: dmrs.symbols.output.symbols, timeDensity });
  if (ptrsSymbols.length === 0 && readsOtherwise(release, 'ptrs-without-symbol')) return noPtrs(density.source);
  const output = { ptrsPorts: association.output.ptrsPorts, ptrsDmrsPorts: association.output.dmrsPorts, ptrsSymbols };
  const source = ptrsMappings[channel];
  const sources = { ...citing(association.source, 'ptrsPorts', 'ptrsDmrsPorts'), ptrsSymbols: source };
  return alsoCiting({ output, source, sources }, [density, association]);
};

/** Adds the overhead, the power and the PT-RS, which follow alike in both directions. */
export const completeGrant = (release: Release, input: GrantInput, dmrs: GrantDmrs): Answer<Grant> => {
  const { channel, dmrsType } = dmrs;
  const { cdmGroupsWithoutData, ports, frontLoadSymbols } = dmrs.ports.output;
  const { symbols } = dmrs.symbols.output;
  const epreRatio = epreRatioOf(release, channel, dmrsType, cdmGroupsWithoutData);
  // Only a slip in a draft's table can name CDM groups that the type lacks.
  if (!epreRatio) return reject('no-such-cdm-group', dmrs.ports.source);
  const ptrs = ptrsOf(release, input, dmrs);
  if (isRejected(ptrs)) return ptrs;
  const dmrsRePerPrb = (symbols.length * cdmGroupsWithoutData * subcarriersPerPrb) / cdmGroupCount(dmrsType);
  const fault = noDataFault(release, subcarriersPerPrb * input.length - dmrsRePerPrb);
  if (fault) return fault;
  const output: Grant = {
    ports,
    cdmGroupsWithoutData,
    frontLoadSymbols,
    symbols,
    dmrsRePerPrb,
    epreRatio: epreRatio.output,
    ...ptrs.output,
  };
  const sources = {
    symbols: dmrs.symbols.source,
    dmrsRePerPrb: overheads[channel],
    epreRatio: epreRatio.source,
    ...ptrs.sources,
  };
  return alsoCiting(
    { output, source: dmrs.ports.source, sources },
    input.phaseTrackingRs ? [dmrs.symbols, ptrs] : [dmrs.symbols],
  );
};
