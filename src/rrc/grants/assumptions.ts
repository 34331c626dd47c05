// A setting that the message lacks and the user does not give takes each of its values in turn.
import { type Answer, isRejected } from '../../reference/answer.js';
import { range } from '../../reference/cells.js';
import type { PrecodingSettings } from '../../reference/nr/pdu/pusch-types.js';
import { type CodebookSubset, puschPrecoding } from '../../reference/nr/precoding/information.js';
import { puschSri } from '../../reference/nr/precoding/sri.js';
import type { Release } from '../../reference/release.js';
import { product } from '../../suites/domain.js';
import type { SrsResource } from '../asn1/srs.js';
import { readOrGiven } from '../configuration.js';
import type { UserValues } from '../user-values.js';
import { isFallback, type Schedule, txConfigOf } from './schedules.js';

export type Precoding = Omit<PrecodingSettings, 'precodingInformation' | 'sri' | 'ptrsAssociation' | 'ptrsPower'>;

export interface Assumptions {
  readonly typeAPosition: number;
  readonly transformPrecoding?: boolean;
  readonly groupHopping?: boolean;
  readonly precoding?: Precoding;
}

const knownOrAll = <Type>(known: Type | undefined, all: readonly Type[]): readonly Type[] =>
  known === undefined ? all : [known];

export const positionsOf = ({ part }: Schedule): readonly number[] => knownOrAll(part.typeAPosition, [2, 3]);

/** TS 38.214 6.1.3: format 0_0 follows msg3-transformPrecoder, as do the others where pusch-Config does not say. */
export const waveformsOf = (schedule: Schedule, given: UserValues): readonly boolean[] => {
  const { dedicated, msg3TransformPrecoder } = schedule.part;
  const isOwn = !isFallback(schedule) && dedicated?.transformPrecoder !== undefined;
  const configured = isOwn ? dedicated.transformPrecoder === 'enabled' : msg3TransformPrecoder;
  const byDci = !isFallback(schedule) && schedule.config?.switchesWaveform;
  return knownOrAll(readOrGiven('transformPrecoding', byDci ? undefined : configured, given.transformPrecoding), [
    false,
    true,
  ]);
};

export const srsResourcesOf = ({ part, dciFormat }: Schedule, given: UserValues): readonly SrsResource[] | undefined =>
  part.srsSets?.find((set) => set.usage === txConfigOf(part, given) && set.isCompact === (dciFormat === '0_2'))
    ?.resources;

const subsets: readonly CodebookSubset[] = ['nonCoherent', 'partialAndNonCoherent', 'fullyAndPartialAndNonCoherent'];

const codebookCases = (schedule: Schedule, given: UserValues): Precoding[] => {
  const { ulFullPowerTransmission, codebookTypeUl } = schedule.part.dedicated ?? {};
  const configured = srsResourcesOf(schedule, given)?.map(({ ports }) => ports);
  const sizes = [...new Set(configured ?? (codebookTypeUl ? [8] : [1, 2, 4]))];
  const maxSrsPorts = configured && sizes.length > 1 ? Math.max(...sizes) : undefined;
  const maxRank = readOrGiven('maxRank', schedule.config?.maxRank, given.maxRank);
  const subset = readOrGiven('codebookSubset', schedule.config?.codebookSubset, given.codebookSubset);
  return product({
    srsPorts: knownOrAll(
      readOrGiven('srsPorts', configured && !maxSrsPorts ? sizes[0] : undefined, given.srsPorts),
      sizes,
    ),
    maxRank: knownOrAll(maxRank, range(1, 4)),
    codebookSubset: knownOrAll<CodebookSubset>(subset, codebookTypeUl ? ['nonCoherent'] : subsets),
  })
    .filter((point) => (configured && maxRank) || point.maxRank <= point.srsPorts)
    .map((point) => ({ ...point, txConfig: 'codebook', ulFullPowerTransmission, codebookTypeUl, maxSrsPorts }));
};

/** TS 38.212 7.3.1.1.2: L_max is maxMIMO-Layers, or else what the UE supports. srsPorts counts the resources. */
const nonCodebookCases = (schedule: Schedule, given: UserValues): Precoding[] => {
  const { part, dciFormat } = schedule;
  const resources = srsResourcesOf(schedule, given);
  const layers = readOrGiven(
    'maxRank',
    dciFormat === '0_2' ? part.maxMimoLayersCompact : part.maxMimoLayers,
    given.maxRank,
  );
  const hasIndices = resources?.some(({ ptrsPortIndex }) => ptrsPortIndex !== undefined);
  const ptrsPortIndex = hasIndices ? resources?.map((resource) => resource.ptrsPortIndex ?? 0) : undefined;
  return knownOrAll(readOrGiven('srsPorts', resources?.length, given.srsPorts), range(1, 4)).flatMap((srsPorts) =>
    knownOrAll(layers, range(1, srsPorts)).map((maxRank) => ({
      txConfig: 'nonCodebook',
      codebookSubset: 'nonCoherent',
      srsPorts,
      maxRank,
      ptrsPortIndex,
    })),
  );
};

const precodingsOf = (schedule: Schedule, given: UserValues): Precoding[] =>
  (txConfigOf(schedule.part, given) === 'codebook' ? codebookCases : nonCodebookCases)(schedule, given);

export const assumptionsOf = (schedule: Schedule, given: UserValues): Assumptions[] => {
  const { channel, common } = schedule.part;
  const typeAPosition = positionsOf(schedule);
  if (channel === 'pdsch') return product({ typeAPosition });
  return product<Assumptions>({
    typeAPosition,
    transformPrecoding: waveformsOf(schedule, given),
    groupHopping: knownOrAll(readOrGiven('groupHopping', common?.groupHopping, given.groupHopping), [false, true]),
    precoding: isFallback(schedule) ? [undefined] : precodingsOf(schedule, given),
  }).filter(
    (each) =>
      each.transformPrecoding || !each.groupHopping || (common?.groupHopping ?? given.groupHopping) !== undefined,
  );
};

export interface Layers {
  readonly precodingInformation?: number;
  readonly sri?: number;
  readonly ptrsPortOfLayer: readonly number[];
}

/** Each value of the DCI field that gives the layers, except the reserved ones. */
export const layerChoices = (release: Release, { precoding, transformPrecoding = false }: Assumptions): Layers[] => {
  if (!precoding) return [{ ptrsPortOfLayer: [0] }];
  const byCodebook = precoding.txConfig === 'codebook';
  const choices: Layers[] = [];
  for (let value = 0, count = 1; value < count; value++) {
    const answer: Answer<{ readonly bits: number; readonly ptrsPortOfLayer?: readonly number[] }> = byCodebook
      ? puschPrecoding(release, { ...precoding, transformPrecoding, value })
      : puschSri(release, { ...precoding, srsResources: precoding.srsPorts, value });
    if (isRejected(answer)) continue;
    count = 2 ** answer.output.bits;
    const { ptrsPortOfLayer = [] } = answer.output;
    choices.push({ [byCodebook ? 'precodingInformation' : 'sri']: value, ptrsPortOfLayer });
  }
  return choices;
};
