import type { Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Switch } from '../reference/switches.js';

interface KnownFeature {
  readonly title: string;
  /** Tells its inputs where no field needs the switch, as when it came with new tables alone. */
  readonly marks?: (input: Values, suite: string) => boolean;
}

/** By switch, where it has one. An input that several mark goes to the first. */
const features: Partial<Record<Switch | 'qam1024' | 'puschOcc', KnownFeature>> = {
  compactDci: {
    title: 'DCI formats 0_2 and 1_2',
    marks: ({ dciFormat, antennaPortsFieldPresence }) =>
      String(dciFormat).endsWith('_2') || antennaPortsFieldPresence === true,
  },
  msgA: { title: 'Two-step random access (msgA)', marks: ({ dciFormat }) => dciFormat === 'msgA' },
  perCdmGroupInit: { title: 'A DM-RS sequence for each CDM group' },
  twoTciStates: { title: 'PDSCH with two TCI states' },
  multiTrpPusch: {
    title: 'PUSCH repetition to two SRS resource sets',
    marks: ({ multiTrp }) => multiTrp === 'repetition',
  },
  fdOccDisabling: { title: 'FD-OCC disabled for rank 1' },
  dmrsTypeEnh: {
    title: 'Enhanced DM-RS types (dmrs-TypeEnh)',
    marks: ({ dmrsTypeEnh, dmrsType, port }) => dmrsTypeEnh === true || Number(port) >= (dmrsType === 1 ? 8 : 12),
  },
  eightLayerPusch: {
    title: 'PUSCH on 8 ports, with up to 8 layers',
    marks: ({ rank, srsPorts }) => Number(rank) > 4 || Number(srsPorts) > 4,
  },
  multipanel: {
    title: 'Multi-panel PUSCH (SDM and SFN)',
    marks: ({ multiTrp }) => multiTrp === 'sdm' || multiTrp === 'sfn',
  },
  threeTx: { title: 'PUSCH on 3 ports', marks: ({ srsPorts }) => srsPorts === 3 },
  fullPowerTransmission: { title: 'Uplink full-power transmission' },
  sharedSpectrum: {
    title: 'Shared spectrum',
    marks: ({ lMax, interlace0 }) => lMax === 10 || lMax === 20 || interlace0 !== undefined,
  },
  lowPaprType2: { title: 'Low-PAPR sequences of type 2, for π/2-BPSK', marks: ({ pi2Bpsk }) => pi2Bpsk === true },
  bandsTo71Ghz: {
    title: 'Bands up to 71 GHz (FR2-2)',
    // Row 6 of default table C is for the SS/PBCH patterns of 480 and 960 kHz.
    marks: ({ numerology, format, prbs, defaultTable, value }) =>
      Number(numerology) > 4 ||
      (defaultTable === 'C' && value === 5) ||
      ((format === 1 || format === 4) && Number(prbs) > 1),
  },
  repetitionTypeB: {
    title: 'PUSCH repetition type B',
    marks: ({ repetitionHopping }) => repetitionHopping === 'interRepetition',
  },
  dmrsBundling: { title: 'DM-RS bundling' },
  qam1024: { title: '1024QAM for PDSCH (MCS table 4)', marks: ({ mcsTable }) => mcsTable === 4 },
  puschOcc: {
    title: 'Orthogonal cover codes across PUSCH repetitions',
    marks: ({ occLength }, suite) => suite.startsWith('pusch') && Number(occLength) > 0,
  },
  flexibleTypeB: {
    title: 'PDSCH mapping type B of any length',
    marks: ({ mappingType, channel }, suite) =>
      mappingType === 'B' && channel !== 'pusch' && !suite.startsWith('pusch'),
  },
  lteCrsDmrs: { title: 'DM-RS shifted around LTE CRS' },
  twoTciStatesInCompactDci: { title: 'Two TCI states in DCI format 1_2' },
};

export const knownFeatures: ReadonlyMap<string, KnownFeature> = new Map(Object.entries(features));

const corrections: Partial<Record<Switch, string>> = {
  shortPtrsRuleForBothMappings: 'Short allocations lose sparse PT-RS in both mapping types',
  associationByConfiguredPorts: 'maxNrofPorts selects the PT-RS association table',
  actualAdditionalDmrs: 'Co-scheduled UEs match in the additional DM-RS that is sent',
  revisedCoresetShift: 'The revised shift of DM-RS around a CORESET',
  configuredActivation: 'An activating DCI 0_0 takes the DM-RS of the configured grant',
  selectiveCsiRs: 'Which CSI-RS takes resource elements from a PDSCH',
  ptrsAroundLteCrs: 'LTE CRS punctures PT-RS',
  associationTableUnstated: 'The text leaves open which PT-RS ports select the association table',
};

/** These say what was read, and are no rule of the specification. */
const ofReading: readonly string[] = ['borrowedTs38211', 'incompleteTables'] satisfies Switch[];

export const correctionTitle = (name: string): string => corrections[name as Switch] ?? `The switch ${name}`;

export const differingSwitches = (one: Release, other: Release): string[] =>
  Object.keys({ ...one.switches, ...other.switches }).filter(
    (name) => !ofReading.includes(name) && Boolean(one.switches[name]) !== Boolean(other.switches[name]),
  );
