/** c(0) to c(count − 1), by the recurrences of TS 38.211 5.2.1 as they are printed. */
export const literalGold = (cInit: number, count: number) => {
  const x1 = Array.from({ length: 31 }, (_, i) => Number(i === 0));
  const x2 = Array.from({ length: 31 }, (_, i) => Math.floor(cInit / 2 ** i) % 2);
  for (let n = 0; n < 1600 + count; n++) {
    x1[n + 31] = (x1[n + 3] + x1[n]) % 2;
    x2[n + 31] = (x2[n + 3] + x2[n + 2] + x2[n + 1] + x2[n]) % 2;
  }
  return Array.from({ length: count }, (_, n) => (x1[n + 1600] + x2[n + 1600]) % 2);
};
