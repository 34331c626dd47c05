import { compareTableNumbers } from '../../corpus/load-tables.js';
import type { TableSet } from '../../reference/table.js';
import { clauseOfTable } from '../document/caption.js';
import type { Outline } from '../document/outline.js';
import { extractAntennaPortTables } from './antenna-ports/extract-tables.js';
import type { Specification } from './kind.js';
import type { Extraction, ImportProblem, ReadingContext } from './problem.js';
import { readKind } from './read-kind.js';
import { tableKinds } from './registry.js';

/** An object in a table is a problem. One in the text beside it changes no vector, and is a notice. */
const unreadObjects = ({ clauses }: Outline, numbers: ReadonlySet<string>): Omit<Extraction, 'tables'> => {
  const wanted = new Set([...numbers].map(clauseOfTable));
  const [problems, notices] = [new Map<string, ImportProblem>(), new Set<string>()];
  for (const { number, paragraphs } of clauses.values()) {
    for (const { table = '', isRow, unread = [] } of paragraphs) {
      for (const { cause } of unread) {
        if (isRow && numbers.has(table))
          problems.set(table + cause, { rule: 'unreadable-object', table, message: cause });
        else if (wanted.has(number)) notices.add(`Clause ${number}: ${cause}.`);
      }
    }
  }
  return { problems: [...problems.values()], notices: [...notices] };
};

/** Every table of the document that the corpus uses. `release` has those of the other specifications. */
export const readTables = (
  outline: Outline,
  specification: Specification,
  context: ReadingContext,
  release: TableSet,
): Extraction => {
  const parts = [
    ...(specification === 'TS 38.212' ? [extractAntennaPortTables(outline, context)] : []),
    ...tableKinds.flatMap((kind) =>
      kind.specification === specification ? [readKind(kind, outline, context, release)] : [],
    ),
  ];
  const tables = parts.flatMap((part) => part.tables);
  // After a renumbering, a number that one kind cannot read is another kind's.
  const problems = parts.flatMap((part) =>
    part.problems.filter(({ table }) => !tables.some((each) => each.number === table && !part.tables.includes(each))),
  );
  const objects = unreadObjects(
    outline,
    new Set([...tables.map(({ number }) => number), ...problems.map(({ table }) => table)]),
  );
  return {
    tables,
    problems: [...problems, ...objects.problems].sort((left, right) => compareTableNumbers(left.table, right.table)),
    notices: [...parts, objects].flatMap((part) => part.notices),
  };
};
