// From DCI fields to DM-RS ports, in Release 15. Each function returns undefined for a reserved value.
import { pdschTables, puschTables } from './port-tables.js';

const decode = (table, value) => {
  if (!table?.[value]) return undefined;
  const [cdmGroupsWithoutData, ports, frontLoadSymbols = 1] = table[value];
  return { cdmGroupsWithoutData, ports, frontLoadSymbols };
};

/** TS 38.212 7.3.1.2.2. */
export const pdschAntennaPorts = ({ dmrsType, maxLength, codewords, value }) =>
  decode(pdschTables[`type${dmrsType} len${maxLength} cw${codewords}`], value);

/** TS 38.212 7.3.1.1.2. */
export const puschAntennaPorts = ({ transformPrecoding, dmrsType, maxLength, rank, value }) =>
  decode(puschTables[`${transformPrecoding ? 'dft' : 'cp'} type${dmrsType} len${maxLength} rank${rank}`], value);

/** TS 38.212 Tables 7.3.1.1.2-25 and -26. */
export const puschPtrsAssociation = ({ ports, maxPtrsPorts, maxRank, value, ptrsPortOfLayer = ports.map(() => 0) }) => {
  if (ports.length > maxRank || value > (maxRank === 1 ? 0 : 3)) return undefined;
  if (ptrsPortOfLayer.length !== ports.length || Math.max(...ptrsPortOfLayer) >= maxPtrsPorts) return undefined;
  const ptrsPorts = [0, 1].filter((ptrsPort) => ptrsPortOfLayer.includes(ptrsPort));
  const places = ptrsPorts.length === 1 ? [value] : [value >> 1, value & 1];
  const dmrsPorts = ptrsPorts.map(
    (ptrsPort, index) => ports.filter((_, layer) => ptrsPortOfLayer[layer] === ptrsPort)[places[index]],
  );
  return dmrsPorts.includes(undefined) ? undefined : { ptrsPorts, dmrsPorts };
};
