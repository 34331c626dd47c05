import type { Vector } from '../corpus/vector.js';
import { isRejected, type Values } from '../reference/answer.js';
import type { Release } from '../reference/release.js';
import type { Suite } from '../suites/suite.js';
import { differingFields, outputOf, type Pair } from './pairs.js';

/** `restored` and `left-out` apply to a row that a draft prints but marks as dropped. */
type RowChangeKind = 'kept' | 'moved' | 'changed' | 'removed' | 'added' | 'restored' | 'left-out' | 'unused';

/** What became of one row of a table. `unused` is a codepoint without a row that the field gained or lost. */
export interface RowChange {
  readonly change: RowChangeKind;
  readonly before?: Vector;
  /** Where the row is now; for `removed`, the rejection that took its place, if any. */
  readonly after?: Vector;
  /** The row's cells, as it was or, for `added`, as it is. */
  readonly output?: Values;
}

/** The release as printed, with no row dropped. */
export const withoutStatus = (release: Release): Release => {
  const kinds = new Map<string, ReturnType<Release['tables']>>();
  const tables: Release['tables'] = (kind) => {
    const found =
      kinds.get(kind) ??
      release.tables(kind).map((table) => ({ ...table, rows: table.rows.map((row) => ({ ...row, status: '' })) }));
    kinds.set(kind, found);
    return found;
  };
  return { ...release, tables };
};

/** Follows each row of one configuration. `printed` is the older side's release `withoutStatus`. */
export const rowChanges = (suite: Suite, pairs: readonly Pair[], printed: Release): RowChange[] => {
  const arrivals = new Set(pairs.flatMap(({ kind, after, movedFrom }) => (kind && !movedFrom && after) || []));

  const droppedRows = pairs.flatMap(({ before }): RowChange[] => {
    if (!before || !isRejected(before) || before.rule !== 'dropped-row') return [];
    const answer = suite.answer(printed, before.input);
    if (isRejected(answer)) return [];
    const { output } = answer;
    const after = [...arrivals].find((each) => !isRejected(each) && differingFields(output, each.output).length === 0);
    if (after) arrivals.delete(after);
    return [{ change: after ? 'restored' : 'left-out', before, after, output }];
  });

  const liveRows = pairs.flatMap(({ kind, before, after, movedTo }): RowChange[] => {
    const output = outputOf(before);
    if (!output) return [];
    if (!kind) return [{ change: 'kept', before, after, output }];
    if (movedTo) return [{ change: 'moved', before, after: movedTo, output }];
    if (after && isRejected(after)) return [{ change: 'removed', before, after, output }];
    return [
      after && arrivals.delete(after)
        ? { change: 'changed', before, after, output }
        : { change: 'removed', before, output },
    ];
  });

  const newRows = [...arrivals].flatMap((after): RowChange[] =>
    isRejected(after) ? [] : [{ change: 'added', after, output: after.output }],
  );
  const unused = pairs
    .filter(({ kind, before }) => kind && !droppedRows.some((row) => row.before === before))
    .flatMap(({ before, after }): RowChange[] =>
      outputOf(before) || outputOf(after) ? [] : [{ change: 'unused', before, after }],
    );
  return [...liveRows, ...droppedRows, ...newRows, ...unused];
};
