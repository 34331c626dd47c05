// The PDSCH DM-RS of Release 15 in configuration type 1, without PT-RS.

/** What `pdschMapper` reads besides the required inputs, and the values that it takes. It is asked nothing else. */
export const pdschMapperInputs = { dmrsType: [1], referencePrb: true };

/** TS 38.211 5.2.1. */
const goldSequence = (cInit, length) => {
  const x1 = Array.from({ length: 31 }, (_, n) => (n === 0 ? 1 : 0));
  const x2 = Array.from({ length: 31 }, (_, n) => (cInit >> n) & 1);
  for (let n = 0; n < 1600 + length; n++) {
    x1.push(x1[n + 3] ^ x1[n]);
    x2.push(x2[n + 3] ^ x2[n + 2] ^ x2[n + 1] ^ x2[n]);
  }
  return Array.from({ length }, (_, n) => x1[n + 1600] ^ x2[n + 1600]);
};

/** TS 38.211 7.4.1.1.1. */
const cInitOf = ({ slot, scramblingId, nScid }, l) =>
  (2 ** 17 * (14 * slot + l + 1) * (2 * scramblingId + 1) + 2 * scramblingId + nScid) % 2 ** 31;

/** TS 38.211 Table 7.4.1.1.2-1, for the ports 1000 to 1007: Δ, w_f(1) and w_t(1). Both w_f(0) and w_t(0) are 1. */
// prettier-ignore
const portParameters = [[0, 1, 1], [0, -1, 1], [1, 1, 1], [1, -1, 1], [0, 1, -1], [0, -1, -1], [1, 1, -1], [1, -1, -1]];

/** TS 38.211 7.4.1.1.2. Any gain passes, so the factor 1/√2 is left out. */
export const pdschMapper = (pdu) => {
  const { startPrb, prbs, referencePrb, length, symbols, ports, frontLoadSymbols, cdmGroupsWithoutData } = pdu;
  // The sequence starts at referencePrb, and has 6 values in each resource block.
  const first = 6 * (startPrb - referencePrb);
  const end = first + 6 * prbs;
  const dmrs = { port: [], k: [], l: [], re: [], im: [] };
  for (const port of ports) {
    const [delta, wf, wt] = portParameters[port];
    for (const [index, l] of symbols.entries()) {
      const c = goldSequence(cInitOf(pdu, l), 2 * end);
      const isSecondOfPair = frontLoadSymbols === 2 && index % 2 === 1;
      for (let m = first; m < end; m++) {
        const cover = (m % 2 === 1 ? wf : 1) * (isSecondOfPair ? wt : 1);
        dmrs.port.push(port);
        dmrs.k.push(12 * referencePrb + 2 * m + delta);
        dmrs.l.push(l);
        dmrs.re.push(cover * (1 - 2 * c[2 * m]));
        dmrs.im.push(cover * (1 - 2 * c[2 * m + 1]));
      }
    }
  }
  const dataRes = prbs * (12 * length - 6 * cdmGroupsWithoutData * symbols.length);
  return { ...dmrs, ptrsOnPort: [], ptrsK: [], ptrsL: [], ptrsRe: [], ptrsIm: [], dataRes };
};
