import type { Release } from '../../reference/release.js';
import type { Switch } from '../../reference/switches.js';

const features: Partial<Record<Switch, string>> = {
  compactDci: 'DCI formats 0_2 and 1_2',
  lteCrsDmrs: 'DM-RS shifted around LTE CRS',
  msgA: 'Two-step random access (msgA)',
  perCdmGroupInit: 'A DM-RS sequence for each CDM group',
  twoTciStates: 'PDSCH with two TCI states',
  multiTrpPusch: 'PUSCH repetition to two SRS resource sets',
  fdOccDisabling: 'FD-OCC disabled for rank 1',
  dmrsTypeEnh: 'Enhanced DM-RS types (dmrs-TypeEnh)',
  eightLayerPusch: 'PUSCH on 8 ports, with up to 8 layers',
  multipanel: 'Multi-panel PUSCH (SDM and SFN)',
  threeTx: 'PUSCH on 3 ports',
  fullPowerTransmission: 'Uplink full-power transmission',
  sharedSpectrum: 'Shared spectrum',
  lowPaprType2: 'Low-PAPR sequences of type 2',
  bandsTo71Ghz: 'Bands up to 71 GHz (FR2-2)',
  repetitionTypeB: 'PUSCH repetition type B',
  dmrsBundling: 'DM-RS bundling',
  flexibleTypeB: 'PDSCH mapping type B of any length',
  twoTciStatesInCompactDci: 'Two TCI states in DCI format 1_2',
};

const corrections: Partial<Record<Switch, string>> = {
  shortPtrsRuleForBothMappings: 'short allocations lose sparse PT-RS in both mapping types',
  associationByConfiguredPorts: 'maxNrofPorts selects the PT-RS association table',
  actualAdditionalDmrs: 'co-scheduled UEs match in the additional DM-RS that is sent',
  revisedCoresetShift: 'the revised shift of DM-RS around a CORESET',
  configuredActivation: 'an activating DCI 0_0 takes the DM-RS of the configured grant',
  selectiveCsiRs: 'which CSI-RS takes resource elements from a PDSCH',
  associationTableUnstated: 'the text leaves open which PT-RS ports select the association table',
};

/** These say what was read, and are no rule of the specification. */
const ofReading: readonly string[] = ['borrowedTs38211', 'incompleteTables'] satisfies Switch[];

export const featureTitle = (name: string): string | undefined => features[name as Switch];

export const correctionTitle = (name: string): string => corrections[name as Switch] ?? `the switch ${name}`;

export const differingSwitches = (one: Release, other: Release): string[] =>
  Object.keys({ ...one.switches, ...other.switches }).filter(
    (name) => !ofReading.includes(name) && Boolean(one.switches[name]) !== Boolean(other.switches[name]),
  );
