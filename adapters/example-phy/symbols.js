// The DM-RS symbols of Release 15. Each function returns undefined for an allocation that may not be scheduled.

// The additional positions of TS 38.211 V15.3.0, by front-loaded symbols: from which l_d a row holds, then pos1 to pos3.
// prettier-ignore
const typeA = { // Tables 6.4.1.1.3-3 and -4, and 7.4.1.1.2-3 and -4
  1: [[13, [11], [7, 11], [5, 8, 11]], [12, [9], [6, 9], [5, 8, 11]], [10, [9], [6, 9], [6, 9]], [8, [7], [7], [7]], [3, [], [], []]],
  2: [[13, [10]], [10, [8]], [4, []]],
};
// prettier-ignore
const puschTypeB = { // Tables 6.4.1.1.3-3 and -4
  1: [[12, [10], [5, 10], [3, 6, 9]], [10, [8], [4, 8], [3, 6, 9]], [8, [6], [3, 6], [3, 6]], [5, [4], [4], [4]], [1, [], [], []]],
  2: [[12, [9]], [10, [7]], [8, [5]], [5, []]],
};
// prettier-ignore
const pdschTypeB = { 1: [[6, [4]], [2, []]], 2: [[6, []]] }; // Tables 7.4.1.1.2-3 and -4

const additionalPositions = (table, duration, { frontLoadSymbols, additionalPosition }) => {
  const row = table[frontLoadSymbols].find(([least]) => duration >= least);
  return additionalPosition === 0 ? row && [] : row?.[additionalPosition];
};

const toSymbols = (origin, positions, { frontLoadSymbols }) => ({
  symbols: positions.flatMap((l) => (frontLoadSymbols === 2 ? [origin + l, origin + l + 1] : [origin + l])),
});

const fitsSlot = ({ startSymbol, length, extendedCyclicPrefix }) =>
  length > 0 && startSymbol + length <= (extendedCyclicPrefix ? 12 : 14);

const typeASymbols = (grant, duration) => {
  const { startSymbol, typeAPosition, additionalPosition, frontLoadSymbols } = grant;
  if (startSymbol > typeAPosition || duration < typeAPosition + frontLoadSymbols) return undefined;
  if (additionalPosition === 3 && typeAPosition !== 2) return undefined;
  const additional = additionalPositions(typeA, duration, grant);
  return additional && toSymbols(0, [typeAPosition, ...additional], grant);
};

/** TS 38.211 7.4.1.1.2 and TS 38.214 Table 5.1.2.1-1. */
export const pdschSymbols = (grant, { withMistake }) => {
  const { startSymbol, length, coresetSymbols: shift } = grant;
  if (!fitsSlot(grant)) return undefined;
  if (grant.mappingType === 'A') {
    const symbols = length >= 3 ? typeASymbols(grant, startSymbol + length) : undefined;
    // The mistake, which real stacks have shipped: l_d of mapping type A counts from the start of the slot, so it is not L.
    return withMistake && symbols ? (typeASymbols(grant, length) ?? symbols) : symbols;
  }
  if (![2, 4, grant.extendedCyclicPrefix ? 6 : 7].includes(length)) return undefined;
  // A CORESET pushes the DM-RS back: to the second, third or fourth symbol at most, by length.
  if (shift > ({ 2: 1, 4: 2 }[length] ?? 3)) return undefined;
  const additional = additionalPositions(pdschTypeB, length, grant);
  return additional && toSymbols(startSymbol + shift, [0, ...(shift > 1 ? [] : additional)], grant);
};

/** TS 38.211 Table 6.4.1.1.3-6. */
const hoppedSymbols = (grant) => {
  const { mappingType, startSymbol, length, typeAPosition, additionalPosition } = grant;
  const firstHop = Math.floor(length / 2);
  if (grant.frontLoadSymbols === 2 || firstHop < (mappingType === 'A' ? 4 : 1)) return undefined;
  const hop = (l0, duration) => (additionalPosition > 0 && l0 + 4 < duration ? [l0, l0 + 4] : [l0]);
  const second = hop(0, length - firstHop).map((l) => firstHop + l);
  return toSymbols(startSymbol, [...hop(mappingType === 'A' ? typeAPosition : 0, firstHop), ...second], grant);
};

/** TS 38.211 6.4.1.1.3 and TS 38.214 Table 6.1.2.1-1. */
export const puschSymbols = (grant) => {
  const { mappingType, startSymbol, length } = grant;
  if (!fitsSlot(grant) || (mappingType === 'A' && (startSymbol > 0 || length < 4))) return undefined;
  if (grant.intraSlotHopping) return hoppedSymbols(grant);
  if (mappingType === 'A') return typeASymbols(grant, length);
  const additional = additionalPositions(puschTypeB, length, grant);
  return additional && toSymbols(startSymbol, [0, ...additional], grant);
};
