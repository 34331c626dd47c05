import type { Grant, GrantInput } from '../../../reference/nr/grants/grant.js';
import { type Fields, flag, type InputFields, integer, powerTolerance } from '../../field.js';
import * as port from './port.js';
import * as ptrs from './ptrs.js';
import * as time from './time.js';

const optional = true;

export const grantFields: InputFields<GrantInput> = {
  mappingType: time.mappingType,
  startSymbol: time.startSymbol,
  length: time.length,
  typeAPosition: time.typeAPosition,
  antennaPorts: { ...port.value, optional, about: 'The antenna ports field, where the DCI has it.' },
  dmrsType: { ...port.dmrsType, optional },
  maxLength: { ...port.maxLength, optional },
  additionalPosition: {
    ...time.additionalPosition,
    optional,
    about: 'dmrs-AdditionalPosition: n for posn. RRC signals pos2 by leaving it out.',
  },
  dmrsTypeEnh: { tag: 'enh', shape: flag, optional, needs: 'dmrsTypeEnh', about: port.dmrsTypeEnh.about },
  extendedCyclicPrefix: time.extendedCyclicPrefix,
  phaseTrackingRs: {
    tag: 'ptrs',
    shape: flag,
    optional,
    about: 'phaseTrackingRS is configured. The grant then needs mcs and prbs.',
  },
  timeThresholds: ptrs.timeThresholds,
  frequencyThresholds: ptrs.frequencyThresholds,
  maxPtrsPorts: { ...ptrs.maxPtrsPorts, optional, about: 'maxNrofPorts; 1 if absent.' },
  mcsTable: {
    ...ptrs.mcsTable,
    optional,
    about:
      'The configured mcs-Table: 2 for qam256, 3 for qam64LowSE, 4 for qam1024. The DCI is in a UE-specific search space.',
  },
  mcs: { ...ptrs.mcs, optional },
  initialMcs: ptrs.initialMcs,
  prbs: { ...ptrs.prbs, optional },
};

export const grantOutputs: Fields<Grant> = {
  ports: port.antennaPortOutputs.ports,
  cdmGroupsWithoutData: port.antennaPortOutputs.cdmGroupsWithoutData,
  frontLoadSymbols: port.antennaPortOutputs.frontLoadSymbols,
  symbols: time.dmrsSymbols,
  dmrsRePerPrb: {
    shape: integer(0, 168),
    about: 'N_DMRS^PRB of the transport block size, CDM groups without data included.',
  },
  epreRatio: {
    shape: integer(-1000, 0),
    tolerance: powerTolerance,
    about: 'The ratio of data EPRE to DM-RS EPRE, in hundredths of a dB.',
  },
  ptrsPorts: { ...ptrs.associationOutputs.ptrsPorts, about: 'The PT-RS ports that are sent; empty without PT-RS.' },
  ptrsDmrsPorts: ptrs.associationOutputs.dmrsPorts,
  ptrsSymbols: ptrs.ptrsSymbols,
};

export const mcsCountProblem = ({ mcs, initialMcs }: GrantInput, codewords: number): string | undefined =>
  [mcs, initialMcs].some((list) => list && list.length !== codewords)
    ? `expected mcs and initialMcs to list ${codewords} ${codewords === 1 ? 'index' : 'indices'}, one for each codeword`
    : undefined;
