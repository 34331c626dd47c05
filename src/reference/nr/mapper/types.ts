// What a scheduler tells a PHY about one transmission, and the pilots that the PHY then maps.
import type { ElementColumns } from '../complex.js';

/** Each field is absent without PT-RS. */
export interface PtrsParameters {
  readonly ptrsDmrsPorts?: readonly number[];
  readonly timeDensity?: number;
  readonly frequencyDensity?: number;
  readonly resourceElementOffset?: number;
  readonly rnti?: number;
  readonly ptrsBoost?: readonly number[];
}

export interface MapperInput extends PtrsParameters {
  readonly numerology: number;
  readonly slot: number;
  readonly startSymbol: number;
  readonly length: number;
  readonly startPrb: number;
  readonly prbs: number;
  readonly dmrsType: number;
  readonly frontLoadSymbols: number;
  readonly symbols: readonly number[];
  readonly ports: readonly number[];
  readonly cdmGroupsWithoutData: number;
  readonly scramblingId: number;
  readonly nScid: number;
  readonly referencePrb: number;
  readonly skippedPrbs: readonly number[];
  readonly extendedCyclicPrefix: boolean;
  readonly dmrsTypeEnh: boolean;
  readonly perCdmGroupInit: boolean;
  readonly otherScramblingId?: number;
}

export interface LteCrs {
  readonly lteCrsPorts?: number;
  readonly lteCrsShift: number;
  readonly lteCentre: number;
  readonly ltePrbs: number;
}

export interface CsiRs {
  readonly csiRsSymbols: readonly number[];
  readonly csiRsSubcarriers: readonly number[];
  readonly csiRsPrbs: 'all' | 'even' | 'odd';
}

export interface PdschMapperInput extends MapperInput, LteCrs, CsiRs {
  readonly coresetSymbols: number;
  readonly ptrsSeedSymbol?: number;
}

export interface PuschMapperInput extends MapperInput {
  readonly transformPrecoding: boolean;
  readonly hoppingMode: 'neither' | 'group' | 'sequence';
  readonly secondHopPrb?: number;
  readonly lowPaprType: number;
  readonly ptrsGroups?: number;
  readonly ptrsSamplesPerGroup?: number;
  readonly ptrsIdentity?: number;
}

export const mapperDefaults = {
  referencePrb: 0,
  skippedPrbs: [],
  extendedCyclicPrefix: false,
  dmrsTypeEnh: false,
  perCdmGroupInit: false,
} as const;

export const pdschMapperDefaults = {
  ...mapperDefaults,
  coresetSymbols: 0,
  lteCrsShift: 0,
  lteCentre: 300,
  ltePrbs: 50,
  csiRsSymbols: [],
  csiRsSubcarriers: [],
  csiRsPrbs: 'all',
} as const;

export const puschMapperDefaults = {
  ...mapperDefaults,
  transformPrecoding: false,
  hoppingMode: 'neither',
  lowPaprType: 1,
} as const;

/** A mapper's input, which may leave out the fields that have a default. */
type Pdu<Input, Defaults> = Omit<Input, keyof Defaults> & Partial<Pick<Input, keyof Defaults & keyof Input>>;

export type CommonPdu = Pdu<MapperInput, typeof mapperDefaults>;
export type PdschPdu = Pdu<PdschMapperInput, typeof pdschMapperDefaults>;
export type PuschPdu = Pdu<PuschMapperInput, typeof puschMapperDefaults>;

export interface Pilots extends ElementColumns {
  readonly port: readonly number[];
  readonly ptrsOnPort: readonly number[];
  readonly ptrsK: readonly number[];
  readonly ptrsL: readonly number[];
  readonly ptrsRe: readonly number[];
  readonly ptrsIm: readonly number[];
  readonly dataRes: number;
}

/** PT-RS under transform precoding, which is placed before the transform. */
export interface SampleLists {
  readonly ptrsSamples: readonly number[];
  readonly ptrsSampleRe: readonly number[];
  readonly ptrsSampleIm: readonly number[];
}

export type PuschPilots = Pilots & SampleLists;
