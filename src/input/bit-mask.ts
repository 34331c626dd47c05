/** The lists that may be given as a bit mask instead, by the mask's name. */
export const maskedLists: Readonly<Record<string, string>> = {
  symbolsMask: 'symbols',
  portsMask: 'ports',
  ptrsSymbolsMask: 'ptrsSymbols',
  ptrsDmrsPortsMask: 'ptrsDmrsPorts',
};

/** The items of a mask in which bit n stands for the item n. Undefined for what is no mask. */
export const itemsOfMask = (mask: unknown): number[] | undefined =>
  typeof mask === 'number' && Number.isSafeInteger(mask) && mask >= 0
    ? [...mask.toString(2)].reverse().flatMap((bit, item) => (bit === '1' ? item : []))
    : undefined;
