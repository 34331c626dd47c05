// Tells from its citations that an edit cannot reach a vector, which saves most of the time of a draft's comparison.
import { isDeepStrictEqual } from 'node:util';
import type { Vector } from '../../corpus/vector.js';
import { type Citation, isRejected } from '../../reference/answer.js';
import type { Release } from '../../reference/release.js';
import type { Row, Table } from '../../reference/table.js';

/** A valid answer that cites a table of one of these kinds rests only on the tables and codepoints that it cites. */
export const fullyCitedKinds: readonly string[] = ['pdsch-antenna-ports', 'pusch-antenna-ports', 'dmrs-positions'];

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

/** For the vectors of `published`, where `edited` differs from it in tables of these kinds. */
export const untouchedBy = (
  published: Release,
  edited: Release,
  kinds: readonly string[],
): ((vector: Vector) => boolean) => {
  const isKnown = (kind: string): boolean =>
    fullyCitedKinds.includes(kind) &&
    isDeepStrictEqual(published.tables(kind).map(frameOf), edited.tables(kind).map(frameOf));
  if (!kinds.every(isKnown)) return () => false;
  const byKind = kinds.map((kind) => {
    const tests = published
      .tables(kind)
      .map((table, at) => [table.number, rowTest(table, edited.tables(kind)[at] ?? table)] as const);
    return new Map(tests);
  });
  return (vector) => {
    if (isRejected(vector) || vector.flags) return false;
    const citations = citationsOf(vector);
    return byKind.every((tests) => {
      const verdicts = citations.flatMap(({ table = '', row }) => tests.get(table)?.(row) ?? []);
      return verdicts.length > 0 && verdicts.every(Boolean);
    });
  };
};
