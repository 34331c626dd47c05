import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { allOf, alsoCiting, citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { type Grant, grantDensity, mcsTableOf } from '../grants/grant.js';
import { completePuschGrant, type PuschGrantInput } from '../grants/pusch.js';
import type { PuschPdu } from '../mapper/types.js';
import { carriesPtrs, type PtrsDensity, withoutPtrs } from '../ptrs/density.js';
import { ptrsScaling, samplesProcedure } from '../ptrs/transform-precoding.js';
import { sequenceClauses } from '../resource-elements.js';
import { type Choices, commonPdu, cpOfdmFields, type GrantSummary, grantSummary, type Scheduled } from './common.js';
import { hopsOf } from './hopping.js';
import { withMsgASettings } from './msga.js';
import { hasPortFields, isByDci, rntiTypeOf, usesTransformPrecoding } from './pusch-kind.js';
import { type Layers, puschBoost, puschLayers, withPrecodingOfFormat } from './pusch-layers.js';
import { asGrantInput, type PuschDmrs, puschDmrs } from './pusch-ports.js';
import type { PuschTransmissionInput as Input } from './pusch-types.js';
import { actualRepetitions, isRepetitionTypeB, type Occasion, repetitionClause } from './repetitions.js';
import { dedicatedScrambling, formatFault, frameFault, mcsTableOfRnti, scramblingOf } from './settings.js';
import {
  identityOf,
  lowPaprFields,
  sampleFields,
  sampleTimeDensity,
  transformPrecodingFault,
} from './transform-precoding.js';

/** TS 38.214 6.1.4.1: the table of a configured grant holds for every format. */
const mcsTableInUse = (input: Input): number => {
  const rntiType = rntiTypeOf(input);
  return mcsTableOf(!hasPortFields(input) && rntiType !== 'CS', {
    ...input,
    mcsTable: mcsTableOfRnti(input, rntiType),
  });
};

/** The input with the waveform, MCS table, precoding and PT-RS that its kind of grant leaves in force. */
export const settingsInForce = (input: Input): Input => ({
  ...withPrecodingOfFormat(input),
  transformPrecoding: usesTransformPrecoding(input),
  mcsTable: mcsTableInUse(input),
  phaseTrackingRs: input.phaseTrackingRs && carriesPtrs('pusch', rntiTypeOf(input)),
});

interface Repetition {
  readonly occasion: Occasion;
  /** The grant of a nominal repetition, where there is one. */
  readonly nominal?: Grant;
}

/** TS 38.214 6.2.2: the ports must suit every actual repetition. */
const repetitionOf = (
  release: Release,
  input: Input,
  grant: PuschGrantInput,
  dmrs: PuschDmrs,
): Repetition | Rejected => {
  const { slot, startSymbol, length } = input;
  if (!isRepetitionTypeB(input)) return { occasion: { slot, startSymbol, length, nominal: 0 } };
  const actual = actualRepetitions(input);
  if (isRejected(actual)) return actual;
  const occasion = actual.output[input.actualRepetition];
  if (!occasion) return reject('no-such-repetition', repetitionClause);
  const given = { ...dmrs, density: withoutPtrs(repetitionClause) };
  const grants = allOf(
    [{ startSymbol: 0, length }, ...actual.output].map((each) =>
      completePuschGrant(release, { ...grant, ...each }, given),
    ),
    repetitionClause,
  );
  return isRejected(grants) ? grants : { occasion, nominal: grants.output[0] };
};

/** What differs between CP-OFDM and DFT-s-OFDM. */
interface Waveform extends Pick<Choices, 'scrambling'> {
  readonly boost: Answer<readonly number[]>;
  readonly fields?: Accepted<Partial<PuschPdu>>;
}

const cpOfdm = (release: Release, input: Input, layers: Layers, grant: Grant, nScid?: number): Waveform => {
  const output =
    input.dciFormat === 'msgA'
      ? scramblingOf(input, [input.msgAScramblingId0, input.msgAScramblingId1], nScid)
      : dedicatedScrambling(input, rntiTypeOf(input), !hasPortFields(input));
  return { scrambling: { output, source: sequenceClauses.pusch }, boost: puschBoost(release, input, layers, grant) };
};

const dftSOfdm = (release: Release, input: Input, grant: Grant, nScid?: number): Waveform | Rejected => {
  const sequence = transformPrecodingFault(release, input) ?? lowPaprFields(input);
  if (isRejected(sequence)) return sequence;
  const samples = grant.ptrsPorts.length > 0 ? sampleFields(release, input) : undefined;
  const boosts = grant.ptrsPorts.map(() => ptrsScaling(release, input.modulationOrder));
  const sources = {
    ...citing(sequence.source, 'hoppingMode', 'lowPaprType'),
    ...(samples && citing(samples.source, 'ptrsGroups', 'ptrsSamplesPerGroup')),
  };
  return {
    scrambling: { output: identityOf(input, nScid), source: sequence.source },
    boost: allOf(boosts, samplesProcedure),
    fields: { ...sequence, output: { ...sequence.output, ...samples?.output }, sources },
  };
};

const densityOf = (release: Release, input: Input): Answer<PtrsDensity> =>
  input.transformPrecoding
    ? sampleTimeDensity(release, input)
    : grantDensity(release, 'pusch', input, input.mcsTable as number);

export interface PuschSummary extends GrantSummary {
  readonly ptrsGroups: number;
  readonly actualSlot: number;
  readonly actualStartSymbol: number;
  readonly actualLength: number;
}

type ScheduledPusch = Scheduled<PuschPdu, PuschSummary> | Rejected;

const summaryOf = (choices: Choices, pdu: Accepted<PuschPdu>, nominal?: Grant): Accepted<PuschSummary> => {
  const summary = grantSummary(choices);
  const { slot, startSymbol, length, ptrsGroups } = pdu.output;
  const hasSamples = ptrsGroups !== undefined && summary.output.ptrsSymbols.length > 0;
  const output = {
    ...summary.output,
    // TS 38.214 6.1.4.2.
    dmrsRePerPrb: (nominal ?? summary.output).dmrsRePerPrb,
    ptrsGroups: hasSamples ? ptrsGroups : 0,
    actualSlot: slot,
    actualStartSymbol: startSymbol,
    actualLength: length,
  };
  const sources = {
    ...summary.sources,
    ptrsGroups: pdu.sources?.ptrsGroups ?? samplesProcedure,
    ...citing(repetitionClause, 'actualSlot', 'actualStartSymbol', 'actualLength'),
  };
  return { ...summary, output, sources };
};

/** One occasion, whose slot and symbols `input` has. */
const scheduleOccasion = (
  release: Release,
  input: Input,
  layers: Accepted<Layers>,
  dmrs: PuschDmrs,
  { occasion, nominal }: Repetition,
): ScheduledPusch => {
  const density = densityOf(release, input);
  if (isRejected(density)) return density;
  const granted = completePuschGrant(release, asGrantInput(input, layers.output), { ...dmrs, density });
  if (isRejected(granted)) return granted;
  const hops = hopsOf(input, occasion);
  if (isRejected(hops)) return hops;
  const { nScid } = dmrs.ports.output;
  const waveform = input.transformPrecoding
    ? dftSOfdm(release, input, granted.output, nScid)
    : cpOfdm(release, input, layers.output, granted.output, nScid);
  if ('rejected' in waveform) return waveform;
  const { scrambling, boost, fields } = waveform;
  if (isRejected(boost)) return boost;

  const isHopping = input.intraSlotHopping || input.repetitionHopping;
  const grant = alsoCiting(granted, [...(input.srsPorts > 1 ? [layers] : []), granted, ...(isHopping ? [hops] : [])]);
  const choices = { configuration: dmrs.configuration, grant, scrambling, density, boost };
  const common = commonPdu(input, choices);
  const { transformPrecoding } = input;
  const pdu = {
    ...common,
    output: { ...common.output, ...hops.output, transformPrecoding, ...(fields?.output ?? cpOfdmFields(choices)) },
    sources: {
      ...common.sources,
      ...(isHopping && citing(hops.source, 'startPrb', 'secondHopPrb')),
      ...fields?.sources,
    },
  };
  return { pdu, summary: summaryOf(choices, pdu, nominal) };
};

/** From the cell, RRC and the grant to what the PHY is told for one slot or actual repetition. */
export const schedulePusch = (release: Release, given: Input): ScheduledPusch => {
  const input = settingsInForce(withMsgASettings(release, given));
  const fault = frameFault(input) ?? (isByDci(input) && hasPortFields(input) ? formatFault(input) : undefined);
  if (fault) return fault;
  const layers = puschLayers(release, input);
  if (isRejected(layers)) return layers;
  const grant = asGrantInput(input, layers.output);
  const dmrs = puschDmrs(release, input, grant);
  if ('rejected' in dmrs) return dmrs;
  const repetition = repetitionOf(release, input, grant, dmrs);
  if ('rejected' in repetition) return repetition;
  const scheduled = scheduleOccasion(release, { ...input, ...repetition.occasion }, layers, dmrs, repetition);
  return 'rejected' in scheduled && input.srsPorts > 1 ? alsoCiting(scheduled, [layers, scheduled]) : scheduled;
};
