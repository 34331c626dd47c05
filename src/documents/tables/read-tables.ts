import { compareTableNumbers } from '../../corpus/load-tables.js';
import type { TableSet } from '../../reference/table.js';
import { describeText, embeddedObject } from '../structure/block.js';
import { clauseOfTable } from '../structure/caption.js';
import type { Outline } from '../structure/outline.js';
import { extractAntennaPortTables } from './antenna-ports/extract-tables.js';
import type { Specification } from './kind.js';
import type { Extraction, ImportProblem, ParseContext } from './problem.js';
import { readKind } from './read-kind.js';
import { tableKinds } from './registry.js';

const lostObject = describeText(embeddedObject);

/** Adds the cause to the table's first problem about an embedded object, or else adds a new problem. */
const addCause = (problems: ImportProblem[], table: string, cause: string): void => {
  if (problems.some((each) => each.table === table && each.message.includes(cause))) return;
  const bare = new RegExp(`${lostObject}(?! \\()`);
  const at = problems.findIndex((each) => each.table === table && bare.test(each.message));
  const problem = problems[at];
  if (problem) problems[at] = { ...problem, message: problem.message.replace(bare, () => `${lostObject} (${cause})`) };
  else problems.push({ rule: 'unreadable-object', table, message: cause });
};

/** An object in a table is a problem. One in the text beside it changes no vector, and is a notice. */
const withUnreadObjects = ({ clauses }: Outline, extraction: Extraction): Extraction => {
  const [problems, notices] = [[...extraction.problems], new Set(extraction.notices)];
  const numbers = new Set([...extraction.tables.map(({ number }) => number), ...problems.map(({ table }) => table)]);
  const wanted = new Set([...numbers].map(clauseOfTable));
  for (const { number, paragraphs } of clauses.values()) {
    for (const { table = '', isRow, unread = [] } of paragraphs) {
      for (const { cause } of unread) {
        if (isRow && numbers.has(table)) addCause(problems, table, cause);
        else if (wanted.has(number)) notices.add(`Clause ${number}: ${cause}.`);
      }
    }
  }
  problems.sort((left, right) => compareTableNumbers(left.table, right.table));
  return { ...extraction, problems, notices: [...notices] };
};

/** Every table of the document that the corpus uses. `release` has those of the other specifications. */
export const readTables = (
  outline: Outline,
  specification: Specification,
  context: ParseContext,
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
  const notices = parts.flatMap((part) => part.notices);
  return withUnreadObjects(outline, {
    tables,
    problems,
    notices,
    mayLackTables: parts.some((part) => part.mayLackTables),
  });
};
