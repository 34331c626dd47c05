export type Channel = 'pdsch' | 'pusch';

/** PDSCH antenna ports are printed as 1000 + port. */
export const printedPort = (channel: Channel, port: number): number => (channel === 'pdsch' ? 1000 + port : port);

/** TS 38.211 Tables 4.3.2-1 and 4.3.2-2. */
export const symbolsPerSlot = (extendedCyclicPrefix: boolean): number => (extendedCyclicPrefix ? 12 : 14);

export const subcarriersPerPrb = 12;
