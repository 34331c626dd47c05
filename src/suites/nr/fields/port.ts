import type { AntennaPorts } from '../../../reference/nr/antenna-port-table.js';
import { type Fields, flag, integer, listOf, oneOf, word } from '../../field.js';

export const port = integer(0, 23);

export const dmrsType = { tag: 'type', shape: oneOf(1, 2), about: 'dmrs-Type.' } as const;
export const maxLength = { tag: 'len', shape: oneOf(1, 2), about: 'maxLength: len1 or len2.' } as const;
export const codewords = { tag: 'cw', shape: oneOf(1, 2), about: 'Codewords enabled.' } as const;
export const rank = { tag: 'rank', shape: integer(1, 8), about: 'Layers, from the TPMI or SRI field.' } as const;
export const value = {
  tag: 'v',
  shape: integer(0, 1023),
  role: 'codepoint',
  about: 'The antenna ports field.',
} as const;

export const dmrsTypeEnh = { tag: 'enh', shape: flag, default: false, about: 'dmrs-TypeEnh is configured.' } as const;
export const twoTciStates = {
  tag: '2tci',
  shape: flag,
  default: false,
  about: 'Some TCI codepoint maps to two TCI states, which selects the "A" tables.',
} as const;
export const transformPrecoding = { tag: 'tp', shape: flag, about: 'Transform precoding is enabled.' } as const;
export const pi2Bpsk = {
  tag: 'pi2bpsk',
  shape: flag,
  default: false,
  about: 'dmrs-UplinkTransformPrecoding and tp-pi2BPSK are configured, and π/2-BPSK is used.',
} as const;
export const multipanelSdm = {
  tag: 'sdm',
  shape: flag,
  default: false,
  about: 'multipanelSchemeSDM is configured.',
} as const;

/** Wider than any published row, so that a draft's slip is a lint finding and no schema error. */
export const antennaPortOutputs: Fields<AntennaPorts> = {
  cdmGroupsWithoutData: { shape: integer(0, 9), about: 'n means CDM groups 0 to n − 1.' },
  ports: { shape: listOf(integer(0, 63), 24, 1), role: 'ports', about: 'DM-RS ports from 0, in table order.' },
  frontLoadSymbols: { shape: integer(0, 9), about: '1 for single-symbol DM-RS, 2 for double-symbol.' },
};

export const channel = { tag: '', shape: word('pdsch', 'pusch'), default: 'pdsch', about: 'The direction.' } as const;
export const onePort = { tag: 'p', shape: integer(0, 63), about: 'The DM-RS port, from 0.' } as const;
export const scheduledPorts = {
  tag: 'p',
  shape: listOf(port, 8, 1),
  role: 'ports',
  about: 'The scheduled DM-RS ports, in layer order.',
} as const;
