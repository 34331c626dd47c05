export type Channel = 'pdsch' | 'pusch';

/** PDSCH antenna ports are printed as 1000 + port. */
export const printedPort = (channel: Channel, port: number): number => (channel === 'pdsch' ? 1000 + port : port);

/** TS 38.211 Tables 4.3.2-1 and 4.3.2-2. */
export const symbolsPerSlot = (extendedCyclicPrefix: boolean): number => (extendedCyclicPrefix ? 12 : 14);

export const subcarriersPerPrb = 12;

/** TS 38.211 6.3.1.4 and 6.3.2.6.3: a DFT takes a product of 2, 3 and 5 resource blocks. */
export const isTransformSize = (prbs: number): boolean =>
  prbs === 1 || [2, 3, 5].some((factor) => prbs % factor === 0 && isTransformSize(prbs / factor));
