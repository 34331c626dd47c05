import type { Values } from './answer.js';
import type { Release } from './release.js';

export interface FeatureEntry {
  readonly title: string;
  /** Whether an input asks for the feature. Only needed where no field of the input `needs` the switch. */
  readonly isUsedBy?: (input: Values, isPusch: boolean) => boolean;
}

/** What a release adds. `diff` counts an input that uses several features under the first. */
const featureSwitches = {
  compactDci: {
    title: 'DCI formats 0_2 and 1_2',
    isUsedBy: ({ dciFormat, antennaPortsFieldPresence }) =>
      String(dciFormat).endsWith('_2') || antennaPortsFieldPresence === true,
  },
  msgA: { title: 'Two-step random access (msgA)', isUsedBy: ({ dciFormat }) => dciFormat === 'msgA' },
  // dmrs-Downlink and dmrs-Uplink
  perCdmGroupInit: { title: 'A DM-RS sequence for each CDM group' },
  twoTciStates: { title: 'PDSCH with two TCI states' },
  multiTrpPusch: {
    title: 'PUSCH repetition to two SRS resource sets',
    isUsedBy: ({ multiTrp }) => multiTrp === 'repetition',
  },
  // dmrs-FD-OCC-DisabledForRank1-PDSCH
  fdOccDisabling: { title: 'FD-OCC disabled for rank 1' },
  dmrsTypeEnh: {
    title: 'Enhanced DM-RS types (dmrs-TypeEnh)',
    isUsedBy: ({ dmrsTypeEnh, dmrsType, port }) => dmrsTypeEnh === true || Number(port) >= (dmrsType === 1 ? 8 : 12),
  },
  eightLayerPusch: {
    title: 'PUSCH on 8 ports, with up to 8 layers',
    isUsedBy: ({ rank, srsPorts }) => Number(rank) > 4 || Number(srsPorts) > 4,
  },
  multipanel: {
    title: 'Multi-panel PUSCH (SDM and SFN)',
    isUsedBy: ({ multiTrp }) => multiTrp === 'sdm' || multiTrp === 'sfn',
  },
  threeTx: { title: 'PUSCH on 3 ports', isUsedBy: ({ srsPorts }) => srsPorts === 3 },
  fullPowerTransmission: { title: 'Uplink full-power transmission' },
  // Interlaced PUCCH, and 10 or 20 candidate SS/PBCH blocks
  sharedSpectrum: {
    title: 'Shared spectrum',
    isUsedBy: ({ lMax, interlace0 }) => lMax === 10 || lMax === 20 || interlace0 !== undefined,
  },
  // TS 38.211 5.2.3
  lowPaprType2: { title: 'Low-PAPR sequences of type 2, for π/2-BPSK', isUsedBy: ({ pi2Bpsk }) => pi2Bpsk === true },
  bandsTo71Ghz: {
    title: 'Bands up to 71 GHz (FR2-2)',
    // 480 and 960 kHz, row 6 of default table C for their SS/PBCH patterns, and PUCCH formats 1 and 4 on several PRBs.
    isUsedBy: ({ numerology, format, prbs, defaultTable, value }) =>
      Number(numerology) > 4 ||
      (defaultTable === 'C' && value === 5) ||
      ((format === 1 || format === 4) && Number(prbs) > 1),
  },
  repetitionTypeB: {
    title: 'PUSCH repetition type B',
    isUsedBy: ({ repetitionHopping }) => repetitionHopping === 'interRepetition',
  },
  // pusch-DMRS-Bundling, with its hopping interval
  dmrsBundling: { title: 'DM-RS bundling' },
  // With it, DCI 1_0 assumes pos2 for mapping type B too.
  flexibleTypeB: {
    title: 'PDSCH mapping type B of any length',
    isUsedBy: ({ mappingType }, isPusch) => mappingType === 'B' && !isPusch,
  },
  lteCrsDmrs: { title: 'DM-RS shifted around LTE CRS' },
  twoTciStatesInCompactDci: { title: 'Two TCI states in DCI format 1_2' },
} satisfies Record<string, FeatureEntry>;

/** These came as new table rows alone, so they have no switch. */
const tableFeatures = {
  qam1024: { title: '1024QAM for PDSCH (MCS table 4)', isUsedBy: ({ mcsTable }) => mcsTable === 4 },
  puschOcc: {
    title: 'Orthogonal cover codes across PUSCH repetitions',
    isUsedBy: ({ occLength }, isPusch) => isPusch && Number(occLength) > 0,
  },
} satisfies Record<string, FeatureEntry>;

/** Rules whose text changed, each with its title. */
const correctionSwitches = {
  shortPtrsRuleForBothMappings: 'Short allocations lose sparse PT-RS in both mapping types',
  associationByConfiguredPorts: 'maxNrofPorts selects the PT-RS association table',
  actualAdditionalDmrs: 'Co-scheduled UEs match in the additional DM-RS that is sent',
  // TS 38.211 V16.5.0
  revisedCoresetShift: 'The revised shift of DM-RS around a CORESET',
  configuredActivation: 'An activating DCI 0_0 takes the DM-RS of the configured grant',
  // Aperiodic CSI-RS takes none, and no CSI-RS takes any from a broadcast PDSCH.
  selectiveCsiRs: 'Which CSI-RS takes resource elements from a PDSCH',
  ptrsAroundLteCrs: 'LTE CRS punctures PT-RS',
  associationTableUnstated: 'The text leaves open which PT-RS ports select the association table',
  // TS 38.214 V18.3.0
  msg3WithoutPi2Bpsk: 'Msg3 never uses π/2-BPSK',
};

/** These say which documents were read. They are no rules of the specification. */
const sourceSwitches = {
  borrowedTs38211: 'The release has no TS 38.211 of its own to check tables against',
  incompleteTables: 'An import could not read every table',
};

/** A switch of a release.json. Each is off in rel15. */
export type Switch = keyof typeof featureSwitches | keyof typeof correctionSwitches | keyof typeof sourceSwitches;

export const switchNames = Object.keys({ ...featureSwitches, ...correctionSwitches, ...sourceSwitches }) as Switch[];

export const knownFeatures: ReadonlyMap<string, FeatureEntry> = new Map(
  Object.entries({ ...featureSwitches, ...tableFeatures }),
);

export const correctionTitles: ReadonlyMap<string, string> = new Map(Object.entries(correctionSwitches));

export const uses = (release: Release, name: Switch): boolean => release.switches[name] === true;

/** The features and corrections that only one of the two releases has. */
export const differingSwitches = (one: Release, other: Release): string[] =>
  Object.keys({ ...one.switches, ...other.switches }).filter(
    (name) => !(name in sourceSwitches) && Boolean(one.switches[name]) !== Boolean(other.switches[name]),
  );
