import { range } from '../../reference/cells.js';
import type { PtrsAssociation } from '../../reference/nr/ptrs/codewords.js';
import { highestMcs } from '../../reference/nr/ptrs/mcs.js';
import {
  associationBits,
  type PuschAssociationInput,
  puschPtrsAssociation,
  singleTrp,
} from '../../reference/nr/ptrs/pusch-association.js';
import type { Release } from '../../reference/release.js';
import { uses } from '../../reference/switches.js';
import { distinctBy, drawUntil, product } from '../domain.js';
import { integer, oneOf, word } from '../field.js';
import { defineSuite, type Suite } from '../suite.js';
import { sameValue } from '../values.js';
import { scheduledPorts } from './fields/port.js';
import * as fields from './fields/ptrs.js';
import { allowsRow, type FeatureSet, featureSetsOf } from './samples/feature-sets.js';
import { allowsPtrs, puschRows } from './samples/port-rows.js';

type Input = PuschAssociationInput;
type Setting = Omit<Input, 'value'>;

const hasMode = (release: Release, { multiTrp, maxRank, threeTx }: Setting): boolean =>
  (multiTrp === 'none' || uses(release, multiTrp === 'repetition' ? 'multiTrpPusch' : 'multipanel')) &&
  (maxRank <= 4 || uses(release, 'eightLayerPusch')) &&
  (!threeTx || uses(release, 'threeTx'));

const portSetsOf = (release: Release, features?: FeatureSet): (readonly number[])[] =>
  distinctBy(
    puschRows(release)
      .filter((row) => allowsPtrs(row) && (!features || allowsRow(features, row)))
      .map(({ ports }) => ports),
    (ports) => ports,
  );

/** Up to four layers, every way to share two PT-RS ports; above, four ways, none with more than four layers a port. */
const sharingsOf = (layers: number): number[][] => {
  if (layers <= 4)
    return range(0, 2 ** layers - 1).map((code) => range(0, layers - 1).map((layer) => (code >> layer) & 1));
  const half = Math.floor(layers / 2);
  const ways = [
    (layer: number) => Number(layer >= half),
    (layer: number) => layer % 2,
    (layer: number) => (layer >> 1) % 2,
    (layer: number) => Number(layer < 4),
  ];
  return ways.map((portOf) => range(0, layers - 1).map(portOf));
};

/** Whether a UE can be in this state: what each mode allows of the rank and of the sharing. */
const isPossible = ({
  ports,
  maxRank,
  maxPtrsPorts,
  multiTrp,
  threeTx,
  ptrsPortOfLayer = [],
  srsResourceSet,
}: Setting): boolean => {
  const onPort = (port: number): number => ptrsPortOfLayer.filter((each) => each === port).length;
  if (ports.length > maxRank || (srsResourceSet === 2 && (multiTrp !== 'repetition' || maxRank !== 2))) return false;
  if (threeTx)
    return maxRank <= 3 && maxRank > 1 && ['none', 'repetition'].includes(multiTrp) && onPort(0) < 3 && onPort(1) < 3;
  if (multiTrp === 'sdm') {
    const firstPanelFirst = ptrsPortOfLayer.join('').match(/^0{1,2}1{1,2}$/) !== null;
    return maxRank === 4 && ports.length > 1 && (maxPtrsPorts === 1 || firstPanelFirst);
  }
  if (multiTrp === 'sfn') return maxRank === 2;
  return multiTrp === 'none' || maxRank === 2 || maxRank === 4;
};

const settingsOf = (release: Release, ports: readonly number[]): Setting[] =>
  [
    ...product({ maxPtrsPorts: [1], mcs: ports.length > 4 ? [undefined, [9, 9], [10, 9], [9, 10]] : [undefined] }),
    ...product({ maxPtrsPorts: [2], ptrsPortOfLayer: sharingsOf(ports.length) }),
  ]
    .flatMap((sharing) =>
      product({
        multiTrp: ['none', 'repetition', 'sdm', 'sfn'] as const,
        threeTx: [false, true],
        maxRank: [1, 2, 3, 4, 5, 8],
        srsResourceSet: [1, 2],
      }).map((mode) => ({ ports, ...sharing, ...mode })),
    )
    .filter((setting) => isPossible(setting) && hasMode(release, setting));

const valuesOf = (release: Release, setting: Setting): number[] => range(0, 2 ** associationBits(release, setting) - 1);

