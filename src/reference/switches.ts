import type { Release } from './release.js';

/** The switches of a release.json. Each is off in rel15. */
export const switchNames = [
  // Features
  'compactDci', // DCI formats 0_2 and 1_2
  'lteCrsDmrs', // DM-RS moves out of the way of LTE CRS in the pinned text
  'msgA',
  'perCdmGroupInit', // dmrs-Downlink and dmrs-Uplink
  'twoTciStates',
  'multiTrpPusch', // PUSCH repetition to two SRS resource sets
  'fdOccDisabling', // dmrs-FD-OCC-DisabledForRank1-PDSCH
  'dmrsTypeEnh',
  'eightLayerPusch',
  'multipanel', // multipanelSchemeSDM and multipanelSchemeSFN
  'threeTx',
  'fullPowerTransmission', // ul-FullPowerTransmission
  'sharedSpectrum', // interlaced PUCCH, and 10 or 20 candidate SS/PBCH blocks
  'lowPaprType2', // the sequences of TS 38.211 5.2.3, for π/2-BPSK
  'bandsTo71Ghz', // FR2-2: 480 and 960 kHz, and PUCCH formats 1 and 4 on several PRBs
  'repetitionTypeB', // PUSCH repetition type B
  'dmrsBundling', // pusch-DMRS-Bundling, with its hopping interval
  // Rules whose text changed
  'flexibleTypeB', // PDSCH mapping type B has the rules for any length, and DCI 1_0 assumes pos2 for it too
  'twoTciStatesInCompactDci', // format 1_2 has the "A" tables too
  'shortPtrsRuleForBothMappings', // short allocations lose sparse PT-RS whatever their mapping type
  'associationByConfiguredPorts', // maxNrofPorts, not the PT-RS ports sent, selects the association table
  'actualAdditionalDmrs', // co-scheduled UEs match in the additional DM-RS sent, not in the number configured
  'revisedCoresetShift', // the CORESET rules as corrected in TS 38.211 V16.5.0
  'configuredActivation', // DCI 0_0 that activates a configured grant takes its DM-RS configuration
  'selectiveCsiRs', // aperiodic CSI-RS takes nothing from a PDSCH, and no CSI-RS takes from a broadcast one
  'ptrsAroundLteCrs', // LTE CRS punctures PT-RS
  'associationTableUnstated', // the text does not say whether the configured or the sent PT-RS ports select the table
  // What was read
  'borrowedTs38211', // the release has no TS 38.211 of its own to check tables against
  'incompleteTables', // an import could not read every table
] as const;

export type Switch = (typeof switchNames)[number];

export const uses = (release: Release, name: Switch): boolean => release.switches[name] === true;
