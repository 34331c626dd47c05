// Tells from its input or its citations that an edit cannot reach a vector, which saves most of the time of a draft's comparison.
import { isDeepStrictEqual } from 'node:util';
import type { Vector } from '../corpus/vector.js';
import { type Citation, isRejected, type Values } from '../reference/answer.js';
import { rowWith } from '../reference/cells.js';
import { durationOf } from '../reference/nr/symbols/allocation.js';
import { firstHopLength } from '../reference/nr/symbols/pusch.js';
import type { Release } from '../reference/release.js';
import { uses } from '../reference/switches.js';
import type { Row, Table } from '../reference/table.js';

/** A valid answer that cites a table of one of these kinds rests only on the tables and codepoints that it cites. */
export const fullyCitedKinds: readonly string[] = ['pdsch-antenna-ports', 'pusch-antenna-ports'];

const citationsOf = ({ source, sources = {}, related = [] }: Vector): Partial<Citation>[] => [
  source,
  ...Object.values(sources),
  ...related.map((text) => {
    const [, table, row] = /, Table ([^,]+)(?:, (.*))?/.exec(text) ?? [];
    return { table, row };
  }),
];

const frameOf = ({ number, clause, appliesTo, bits, columns }: Table): unknown => [
  number,
  clause,
  appliesTo,
  bits,
  columns,
];

/** Whether a citation of a row of the table is to one that is as it was. Only a codepoint's row can be told. */
const rowTest = (before: Table, after: Table): ((row: string | undefined) => boolean) => {
  if (isDeepStrictEqual(before.rows, after.rows)) return () => true;
  const rowsAt = ({ rows }: Table, value: string | undefined): Row[] => rows.filter((row) => row.value === value);
  const kept = before.rows.filter(
    ({ value }) => value && isDeepStrictEqual(rowsAt(before, value), rowsAt(after, value)),
  );
  const labels = new Set<string | undefined>(kept.map(({ value }) => `value ${value}`));
  return (row) => labels.has(row);
};

type Test = (vector: Vector) => boolean;

/** Each table of a kind, as published and as edited. */
type Versions = readonly (readonly [Table, Table])[];

const byCitations = (versions: Versions): Test => {
  const tests = new Map(versions.map(([before, after]) => [before.number, rowTest(before, after)]));
  return (vector) => {
    if (isRejected(vector) || vector.flags) return false;
    const verdicts = citationsOf(vector).flatMap(({ table = '', row }) => tests.get(table)?.(row) ?? []);
    return verdicts.length > 0 && verdicts.every(Boolean);
  };
};

/** The cells of a table of DM-RS positions for one mapping type at one l_d. */
interface Place {
  readonly mappingType: string;
  readonly duration: number;
}

/** Every place at which an input may read the table, under any reading. Empty if the input does not say. */
const placesIn = ({ appliesTo }: Table, input: Values): Place[] => {
  // Repetition type B cuts the allocation into pieces of any length.
  if (input.nominalRepetitions !== undefined) return [];
  // A co-scheduled pair numbers its fields.
  return ['', '1', '2'].flatMap((ue) => {
    const [mappingType, startSymbol, length] = ['mappingType', 'startSymbol', 'length'].map((name) => input[name + ue]);
    if (mappingType !== 'A' && mappingType !== 'B') return [];
    if (typeof startSymbol !== 'number' || typeof length !== 'number') return [];
    const durations = appliesTo.intraSlotHopping
      ? [firstHopLength(length), length - firstHopLength(length)]
      : [durationOf({ mappingType, startSymbol, length })];
    return durations.map((duration) => ({ mappingType, duration }));
  });
};

const cellsAt = (table: Table, { mappingType, duration }: Place): string | undefined => {
  const row = rowWith(table, 'ld', duration);
  return row && JSON.stringify(table.columns.filter((name) => name.startsWith(mappingType)).map((name) => row[name]));
};

/** This holds for rejected and flagged vectors too, whose citations leave out some of what they read. */
const byAllocation = (versions: Versions): Test => {
  const edited = versions.filter(([before, after]) => !isDeepStrictEqual(before.rows, after.rows));
  return ({ input }) =>
    edited.every(([before, after]) => {
      const places = placesIn(before, input);
      return places.length > 0 && places.every((place) => cellsAt(before, place) === cellsAt(after, place));
    });
};

/** For the vectors of `published`, where `edited` differs from it in tables of these kinds. */
export const untouchedBy = (published: Release, edited: Release, kinds: readonly string[]): Test => {
  const tests = kinds.map((kind): Test => {
    const [before, after] = [published.tables(kind), edited.tables(kind)];
    if (!isDeepStrictEqual(before.map(frameOf), after.map(frameOf))) return () => false;
    const versions = before.map((table, at) => [table, after[at] ?? table] as const);
    if (kind === 'dmrs-positions') return byAllocation(versions);
    return fullyCitedKinds.includes(kind) ? byCitations(versions) : () => false;
  });
  return (vector) => tests.every((test) => test(vector));
};

/**
 * Whether an exhaustive suite keeps its inputs under edits of these kinds, as long as each stays valid or invalid.
 * Before the LTE CRS rule, the PDSCH suite also chooses its inputs by their symbols.
 */
export const listsByValidity = (suite: string, release: Release, kinds: readonly string[]): boolean =>
  kinds.every((kind) => kind === 'dmrs-positions') &&
  (suite === 'pusch-dmrs-symbols' || (suite === 'pdsch-dmrs-symbols' && uses(release, 'lteCrsDmrs')));