const invalid = (): Input[] => {
  const base = { ...singleTrp, ports: [0, 1], maxPtrsPorts: 1, maxRank: 2, value: 0 };
  return [
    { ...base, ports: [0, 1, 2] },
    { ...base, ptrsPortOfLayer: [0, 1] },
    { ...base, maxPtrsPorts: 2, ptrsPortOfLayer: [0] },
    { ...base, value: 4 },
    ...[1, 2].map((maxPtrsPorts) => ({ ...base, ports: [0], maxPtrsPorts, maxRank: 1, value: 1 })),
    { ...base, ports: [0, 1, 2], maxRank: 4, multiTrp: 'sfn' },
    { ...base, ports: [0, 1, 2, 3], maxRank: 4, threeTx: true },
    { ...base, ports: [0, 1, 2, 3], maxRank: 4, multiTrp: 'sdm', maxPtrsPorts: 2, ptrsPortOfLayer: [0, 0, 0, 1] },
    { ...base, value: 4, maxPtrsPorts: 2, ptrsPortOfLayer: [0, 1] },
  ];
};

/** Of each rank, the port set that is furthest from 0, 1, 2…, so that using a layer's index as its port fails. */
const leastOrderedSets = (sets: readonly (readonly number[])[]): (readonly number[])[] => {
  const distance = (ports: readonly number[]): number => ports.filter((port, layer) => port !== layer).length;
  return distinctBy(
    [...sets].sort((left, right) => left.length - right.length || distance(right) - distance(left)),
    (ports) => ports.length,
  );
};

export const puschPtrsAssociationSuite: Suite = defineSuite<Input, PtrsAssociation>({
  name: 'pusch-ptrs-association',
  about:
    'The PTRS-DMRS association field, resolved to DM-RS ports (TS 38.212 Tables 7.3.1.1.2-25 to -26B, TS 38.214 6.2.3.1).',
  coverage:
    'sampled: every codepoint, in every mode and sharing for one port set of each rank, and with one PT-RS port for every port set',
  input: {
    ports: scheduledPorts,
    maxPtrsPorts: { ...fields.maxPtrsPorts, about: 'maxNrofPorts, or with SDM maxNrofPorts-SDM.' },
    maxRank: {
      ...fields.maxRank,
      about: 'maxRank, or from Release 17 maxMIMO-Layers; with SDM, the most layers over both panels.',
    },
    value: {
      tag: 'v',
      shape: integer(0, 255),
      role: 'codepoint',
      about: "The field. With repetition and a maxRank above 2, the SRS resource set's own field.",
    },
    ptrsPortOfLayer: {
      ...fields.ptrsPortOfLayer,
      about: `${fields.ptrsPortOfLayer.about} With SDM and two PT-RS ports, 0 for the first panel's layers and 1 for the second's.`,
    },
    mcs: {
      ...fields.mcs,
      optional: true,
      about:
        "The MCS index of each codeword's initial transmission; equal if absent. More than four ports are two codewords.",
    },
    multiTrp: {
      tag: '',
      shape: word('none', 'repetition', 'sdm', 'sfn'),
      default: 'none',
      about: 'How both SRS resource sets are used, where the SRS resource set indicator selects both.',
    },
    srsResourceSet: {
      tag: 'set',
      shape: oneOf(1, 2),
      default: 1,
      about: 'With repetition: the set whose transmissions are asked for.',
    },
    threeTx: fields.threeTx,
  },
  output: fields.associationOutputs,
  answer: puschPtrsAssociation,
  inRelease: hasMode,
  outOfScope: ({ multiTrp, maxRank }) =>
    multiTrp !== 'none' && maxRank > 4
      ? 'TS 38.212 names no table for two SRS resource sets with a maxRank above 4'
      : undefined,
  traits: ({ ports }) => ({ rank: ports.length }),
  domain: (release) => {
    const sets = portSetsOf(release);
    const plain = sets.map((ports) => ({ ...singleTrp, ports, maxPtrsPorts: 1, maxRank: ports.length > 4 ? 8 : 4 }));
    const settings = [
      ...featureSetsOf(release)
        .flatMap((features) => leastOrderedSets(portSetsOf(release, features)))
        .flatMap((ports) => settingsOf(release, ports)),
      ...plain,
    ];
    return [
      ...settings.flatMap((setting) => valuesOf(release, setting).map((value) => ({ ...setting, value }))),
      ...invalid(),
    ];
  },
  draw: (release, random) => {
    const settings = drawUntil(
      () => settingsOf(release, random.pick(portSetsOf(release))),
      (found) => found.length > 0,
    );
    const setting = random.pick(settings);
    return { ...setting, value: random.pick(valuesOf(release, setting)) };
  },
  admits: (release, input) =>
    isPossible(input) &&
    (!input.mcs || input.mcs.length === (input.ports.length > 4 ? 2 : 1)) &&
    (input.mcs ?? []).every((index) => index <= highestMcs(release, 'pusch', 1)) &&
    puschRows(release).some((row) => sameValue(row.ports, input.ports) && allowsPtrs(row)),
});
