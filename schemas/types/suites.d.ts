// Generated from the fields of each suite by `npm run generate`.
export interface SuiteTypes {
  /** The antenna ports field of DCI formats 1_1 and 1_2 (TS 38.212 7.3.1.2.2). */
  'pdsch-antenna-ports': {
    input: {
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** maxLength: len1 or len2. */
      readonly maxLength: number;
      /** Codewords enabled. */
      readonly codewords: number;
      /** The antenna ports field. */
      readonly value: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Some TCI codepoint maps to two TCI states, which selects the "A" tables. */
      readonly twoTciStates?: boolean;
    };
    output: {
      /** n means CDM groups 0 to n − 1. */
      readonly cdmGroupsWithoutData: number;
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
    };
  };
  /** The antenna ports field of DCI formats 0_1 and 0_2 (TS 38.212 7.3.1.1.2). */
  'pusch-antenna-ports': {
    input: {
      /** Transform precoding is enabled. */
      readonly transformPrecoding: boolean;
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** maxLength: len1 or len2. */
      readonly maxLength: number;
      /** Layers, from the TPMI or SRI field. */
      readonly rank: number;
      /** The antenna ports field. */
      readonly value: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** dmrs-UplinkTransformPrecoding and tp-pi2BPSK are configured, and π/2-BPSK is used. */
      readonly pi2Bpsk?: boolean;
      /** multipanelSchemeSDM is configured. */
      readonly multipanelSdm?: boolean;
      /** The OCC length indicated, or 0 for none. */
      readonly occLength?: number;
    };
    output: {
      /** n means CDM groups 0 to n − 1. */
      readonly cdmGroupsWithoutData: number;
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** The scrambling identity; only with pi2Bpsk. */
      readonly nScid?: number;
      /** The orthogonal sequence index; only with an occLength. */
      readonly occIndex?: number;
    };
  };
  /** The symbols that carry PDSCH DM-RS (TS 38.211 7.4.1.1.2), and the allocations that TS 38.214 5.1.2.1 allows. */
  'pdsch-dmrs-symbols': {
    input: {
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** dmrs-AdditionalPosition: n for posn. */
      readonly additionalPosition: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** How many symbols at the start of the allocation collide with a CORESET. */
      readonly coresetSymbols?: number;
      /** The symbols that hold LTE CRS to rate-match around; empty if none is configured. */
      readonly lteCrsSymbols?: number | readonly number[];
      /** The UE is capable of additionalDMRS-DL-Alt. */
      readonly additionalDmrsDlAlt?: boolean;
      /** µ. Only the LTE CRS shift of mapping type B reads it, and takes it as 0 if absent. */
      readonly numerology?: number;
    };
    output: {
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
    };
  };
  /** The symbols that carry PUSCH DM-RS (TS 38.211 6.4.1.1.3), and the allocations that TS 38.214 6.1.2.1 allows for repetition type A. */
  'pusch-dmrs-symbols': {
    input: {
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** dmrs-AdditionalPosition: n for posn. */
      readonly additionalPosition: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** Intra-slot frequency hopping. */
      readonly intraSlotHopping?: boolean;
      /** A msgA PUSCH, with no guard period between hops. additionalPosition is then msgA-DMRS-AdditionalPosition. */
      readonly msgA?: boolean;
      /** dmrs-Type. It moves no symbol; msgA allows only type 1. */
      readonly dmrsType?: number;
      /** Enhanced multiplexing, which msgA does not allow. */
      readonly dmrsTypeEnh?: boolean;
    };
    output: {
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
    };
  };
  /** The PTRS-DMRS association field, resolved to DM-RS ports (TS 38.212 Tables 7.3.1.1.2-25 to -26B, TS 38.214 6.2.3.1). */
  'pusch-ptrs-association': {
    input: {
      /** The scheduled DM-RS ports, in layer order. */
      readonly ports: number | readonly number[];
      /** maxNrofPorts, or with SDM maxNrofPorts-SDM. */
      readonly maxPtrsPorts: number;
      /** maxRank, or from Release 17 maxMIMO-Layers; with SDM, the most layers over both panels. */
      readonly maxRank: number;
      /** The field. With repetition and a maxRank above 2, the SRS resource set's own field. */
      readonly value: number;
      /** The PT-RS port that each layer shares, by TPMI or SRI; port 0 for all if absent. With SDM and two PT-RS ports, 0 for the first panel's layers and 1 for the second's. */
      readonly ptrsPortOfLayer?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission; equal if absent. More than four ports are two codewords. */
      readonly mcs?: number | readonly number[];
      /** How both SRS resource sets are used, where the SRS resource set indicator selects both. */
      readonly multiTrp?: 'none' | 'repetition' | 'sdm' | 'sfn' | (string & {});
      /** With repetition: the set whose transmissions are asked for. */
      readonly srsResourceSet?: number;
      /** The UE has three antenna ports. */
      readonly threeTx?: boolean;
    };
    output: {
      /** The PT-RS ports that are sent, ascending. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly dmrsPorts: readonly number[];
    };
  };
  /** The CDM group, frequency offset and cover codes of a port, and whether the multiplexing mode and duration support it (TS 38.211 6.4.1.1.3 and 7.4.1.1.2). */
  'dmrs-port-parameters': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The DM-RS port, from 0. */
      readonly port: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** The DM-RS duration, which limits the ports and changes no output. */
      readonly frontLoadSymbols?: number;
    };
    output: {
      /** λ. */
      readonly cdmGroup: number;
      /** Δ. */
      readonly delta: number;
      /** The real part of w_f: two weights, or four with dmrsTypeEnh. */
      readonly wfRe: readonly number[];
      /** Its imaginary part. */
      readonly wfIm: readonly number[];
      /** w_t(0) and w_t(1). */
      readonly wt: readonly number[];
    };
  };
  /** c_init and the Gold bits of one DM-RS symbol (TS 38.211 5.2.1, 6.4.1.1.1.1 and 7.4.1.1.1); with transform precoding, the group and sequence numbers (6.4.1.1.1.2). */
  'dmrs-sequence': {
    input: {
      /** The slot number within the frame. */
      readonly slot: number;
      /** The symbol number within the slot. */
      readonly symbol: number;
      /** The N_ID that nScid selects; with transform precoding, n_ID^RS. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** How many sequence values; with transform precoding, the length M_ZC. */
      readonly count: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** λ. Only perCdmGroupInit reads it. */
      readonly cdmGroup?: number;
      /** The N_ID that 1 − nScid selects; scramblingId if absent. */
      readonly otherScramblingId?: number;
      /** Transform precoding is enabled. */
      readonly transformPrecoding?: boolean;
      /** Group hopping is enabled. */
      readonly groupHopping?: boolean;
      /** Sequence hopping is enabled. */
      readonly sequenceHopping?: boolean;
      /** With transform precoding: the symbol is the second of a double-symbol DM-RS. */
      readonly secondOfPair?: boolean;
    };
    output: {
      /** c_init. Absent with transform precoding. */
      readonly cInit?: number;
      /** c(0) to c(2·count − 1). Absent with transform precoding. */
      readonly bits?: string;
      /** The sequence group. Only with transform precoding. */
      readonly u?: number;
      /** The sequence number. Only with transform precoding. */
      readonly v?: number;
    };
  };
  /** The position and value of each resource element of one port's CP-OFDM DM-RS, before precoding and power scaling (TS 38.211 6.4.1.1.3 and 7.4.1.1.2). The four lists are parallel, ordered by l and then k. */
  'dmrs-resource-elements': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The DM-RS port, from 0. */
      readonly port: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** dmrs-AdditionalPosition: n for posn. */
      readonly additionalPosition: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The N_ID that nScid selects. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** The N_ID that 1 − nScid selects; scramblingId if absent. */
      readonly otherScramblingId?: number;
      /** The first allocated resource block, as a CRB number. */
      readonly startPrb: number;
      /** How many consecutive resource blocks. */
      readonly prbs: number;
      /** Only for SI-RNTI in the Type0 search space of CORESET 0: the CRB where CORESET 0 starts, which is then the reference point. */
      readonly coreset0StartPrb?: number;
    };
    output: {
      /** The subcarrier, from the reference point. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, times √2. */
      readonly re: readonly number[];
      /** The imaginary part, times √2. */
      readonly im: readonly number[];
    };
  };
  /** Whether a UE that has phaseTrackingRS gets or sends PT-RS, and how densely (TS 38.214 5.1.6.3 and 6.2.3.1; CP-OFDM). */
  'ptrs-density': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** n for TS 38.214 Table 5.1.3.1-n. */
      readonly mcsTable: number;
      /** The MCS index of each codeword. */
      readonly mcs: number | readonly number[];
      /** Scheduled resource blocks. */
      readonly prbs: number;
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** L, in symbols. */
      readonly length: number;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** The kind of RNTI. */
      readonly rntiType?: 'C' | 'CS' | 'MCS-C' | 'SP-CSI' | 'TC' | 'RA' | 'SI' | 'P' | (string & {});
    };
    output: {
      /** PT-RS is present. */
      readonly present: boolean;
      /** L_PT-RS, or 0 if not present. */
      readonly timeDensity: number;
      /** K_PT-RS, or 0 if not present. */
      readonly frequencyDensity: number;
    };
  };
  /** The symbols that carry PT-RS in either direction (TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2). Whether it is present at all belongs to ptrs-density. */
  'ptrs-symbols': {
    input: {
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly dmrsSymbols: number | readonly number[];
      /** L_PT-RS. */
      readonly timeDensity: number;
    };
    output: {
      /** The PT-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
    };
  };
  /** The subcarrier of PT-RS within a resource block, and the first resource block that carries it (TS 38.211 6.4.1.2.2.1 and 7.4.1.2.2). */
  'ptrs-re-offset': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The associated DM-RS port, from 0. Ports from 8 (type 1) or 12 (type 2) imply dmrs-TypeEnh. */
      readonly port: number;
      /** offset00 to offset11, read as a binary number. */
      readonly resourceElementOffset: number;
      /** n_RNTI. Asks for kRefRb as well. */
      readonly rnti?: number;
      /** Scheduled resource blocks. Read only with rnti. */
      readonly prbs?: number;
      /** K_PT-RS. Read only with rnti. */
      readonly frequencyDensity?: number;
    };
    output: {
      /** k_ref^RE. */
      readonly kRefRe: number;
      /** k_ref^RB; only with rnti. */
      readonly kRefRb?: number;
    };
  };
  /** The DM-RS port that each downlink PT-RS port goes with (TS 38.214 5.1.6.3). */
  'pdsch-ptrs-association': {
    input: {
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The scheduled DM-RS ports, in layer order. */
      readonly ports: number | readonly number[];
      /** The MCS index of each codeword; equal if absent. More than four ports are two codewords. */
      readonly mcs?: number | readonly number[];
      /** The DCI indicates two TCI states, with no repetition or SFN scheme. */
      readonly twoTciStates?: boolean;
      /** maxNrofPorts. */
      readonly maxPtrsPorts?: number;
    };
    output: {
      /** The PT-RS ports that are sent, ascending. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly dmrsPorts: readonly number[];
    };
  };
  /** The bits of the antenna ports field and of the first PTRS-DMRS association field (TS 38.212 7.3.1.1.2, 7.3.1.1.3, 7.3.1.2.2 and 7.3.1.2.3), with no multi-panel scheme and no transform precoder indicator. */
  'dci-field-width': {
    input: {
      /** The DCI format. */
      readonly dciFormat: '0_1' | '0_2' | '1_1' | '1_2' | (string & {});
      /** The mapping types that have a DM-RS configuration for this format. */
      readonly mappingTypes: 'A' | 'B' | 'AB' | (string & {});
      /** dmrs-Type of mapping type A. */
      readonly dmrsTypeA?: number;
      /** maxLength of mapping type A. */
      readonly maxLengthA?: number;
      /** dmrs-TypeEnh of mapping type A. */
      readonly dmrsTypeEnhA?: boolean;
      /** dmrs-Type of mapping type B. */
      readonly dmrsTypeB?: number;
      /** maxLength of mapping type B. */
      readonly maxLengthB?: number;
      /** dmrs-TypeEnh of mapping type B. */
      readonly dmrsTypeEnhB?: boolean;
      /** antennaPortsFieldPresenceDCI-0-2 or -1-2 is configured. */
      readonly antennaPortsFieldPresence?: boolean;
      /** Transform precoding is enabled. */
      readonly transformPrecoding?: boolean;
      /** PTRS-UplinkConfig is configured. */
      readonly phaseTrackingRs?: boolean;
      /** maxRank; from Release 17 also maxMIMO-Layers. */
      readonly maxRank?: number;
      /** maxNrofPorts. */
      readonly maxPtrsPorts?: number;
      /** The UE has three antenna ports. */
      readonly threeTx?: boolean;
    };
    output: {
      /** Bits of the antenna ports field. */
      readonly antennaPortsBits: number;
      /** Bits of the PTRS-DMRS association field; uplink only. */
      readonly ptrsAssociationBits?: number;
    };
  };
  /** Whether two UEs' DCI 1_1 grants, with the same scrambling, may share resource blocks (TS 38.214 5.1.6.2). A pair that may not is rejected, and the vector names the rule. */
  'pdsch-coscheduling': {
    input: {
      /** UE 1: dmrs-Type. */
      readonly dmrsType1: number;
      /** UE 1: maxLength: len1 or len2. */
      readonly maxLength1: number;
      /** UE 1: The antenna ports field. */
      readonly antennaPorts1: number;
      /** UE 1: Codewords enabled. */
      readonly codewords1?: number;
      /** UE 1: dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh1?: boolean;
      /** UE 1: Some TCI codepoint maps to two TCI states, which selects the "A" tables. */
      readonly twoTciStates1?: boolean;
      /** UE 1: dmrs-AdditionalPosition: n for posn. */
      readonly additionalPosition1?: number;
      /** UE 1: The mapping type. */
      readonly mappingType1?: 'A' | 'B' | (string & {});
      /** UE 1: S. */
      readonly startSymbol1?: number;
      /** UE 1: L, in symbols. */
      readonly length1?: number;
      /** UE 1: PT-RS is sent to the UE. */
      readonly ptrs1?: boolean;
      /** UE 1: dmrs-FD-OCC-DisabledForRank1-PDSCH is configured. */
      readonly fdOccDisabled1?: boolean;
      /** UE 2: dmrs-Type. */
      readonly dmrsType2: number;
      /** UE 2: maxLength: len1 or len2. */
      readonly maxLength2: number;
      /** UE 2: The antenna ports field. */
      readonly antennaPorts2: number;
      /** UE 2: Codewords enabled. */
      readonly codewords2?: number;
      /** UE 2: dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh2?: boolean;
      /** UE 2: Some TCI codepoint maps to two TCI states, which selects the "A" tables. */
      readonly twoTciStates2?: boolean;
      /** UE 2: dmrs-AdditionalPosition: n for posn. */
      readonly additionalPosition2?: number;
      /** UE 2: The mapping type. */
      readonly mappingType2?: 'A' | 'B' | (string & {});
      /** UE 2: S. */
      readonly startSymbol2?: number;
      /** UE 2: L, in symbols. */
      readonly length2?: number;
      /** UE 2: PT-RS is sent to the UE. */
      readonly ptrs2?: boolean;
      /** UE 2: dmrs-FD-OCC-DisabledForRank1-PDSCH is configured. */
      readonly fdOccDisabled2?: boolean;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition?: number;
    };
    output: {
      /** The CDM groups in which both UEs have a port, ascending. */
      readonly sharedCdmGroups: readonly number[];
    };
  };
  /** The DM-RS and PT-RS of a dynamic downlink grant to a C-RNTI, from the RRC fields as configured and the DCI (TS 38.214 4.1, 5.1.3.2, 5.1.6.2 and 5.1.6.3). */
  'pdsch-grant': {
    input: {
      /** The DCI format. */
      readonly dciFormat: '1_0' | '1_1' | '1_2' | (string & {});
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The antenna ports field, where the DCI has it. */
      readonly antennaPorts?: number;
      /** dmrs-Type. */
      readonly dmrsType?: number;
      /** maxLength: len1 or len2. */
      readonly maxLength?: number;
      /** dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out. */
      readonly additionalPosition?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** phaseTrackingRS is configured. The grant then needs mcs and prbs. */
      readonly phaseTrackingRs?: boolean;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** maxNrofPorts; 1 if absent. */
      readonly maxPtrsPorts?: number;
      /** The configured mcs-Table: 2 for qam256, 3 for qam64LowSE, 4 for qam1024. The DCI is in a UE-specific search space. */
      readonly mcsTable?: number;
      /** The MCS index of each codeword. */
      readonly mcs?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** Scheduled resource blocks. */
      readonly prbs?: number;
      /** Codewords enabled, where the DCI has two transport blocks; 1 if absent. */
      readonly codewords?: number;
      /** The DCI indicates two TCI states, with no repetition or SFN scheme, so the "A" tables apply. */
      readonly twoTciStates?: boolean;
    };
    output: {
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** n means CDM groups 0 to n − 1. */
      readonly cdmGroupsWithoutData: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
      /** N_DMRS^PRB of the transport block size, CDM groups without data included. */
      readonly dmrsRePerPrb: number;
      /** The ratio of data EPRE to DM-RS EPRE, in hundredths of a dB. */
      readonly epreRatio: number;
      /** The PT-RS ports that are sent; empty without PT-RS. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly ptrsDmrsPorts: readonly number[];
      /** The PT-RS symbols, from the start of the slot. */
      readonly ptrsSymbols: readonly number[];
    };
  };
  /** The DM-RS and PT-RS of a dynamic uplink grant to a C-RNTI on one TRP, from the RRC fields as configured and the DCI (TS 38.214 6.1.4.2, 6.2.2 and 6.2.3). */
  'pusch-grant': {
    input: {
      /** The DCI format. */
      readonly dciFormat: '0_0' | '0_1' | '0_2' | (string & {});
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The antenna ports field, where the DCI has it. */
      readonly antennaPorts?: number;
      /** dmrs-Type. */
      readonly dmrsType?: number;
      /** maxLength: len1 or len2. */
      readonly maxLength?: number;
      /** dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out. */
      readonly additionalPosition?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** phaseTrackingRS is configured. The grant then needs mcs and prbs. */
      readonly phaseTrackingRs?: boolean;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** maxNrofPorts; 1 if absent. */
      readonly maxPtrsPorts?: number;
      /** The configured mcs-Table: 2 for qam256, 3 for qam64LowSE, 4 for qam1024. The DCI is in a UE-specific search space. */
      readonly mcsTable?: number;
      /** The MCS index of each codeword. */
      readonly mcs?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** Scheduled resource blocks. */
      readonly prbs?: number;
      /** Layers, where the DCI has a TPMI or SRI field; 1 if absent. */
      readonly rank?: number;
      /** Transform precoding is enabled. */
      readonly transformPrecoding?: boolean;
      /** Intra-slot frequency hopping. */
      readonly intraSlotHopping?: boolean;
      /** maxRank, or from Release 17 maxMIMO-Layers; the rank if absent. */
      readonly maxRank?: number;
      /** The PTRS-DMRS association field, where the DCI has it; 0 if absent. */
      readonly ptrsAssociation?: number;
      /** The PT-RS port that each layer shares, by TPMI or SRI; port 0 for all if absent. */
      readonly ptrsPortOfLayer?: number | readonly number[];
    };
    output: {
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** n means CDM groups 0 to n − 1. */
      readonly cdmGroupsWithoutData: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
      /** N_DMRS^PRB of the transport block size, CDM groups without data included. */
      readonly dmrsRePerPrb: number;
      /** The ratio of data EPRE to DM-RS EPRE, in hundredths of a dB. */
      readonly epreRatio: number;
      /** The PT-RS ports that are sent; empty without PT-RS. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly ptrsDmrsPorts: readonly number[];
      /** The PT-RS symbols, from the start of the slot. */
      readonly ptrsSymbols: readonly number[];
    };
  };
  /** A low-PAPR base sequence, without cyclic shift: type 1 of TS 38.211 5.2.2, or type 2 of 5.2.3 after its Fourier transform. */
  'low-papr-sequence': {
    input: {
      /** M_ZC, or M for type 2: a multiple of 6. */
      readonly length: number;
      /** The group number. Type 2 does not depend on it from length 30. */
      readonly u: number;
      /** The base sequence number. Only type 1 has a 1, from length 72. */
      readonly v: number;
      /** The sequence type. */
      readonly type?: number;
      /** c_init of the Gold sequence. Only type 2 depends on it, from length 30. */
      readonly cInit?: number;
    };
    output: {
      /** The real part of each value, from n = 0. The mean power is 1. */
      readonly re: readonly number[];
      /** The imaginary part. */
      readonly im: readonly number[];
    };
  };
  /** The position and value of each DM-RS element of a PDCCH (TS 38.211 7.4.1.3). The implementation chooses the identity and the reference point. The four lists are parallel, ordered by l and then k. */
  'pdcch-dmrs': {
    input: {
      /** The physical cell identity. */
      readonly physCellId: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol of the CORESET in the slot. */
      readonly startSymbol: number;
      /** How many symbols the CORESET has. */
      readonly duration: number;
      /** The CRB at which the active BWP starts. It is never the reference point. */
      readonly bwpStartPrb: number;
      /** The resource blocks that carry DM-RS, as rising CRB numbers: those of the candidate, or with allContiguousRBs all that adjoin them in the CORESET. */
      readonly crbs: number | readonly number[];
      /** pdcch-DMRS-ScramblingID. Absent where the CORESET has none, as CORESET 0 never has. */
      readonly scramblingId?: number;
      /** Only where the PDCCH is in CORESET 0: the CRB at which that starts. The sequence then counts from there, but k still counts from CRB 0. */
      readonly coreset0StartPrb?: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
    };
    output: {
      /** The subcarrier, from subcarrier 0 of CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, times √2. */
      readonly re: readonly number[];
      /** The imaginary part, on the same scale. */
      readonly im: readonly number[];
    };
  };
  /** The position and value of each of the 144 DM-RS elements of an SS/PBCH block (TS 38.211 7.4.1.4 and 7.4.3.1). The four lists are parallel, ordered by l and then k. */
  'pbch-dmrs': {
    input: {
      /** The physical cell identity. */
      readonly physCellId: number;
      /** How many candidate SS/PBCH blocks a half frame has. 10 and 20 are for shared spectrum, from Release 16. */
      readonly lMax: number;
      /** The whole candidate SS/PBCH block index, below lMax. */
      readonly ssbIndex: number;
      /** n_hf: 0 in the first half of the frame, 1 in the second. */
      readonly halfFrame: number;
    };
    output: {
      /** The subcarrier, from the lowest of the block. */
      readonly k: readonly number[];
      /** The symbol, from the first of the block. */
      readonly l: readonly number[];
      /** The real part of the value, times √2. */
      readonly re: readonly number[];
      /** The imaginary part, on the same scale. */
      readonly im: readonly number[];
    };
  };
  /** The position and value of each DM-RS element of PUCCH formats 1 to 4 in one slot (TS 38.211 6.4.1.3, with the hopping of 6.3.2.2). The implementation chooses the identities, and ignores a field that the format does not have. The four lists are parallel, ordered by l and then k. */
  'pucch-dmrs': {
    input: {
      /** The PUCCH format. Format 0 has no DM-RS. */
      readonly format: number;
      /** The physical cell identity. */
      readonly physCellId: number;
      /** μ: the subcarrier spacing is 15 · 2^μ kHz. 5 and 6 are from Release 17. */
      readonly numerology: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** startingSymbolIndex. */
      readonly startSymbol: number;
      /** nrofSymbols. */
      readonly length: number;
      /** The first resource block, of the first hop if there are two, as a CRB number. With interlace0, the first CRB of the RB set. */
      readonly startPrb: number;
      /** How many resource blocks are sent, up to 16. Formats 1 and 4 have one, except in FR2-2 from Release 17. With interlace0, how many the RB set has. */
      readonly prbs: number;
      /** pucch-GroupHopping: "enable" is group hopping, and "disable" is sequence hopping. */
      readonly groupHopping: 'neither' | 'enable' | 'disable' | (string & {});
      /** Only with intraSlotFrequencyHopping: the first resource block of the second hop, as a CRB number. It may equal startPrb. */
      readonly secondHopPrb?: number;
      /** hoppingId, if configured. */
      readonly hoppingId?: number;
      /** scramblingID0 of DMRS-UplinkConfig, if configured. Where both PUSCH mapping types are configured, that of type B. */
      readonly scramblingId?: number;
      /** initialCyclicShift of format 1; 0 if absent. */
      readonly initialCyclicShift?: number;
      /** timeDomainOCC of format 1; 0 if absent. */
      readonly timeDomainOcc?: number;
      /** additionalDMRS of format 3 or 4 is configured; false if absent. */
      readonly additionalDmrs?: boolean;
      /** occ-Length. Format 4 must have it, and formats 2 and 3 may on a single interlace. */
      readonly occLength?: number;
      /** occ-Index, beside occLength; 0 if absent. */
      readonly occIndex?: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** The CRB at which the active BWP starts. Only the numbers n_IRB of interlaced resource blocks count from it. */
      readonly bwpStartPrb?: number;
      /** Only where both PUSCH mapping types are configured: scramblingID0 of type A, which PUCCH does not use. */
      readonly typeAScramblingId?: number;
      /** pi2BPSK of format 3 or 4 is configured. */
      readonly pi2Bpsk?: boolean;
      /** dmrs-UplinkTransformPrecodingPUCCH is configured: with pi2Bpsk, the DM-RS is a low-PAPR sequence of type 2. */
      readonly lowPaprDmrs?: boolean;
      /** Only with useInterlacePUCCH-PUSCH: interlace0. The PUCCH is on the 10 or 11 blocks of this interlace in the RB set; format 3 takes the lowest 10. */
      readonly interlace0?: number;
      /** interlace1, where format 2 or 3 is sent on a second interlace too. */
      readonly interlace1?: number;
    };
    output: {
      /** The subcarrier, from subcarrier 0 of CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, times √2 for format 2, and with a mean power of 1 for the others. */
      readonly re: readonly number[];
      /** The imaginary part, on the same scale. */
      readonly im: readonly number[];
    };
  };
  /** The precoding information field of DCI formats 0_1 and 0_2 with txConfig codebook (TS 38.212 7.3.1.1.2), and the PT-RS port that each layer shares. Rejected are a configuration with no table or column, fullpowerMode2 with 3 ports, a value that is reserved, not listed or wider than the field, and more layers than maxRank; where a reserved range overlaps a row with a meaning, that row wins. */
  'pusch-precoding': {
    input: {
      /** The antenna ports of the indicated SRS resource: 8 from Release 18, and 3 (four with fourPortSRS-3Tx) from Release 19. */
      readonly srsPorts: number;
      /** Transform precoding is enabled: the table and column are those for maxRank 1, whatever maxRank is. */
      readonly transformPrecoding: boolean;
      /** maxRank, or under a multi-panel scheme the rank that TS 38.212 puts in its place for this field. */
      readonly maxRank: number;
      /** codebookSubset. Not read with 1 or 8 antenna ports. */
      readonly codebookSubset: 'fullyAndPartialAndNonCoherent' | 'partialAndNonCoherent' | 'nonCoherent' | (string & {});
      /** ul-FullPowerTransmission; absent if not configured. */
      readonly ulFullPowerTransmission?: 'fullpower' | 'fullpowerMode1' | 'fullpowerMode2' | (string & {});
      /** codebookTypeUL, which 8 antenna ports need: ng1n4n1 and ng1n2n2 are codebook1, ng2 is codebook2, ng4 is codebook3 and ng8 is codebook4. */
      readonly codebookTypeUl?: 'ng1n4n1' | 'ng1n2n2' | 'ng2' | 'ng4' | 'ng8' | (string & {});
      /** The most ports of any SRS resource in the set; srsPorts if absent, and only fullpowerMode2 allows more. The field is then as wide as for that many ports, and its value is read in the table for srsPorts, with maxRank cut to srsPorts and the codebookSubset that TS 38.214 6.1.1.1 associates with the resource (the configured one where it names none). */
      readonly maxSrsPorts?: number;
      /** Present for the second field of repetition or SFN with two SRS resource sets: the layers that the first field indicates. The value is then read among the rows for that many layers, in the table that TS 38.212 names for the second field. */
      readonly firstLayers?: number;
      /** The field as sent; 0 where it has no bits. */
      readonly value: number;
    };
    output: {
      /** The number of layers. */
      readonly layers: number;
      /** The TPMI; 0 with one antenna port. */
      readonly tpmi: number;
      /** The width of the field: the fewest bits that hold every value with a meaning in the column, whatever its layers. 0 if no SRS resource has more than one port. */
      readonly bits: number;
      /** For each layer, as if maxNrofPorts were n2 (TS 38.214 6.2.3.1): 0 if its column of W (TS 38.211 6.3.1.5) uses antenna port 1000 or 1002, or with 8 ports 1000, 1001, 1004 or 1005; otherwise 1. This holds for every codebook, and with transform precoding. */
      readonly ptrsPortOfLayer: readonly number[];
    };
  };
  /** The SRS resource indicator field of DCI formats 0_1 and 0_2 (TS 38.212 7.3.1.1.2), and without a codebook the layers and the PT-RS port that each shares. Rejected are a configuration with no table, and a value that is reserved or wider than the field. */
  'pusch-sri': {
    input: {
      /** txConfig. */
      readonly txConfig: 'codebook' | 'nonCodebook' | (string & {});
      /** N_SRS, the SRS resources in the set; more than 4 from Release 18. */
      readonly srsResources: number;
      /** L_max. With up to 4 SRS resources, more than 4 reads as 4. Not read with codebook. */
      readonly maxRank: number;
      /** ul-FullPowerTransmission; absent if not configured. */
      readonly ulFullPowerTransmission?: 'fullpower' | 'fullpowerMode1' | 'fullpowerMode2' | (string & {});
      /** ptrs-PortIndex of each SRS resource of the set, in order; 0 for all if absent. Read only with nonCodebook. */
      readonly ptrsPortIndex?: number | readonly number[];
      /** Present for the second field of repetition or SFN with two SRS resource sets: the layers that the first field indicates. The value is then read among the rows for that many layers, in the table that TS 38.212 names for the second field. Not read with codebook. */
      readonly firstLayers?: number;
      /** The field as sent; 0 where it has no bits. */
      readonly value: number;
    };
    output: {
      /** The indicated SRS resources, by their place in the set. */
      readonly sri: readonly number[];
      /** The width of the field, by the formula of TS 38.212. */
      readonly bits: number;
      /** The number of layers; only with nonCodebook. */
      readonly layers?: number;
      /** The ptrs-PortIndex of the resource of each layer; only with nonCodebook. */
      readonly ptrsPortOfLayer?: readonly number[];
    };
  };
  /** The antenna ports that a TPMI puts each layer on: where the precoding matrix W of TS 38.211 6.3.1.5 is not zero. PT-RS ports and power follow from this. */
  'pusch-precoding-matrix': {
    input: {
      /** The antenna ports of the indicated SRS resource: 8 from Release 18, and 3 (four with fourPortSRS-3Tx) from Release 19. */
      readonly srsPorts: number;
      /** Transform precoding is enabled. */
      readonly transformPrecoding: boolean;
      /** codebookTypeUL, which 8 antenna ports need: ng1n4n1 and ng1n2n2 are codebook1, ng2 is codebook2, ng4 is codebook3 and ng8 is codebook4. */
      readonly codebookTypeUl?: 'ng1n4n1' | 'ng1n2n2' | 'ng2' | 'ng4' | 'ng8' | (string & {});
      /** The number of layers. */
      readonly layers: number;
      /** The TPMI; 0 with one antenna port. */
      readonly tpmi: number;
    };
    output: {
      /** For each layer, the sum of 2^p over the antenna ports 1000 + p that carry it. */
      readonly antennaPortMasks: readonly number[];
    };
  };
  /** The power of a downlink PT-RS port, ρ_PTRS (TS 38.214 Tables 4.1-2 and 4.1-2A). */
  'pdsch-ptrs-power': {
    input: {
      /** The PDSCH layers with DM-RS associated to the PT-RS port. */
      readonly layers: number;
      /** epre-Ratio of PTRS-DownlinkConfig; 0 also if not configured. */
      readonly epreRatioState?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
    };
    output: {
      /** The ratio of PT-RS EPRE to data EPRE for one layer, in hundredths of a dB: as printed, or rounded. */
      readonly ptrsEpreRatio: number;
    };
  };
  /** The power of one uplink PT-RS port without transform precoding, α_PTRS (TS 38.214 Tables 6.2.3.1-3, -3A and -3B). The column is full coherent if each layer of the TPMI is on every antenna port, non-coherent if each is on one, and otherwise partial coherent. */
  'pusch-ptrs-power': {
    input: {
      /** txConfig. */
      readonly txConfig?: 'codebook' | 'nonCodebook' | (string & {});
      /** The antenna ports of the indicated SRS resource: 8 from Release 18, and 3 (four with fourPortSRS-3Tx) from Release 19. With nonCodebook, the number of SRS resources. More than 4 is 8TX. */
      readonly srsPorts: number;
      /** codebookSubset. Not read with 1 or 8 antenna ports. */
      readonly codebookSubset?: 'fullyAndPartialAndNonCoherent' | 'partialAndNonCoherent' | 'nonCoherent' | (string & {});
      /** codebookTypeUL, which 8 antenna ports need: ng1n4n1 and ng1n2n2 are codebook1, ng2 is codebook2, ng4 is codebook3 and ng8 is codebook4. */
      readonly codebookTypeUl?: 'ng1n4n1' | 'ng1n2n2' | 'ng2' | 'ng4' | 'ng8' | (string & {});
      /** The PUSCH layers; with multipanelSdm, those of the SRS resource set of the port. */
      readonly layers: number;
      /** The TPMI; 0 with one antenna port. */
      readonly tpmi?: number;
      /** ptrs-Power: 0 to 3 for p00, p01, p10 and p11. With nonCodebook, p00 applies whatever is configured. */
      readonly ptrsPower?: number;
      /** Q_p, the PT-RS ports that are sent. */
      readonly ptrsPorts?: number;
      /** The layer that this PT-RS port goes with, from 0. */
      readonly layer?: number;
      /** multipanelSchemeSDM is configured, and the SRS resource set indicator is 10. */
      readonly multipanelSdm?: boolean;
    };
    output: {
      /** The ratio of PT-RS EPRE to data EPRE for one layer, in hundredths of a dB: as printed, or rounded. */
      readonly ptrsEpreRatio: number;
    };
  };
  /** The PT-RS of one symbol with transform precoding, before the transform (TS 38.214 6.2.3.2, TS 38.211 6.4.1.2.1.2 and 6.4.1.2.2.2). Thresholds that descend, and samples that would overlap, are rejected. */
  'pusch-ptrs-samples': {
    input: {
      /** Scheduled resource blocks. */
      readonly prbs: number;
      /** sampleDensity: N_RB0 to N_RB4. */
      readonly sampleDensity: number | readonly number[];
      /** Q_m; 1 is π/2-BPSK. */
      readonly modulationOrder?: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol with PT-RS, from the start of the slot. */
      readonly symbol: number;
      /** N_ID: nPUSCH-Identity. */
      readonly nId: number;
      /** n_RNTI. */
      readonly rnti: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
    };
    output: {
      /** The PT-RS groups; 0 if there is no PT-RS. */
      readonly groups: number;
      /** The samples of each group; 0 if there is no PT-RS. */
      readonly samplesPerGroup: number;
      /** The index of each sample, ascending. */
      readonly m: readonly number[];
      /** The real part of each sample, at any gain. */
      readonly re: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly im: readonly number[];
      /** 20 log10 β′ in hundredths of a dB, rounded; also without PT-RS. */
      readonly ptrsEpreRatio: number;
    };
  };
  /** The position and value of each resource element of one CP-OFDM PT-RS port, before precoding and power scaling (TS 38.211 6.4.1.2 and 7.4.1.2). The four lists are parallel, ordered by l and then k. PT-RS is taken to be present. A CORESET and LTE CRS only move a PDSCH's DM-RS: nothing is punctured. */
  'ptrs-resource-elements': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The DM-RS port that the PT-RS port goes with, from 0. */
      readonly port: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** dmrs-AdditionalPosition: n for posn. */
      readonly additionalPosition: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** How many symbols at the start of the allocation collide with a CORESET. */
      readonly coresetSymbols?: number;
      /** The symbols that hold LTE CRS to rate-match around; empty if none is configured. */
      readonly lteCrsSymbols?: number | readonly number[];
      /** The UE is capable of additionalDMRS-DL-Alt. */
      readonly additionalDmrsDlAlt?: boolean;
      /** µ. Only the LTE CRS shift of mapping type B reads it, and takes it as 0 if absent. */
      readonly numerology?: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The N_ID that nScid selects. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** The N_ID that 1 − nScid selects; scramblingId if absent. */
      readonly otherScramblingId?: number;
      /** The lowest scheduled resource block, as a CRB number. */
      readonly startPrb: number;
      /** How many consecutive resource blocks. */
      readonly prbs: number;
      /** n_RNTI. It places the PT-RS. */
      readonly rnti: number;
      /** L_PT-RS. */
      readonly timeDensity: number;
      /** K_PT-RS. */
      readonly frequencyDensity: number;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. */
      readonly resourceElementOffset: number;
    };
    output: {
      /** The subcarrier, from CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of r in the first DM-RS symbol, without cover code, at any gain. */
      readonly re: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly im: readonly number[];
    };
  };
  /** Every DM-RS and PT-RS element of a PDSCH in one slot, the powers and the count of data elements, from the cell, the BWP, RRC as configured and the DCI as sent (TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2; TS 38.214 4.1, 5.1.4 and 5.1.6). No SS/PBCH block or rate-matching pattern meets the PDSCH. */
  'pdsch-transmission': {
    input: {
      /** The DCI format. */
      readonly dciFormat: '1_0' | '1_1' | '1_2' | (string & {});
      /** The kind of RNTI; MSGB from Release 16. Formats 1_1 and 1_2 are rejected unless it is C, MCS-C or CS. */
      readonly rntiType?: 'C' | 'MCS-C' | 'CS' | 'TC' | 'SI' | 'P' | 'RA' | 'MSGB' | (string & {});
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The antenna ports field, where the DCI has it. */
      readonly antennaPorts?: number;
      /** dmrs-Type. */
      readonly dmrsType?: number;
      /** maxLength: len1 or len2. */
      readonly maxLength?: number;
      /** dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out. */
      readonly additionalPosition?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** phaseTrackingRS is configured. A CP-OFDM grant whose RNTI may have PT-RS is then rejected without mcs. */
      readonly phaseTrackingRs?: boolean;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** maxNrofPorts; 1 if absent. */
      readonly maxPtrsPorts?: number;
      /** The configured mcs-Table: 2 for qam256, 3 for qam64LowSE, 4 for qam1024. TS 38.214 5.1.3.1 says whether it holds. With a CS-RNTI, 3 is that of SPS-Config; with a C-RNTI, no MCS-C-RNTI is configured. */
      readonly mcsTable?: number;
      /** The MCS index of each codeword. */
      readonly mcs?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The physical cell identity. */
      readonly physCellId: number;
      /** µ of the BWP; 5 and 6 from Release 17. Extended cyclic prefix is rejected unless it is 2. */
      readonly numerology: number;
      /** The slot number within the frame. One past its end is rejected. */
      readonly slot: number;
      /** The CRB at which the active BWP starts. */
      readonly bwpStartPrb: number;
      /** The size of the BWP. A transmission with a resource block outside the BWP is rejected. */
      readonly bwpPrbs: number;
      /** The lowest scheduled resource block, as a CRB number. */
      readonly startPrb: number;
      /** n_RNTI. It places the PT-RS. It is not checked against rntiType. */
      readonly rnti: number;
      /** The search space of the PDCCH: UE-specific, or a type of common one. A DCI format other than 1_0 and 0_0 is rejected in a common one. It is not checked against rntiType. */
      readonly searchSpace?: 'ue' | 'type0' | 'type0A' | 'type1' | 'type2' | 'type3' | (string & {});
      /** The CRB where CORESET 0 starts, if the PDCCH is in CORESET 0. Where that is the reference point, a PDSCH that starts below it is rejected. It never matters to a PUSCH. */
      readonly coreset0StartPrb?: number;
      /** scramblingID0. */
      readonly scramblingId0?: number;
      /** scramblingID1. */
      readonly scramblingId1?: number;
      /** The DMRS sequence initialization field; 0 if absent. Not read for a format that never has it. */
      readonly dmrsSequenceInit?: number;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. RRC signals offset00 by leaving it out. */
      readonly resourceElementOffset?: number;
      /** Both mapping types are configured: dmrsType, maxLength and additionalPosition are those of type A, and the three typeB fields those of type B. If false, the former hold for either type. All other fields always hold for both. */
      readonly separateTypeB?: boolean;
      /** dmrs-Type of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBDmrsType?: number;
      /** maxLength of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBMaxLength?: number;
      /** dmrs-AdditionalPosition of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBAdditionalPosition?: number;
      /** Codewords enabled, where the DCI has two; 1 if absent. */
      readonly codewords?: number;
      /** The DCI indicates two TCI states, with no repetition or SFN scheme, so the "A" tables apply. */
      readonly twoTciStates?: boolean;
      /** The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks. */
      readonly skippedPrbs?: number | readonly number[];
      /** epre-Ratio of PTRS-DownlinkConfig; 0 also if not configured. Read only if PT-RS is sent. */
      readonly epreRatioState?: number;
      /** How many symbols at the start of the allocation a CORESET takes. They hold no data and no PT-RS in any resource block, whatever the RNTI. DM-RS of mapping type B moves past them; DM-RS of type A in one of them is rejected. */
      readonly coresetSymbols?: number;
      /** nrofCRS-Ports, if lte-CRS-ToMatchAround is configured. The slot is an LTE subframe with normal cyclic prefix, and not MBSFN. The DM-RS shifts look at the symbols that hold CRS, in whichever resource blocks. With µ = 0 and a C, MCS-C or CS-RNTI, the CRS elements hold no data and, from Release 16, no PT-RS, and the grant is rejected if a DM-RS element of one of its ports is among them. */
      readonly lteCrsPorts?: number;
      /** v-Shift. */
      readonly lteCrsShift?: number;
      /** carrierFreqDL: the subcarrier, from CRB 0, of the unused centre of the LTE carrier. Half of its 12 · ltePrbs subcarriers lie directly below that one, and half directly above. */
      readonly lteCentre?: number;
      /** carrierBandwidthDL. */
      readonly ltePrbs?: number;
      /** The UE is capable of additionalDMRS-DL-Alt. */
      readonly additionalDmrsDlAlt?: boolean;
      /** The symbols of the slot that hold a CSI-RS of this UE, across the whole BWP. The grant is rejected, whatever csiRsType, if the CSI-RS meets a CDM group without data in a scheduled resource block. Where it takes elements from the data, it punctures PT-RS too. */
      readonly csiRsSymbols?: number | readonly number[];
      /** The subcarriers of a resource block that it takes in each of those symbols. */
      readonly csiRsSubcarriers?: number | readonly number[];
      /** The CRB numbers that hold it: even or odd for density 0.5. */
      readonly csiRsPrbs?: 'all' | 'even' | 'odd' | (string & {});
      /** Non-zero-power and periodic or semi-persistent; non-zero-power and aperiodic; or zero-power and periodic. It is not for mobility. Whether it takes elements from the data is as TS 38.211 7.3.1.5 and TS 38.214 5.1.4 of the release say. */
      readonly csiRsType?: 'periodic' | 'aperiodic' | 'zeroPower' | (string & {});
    };
    output: {
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** n means CDM groups 0 to n − 1. */
      readonly cdmGroupsWithoutData: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
      /** N_DMRS^PRB of the transport block size, CDM groups without data included. */
      readonly dmrsRePerPrb: number;
      /** The ratio of data EPRE to DM-RS EPRE, in hundredths of a dB. */
      readonly epreRatio: number;
      /** The PT-RS ports that are sent; empty without PT-RS. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly ptrsDmrsPorts: readonly number[];
      /** The PT-RS symbols from the start of the slot, those in which all of it is punctured included. */
      readonly ptrsSymbols: readonly number[];
      /** The N_ID that nScid selects, which is that of CDM group 0. */
      readonly scramblingId: number;
      /** n_SCID, before perCdmGroupInit inverts it for a CDM group. */
      readonly nScid: number;
      /** The port of each DM-RS element, from 0. port, k, l, re and im are parallel, ordered by layer, then l, then k. The value is w_f · w_t · r, before precoding and power scaling. */
      readonly port: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, at any gain. */
      readonly re: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly im: readonly number[];
      /** For each PT-RS element that is sent, the DM-RS port that it goes with. It is parallel to ptrsK, ptrsL, ptrsRe and ptrsIm, ordered by the layer of that port, then l, then k. The value is r of that port in the first DM-RS symbol (of the hop), without cover code or boost. */
      readonly ptrsOnPort: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly ptrsK: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly ptrsL: readonly number[];
      /** The real part of the value, at any gain. */
      readonly ptrsRe: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly ptrsIm: readonly number[];
      /** For each of ptrsPorts, ρ_PTRS of TS 38.214 4.1 in hundredths of a dB, as the table prints it. All layers count as associated with the PT-RS port; with twoTciStates, only those in the CDM group of its DM-RS port. */
      readonly ptrsBoost: readonly number[];
      /** How many resource elements of the allocation carry data, on each layer: all but the CDM groups without data, the elements of every PT-RS port, and what is not available. */
      readonly dataRes: number;
    };
  };
  /** Every DM-RS and PT-RS element of a PUSCH in one slot or actual repetition, before precoding, with the powers and the count of data elements. The cell, the BWP, RRC as configured and the grant as sent go in (TS 38.211 6.4.1.1 and 6.4.1.2; TS 38.214 6.1 to 6.3). The PUSCH has one SRS resource set and resource allocation type 1. */
  'pusch-transmission': {
    input: {
      /** The DCI format; or rar for a RAR UL grant, msgA (from Release 16), or cg1 for a configured grant of type 1. These three read neither rntiType nor searchSpace. rar and msgA have no PT-RS. cg1 has the CS-RNTI, takes antennaPort, dmrs-SeqInitialization and its precoding from the inputs for those DCI fields, and in every release reads them as 0_1 does. */
      readonly dciFormat: '0_0' | '0_1' | '0_2' | 'rar' | 'msgA' | 'cg1' | (string & {});
      /** The kind of RNTI. TC is rejected with 0_1 and 0_2; with 0_0 it is Msg3, as rar is. */
      readonly rntiType?: 'C' | 'MCS-C' | 'CS' | 'TC' | (string & {});
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The antenna ports field, where the DCI has it. */
      readonly antennaPorts?: number;
      /** dmrs-Type. */
      readonly dmrsType?: number;
      /** maxLength: len1 or len2. */
      readonly maxLength?: number;
      /** dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out. */
      readonly additionalPosition?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** phaseTrackingRS is configured. A CP-OFDM grant whose RNTI may have PT-RS is then rejected without mcs. */
      readonly phaseTrackingRs?: boolean;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** maxNrofPorts; 1 if absent. */
      readonly maxPtrsPorts?: number;
      /** The configured mcs-Table: 2 for qam256, 3 for qam64LowSE. TS 38.214 6.1.4.1 says whether it holds. With a CS-RNTI it is that of configuredGrantConfig; with a C-RNTI, no MCS-C-RNTI is configured. */
      readonly mcsTable?: number;
      /** The MCS index of each codeword. */
      readonly mcs?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The physical cell identity. */
      readonly physCellId: number;
      /** µ of the BWP; 5 and 6 from Release 17. Extended cyclic prefix is rejected unless it is 2. */
      readonly numerology: number;
      /** The slot number within the frame. One past its end is rejected. */
      readonly slot: number;
      /** The CRB at which the active BWP starts. */
      readonly bwpStartPrb: number;
      /** The size of the BWP. A transmission with a resource block outside the BWP is rejected. */
      readonly bwpPrbs: number;
      /** The lowest scheduled resource block before any hopping, as a CRB number. */
      readonly startPrb: number;
      /** n_RNTI. It places the PT-RS. It is not checked against rntiType. */
      readonly rnti: number;
      /** The search space of the PDCCH: UE-specific, or a type of common one. A DCI format other than 1_0 and 0_0 is rejected in a common one. It is not checked against rntiType. */
      readonly searchSpace?: 'ue' | 'type0' | 'type0A' | 'type1' | 'type2' | 'type3' | (string & {});
      /** The CRB where CORESET 0 starts, if the PDCCH is in CORESET 0. Where that is the reference point, a PDSCH that starts below it is rejected. It never matters to a PUSCH. */
      readonly coreset0StartPrb?: number;
      /** scramblingID0. */
      readonly scramblingId0?: number;
      /** scramblingID1. */
      readonly scramblingId1?: number;
      /** The DMRS sequence initialization field; 0 if absent. Not read for a format that never has it. */
      readonly dmrsSequenceInit?: number;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. RRC signals offset00 by leaving it out. */
      readonly resourceElementOffset?: number;
      /** Both mapping types are configured: dmrsType, maxLength and additionalPosition are those of type A, and the three typeB fields those of type B. If false, the former hold for either type. All other fields always hold for both. */
      readonly separateTypeB?: boolean;
      /** dmrs-Type of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBDmrsType?: number;
      /** maxLength of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBMaxLength?: number;
      /** dmrs-AdditionalPosition of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBAdditionalPosition?: number;
      /** txConfig. Only 0_1, 0_2 and cg1 read it and the fields down to sri; the rest send one layer on one port. */
      readonly txConfig?: 'codebook' | 'nonCodebook' | (string & {});
      /** With codebook: The antenna ports of the indicated SRS resource: 8 from Release 18, and 3 (four with fourPortSRS-3Tx) from Release 19. With nonCodebook: N_SRS, the SRS resources in the set; more than 4 from Release 18. Three of them do not make a UE one with three antenna ports. */
      readonly srsPorts?: number;
      /** maxRank, or with nonCodebook L_max. More than 4 is from Release 18, and counts as 4 for cg1. */
      readonly maxRank?: number;
      /** codebookSubset. Not read with 1 or 8 antenna ports. A CP-OFDM codebook grant with phaseTrackingRs and maxPtrsPorts 2 is rejected if the codebook is fully coherent: by this field with 2 to 4 ports, and by codebookTypeUl with 8. */
      readonly codebookSubset?: 'fullyAndPartialAndNonCoherent' | 'partialAndNonCoherent' | 'nonCoherent' | (string & {});
      /** ul-FullPowerTransmission; absent if not configured. */
      readonly ulFullPowerTransmission?: 'fullpower' | 'fullpowerMode1' | 'fullpowerMode2' | (string & {});
      /** codebookTypeUL, which 8 antenna ports need: ng1n4n1 and ng1n2n2 are codebook1, ng2 is codebook2, ng4 is codebook3 and ng8 is codebook4. */
      readonly codebookTypeUl?: 'ng1n4n1' | 'ng1n2n2' | 'ng2' | 'ng4' | 'ng8' | (string & {});
      /** The most ports of any SRS resource in the set; srsPorts if absent, and only fullpowerMode2 allows more. The field is then as wide as for that many ports, and its value is read in the table for srsPorts, with maxRank cut to srsPorts and the codebookSubset that TS 38.214 6.1.1.1 associates with the resource (the configured one where it names none). */
      readonly maxSrsPorts?: number;
      /** The field "Precoding information and number of layers", or precodingAndNumberOfLayers, as pusch-precoding reads it. Read only with codebook. */
      readonly precodingInformation?: number;
      /** The SRS resource indicator field, or srs-ResourceIndicator, as pusch-sri reads it. Read only with nonCodebook. */
      readonly sri?: number;
      /** ptrs-PortIndex of each SRS resource of the set, in order; 0 for all if absent. Read only with nonCodebook. With maxPtrsPorts 1, all layers share PT-RS port 0. */
      readonly ptrsPortIndex?: number | readonly number[];
      /** The PTRS-DMRS association field; 0 if absent. Only 0_1 and 0_2 without transform precoding read it, and reject a value wider than the field, which has no bits without phaseTrackingRs or with maxRank 1. */
      readonly ptrsAssociation?: number;
      /** ptrs-Power: 0 to 3 for p00, p01, p10 and p11. With nonCodebook, p00 applies whatever is configured. Read only if 0_1, 0_2 or cg1 sends CP-OFDM PT-RS. */
      readonly ptrsPower?: number;
      /** Transform precoding is enabled for this PUSCH, unless msg3TransformPrecoder decides. With it, DM-RS type 2 is rejected where it would apply, and so is a number of resource blocks with a prime factor above 5. */
      readonly transformPrecoding?: boolean;
      /** Whether msg3-transformPrecoder is enabled. If given, it decides in place of transformPrecoding for rar, and for a DCI 0_0 that does not activate a configured grant. */
      readonly msg3TransformPrecoder?: boolean;
      /** nPUSCH-Identity. msgA reads it too. */
      readonly nPuschIdentity?: number;
      /** groupHoppingEnabledTransformPrecoding of the cell is configured. */
      readonly groupHopping?: boolean;
      /** sequenceGroupHopping is configured, so is disabled. */
      readonly groupHoppingDisabled?: boolean;
      /** sequenceHopping is configured. A PUSCH to which both kinds of hopping would apply is rejected. */
      readonly sequenceHopping?: boolean;
      /** Q_m, as TS 38.214 6.1.4.1 gives it: 1 for π/2-BPSK, which is rejected for Msg3 and msgA. Read only with transform precoding, and then in place of mcs, initialMcs and mcsTable. */
      readonly modulationOrder?: number;
      /** dmrs-UplinkTransformPrecoding is configured. */
      readonly pi2BpskDmrs?: boolean;
      /** pi2BPSK-ScramblingID0. */
      readonly pi2BpskScramblingId0?: number;
      /** pi2BPSK-ScramblingID1. */
      readonly pi2BpskScramblingId1?: number;
      /** sampleDensity: N_RB0 to N_RB4. With transform precoding there is PT-RS only if phaseTrackingRs is true and this is given. */
      readonly sampleDensity?: number | readonly number[];
      /** timeDensityTransformPrecoding: 2 for d2; 1 if absent. */
      readonly sampleTimeDensity?: number;
      /** This PUSCH hops within the slot, with no guard period. Rejected with repetitionHopping or repetition type B. */
      readonly intraSlotHopping?: boolean;
      /** This PUSCH is repeated, and hops between slots or between nominal repetitions. The latter is rejected without repetition type B. Only the repetition that is asked for must lie in the BWP. */
      readonly repetitionHopping?: 'interSlot' | 'interRepetition' | (string & {});
      /** RB_offset of TS 38.214 6.3, as the grant selects it. Not read for Msg3 and msgA. */
      readonly hoppingOffset?: number;
      /** For Msg3 and msgA with hopping, the value of the hopping bits in TS 38.213 Table 8.3-1, where bwpPrbs is N_BWP^size. A value that is reserved or has no row is rejected. */
      readonly hoppingBits?: number;
      /** pusch-FrequencyHoppingInterval in slots, if pusch-DMRS-Bundling is enabled. */
      readonly hoppingInterval?: number;
      /** numberOfRepetitions, if repetition type B is configured. Only 0_1, 0_2 and cg1 read it. slot, startSymbol and length are then those of the first nominal repetition. The grant is rejected if it has mapping type A, or if any actual repetition has no DM-RS position. */
      readonly nominalRepetitions?: number;
      /** The invalid symbols for repetition type B, counted from the start of slot and on through the slots after it. */
      readonly invalidSymbols?: number | readonly number[];
      /** With repetition type B, the actual repetition that the output is for. It counts from 0, and skips those of one symbol that are omitted. One past the last is rejected. */
      readonly actualRepetition?: number;
      /** The DCI to the CS-RNTI has NDI 1, so it schedules a retransmission under pusch-Config. If false, such a DCI activates a configured grant of type 2. A configured grant of more than four layers is rejected. */
      readonly csRetransmission?: boolean;
      /** A configured grant of either type takes dmrs-Type, maxLength and dmrs-AdditionalPosition from the three cg fields, whatever its mapping type. If false, it takes them as a dynamic grant does. All other fields always hold for both. */
      readonly separateCg?: boolean;
      /** dmrs-Type of cg-DMRS-Configuration. Read only with separateCg. */
      readonly cgDmrsType?: number;
      /** maxLength of cg-DMRS-Configuration. Read only with separateCg. */
      readonly cgMaxLength?: number;
      /** dmrs-AdditionalPosition of cg-DMRS-Configuration. Read only with separateCg. */
      readonly cgAdditionalPosition?: number;
      /** msgA-MaxLength. msgA reads the msgA fields in place of the dedicated ones, and nothing else reads them. */
      readonly msgAMaxLength?: number;
      /** msgA-DMRS-AdditionalPosition. Above 1 it is rejected with len2. */
      readonly msgAAdditionalPosition?: number;
      /** msgA-PUSCH-DMRS-CDM-Group. Whichever is used, msgA has two CDM groups without data. */
      readonly msgACdmGroup?: number;
      /** msgA-PUSCH-NrofPorts. If absent, a CDM group has all its ports: two, or four with len2. */
      readonly msgANrofPorts?: number;
      /** msgA-ScramblingID0. */
      readonly msgAScramblingId0?: number;
      /** msgA-ScramblingID1. */
      readonly msgAScramblingId1?: number;
      /** nrofDMRS-Sequences. With transform precoding there is one sequence, whatever it says. */
      readonly msgASequences?: number;
      /** DMRS_id of TS 38.213 8.1A, to which the preamble maps. From 0, it counts the configured ports in ascending order with n_SCID 0, and then again with n_SCID 1. One past the last is rejected. */
      readonly msgADmrsResource?: number;
    };
    output: {
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** n means CDM groups 0 to n − 1. */
      readonly cdmGroupsWithoutData: number;
      /** 1 for single-symbol DM-RS, 2 for double-symbol. */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
      /** N_DMRS^PRB of the transport block size, CDM groups without data included. With repetition type B it is that of a nominal repetition; all other outputs are for the actual one. */
      readonly dmrsRePerPrb: number;
      /** The ratio of data EPRE to DM-RS EPRE, in hundredths of a dB. */
      readonly epreRatio: number;
      /** The PT-RS ports that are sent; empty without PT-RS. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly ptrsDmrsPorts: readonly number[];
      /** The PT-RS symbols, from the start of the slot. */
      readonly ptrsSymbols: readonly number[];
      /** The N_ID that nScid selects, which is that of CDM group 0. With transform precoding, n_ID^RS. */
      readonly scramblingId: number;
      /** n_SCID, before perCdmGroupInit inverts it for a CDM group. With transform precoding it is 0, unless the table for π/2-BPSK gives it. */
      readonly nScid: number;
      /** The port of each DM-RS element, from 0. port, k, l, re and im are parallel, ordered by layer, then l, then k. The value is w_f · w_t · r, before precoding and power scaling. */
      readonly port: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, at any gain. */
      readonly re: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly im: readonly number[];
      /** For each PT-RS element that is sent, the DM-RS port that it goes with. It is parallel to ptrsK, ptrsL, ptrsRe and ptrsIm, ordered by the layer of that port, then l, then k. The value is r of that port in the first DM-RS symbol (of the hop), without cover code or boost. */
      readonly ptrsOnPort: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly ptrsK: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly ptrsL: readonly number[];
      /** The real part of the value, at any gain. */
      readonly ptrsRe: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly ptrsIm: readonly number[];
      /** For each of ptrsPorts, α_PTRS of TS 38.214 6.2.3.1 in hundredths of a dB. With transform precoding, 20 log10 β′ of 6.2.3.2, rounded to hundredths. */
      readonly ptrsBoost: readonly number[];
      /** How many resource elements of the allocation carry data or UCI, on each layer: all but the CDM groups without data and the elements of every PT-RS port. With transform precoding, each PT-RS sample counts as an element. */
      readonly dataRes: number;
      /** N_group^PT-RS; 0 unless PT-RS is sent with transform precoding. */
      readonly ptrsGroups: number;
      /** The index m of each PT-RS sample before the transform, ascending; the same in each of ptrsSymbols. Where there are samples, ptrsPorts is [0], and ptrsOnPort, ptrsK, ptrsL, ptrsRe and ptrsIm are empty. */
      readonly ptrsSamples: readonly number[];
      /** The sign of the real part of each sample. */
      readonly ptrsSampleRe: readonly number[];
      /** The sign of its imaginary part. */
      readonly ptrsSampleIm: readonly number[];
      /** The slot of the actual repetition, within its frame. Without repetition type B, slot. */
      readonly actualSlot: number;
      /** Its first symbol; else startSymbol. */
      readonly actualStartSymbol: number;
      /** Its number of symbols; else length. */
      readonly actualLength: number;
    };
  };
  /** The mapping type, start and length that a DCI gives where RRC has no allocation list (TS 38.214 5.1.2.1.1 and 6.1.2.1.1). */
  'default-time-allocation': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** Default A, B or C. B and C are for the downlink with the normal cyclic prefix. */
      readonly defaultTable?: 'A' | 'B' | 'C' | (string & {});
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The time domain resource assignment field. */
      readonly value: number;
    };
    output: {
      /** The mapping type. */
      readonly mappingType: 'A' | 'B';
      /** S. */
      readonly startSymbol: number;
      /** L. */
      readonly length: number;
      /** K0, or in the uplink K2 − j. */
      readonly slotOffset: number;
    };
  };
  /** What a scheduler tells a PHY about a PDSCH in one slot. The cell, the BWP, RRC as configured and the DCI as sent go in, as in pdsch-transmission, and the input of pdsch-mapper comes out. A vector leaves out the fields that its mapper does not read, and any value passes there. A field that an answer leaves out has its default. */
  'pdsch-pdu': {
    input: {
      /** The DCI format. */
      readonly dciFormat: '1_0' | '1_1' | '1_2' | (string & {});
      /** The kind of RNTI; MSGB from Release 16. Formats 1_1 and 1_2 are rejected unless it is C, MCS-C or CS. */
      readonly rntiType?: 'C' | 'MCS-C' | 'CS' | 'TC' | 'SI' | 'P' | 'RA' | 'MSGB' | (string & {});
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The antenna ports field, where the DCI has it. */
      readonly antennaPorts?: number;
      /** dmrs-Type. */
      readonly dmrsType?: number;
      /** maxLength: len1 or len2. */
      readonly maxLength?: number;
      /** dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out. */
      readonly additionalPosition?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** phaseTrackingRS is configured. A CP-OFDM grant whose RNTI may have PT-RS is then rejected without mcs. */
      readonly phaseTrackingRs?: boolean;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** maxNrofPorts; 1 if absent. */
      readonly maxPtrsPorts?: number;
      /** The configured mcs-Table: 2 for qam256, 3 for qam64LowSE, 4 for qam1024. TS 38.214 5.1.3.1 says whether it holds. With a CS-RNTI, 3 is that of SPS-Config; with a C-RNTI, no MCS-C-RNTI is configured. */
      readonly mcsTable?: number;
      /** The MCS index of each codeword. */
      readonly mcs?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The physical cell identity. */
      readonly physCellId: number;
      /** µ of the BWP; 5 and 6 from Release 17. Extended cyclic prefix is rejected unless it is 2. */
      readonly numerology: number;
      /** The slot number within the frame. One past its end is rejected. */
      readonly slot: number;
      /** The CRB at which the active BWP starts. */
      readonly bwpStartPrb: number;
      /** The size of the BWP. A transmission with a resource block outside the BWP is rejected. */
      readonly bwpPrbs: number;
      /** The lowest scheduled resource block, as a CRB number. */
      readonly startPrb: number;
      /** n_RNTI. It places the PT-RS. It is not checked against rntiType. */
      readonly rnti: number;
      /** The search space of the PDCCH: UE-specific, or a type of common one. A DCI format other than 1_0 and 0_0 is rejected in a common one. It is not checked against rntiType. */
      readonly searchSpace?: 'ue' | 'type0' | 'type0A' | 'type1' | 'type2' | 'type3' | (string & {});
      /** The CRB where CORESET 0 starts, if the PDCCH is in CORESET 0. Where that is the reference point, a PDSCH that starts below it is rejected. It never matters to a PUSCH. */
      readonly coreset0StartPrb?: number;
      /** scramblingID0. */
      readonly scramblingId0?: number;
      /** scramblingID1. */
      readonly scramblingId1?: number;
      /** The DMRS sequence initialization field; 0 if absent. Not read for a format that never has it. */
      readonly dmrsSequenceInit?: number;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. RRC signals offset00 by leaving it out. */
      readonly resourceElementOffset?: number;
      /** Both mapping types are configured: dmrsType, maxLength and additionalPosition are those of type A, and the three typeB fields those of type B. If false, the former hold for either type. All other fields always hold for both. */
      readonly separateTypeB?: boolean;
      /** dmrs-Type of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBDmrsType?: number;
      /** maxLength of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBMaxLength?: number;
      /** dmrs-AdditionalPosition of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBAdditionalPosition?: number;
      /** Codewords enabled, where the DCI has two; 1 if absent. */
      readonly codewords?: number;
      /** The DCI indicates two TCI states, with no repetition or SFN scheme, so the "A" tables apply. */
      readonly twoTciStates?: boolean;
      /** The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks. */
      readonly skippedPrbs?: number | readonly number[];
      /** epre-Ratio of PTRS-DownlinkConfig; 0 also if not configured. Read only if PT-RS is sent. */
      readonly epreRatioState?: number;
      /** How many symbols at the start of the allocation a CORESET takes. They hold no data and no PT-RS in any resource block, whatever the RNTI. DM-RS of mapping type B moves past them; DM-RS of type A in one of them is rejected. */
      readonly coresetSymbols?: number;
      /** nrofCRS-Ports, if lte-CRS-ToMatchAround is configured. The slot is an LTE subframe with normal cyclic prefix, and not MBSFN. The DM-RS shifts look at the symbols that hold CRS, in whichever resource blocks. With µ = 0 and a C, MCS-C or CS-RNTI, the CRS elements hold no data and, from Release 16, no PT-RS, and the grant is rejected if a DM-RS element of one of its ports is among them. */
      readonly lteCrsPorts?: number;
      /** v-Shift. */
      readonly lteCrsShift?: number;
      /** carrierFreqDL: the subcarrier, from CRB 0, of the unused centre of the LTE carrier. Half of its 12 · ltePrbs subcarriers lie directly below that one, and half directly above. */
      readonly lteCentre?: number;
      /** carrierBandwidthDL. */
      readonly ltePrbs?: number;
      /** The UE is capable of additionalDMRS-DL-Alt. */
      readonly additionalDmrsDlAlt?: boolean;
      /** The symbols of the slot that hold a CSI-RS of this UE, across the whole BWP. The grant is rejected, whatever csiRsType, if the CSI-RS meets a CDM group without data in a scheduled resource block. Where it takes elements from the data, it punctures PT-RS too. */
      readonly csiRsSymbols?: number | readonly number[];
      /** The subcarriers of a resource block that it takes in each of those symbols. */
      readonly csiRsSubcarriers?: number | readonly number[];
      /** The CRB numbers that hold it: even or odd for density 0.5. */
      readonly csiRsPrbs?: 'all' | 'even' | 'odd' | (string & {});
      /** Non-zero-power and periodic or semi-persistent; non-zero-power and aperiodic; or zero-power and periodic. It is not for mobility. Whether it takes elements from the data is as TS 38.211 7.3.1.5 and TS 38.214 5.1.4 of the release say. */
      readonly csiRsType?: 'periodic' | 'aperiodic' | 'zeroPower' | (string & {});
    };
    output: {
      /** µ; 5 and 6 from Release 17. It changes no element of the grid. */
      readonly numerology: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol of the allocation. */
      readonly startSymbol: number;
      /** How many symbols the allocation has. */
      readonly length: number;
      /** The lowest scheduled resource block, as a CRB number. */
      readonly startPrb: number;
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The DM-RS configuration type. */
      readonly dmrsType: number;
      /** 1 for single-symbol DM-RS. With 2, symbols lists pairs, and the second of each pair has w_t(1). */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
      /** The DM-RS port of each layer, from 0. */
      readonly ports: readonly number[];
      /** n means that CDM groups 0 to n − 1 hold no data in the DM-RS symbols. */
      readonly cdmGroupsWithoutData: number;
      /** N_ID as chosen: the one that nScid selects, or the cell identity. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** The CRB at which the DM-RS sequence starts: that of CORESET 0 for SIB1, and else 0. k still counts from CRB 0. */
      readonly referencePrb?: number;
      /** The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks. */
      readonly skippedPrbs?: readonly number[];
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** The DM-RS is of an enhanced type, with cover codes of length 4. */
      readonly dmrsTypeEnh?: boolean;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** With perCdmGroupInit, the N_ID of CDM group 1, which 1 − nScid selects. A mapper takes scramblingId if it is absent. */
      readonly otherScramblingId?: number;
      /** For each PT-RS port in ascending order, the DM-RS port that it goes with. Absent without PT-RS. */
      readonly ptrsDmrsPorts?: readonly number[];
      /** L_PT-RS. Absent without PT-RS. */
      readonly timeDensity?: number;
      /** K_PT-RS. Absent without PT-RS. */
      readonly frequencyDensity?: number;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. Absent without PT-RS. */
      readonly resourceElementOffset?: number;
      /** n_RNTI. It places the PT-RS. Absent without PT-RS. */
      readonly rnti?: number;
      /** For each of ptrsDmrsPorts, the power of its PT-RS over that of the data, in hundredths of a dB. The lists of a mapper are without it. Absent without PT-RS. */
      readonly ptrsBoost?: readonly number[];
      /** The symbol whose c_init the PT-RS takes; the first DM-RS symbol if absent. A PDU has it only under the reading ptrs-after-shift, and no mapper vector has it. */
      readonly ptrsSeedSymbol?: number;
      /** How many symbols at the start of the allocation a CORESET takes. They hold no data and no PT-RS. */
      readonly coresetSymbols?: number;
      /** nrofCRS-Ports, if the PDSCH is rate-matched around LTE CRS. The slot is an LTE subframe with normal cyclic prefix, and not MBSFN. The CRS elements hold no data and, from Release 16, no PT-RS. */
      readonly lteCrsPorts?: number;
      /** v-Shift. Read only with lteCrsPorts. */
      readonly lteCrsShift?: number;
      /** carrierFreqDL: the subcarrier, from CRB 0, of the unused centre of the LTE carrier. Half of its 12 · ltePrbs subcarriers lie directly below that one, and half directly above. Read only with lteCrsPorts. */
      readonly lteCentre?: number;
      /** carrierBandwidthDL. Read only with lteCrsPorts. */
      readonly ltePrbs?: number;
      /** The symbols of a CSI-RS that the PDSCH is rate-matched around. Its elements hold no data and no PT-RS. */
      readonly csiRsSymbols?: readonly number[];
      /** The subcarriers of a resource block that it takes in each of those symbols. Read only with csiRsSymbols. */
      readonly csiRsSubcarriers?: readonly number[];
      /** The CRB numbers that hold it: even or odd for density 0.5. Read only with csiRsSymbols. */
      readonly csiRsPrbs?: 'all' | 'even' | 'odd';
    };
  };
  /** What a scheduler tells a PHY about a PUSCH in one slot or actual repetition. The cell, the BWP, RRC as configured and the grant as sent go in, as in pusch-transmission, and the input of pusch-mapper comes out. A vector leaves out the fields that its mapper does not read, and any value passes there. A field that an answer leaves out has its default. */
  'pusch-pdu': {
    input: {
      /** The DCI format; or rar for a RAR UL grant, msgA (from Release 16), or cg1 for a configured grant of type 1. These three read neither rntiType nor searchSpace. rar and msgA have no PT-RS. cg1 has the CS-RNTI, takes antennaPort, dmrs-SeqInitialization and its precoding from the inputs for those DCI fields, and in every release reads them as 0_1 does. */
      readonly dciFormat: '0_0' | '0_1' | '0_2' | 'rar' | 'msgA' | 'cg1' | (string & {});
      /** The kind of RNTI. TC is rejected with 0_1 and 0_2; with 0_0 it is Msg3, as rar is. */
      readonly rntiType?: 'C' | 'MCS-C' | 'CS' | 'TC' | (string & {});
      /** The mapping type. */
      readonly mappingType: 'A' | 'B' | (string & {});
      /** S. */
      readonly startSymbol: number;
      /** L, in symbols. */
      readonly length: number;
      /** dmrs-TypeA-Position. */
      readonly typeAPosition: number;
      /** The antenna ports field, where the DCI has it. */
      readonly antennaPorts?: number;
      /** dmrs-Type. */
      readonly dmrsType?: number;
      /** maxLength: len1 or len2. */
      readonly maxLength?: number;
      /** dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out. */
      readonly additionalPosition?: number;
      /** dmrs-TypeEnh is configured. */
      readonly dmrsTypeEnh?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** phaseTrackingRS is configured. A CP-OFDM grant whose RNTI may have PT-RS is then rejected without mcs. */
      readonly phaseTrackingRs?: boolean;
      /** The RRC field timeDensity: ptrs-MCS1 to 3. */
      readonly timeThresholds?: number | readonly number[];
      /** The RRC field frequencyDensity: N_RB0 and N_RB1. */
      readonly frequencyThresholds?: number | readonly number[];
      /** maxNrofPorts; 1 if absent. */
      readonly maxPtrsPorts?: number;
      /** The configured mcs-Table: 2 for qam256, 3 for qam64LowSE. TS 38.214 6.1.4.1 says whether it holds. With a CS-RNTI it is that of configuredGrantConfig; with a C-RNTI, no MCS-C-RNTI is configured. */
      readonly mcsTable?: number;
      /** The MCS index of each codeword. */
      readonly mcs?: number | readonly number[];
      /** The MCS index of each codeword's initial transmission. It stands for a retransmission index in mcs; in the uplink it also says which of two codewords has PT-RS. A codeword with new data repeats its mcs. */
      readonly initialMcs?: number | readonly number[];
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The physical cell identity. */
      readonly physCellId: number;
      /** µ of the BWP; 5 and 6 from Release 17. Extended cyclic prefix is rejected unless it is 2. */
      readonly numerology: number;
      /** The slot number within the frame. One past its end is rejected. */
      readonly slot: number;
      /** The CRB at which the active BWP starts. */
      readonly bwpStartPrb: number;
      /** The size of the BWP. A transmission with a resource block outside the BWP is rejected. */
      readonly bwpPrbs: number;
      /** The lowest scheduled resource block before any hopping, as a CRB number. */
      readonly startPrb: number;
      /** n_RNTI. It places the PT-RS. It is not checked against rntiType. */
      readonly rnti: number;
      /** The search space of the PDCCH: UE-specific, or a type of common one. A DCI format other than 1_0 and 0_0 is rejected in a common one. It is not checked against rntiType. */
      readonly searchSpace?: 'ue' | 'type0' | 'type0A' | 'type1' | 'type2' | 'type3' | (string & {});
      /** The CRB where CORESET 0 starts, if the PDCCH is in CORESET 0. Where that is the reference point, a PDSCH that starts below it is rejected. It never matters to a PUSCH. */
      readonly coreset0StartPrb?: number;
      /** scramblingID0. */
      readonly scramblingId0?: number;
      /** scramblingID1. */
      readonly scramblingId1?: number;
      /** The DMRS sequence initialization field; 0 if absent. Not read for a format that never has it. */
      readonly dmrsSequenceInit?: number;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. RRC signals offset00 by leaving it out. */
      readonly resourceElementOffset?: number;
      /** Both mapping types are configured: dmrsType, maxLength and additionalPosition are those of type A, and the three typeB fields those of type B. If false, the former hold for either type. All other fields always hold for both. */
      readonly separateTypeB?: boolean;
      /** dmrs-Type of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBDmrsType?: number;
      /** maxLength of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBMaxLength?: number;
      /** dmrs-AdditionalPosition of the mapping type B configuration. Read only with separateTypeB. */
      readonly typeBAdditionalPosition?: number;
      /** txConfig. Only 0_1, 0_2 and cg1 read it and the fields down to sri; the rest send one layer on one port. */
      readonly txConfig?: 'codebook' | 'nonCodebook' | (string & {});
      /** With codebook: The antenna ports of the indicated SRS resource: 8 from Release 18, and 3 (four with fourPortSRS-3Tx) from Release 19. With nonCodebook: N_SRS, the SRS resources in the set; more than 4 from Release 18. Three of them do not make a UE one with three antenna ports. */
      readonly srsPorts?: number;
      /** maxRank, or with nonCodebook L_max. More than 4 is from Release 18, and counts as 4 for cg1. */
      readonly maxRank?: number;
      /** codebookSubset. Not read with 1 or 8 antenna ports. A CP-OFDM codebook grant with phaseTrackingRs and maxPtrsPorts 2 is rejected if the codebook is fully coherent: by this field with 2 to 4 ports, and by codebookTypeUl with 8. */
      readonly codebookSubset?: 'fullyAndPartialAndNonCoherent' | 'partialAndNonCoherent' | 'nonCoherent' | (string & {});
      /** ul-FullPowerTransmission; absent if not configured. */
      readonly ulFullPowerTransmission?: 'fullpower' | 'fullpowerMode1' | 'fullpowerMode2' | (string & {});
      /** codebookTypeUL, which 8 antenna ports need: ng1n4n1 and ng1n2n2 are codebook1, ng2 is codebook2, ng4 is codebook3 and ng8 is codebook4. */
      readonly codebookTypeUl?: 'ng1n4n1' | 'ng1n2n2' | 'ng2' | 'ng4' | 'ng8' | (string & {});
      /** The most ports of any SRS resource in the set; srsPorts if absent, and only fullpowerMode2 allows more. The field is then as wide as for that many ports, and its value is read in the table for srsPorts, with maxRank cut to srsPorts and the codebookSubset that TS 38.214 6.1.1.1 associates with the resource (the configured one where it names none). */
      readonly maxSrsPorts?: number;
      /** The field "Precoding information and number of layers", or precodingAndNumberOfLayers, as pusch-precoding reads it. Read only with codebook. */
      readonly precodingInformation?: number;
      /** The SRS resource indicator field, or srs-ResourceIndicator, as pusch-sri reads it. Read only with nonCodebook. */
      readonly sri?: number;
      /** ptrs-PortIndex of each SRS resource of the set, in order; 0 for all if absent. Read only with nonCodebook. With maxPtrsPorts 1, all layers share PT-RS port 0. */
      readonly ptrsPortIndex?: number | readonly number[];
      /** The PTRS-DMRS association field; 0 if absent. Only 0_1 and 0_2 without transform precoding read it, and reject a value wider than the field, which has no bits without phaseTrackingRs or with maxRank 1. */
      readonly ptrsAssociation?: number;
      /** ptrs-Power: 0 to 3 for p00, p01, p10 and p11. With nonCodebook, p00 applies whatever is configured. Read only if 0_1, 0_2 or cg1 sends CP-OFDM PT-RS. */
      readonly ptrsPower?: number;
      /** Transform precoding is enabled for this PUSCH, unless msg3TransformPrecoder decides. With it, DM-RS type 2 is rejected where it would apply, and so is a number of resource blocks with a prime factor above 5. */
      readonly transformPrecoding?: boolean;
      /** Whether msg3-transformPrecoder is enabled. If given, it decides in place of transformPrecoding for rar, and for a DCI 0_0 that does not activate a configured grant. */
      readonly msg3TransformPrecoder?: boolean;
      /** nPUSCH-Identity. msgA reads it too. */
      readonly nPuschIdentity?: number;
      /** groupHoppingEnabledTransformPrecoding of the cell is configured. */
      readonly groupHopping?: boolean;
      /** sequenceGroupHopping is configured, so is disabled. */
      readonly groupHoppingDisabled?: boolean;
      /** sequenceHopping is configured. A PUSCH to which both kinds of hopping would apply is rejected. */
      readonly sequenceHopping?: boolean;
      /** Q_m, as TS 38.214 6.1.4.1 gives it: 1 for π/2-BPSK, which is rejected for Msg3 and msgA. Read only with transform precoding, and then in place of mcs, initialMcs and mcsTable. */
      readonly modulationOrder?: number;
      /** dmrs-UplinkTransformPrecoding is configured. */
      readonly pi2BpskDmrs?: boolean;
      /** pi2BPSK-ScramblingID0. */
      readonly pi2BpskScramblingId0?: number;
      /** pi2BPSK-ScramblingID1. */
      readonly pi2BpskScramblingId1?: number;
      /** sampleDensity: N_RB0 to N_RB4. With transform precoding there is PT-RS only if phaseTrackingRs is true and this is given. */
      readonly sampleDensity?: number | readonly number[];
      /** timeDensityTransformPrecoding: 2 for d2; 1 if absent. */
      readonly sampleTimeDensity?: number;
      /** This PUSCH hops within the slot, with no guard period. Rejected with repetitionHopping or repetition type B. */
      readonly intraSlotHopping?: boolean;
      /** This PUSCH is repeated, and hops between slots or between nominal repetitions. The latter is rejected without repetition type B. Only the repetition that is asked for must lie in the BWP. */
      readonly repetitionHopping?: 'interSlot' | 'interRepetition' | (string & {});
      /** RB_offset of TS 38.214 6.3, as the grant selects it. Not read for Msg3 and msgA. */
      readonly hoppingOffset?: number;
      /** For Msg3 and msgA with hopping, the value of the hopping bits in TS 38.213 Table 8.3-1, where bwpPrbs is N_BWP^size. A value that is reserved or has no row is rejected. */
      readonly hoppingBits?: number;
      /** pusch-FrequencyHoppingInterval in slots, if pusch-DMRS-Bundling is enabled. */
      readonly hoppingInterval?: number;
      /** numberOfRepetitions, if repetition type B is configured. Only 0_1, 0_2 and cg1 read it. slot, startSymbol and length are then those of the first nominal repetition. The grant is rejected if it has mapping type A, or if any actual repetition has no DM-RS position. */
      readonly nominalRepetitions?: number;
      /** The invalid symbols for repetition type B, counted from the start of slot and on through the slots after it. */
      readonly invalidSymbols?: number | readonly number[];
      /** With repetition type B, the actual repetition that the output is for. It counts from 0, and skips those of one symbol that are omitted. One past the last is rejected. */
      readonly actualRepetition?: number;
      /** The DCI to the CS-RNTI has NDI 1, so it schedules a retransmission under pusch-Config. If false, such a DCI activates a configured grant of type 2. A configured grant of more than four layers is rejected. */
      readonly csRetransmission?: boolean;
      /** A configured grant of either type takes dmrs-Type, maxLength and dmrs-AdditionalPosition from the three cg fields, whatever its mapping type. If false, it takes them as a dynamic grant does. All other fields always hold for both. */
      readonly separateCg?: boolean;
      /** dmrs-Type of cg-DMRS-Configuration. Read only with separateCg. */
      readonly cgDmrsType?: number;
      /** maxLength of cg-DMRS-Configuration. Read only with separateCg. */
      readonly cgMaxLength?: number;
      /** dmrs-AdditionalPosition of cg-DMRS-Configuration. Read only with separateCg. */
      readonly cgAdditionalPosition?: number;
      /** msgA-MaxLength. msgA reads the msgA fields in place of the dedicated ones, and nothing else reads them. */
      readonly msgAMaxLength?: number;
      /** msgA-DMRS-AdditionalPosition. Above 1 it is rejected with len2. */
      readonly msgAAdditionalPosition?: number;
      /** msgA-PUSCH-DMRS-CDM-Group. Whichever is used, msgA has two CDM groups without data. */
      readonly msgACdmGroup?: number;
      /** msgA-PUSCH-NrofPorts. If absent, a CDM group has all its ports: two, or four with len2. */
      readonly msgANrofPorts?: number;
      /** msgA-ScramblingID0. */
      readonly msgAScramblingId0?: number;
      /** msgA-ScramblingID1. */
      readonly msgAScramblingId1?: number;
      /** nrofDMRS-Sequences. With transform precoding there is one sequence, whatever it says. */
      readonly msgASequences?: number;
      /** DMRS_id of TS 38.213 8.1A, to which the preamble maps. From 0, it counts the configured ports in ascending order with n_SCID 0, and then again with n_SCID 1. One past the last is rejected. */
      readonly msgADmrsResource?: number;
    };
    output: {
      /** µ; 5 and 6 from Release 17. It changes no element of the grid. */
      readonly numerology: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol of the allocation. */
      readonly startSymbol: number;
      /** How many symbols the allocation has. */
      readonly length: number;
      /** The lowest resource block, of the first hop if there are two, as a CRB number. */
      readonly startPrb: number;
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The DM-RS configuration type. */
      readonly dmrsType: number;
      /** 1 for single-symbol DM-RS. With 2, symbols lists pairs, and the second of each pair has w_t(1). */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: readonly number[];
      /** The DM-RS port of each layer, from 0. */
      readonly ports: readonly number[];
      /** n means that CDM groups 0 to n − 1 hold no data in the DM-RS symbols. */
      readonly cdmGroupsWithoutData: number;
      /** N_ID as chosen: the one that nScid selects, or the cell identity. With transform precoding, n_ID^RS, which is also the N_ID of a sequence of type 2. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** Always 0 in the uplink. */
      readonly referencePrb?: number;
      /** The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks. */
      readonly skippedPrbs?: readonly number[];
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** The DM-RS is of an enhanced type, with cover codes of length 4. */
      readonly dmrsTypeEnh?: boolean;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** With perCdmGroupInit, the N_ID of CDM group 1, which 1 − nScid selects. A mapper takes scramblingId if it is absent. */
      readonly otherScramblingId?: number;
      /** For each PT-RS port in ascending order, the DM-RS port that it goes with. Absent without PT-RS. */
      readonly ptrsDmrsPorts?: readonly number[];
      /** L_PT-RS. Absent without PT-RS. */
      readonly timeDensity?: number;
      /** K_PT-RS. Absent without PT-RS, and with transform precoding. */
      readonly frequencyDensity?: number;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. Absent without PT-RS, and with transform precoding. */
      readonly resourceElementOffset?: number;
      /** n_RNTI. It places the PT-RS. Absent without PT-RS. */
      readonly rnti?: number;
      /** For each of ptrsDmrsPorts, the power of its PT-RS over that of the data, in hundredths of a dB. The lists of a mapper are without it. Absent without PT-RS. */
      readonly ptrsBoost?: readonly number[];
      /** Transform precoding is enabled. */
      readonly transformPrecoding?: boolean;
      /** With transform precoding, whether group hopping or sequence hopping is enabled for this PUSCH. */
      readonly hoppingMode?: 'neither' | 'group' | 'sequence';
      /** With intra-slot hopping, the lowest resource block of the second hop, as a CRB number. The first hop has ⌊length / 2⌋ symbols. Absent without such hopping. */
      readonly secondHopPrb?: number;
      /** With transform precoding, the sequence: type 1 of TS 38.211 5.2.2, or type 2 of 5.2.3, for π/2-BPSK. */
      readonly lowPaprType?: number;
      /** N_group^PT-RS. Only for PT-RS with transform precoding. */
      readonly ptrsGroups?: number;
      /** N_samp^group. Only for PT-RS with transform precoding. */
      readonly ptrsSamplesPerGroup?: number;
      /** The N_ID of the samples, as chosen: nPUSCH-Identity or the cell identity. Only for PT-RS with transform precoding. */
      readonly ptrsIdentity?: number;
    };
  };
  /** Every DM-RS and PT-RS element of a PDSCH in one slot, and the count of data elements, from what a scheduler tells a PHY (TS 38.211 7.3.1.5, 7.4.1.1 and 7.4.1.2). Every choice is made already. */
  'pdsch-mapper': {
    input: {
      /** µ; 5 and 6 from Release 17. It changes no element of the grid. */
      readonly numerology: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol of the allocation. */
      readonly startSymbol: number;
      /** How many symbols the allocation has. */
      readonly length: number;
      /** The lowest scheduled resource block, as a CRB number. */
      readonly startPrb: number;
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The DM-RS configuration type. */
      readonly dmrsType: number;
      /** 1 for single-symbol DM-RS. With 2, symbols lists pairs, and the second of each pair has w_t(1). */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: number | readonly number[];
      /** The DM-RS port of each layer, from 0. */
      readonly ports: number | readonly number[];
      /** n means that CDM groups 0 to n − 1 hold no data in the DM-RS symbols. */
      readonly cdmGroupsWithoutData: number;
      /** N_ID as chosen: the one that nScid selects, or the cell identity. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** The CRB at which the DM-RS sequence starts: that of CORESET 0 for SIB1, and else 0. k still counts from CRB 0. */
      readonly referencePrb?: number;
      /** The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks. */
      readonly skippedPrbs?: number | readonly number[];
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** The DM-RS is of an enhanced type, with cover codes of length 4. */
      readonly dmrsTypeEnh?: boolean;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** With perCdmGroupInit, the N_ID of CDM group 1, which 1 − nScid selects. A mapper takes scramblingId if it is absent. */
      readonly otherScramblingId?: number;
      /** For each PT-RS port in ascending order, the DM-RS port that it goes with. Absent without PT-RS. */
      readonly ptrsDmrsPorts?: number | readonly number[];
      /** L_PT-RS. Absent without PT-RS. */
      readonly timeDensity?: number;
      /** K_PT-RS. Absent without PT-RS. */
      readonly frequencyDensity?: number;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. Absent without PT-RS. */
      readonly resourceElementOffset?: number;
      /** n_RNTI. It places the PT-RS. Absent without PT-RS. */
      readonly rnti?: number;
      /** For each of ptrsDmrsPorts, the power of its PT-RS over that of the data, in hundredths of a dB. The lists of a mapper are without it. Absent without PT-RS. */
      readonly ptrsBoost?: number | readonly number[];
      /** The symbol whose c_init the PT-RS takes; the first DM-RS symbol if absent. A PDU has it only under the reading ptrs-after-shift, and no mapper vector has it. */
      readonly ptrsSeedSymbol?: number;
      /** How many symbols at the start of the allocation a CORESET takes. They hold no data and no PT-RS. */
      readonly coresetSymbols?: number;
      /** nrofCRS-Ports, if the PDSCH is rate-matched around LTE CRS. The slot is an LTE subframe with normal cyclic prefix, and not MBSFN. The CRS elements hold no data and, from Release 16, no PT-RS. */
      readonly lteCrsPorts?: number;
      /** v-Shift. Read only with lteCrsPorts. */
      readonly lteCrsShift?: number;
      /** carrierFreqDL: the subcarrier, from CRB 0, of the unused centre of the LTE carrier. Half of its 12 · ltePrbs subcarriers lie directly below that one, and half directly above. Read only with lteCrsPorts. */
      readonly lteCentre?: number;
      /** carrierBandwidthDL. Read only with lteCrsPorts. */
      readonly ltePrbs?: number;
      /** The symbols of a CSI-RS that the PDSCH is rate-matched around. Its elements hold no data and no PT-RS. */
      readonly csiRsSymbols?: number | readonly number[];
      /** The subcarriers of a resource block that it takes in each of those symbols. Read only with csiRsSymbols. */
      readonly csiRsSubcarriers?: number | readonly number[];
      /** The CRB numbers that hold it: even or odd for density 0.5. Read only with csiRsSymbols. */
      readonly csiRsPrbs?: 'all' | 'even' | 'odd' | (string & {});
    };
    output: {
      /** The port of each DM-RS element, from 0. port, k, l, re and im are parallel, ordered by layer, then l, then k. The value is w_f · w_t · r, before precoding and power scaling. */
      readonly port: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, at any gain. */
      readonly re: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly im: readonly number[];
      /** For each PT-RS element that is sent, the DM-RS port that it goes with. It is parallel to ptrsK, ptrsL, ptrsRe and ptrsIm, ordered by the layer of that port, then l, then k. The value is r of that port in the first DM-RS symbol (of the hop), without cover code or boost. */
      readonly ptrsOnPort: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly ptrsK: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly ptrsL: readonly number[];
      /** The real part of the value, at any gain. */
      readonly ptrsRe: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly ptrsIm: readonly number[];
      /** How many resource elements of the allocation carry data, on each layer: all but the CDM groups without data, the elements of every PT-RS port, and what is not available. */
      readonly dataRes: number;
    };
  };
  /** Every DM-RS and PT-RS element of a PUSCH in one slot or actual repetition, before precoding, and the count of data elements, from what a scheduler tells a PHY (TS 38.211 6.3.1.6, 6.4.1.1 and 6.4.1.2). Every choice is made already. */
  'pusch-mapper': {
    input: {
      /** µ; 5 and 6 from Release 17. It changes no element of the grid. */
      readonly numerology: number;
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol of the allocation. */
      readonly startSymbol: number;
      /** How many symbols the allocation has. */
      readonly length: number;
      /** The lowest resource block, of the first hop if there are two, as a CRB number. */
      readonly startPrb: number;
      /** How many resource blocks are scheduled. */
      readonly prbs: number;
      /** The DM-RS configuration type. */
      readonly dmrsType: number;
      /** 1 for single-symbol DM-RS. With 2, symbols lists pairs, and the second of each pair has w_t(1). */
      readonly frontLoadSymbols: number;
      /** The DM-RS symbols, from the start of the slot. */
      readonly symbols: number | readonly number[];
      /** The DM-RS port of each layer, from 0. */
      readonly ports: number | readonly number[];
      /** n means that CDM groups 0 to n − 1 hold no data in the DM-RS symbols. */
      readonly cdmGroupsWithoutData: number;
      /** N_ID as chosen: the one that nScid selects, or the cell identity. With transform precoding, n_ID^RS, which is also the N_ID of a sequence of type 2. */
      readonly scramblingId: number;
      /** n_SCID. */
      readonly nScid: number;
      /** Always 0 in the uplink. */
      readonly referencePrb?: number;
      /** The gaps of a non-contiguous allocation, as CRB numbers. The allocation is the first prbs CRBs, from startPrb upwards, that this list lacks. */
      readonly skippedPrbs?: number | readonly number[];
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
      /** The DM-RS is of an enhanced type, with cover codes of length 4. */
      readonly dmrsTypeEnh?: boolean;
      /** dmrs-Downlink or dmrs-Uplink is provided, so c_init depends on the CDM group. */
      readonly perCdmGroupInit?: boolean;
      /** With perCdmGroupInit, the N_ID of CDM group 1, which 1 − nScid selects. A mapper takes scramblingId if it is absent. */
      readonly otherScramblingId?: number;
      /** For each PT-RS port in ascending order, the DM-RS port that it goes with. Absent without PT-RS. */
      readonly ptrsDmrsPorts?: number | readonly number[];
      /** L_PT-RS. Absent without PT-RS. */
      readonly timeDensity?: number;
      /** K_PT-RS. Absent without PT-RS, and with transform precoding. */
      readonly frequencyDensity?: number;
      /** resourceElementOffset: 0 to 3 for offset00 to offset11. Absent without PT-RS, and with transform precoding. */
      readonly resourceElementOffset?: number;
      /** n_RNTI. It places the PT-RS. Absent without PT-RS. */
      readonly rnti?: number;
      /** For each of ptrsDmrsPorts, the power of its PT-RS over that of the data, in hundredths of a dB. The lists of a mapper are without it. Absent without PT-RS. */
      readonly ptrsBoost?: number | readonly number[];
      /** Transform precoding is enabled. */
      readonly transformPrecoding?: boolean;
      /** With transform precoding, whether group hopping or sequence hopping is enabled for this PUSCH. */
      readonly hoppingMode?: 'neither' | 'group' | 'sequence' | (string & {});
      /** With intra-slot hopping, the lowest resource block of the second hop, as a CRB number. The first hop has ⌊length / 2⌋ symbols. Absent without such hopping. */
      readonly secondHopPrb?: number;
      /** With transform precoding, the sequence: type 1 of TS 38.211 5.2.2, or type 2 of 5.2.3, for π/2-BPSK. */
      readonly lowPaprType?: number;
      /** N_group^PT-RS. Only for PT-RS with transform precoding. */
      readonly ptrsGroups?: number;
      /** N_samp^group. Only for PT-RS with transform precoding. */
      readonly ptrsSamplesPerGroup?: number;
      /** The N_ID of the samples, as chosen: nPUSCH-Identity or the cell identity. Only for PT-RS with transform precoding. */
      readonly ptrsIdentity?: number;
    };
    output: {
      /** The port of each DM-RS element, from 0. port, k, l, re and im are parallel, ordered by layer, then l, then k. The value is w_f · w_t · r, before precoding and power scaling. */
      readonly port: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, at any gain. */
      readonly re: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly im: readonly number[];
      /** For each PT-RS element that is sent, the DM-RS port that it goes with. It is parallel to ptrsK, ptrsL, ptrsRe and ptrsIm, ordered by the layer of that port, then l, then k. The value is r of that port in the first DM-RS symbol (of the hop), without cover code or boost. */
      readonly ptrsOnPort: readonly number[];
      /** The subcarrier, from CRB 0. */
      readonly ptrsK: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly ptrsL: readonly number[];
      /** The real part of the value, at any gain. */
      readonly ptrsRe: readonly number[];
      /** The imaginary part, at the same gain. */
      readonly ptrsIm: readonly number[];
      /** How many resource elements of the allocation carry data or UCI, on each layer: all but the CDM groups without data and the elements of every PT-RS port. With transform precoding, each PT-RS sample counts as an element. */
      readonly dataRes: number;
      /** With transform precoding, the index m of each PT-RS sample before the transform, ascending; the same in each PT-RS symbol. The other PT-RS lists are then empty. Empty without such samples. */
      readonly ptrsSamples: readonly number[];
      /** The sign of the real part of each sample. */
      readonly ptrsSampleRe: readonly number[];
      /** The sign of its imaginary part. */
      readonly ptrsSampleIm: readonly number[];
    };
  };
  /** The position and value of each DM-RS element of a PDCCH, from its CORESET and its CCEs (TS 38.211 7.3.2.2 and 7.4.1.3). The CORESET is not punctured. The four lists are parallel, ordered by l and then k. */
  'pdcch-mapper': {
    input: {
      /** The slot number within the frame. */
      readonly slot: number;
      /** The first symbol of the CORESET in the slot. */
      readonly startSymbol: number;
      /** How many symbols the CORESET has. */
      readonly duration: number;
      /** All resource blocks of the CORESET, as rising CRB numbers. It may have gaps. */
      readonly coresetCrbs: number | readonly number[];
      /** The first CCE of the candidate. */
      readonly cceIndex: number;
      /** How many CCEs it has. */
      readonly aggregationLevel: number;
      /** N_ID as chosen: pdcch-DMRS-ScramblingID or the cell identity. */
      readonly scramblingId: number;
      /** The CCE-to-REG mapping is interleaved. */
      readonly interleaved?: boolean;
      /** L. Read only if interleaved. */
      readonly regBundleSize?: number;
      /** R. Read only if interleaved. */
      readonly interleaverSize?: number;
      /** n_shift as chosen: shiftIndex or the cell identity. Read only if interleaved. */
      readonly shiftIndex?: number;
      /** precoderGranularity is allContiguousRBs, so DM-RS fills each set of contiguous resource blocks that holds a part of the candidate. */
      readonly allContiguousRbs?: boolean;
      /** The CORESET is CORESET 0, so the sequence starts at its lowest resource block. k still counts from CRB 0. The other fields give its interleaver, as for any CORESET. */
      readonly coreset0?: boolean;
      /** Extended cyclic prefix: 12 symbols a slot. */
      readonly extendedCyclicPrefix?: boolean;
    };
    output: {
      /** The subcarrier, from subcarrier 0 of CRB 0. */
      readonly k: readonly number[];
      /** The symbol, from the start of the slot. */
      readonly l: readonly number[];
      /** The real part of the value, times √2. */
      readonly re: readonly number[];
      /** The imaginary part, on the same scale. */
      readonly im: readonly number[];
    };
  };
  /** The cyclic shift and cover code of each layer's PUSCH DM-RS in LTE (TS 36.211 Table 5.5.2.1.1-1). */
  'lte-pusch-cyclic-shift': {
    input: {
      /** The cyclic shift field of the DCI. */
      readonly field: number;
      /** The layer λ. */
      readonly layer: number;
    };
    output: {
      /** n(2)_DMRS,λ. */
      readonly nDmrs2: number;
      /** The cover code: w(0) and w(1). */
      readonly occ: readonly number[];
    };
  };
  /** The ports and scrambling identity that LTE DCI formats 2B, 2C and 2D signal (TS 36.212 5.3.3.1.5B to 5D). */
  'lte-pdsch-antenna-ports': {
    input: {
      /** The DCI format. */
      readonly dciFormat: '2B' | '2C' | '2D' | (string & {});
      /** Codewords enabled. */
      readonly codewords: number;
      /** The field for antenna ports, scrambling identity and layers. In format 2B, the new data indicator of the disabled transport block, or 0 with two codewords. */
      readonly value: number;
      /** dmrs-tableAlt is 1. Formats 2C and 2D. */
      readonly dmrsTableAlt?: boolean;
      /** semiOpenLoop is configured. Formats 2C and 2D. */
      readonly semiOpenLoop?: boolean;
      /** qcl-Operation is typeC. Format 2D. */
      readonly qclTypeC?: boolean;
      /** The grant is known not to be a retransmission, which rules out the values kept for one. */
      readonly initialTransmission?: boolean;
    };
    output: {
      /** Antenna ports as LTE numbers them, from 7, in layer order. */
      readonly ports: readonly number[];
      /** n_SCID; 0 where the row gives none. Absent in format 2B, which has a separate field for it. */
      readonly nScid?: number;
      /** The cover code length, where the row gives one. */
      readonly occLength?: number;
    };
  };
  /** The CDM group and cover code of LTE antenna ports 7 to 14 (TS 36.211 6.10.3.2). */
  'lte-dmrs-port-parameters': {
    input: {
      /** The antenna port. */
      readonly port: number;
      /** The cyclic prefix is extended. */
      readonly extendedCp?: boolean;
      /** The PDSCH is a slot-PDSCH or a subslot-PDSCH. */
      readonly shortTti?: boolean;
    };
    output: {
      /** 0 for ports 7, 8, 11 and 13; 1 for ports 9, 10, 12 and 14. */
      readonly cdmGroup: number;
      /** The cover code as tabulated, before the mapping reverses it on every other subcarrier. */
      readonly occ: readonly number[];
    };
  };
  /** Non-normative. The attributes of ports 7 to 14 in the LTE MU-MIMO signalling proposal. */
  'draft-lte-port-attributes': {
    input: {
      /** The antenna port. */
      readonly port: number;
    };
    output: {
      /** From 1, as the proposal prints it. */
      readonly cdmGroup: number;
      /** The spreading factor of the cover code. */
      readonly occLength: number;
      /** The index of the cover code. */
      readonly occIndex: number;
      /** The scrambling identities that the port can have. */
      readonly scramblingIds: readonly number[];
    };
  };
  /** Non-normative. The assignments of the five schemes in the LTE MU-MIMO signalling proposal. */
  'draft-lte-signalling': {
    input: {
      /** The MU-MIMO DM-RS scheme. */
      readonly scheme: 'non-orthogonal' | 'sf4' | 'sf2' | 'hybrid-sf2' | 'hybrid-sf2-4' | (string & {});
      /** Transmit antennas of the eNB. */
      readonly txAntennas: number;
      /** Receive antennas of the UE. */
      readonly rxAntennas: number;
      /** Transport blocks enabled. */
      readonly transportBlocks: number;
      /** The codepoint, from 0 in the order that the proposal lists the assignments. NDI_2 is part of it where used. */
      readonly value: number;
    };
    output: {
      /** Antenna ports as LTE numbers them, from 7, in layer order. */
      readonly ports: readonly number[];
      /** The scrambling identity of each port. */
      readonly scramblingIds: readonly number[];
      /** The DM-RS pattern. */
      readonly pattern: number;
    };
  };
  /** Non-normative. The cases and bits of each scheme in the LTE MU-MIMO signalling proposal, as computed. */
  'draft-lte-field-width': {
    input: {
      /** The MU-MIMO DM-RS scheme. */
      readonly scheme: 'non-orthogonal' | 'sf4' | 'sf2' | 'hybrid-sf2' | 'hybrid-sf2-4' | (string & {});
      /** Transmit antennas of the eNB. */
      readonly txAntennas: number;
      /** Receive antennas of the UE. */
      readonly rxAntennas: number;
      /** Transport blocks enabled. */
      readonly transportBlocks: number;
    };
    output: {
      /** How many assignments the proposal lists. */
      readonly cases: number;
      /** The new data indicator of the disabled transport block is a further bit. */
      readonly ndi2Used: boolean;
      /** The width of the field, which one and two transport blocks share. */
      readonly bits: number;
    };
  };
  /** Non-normative. Tables 1 to 7 of the NR port mapping proposal, whole and under each subset restriction. */
  'draft-rel15-port-mapping': {
    input: {
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** Front-loaded DM-RS symbols. */
      readonly frontLoadSymbols: number;
      /** Codewords enabled. */
      readonly codewords: number;
      /** The index of the row. */
      readonly value: number;
      /** Keeps the SU-MIMO rows, the MU-MIMO rows with data, or the rows without data, at their indices. */
      readonly subset?: 'all' | 'su-only' | 'mu-with-data' | 'without-data' | (string & {});
    };
    output: {
      /** DM-RS ports from 0, in table order. */
      readonly ports: readonly number[];
      /** Data shares the DM-RS symbols. */
      readonly fdmWithData: boolean;
      /** The CDM groups, from 0, that other UEs may be in. Empty for SU-MIMO. */
      readonly coScheduledGroups: readonly number[];
    };
  };
  /** Non-normative. The port numbering of each CDM group in Proposals 1 and 2 of the NR port mapping proposal. */
  'draft-rel15-cdm-groups': {
    input: {
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The DM-RS port, from 0. */
      readonly port: number;
    };
    output: {
      /** From 0, as in the proposal's tables. */
      readonly cdmGroup: number;
    };
  };
  /** Non-normative. The one-codeword rows of the draft eType PDSCH tables that share no CDM group with another UE. */
  'draft-mu-mimo-restriction': {
    input: {
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** maxLength: len1 or len2. */
      readonly maxLength: number;
      /** The antenna ports field. */
      readonly value: number;
    };
    output: {
      /** The CDM groups in which the UE expects no other UE, ascending; empty for an unrestricted row. */
      readonly exclusiveCdmGroups: readonly number[];
    };
  };
  /** Non-normative. Whether a UE on a Rel-18 DM-RS port may be multiplexed with a UE on a Rel-15 DM-RS port. A pairing that a UE does not expect is rejected. */
  'draft-port-coexistence': {
    input: {
      /** The direction. */
      readonly channel?: 'pdsch' | 'pusch' | (string & {});
      /** dmrs-Type. */
      readonly dmrsType: number;
      /** The port of the UE with dmrs-TypeEnh. */
      readonly port: number;
      /** The port of the UE without dmrs-TypeEnh. */
      readonly legacyPort: number;
      /** That UE's release; rel18-capable if it can be told of a Rel-18 new port in its CDM group. */
      readonly legacyUe: 'rel15' | 'rel18' | 'rel18-capable' | (string & {});
      /** DCI tells that UE that its CDM group may hold a Rel-18 new port. PUSCH ignores it. */
      readonly signalled?: boolean;
    };
    output: {
      /** The two ports are in one CDM group. */
      readonly sameCdmGroup: boolean;
      /** The FD-OCC length with which the UE without dmrs-TypeEnh estimates its channel; PDSCH only. */
      readonly fdOccLength?: number;
    };
  };
  /** Non-normative. The four candidate designs of the PTRS-DMRS association field, for two PT-RS ports on a PUSCH of five to eight layers. */
  'draft-ptrs-association': {
    input: {
      /** n for Alt.n. */
      readonly alternative: number;
      /** The scheduled DM-RS ports, in layer order. */
      readonly ports: number | readonly number[];
      /** The PT-RS port that each layer shares, by TPMI. */
      readonly ptrsPortOfLayer: number | readonly number[];
      /** The PTRS-DMRS association codepoint. In Alt.3, all four bits. */
      readonly value: number;
      /** The MCS index of each codeword. Equal if absent. */
      readonly mcs?: number | readonly number[];
    };
    output: {
      /** The PT-RS ports that are sent, ascending. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly dmrsPorts: readonly number[];
      /** Bits of the PTRS-DMRS association field. */
      readonly fieldBits: number;
      /** Further bits of the codepoint, from the antenna ports field. */
      readonly borrowedBits: number;
    };
  };
  /** Non-normative. Which of two PT-RS ports a PUSCH of five to eight layers sends, where each goes by its own codeword's MCS. */
  'draft-ptrs-presence': {
    input: {
      /** The scheduled DM-RS ports, in layer order. */
      readonly ports: number | readonly number[];
      /** The PT-RS port that each layer shares, by TPMI. */
      readonly ptrsPortOfLayer: number | readonly number[];
      /** The PTRS-DMRS association codepoint. It is read by Alt.1. */
      readonly value: number;
      /** The MCS index of each codeword. */
      readonly mcs: number | readonly number[];
      /** ptrs-MCS1; absent where timeDensity is not configured. */
      readonly ptrsMcs1?: number;
    };
    output: {
      /** The PT-RS ports that are sent, ascending. */
      readonly ptrsPorts: readonly number[];
      /** The DM-RS port that each goes with. */
      readonly dmrsPorts: readonly number[];
    };
  };
}
