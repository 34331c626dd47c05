import { type Accepted, type Answer, isRejected, reject, type Rejected } from '../../answer.js';
import { alsoCiting, citing } from '../../compose.js';
import type { Release } from '../../release.js';
import { goldSequence } from '../block.js';
import { type Grant, grantDensity, mcsTableOf } from '../grants/grant.js';
import { completePuschGrant, type PuschGrantInput } from '../grants/pusch.js';
import { carriesPtrs, type PtrsDensity, withoutPtrs } from '../ptrs/density.js';
import { ptrsScaling } from '../ptrs/transform-precoding.js';
import { sequenceClauses } from '../resource-elements.js';
import { allOf, fillGrid, type Plan } from './grid.js';
import { hopsOf } from './hopping.js';
import { withMsgASettings } from './msga.js';
import { hasPortFields, isByDci, rntiTypeOf, usesTransformPrecoding } from './pusch-kind.js';
import { type Layers, puschBoost, puschLayers, withPrecodingOfFormat } from './pusch-layers.js';
import { asGrantInput, type PuschDmrs, puschDmrs } from './pusch-ports.js';
import type { PuschTransmissionInput as Input, PtrsSamples, PuschTransmission } from './pusch-types.js';
import { actualRepetitions, isRepetitionTypeB, type Occasion, repetitionClause } from './repetitions.js';
import { dedicatedScrambling, formatFault, frameFault, mcsTableOfRnti, scramblingOf } from './settings.js';
import {
  lowPaprDmrs,
  noSamples,
  samplesOf,
  samplesProcedure,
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
interface Waveform extends Pick<Plan, 'scrambling' | 'sequenceOf'> {
  readonly boost: Answer<readonly number[]>;
  readonly samples: Accepted<PtrsSamples>;
}

const cpOfdm = (release: Release, input: Input, layers: Layers, grant: Grant, nScid?: number): Waveform => {
  const scrambling =
    input.dciFormat === 'msgA'
      ? scramblingOf(input, [input.msgAScramblingId0, input.msgAScramblingId1], nScid)
      : dedicatedScrambling(input, rntiTypeOf(input), !hasPortFields(input));
  return {
    scrambling: { output: scrambling, source: sequenceClauses.pusch },
    sequenceOf: (cdmGroup) => goldSequence(scrambling, cdmGroup, 0),
    boost: puschBoost(release, input, layers, grant),
    samples: noSamples,
  };
};

const dftSOfdm = (release: Release, input: Input, grant: Grant, nScid?: number): Waveform | Rejected => {
  const dmrs = transformPrecodingFault(release, input) ?? lowPaprDmrs(release, input, grant, nScid);
  if ('rejected' in dmrs) return dmrs;
  const samples = samplesOf(release, input, grant);
  if (isRejected(samples)) return samples;
  const boosts = grant.ptrsPorts.map(() => ptrsScaling(release, input.modulationOrder));
  return { ...dmrs, boost: allOf(boosts, samplesProcedure), samples };
};

const densityOf = (release: Release, input: Input): Answer<PtrsDensity> =>
  input.transformPrecoding
    ? sampleTimeDensity(release, input)
    : grantDensity(release, 'pusch', input, input.mcsTable as number);

/** One occasion, whose slot and symbols `input` has. */
const send = (
  release: Release,
  input: Input,
  layers: Layers,
  dmrs: PuschDmrs,
  { occasion, nominal }: Repetition,
): Answer<PuschTransmission> => {
  const density = densityOf(release, input);
  if (isRejected(density)) return density;
  const grant = completePuschGrant(release, asGrantInput(input, layers), { ...dmrs, density });
  if (isRejected(grant)) return grant;
  const hops = hopsOf(input, occasion);
  if (isRejected(hops)) return hops;
  const { nScid } = dmrs.ports.output;
  const waveform = input.transformPrecoding
    ? dftSOfdm(release, input, grant.output, nScid)
    : cpOfdm(release, input, layers, grant.output, nScid);
  if ('rejected' in waveform) return waveform;
  const { frequencyDensity } = density.output;
  const plan = {
    ...dmrs.configuration,
    ...waveform,
    channel: 'pusch',
    grant,
    hops: hops.output,
    frequencyDensity,
  } as const;
  const filled = fillGrid(release, input, plan, waveform.boost);
  if (isRejected(filled)) return filled;

  const { samples } = waveform;
  const output = {
    ...filled.output,
    // TS 38.214 6.1.4.2.
    dmrsRePerPrb: (nominal ?? grant.output).dmrsRePerPrb,
    dataRes: filled.output.dataRes - grant.output.ptrsSymbols.length * samples.output.ptrsSamples.length,
    ...samples.output,
    actualSlot: occasion.slot,
    actualStartSymbol: occasion.startSymbol,
    actualLength: occasion.length,
  };
  const sources = {
    ...filled.sources,
    ...samples.sources,
    ...citing(repetitionClause, 'actualSlot', 'actualStartSymbol', 'actualLength'),
  };
  const answer = { ...filled, output, sources };
  return input.intraSlotHopping || input.repetitionHopping ? alsoCiting(answer, [grant, hops]) : answer;
};

/** A PUSCH in one slot or actual repetition, from the cell, RRC and the grant to its elements before precoding. */
export const puschTransmission = (release: Release, given: Input): Answer<PuschTransmission> => {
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
  const answer = send(release, { ...input, ...repetition.occasion }, layers.output, dmrs, repetition);
  return input.srsPorts > 1 ? alsoCiting(answer, [layers, answer]) : answer;
};
