import type { Scalar } from '../reference/answer.js';
import type { Shape } from '../suites/field.js';
import type { Suite } from '../suites/suite.js';

type Words = Readonly<Record<string, Scalar>>;

const numbered = (prefix: string, ...numbers: number[]): Words =>
  Object.fromEntries(numbers.map((number) => [prefix + number, number]));

const lengths = numbered('len', 1, 2);

/** The words of TS 38.331 for each field, in lower case. A word belongs to its field: `pos2` is no dmrsType. */
export const rrcWords: Readonly<Record<string, Words>> = {
  dmrsType: numbered('type', 1, 2),
  maxLength: lengths,
  frontLoadSymbols: lengths,
  typeAPosition: numbered('pos', 2, 3),
  additionalPosition: numbered('pos', 0, 1, 2, 3),
  mappingType: { typea: 'A', typeb: 'B' },
  resourceElementOffset: { offset00: 0, offset01: 1, offset10: 2, offset11: 3 },
  maxPtrsPorts: numbered('n', 1, 2),
  srsPorts: { port1: 1, ...numbered('ports', 2, 3, 4, 8) },
  mcsTable: { qam64: 1, qam256: 2, qam64lowse: 3, qam1024: 4 },
  numerology: { khz15: 0, khz30: 1, khz60: 2, khz120: 3, khz240: 4, khz480: 5, khz960: 6 },
  extendedCyclicPrefix: { extended: true, normal: false },
  intraSlotHopping: { intraslot: true },
  format: numbered('format', 1, 2, 3, 4),
  occLength: numbered('n', 2, 4),
  occIndex: numbered('n', 0, 1, 2, 3),
  ptrsPower: { p00: 0, p01: 1, p10: 2, p11: 3 },
  sampleTimeDensity: numbered('d', 2),
  nominalRepetitions: numbered('n', 1, 2, 3, 4, 7, 8, 12, 16),
  hoppingInterval: numbered('s', 2, 4, 5, 6, 8, 10, 12, 14, 16, 20),
  lteCrsPorts: numbered('n', 1, 2, 4),
  lteCrsShift: numbered('n', 0, 1, 2, 3, 4, 5),
  ltePrbs: numbered('n', 6, 15, 25, 50, 75, 100),
};

export const switchWords: Words = { enabled: true, disabled: false };

const own = <Item>(record: Readonly<Record<string, Item>> | undefined, key: string): Item | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** `dmrsType2`, `dmrsTypeB` and `cgDmrsType` are the dmrsType of a second UE or of another configuration. */
const wordsOf = (name: string): Words | undefined =>
  own(rrcWords, name) ??
  own(
    rrcWords,
    name.replace(/[12AB]$|^(?:typeB|cg|msgA)(.)/, (_, initial = '') => initial.toLowerCase()),
  );

/** What an RRC word means in the field or column of this name, if it is one of its words. */
export const rrcValue = (name: string, text: string, shape?: Shape): Scalar | undefined => {
  const word = text.toLowerCase();
  if (shape?.type === 'boolean') return own(switchWords, word) ?? own(own(rrcWords, name), word);
  if (name === 'dciFormat') return /^(?:dci)?[ _-]?(?:format)?[ _-]?(\d[_-]\d)$/.exec(word)?.[1]?.replace('-', '_');
  if (name === 'rntiType') return /^(.+)[-_]rnti$/.exec(word)?.[1]?.toUpperCase();
  return own(wordsOf(name), word);
};

/** TS 38.211 7.2 numbers the PDSCH's antenna ports from here. The PUSCH's DM-RS ports start at 0. */
export const firstPdschPort = 1000;

export const isDownlink = ({ name }: Pick<Suite, 'name'>, input: Readonly<Record<string, unknown>>): boolean =>
  input.channel === undefined ? name.startsWith('pdsch-') : input.channel === 'pdsch';
