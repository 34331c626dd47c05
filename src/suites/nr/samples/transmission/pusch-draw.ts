import { range } from '../../../../reference/cells.js';
import { highestMcsIndex } from '../../../../reference/nr/network/pusch.js';
import { hasPortFields, isRandomAccess } from '../../../../reference/nr/pdu/pusch-kind.js';
import type { PuschTransmissionInput as Input } from '../../../../reference/nr/pdu/pusch-types.js';
import type { Random } from '../../../random.js';
import { codebookSubsets, codebookTypes, fullPowerModes } from '../../fields/precoding.js';
import { drawCell, drawCodepoint, drawDmrsConfig, drawDmrsSettings, drawIdentity, drawPtrs, oneIn } from './draw.js';
import { type Change, grants } from './pusch-grants.js';

const drawPrecoding = (releaseNumber: number, random: Random): Change => {
  const srsPorts = random.pick([
    1,
    2,
    2,
    4,
    4,
    ...(releaseNumber === 18 ? [8, 8, 8] : []),
    ...(releaseNumber === 19 ? [3, 3, 3] : []),
  ]);
  const maxRank = random.pick([srsPorts, random.integer(1, srsPorts)]);
  const maxPtrsPorts = random.integer(1, 2);
  const ptrsPortIndex = range(1, srsPorts).map(() => random.integer(0, maxPtrsPorts - 1));
  if (random.integer(0, 3) === 0) return { txConfig: 'nonCodebook', srsPorts, maxRank, maxPtrsPorts, ptrsPortIndex };
  return {
    srsPorts,
    maxRank,
    maxPtrsPorts,
    codebookSubset: srsPorts === 3 ? undefined : random.pick(codebookSubsets),
    codebookTypeUl: srsPorts === 8 ? random.pick(codebookTypes) : undefined,
    ulFullPowerTransmission:
      releaseNumber >= 16 && srsPorts % 2 === 0 ? oneIn(6, random, random.pick(fullPowerModes)) : undefined,
  };
};

/** The fields that 0_1, 0_2 and cg1 have. */
const drawFields = (
  { txConfig, srsPorts = 1, dciFormat, transformPrecoding, phaseTrackingRs, maxRank = 1 }: Change,
  random: Random,
): Change => {
  const value = srsPorts === 1 ? 0 : drawCodepoint(Math.min(srsPorts + 1, 8), random);
  const associates = dciFormat !== 'cg1' && phaseTrackingRs && !transformPrecoding && maxRank > 1;
  return {
    ...(txConfig ? { sri: value } : { precodingInformation: value }),
    antennaPorts: drawCodepoint(4, random),
    dmrsSequenceInit: transformPrecoding ? undefined : random.integer(0, 1),
    ptrsAssociation: associates ? drawCodepoint(2, random) : undefined,
  };
};

const drawTransformPrecoding = (releaseNumber: number, random: Random): Change => ({
  transformPrecoding: true,
  dmrsType: undefined,
  typeBDmrsType: undefined,
  cgDmrsType: undefined,
  nPuschIdentity: oneIn(2, random, random.integer(0, 1007)),
  ...random.pick([
    {},
    { groupHopping: true },
    { groupHopping: true, groupHoppingDisabled: true },
    { sequenceHopping: true },
  ]),
  modulationOrder: random.pick([1, 1, 2, 2, 4, 6, 8]),
  ...(releaseNumber >= 16 &&
    oneIn(2, random, {
      pi2BpskDmrs: true,
      pi2BpskScramblingId0: drawIdentity(random),
      pi2BpskScramblingId1: drawIdentity(random),
    })),
  ...oneIn(2, random, {
    phaseTrackingRs: true,
    sampleDensity: random.pick([
      [1, 3, 4, 5, 6],
      [2, 8, 16, 32, 108],
    ]),
    sampleTimeDensity: oneIn(2, random, 2),
  }),
});

const drawMsgA = (random: Random): Change => {
  const [, msgAMaxLength, msgAAdditionalPosition] = drawDmrsConfig(random);
  return {
    msgAMaxLength,
    msgAAdditionalPosition,
    msgACdmGroup: random.pick([undefined, 0, 1]),
    msgANrofPorts: random.pick([undefined, 0, 1]),
    msgAScramblingId0: drawIdentity(random),
    msgAScramblingId1: drawIdentity(random),
    msgASequences: random.integer(1, 2),
    msgADmrsResource: drawCodepoint(4, random),
  };
};

const drawRepetition = (random: Random): Change => ({
  mappingType: 'B',
  startSymbol: random.integer(0, 13),
  nominalRepetitions: random.pick([1, 2, 3, 4, 7, 8, 12, 16]),
  invalidSymbols: random.pick([[], [14, 15], [random.integer(0, 27)]]),
  actualRepetition: drawCodepoint(4, random),
  intraSlotHopping: false,
  repetitionHopping: random.pick([undefined, 'interSlot', 'interRepetition'] as const),
});

export const drawPusch = (releaseNumber: number, widths: readonly number[], random: Random): Change => {
  const cell = drawCell(releaseNumber, widths, random);
  const grant = {
    dciFormat: '0_1',
    ...random.pick([...grants, {}, {}, {}, {}, {}, {}]),
    coreset0StartPrb: undefined,
  } as const;
  const [cgDmrsType, cgMaxLength, cgAdditionalPosition] = drawDmrsConfig(random);
  const precoding = drawPrecoding(releaseNumber, random);
  const codewords = Number(precoding.maxRank) > 4 ? random.integer(1, 2) : 1;
  const mcsTable = random.pick([undefined, 2, releaseNumber >= 16 ? 3 : 2]);
  const settings: Change = {
    ...cell,
    startSymbol: cell.mappingType === 'A' ? 0 : cell.startSymbol,
    ...drawDmrsSettings(releaseNumber, random),
    ...oneIn(3, random, { separateCg: true, cgDmrsType, cgMaxLength, cgAdditionalPosition }),
    ...precoding,
    ...(oneIn(4, random, drawTransformPrecoding(releaseNumber, random)) ??
      oneIn(2, random, { ...drawPtrs(codewords, random), mcsTable, ptrsPower: random.integer(0, 1) })),
    ...oneIn(3, random, oneIn(3, random, { repetitionHopping: 'interSlot' as const }) ?? { intraSlotHopping: true }),
    ...(releaseNumber >= 16 && oneIn(5, random, drawRepetition(random))),
    ...(releaseNumber >= 16 && (grant.dciFormat === 'msgA' || random.integer(0, 7) === 0) && drawMsgA(random)),
    ...grant,
  };
  const hops = settings.intraSlotHopping === true || settings.repetitionHopping !== undefined;
  return {
    ...settings,
    mcs: settings.mcs?.map((index) => index % (highestMcsIndex(settings) + 1)),
    ...(!settings.phaseTrackingRs && { maxPtrsPorts: undefined, ptrsPortIndex: undefined }),
    ...(hops && {
      hoppingOffset: random.integer(1, cell.bwpPrbs - 1),
      hoppingBits: isRandomAccess(settings as Input) ? random.integer(0, 2) : 0,
    }),
    ...(hasPortFields(settings as Input) && drawFields(settings, random)),
  };
};
