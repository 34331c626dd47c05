const Nc = 1600;

/** c(first) to c(first + count − 1) of TS 38.211 5.2.1. Bit i of a register holds x(n + i). */
export const goldBits = (cInit: number, first: number, count: number): number[] => {
  const bits: number[] = [];
  let x1 = 1;
  let x2 = cInit;
  for (let n = -Nc; n < first + count; n++) {
    if (n >= first) bits.push((x1 ^ x2) & 1);
    x1 = (x1 >> 1) | ((((x1 >> 3) ^ x1) & 1) << 30);
    x2 = (x2 >> 1) | ((((x2 >> 3) ^ (x2 >> 2) ^ (x2 >> 1) ^ x2) & 1) << 30);
  }
  return bits;
};
