// What the user gives beside the message: what it lacks, which part is meant, and the fields of a DCI.
import { inputOfTerms } from '../input/input-terms.js';
import type { Value } from '../reference/answer.js';
import type { CodebookSubset } from '../reference/nr/precoding/information.js';
import type { TxConfig } from '../reference/nr/precoding/sri.js';
import { type Field, type FieldSet, flag, integer, listOf, type Shape, word } from '../suites/field.js';
import { pdschTransmissionSuite } from '../suites/nr/pdsch-transmission.js';
import { puschTransmissionSuite } from '../suites/nr/pusch-transmission.js';
import { formatValue } from '../suites/values.js';

export type DciFormat = '1_0' | '1_1' | '1_2' | '0_0' | '0_1' | '0_2';

const dciNumbers = [
  ...['antennaPorts', 'codewords', 'precodingInformation', 'sri', 'ptrsAssociation', 'dmrsSequenceInit'],
  ...['modulationOrder', 'hoppingOffset', 'actualRepetition', 'slot', 'startPrb', 'prbs'],
] as const;
const cellNumbers = [
  'typeAPosition',
  'physCellId',
  'rnti',
  'numerology',
  'bwpStartPrb',
  'bwpPrbs',
  'srsPorts',
  'maxRank',
] as const;
const switches = [
  'msg3TransformPrecoder',
  'transformPrecoding',
  'groupHopping',
  'twoTciStates',
  'additionalDmrsDlAlt',
] as const;

export type UserValues = Readonly<
  Partial<
    Record<(typeof dciNumbers | typeof cellNumbers)[number] | 'bwp' | 'timeDomain' | 'rank', number> &
      Record<(typeof switches)[number] | 'coreset0' | 'frequencyHopping', boolean> &
      Record<'message' | 'mcs' | 'initialMcs', readonly number[]> & {
        cell: string;
        commonAllocations: 'default';
        txConfig: TxConfig;
        codebookSubset: CodebookSubset;
        dciFormat: DciFormat;
      }
  >
>;

/** `name=value` words, or the same as an object. */
export type RrcValues = readonly string[] | Readonly<Record<string, Value | undefined>>;

/** These say which grant is meant, and so need dciFormat. */
export const dciFields: readonly (keyof UserValues)[] = [
  ...dciNumbers,
  ...(['timeDomain', 'rank', 'coreset0', 'frequencyHopping', 'twoTciStates', 'mcs', 'initialMcs'] as const),
];

const suiteFields: FieldSet = { ...puschTransmissionSuite.input, ...pdschTransmissionSuite.input };

const shapes: Readonly<Record<string, Shape>> = {
  message: listOf(integer(1, 1_000_000), 8, 1),
  cell: { type: 'string', pattern: '^(spCell|sCell\\d+)(-sul)?$' },
  bwp: integer(0, 4),
  commonAllocations: word('default'),
  dciFormat: word('1_0', '1_1', '1_2', '0_0', '0_1', '0_2'),
  timeDomain: integer(0, 63),
  rank: integer(1, 8),
  coreset0: flag,
  frequencyHopping: flag,
  ...Object.fromEntries(
    [...cellNumbers, ...switches, 'txConfig', 'codebookSubset', ...dciNumbers, 'mcs', 'initialMcs'].map((name) => [
      name,
      (suiteFields[name] as Field).shape,
    ]),
  ),
};

const input: FieldSet = Object.fromEntries(
  Object.entries(shapes).map(([name, shape]) => [name, { shape, about: '', optional: true }]),
);

export const termsOf = (values: RrcValues): readonly string[] =>
  Array.isArray(values)
    ? values
    : Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${formatValue(value)}`));

/** Values are read as `query` reads them, so `typeAPosition=pos3` works, as does the name that RRC has for it. */
export const readUserValues = (values: RrcValues): UserValues =>
  inputOfTerms(
    { ...pdschTransmissionSuite, name: 'RRC or DCI', input },
    termsOf(values).map((term) => term.replace(/^dmrs-TypeA-Position=/i, 'typeAPosition=')),
  );
