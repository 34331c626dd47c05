// The part of a PDU that both directions fill alike.
import type { Accepted, Citation } from '../../answer.js';
import { citing } from '../../compose.js';
import { cdmGroupOf } from '../cdm-group.js';
import type { DmrsConfiguration, Grant } from '../grants/grant.js';
import type { CommonPdu } from '../mapper/types.js';
import type { PtrsDensity } from '../ptrs/density.js';
import type { Scrambling } from '../sequence.js';
import type { TransmissionInput } from './types.js';

/** What the scheduler has worked out from RRC and the DCI. */
export interface Choices {
  readonly configuration: DmrsConfiguration;
  readonly grant: Accepted<Grant>;
  readonly scrambling: Accepted<Scrambling>;
  readonly density: Accepted<PtrsDensity>;
  readonly boost: Accepted<readonly number[]>;
}

/** A PDU, and the outputs of the transmission suite that the mapper does not give. */
export interface Scheduled<Pdu, Summary> {
  readonly pdu: Accepted<Pdu>;
  readonly summary: Accepted<Summary>;
}

export interface GrantSummary extends Grant {
  readonly scramblingId: number;
  readonly nScid: number;
  readonly ptrsBoost: readonly number[];
}

export const grantSummary = ({ grant, scrambling, boost }: Choices): Accepted<GrantSummary> => {
  const { scramblingId, nScid } = scrambling.output;
  return {
    ...grant,
    output: { ...grant.output, scramblingId, nScid, ptrsBoost: boost.output },
    sources: { ...grant.sources, ...citing(scrambling.source, 'scramblingId', 'nScid'), ptrsBoost: boost.source },
  };
};

/** The fields that only some CDM groups read. A PDU leaves out what its mapper does not need. */
export const cpOfdmFields = ({ configuration, grant, scrambling }: Choices): Partial<CommonPdu> => {
  const groups = grant.output.ports.map((port) => cdmGroupOf(configuration.dmrsType, port));
  const { perCdmGroupInit, scramblingId, otherScramblingId } = scrambling.output;
  return {
    dmrsTypeEnh: configuration.dmrsTypeEnh,
    ...(Math.max(...groups) > 0 && { perCdmGroupInit }),
    ...(perCdmGroupInit && groups.includes(1) && otherScramblingId !== scramblingId && { otherScramblingId }),
  };
};

const ptrsFields = (input: TransmissionInput, { grant, density, boost }: Choices): Partial<CommonPdu> => {
  const { timeDensity, frequencyDensity } = density.output;
  return {
    ptrsDmrsPorts: grant.output.ptrsDmrsPorts,
    timeDensity,
    ...(frequencyDensity > 0 && { frequencyDensity, resourceElementOffset: input.resourceElementOffset ?? 0 }),
    rnti: input.rnti,
    ptrsBoost: boost.output,
  };
};

export const commonPdu = (input: TransmissionInput, choices: Choices): Accepted<CommonPdu> => {
  const { configuration, grant, scrambling, density, boost } = choices;
  const { numerology, slot, startSymbol, length, startPrb, prbs, extendedCyclicPrefix } = input;
  const { frontLoadSymbols, symbols, ports, cdmGroupsWithoutData, ptrsDmrsPorts } = grant.output;
  const { scramblingId, nScid } = scrambling.output;
  const hasPtrs = ptrsDmrsPorts.length > 0;
  const output = {
    ...{ numerology, slot, startSymbol, length, startPrb, prbs, extendedCyclicPrefix },
    ...{
      dmrsType: configuration.dmrsType,
      frontLoadSymbols,
      symbols,
      ports,
      cdmGroupsWithoutData,
      scramblingId,
      nScid,
    },
    ...(hasPtrs && ptrsFields(input, choices)),
  };
  const sources = {
    symbols: grant.sources?.symbols as Citation,
    ...citing(scrambling.source, 'scramblingId', 'nScid'),
    ptrsDmrsPorts: grant.sources?.ptrsDmrsPorts as Citation,
    ...(hasPtrs && { timeDensity: density.source, ...density.sources, ptrsBoost: boost.source }),
  };
  return { ...grant, output, sources };
};
