// Reads the tables of one described kind from a document.
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../errors.js';
import type { Table, TableSet } from '../../reference/table.js';
import { describeText, embeddedObject, struckThrough } from '../structure/block.js';
import { clauseOfTable, isVoid } from '../structure/caption.js';
import { isOmission, isRowOf, isOmissionNote } from '../structure/omission.js';
import { type CaptionedTable, type Outline, textOf } from '../structure/outline.js';
import { groupBy } from '../../group-by.js';
import type { GridKind, ParsedTable, TableKind, TextKind } from './kind.js';
import { printedTable } from './printed-table.js';
import { type Extraction, type ImportProblem, leftOut, type ParseContext } from './problem.js';

/** The numbered tables that may be of the kind: by number, or by caption in a clause that has such a table. */
export const candidatesOf = (kind: GridKind, { tables }: Outline, known: readonly Table[] = []): CaptionedTable[] => {
  const clauses = new Set(known.map(({ number }) => clauseOfTable(number)));
  return tables.filter(
    ({ number, title, grids, isObject }) =>
      (grids.length > 0 || isObject) &&
      !isVoid(title) &&
      (kind.numbers.test(number) || (clauses.has(clauseOfTable(number)) && kind.caption?.test(title))),
  );
};

/** Whether a character is in no cell of these tables. That finds `FFS`, `[7]` and an unread object. */
const unknownSignTest = (tables: readonly Table[]): ((sign: string) => boolean) => {
  const signs = new Set([...'0123456789 -', ...tables.flatMap(({ rows }) => rows.flatMap(Object.values)).join('')]);
  return (sign) => (tables.length > 0 ? !signs.has(sign) : sign === embeddedObject || sign === struckThrough);
};

const requireKnownSigns = ({ rows }: ParsedTable, isUnknownSign: (sign: string) => boolean): void => {
  for (const [at, row] of rows.entries()) {
    for (const [column, cell] of Object.entries(row)) {
      if ([...cell].some(isUnknownSign))
        throw new Error(`entry ${at + 1}, column ${column}: cannot read ${describeText(cell)}`);
    }
  }
};

const readGrids = (
  kind: GridKind,
  table: CaptionedTable,
  isExcerpt: boolean,
  baseTable: Table | undefined,
): ParsedTable => {
  if (table.isObject) throw new Error('an embedded object, not a table, follows the caption');
  if (!isExcerpt) return kind.read(printedTable(table), baseTable?.appliesTo);
  const without = (isMark: (text: string) => boolean): ParsedTable =>
    kind.read(
      printedTable({ ...table, grids: table.grids.map((grid) => grid.filter((row) => !isRowOf(isMark, row))) }),
      baseTable?.appliesTo,
      true,
    );
  // Some tables have rows of dots of their own.
  try {
    return without(isOmissionNote);
  } catch {
    return without(isOmission);
  }
};

const sameInputs = (table: Table, { appliesTo }: ParsedTable): boolean => isDeepStrictEqual(table.appliesTo, appliesTo);

class KindReader implements Extraction {
  readonly tables: Table[] = [];
  readonly problems: ImportProblem[] = [];
  readonly notices: string[] = [];
  private readonly known: readonly Table[];
  private readonly isUnknownSign: (sign: string) => boolean;

  constructor(
    private readonly kind: TableKind,
    private readonly context: ParseContext,
  ) {
    this.known = context.known.filter((table) => table.kind === kind.kind);
    const examples = context.examples?.filter((table) => table.kind === kind.kind) ?? [];
    this.isUnknownSign = unknownSignTest([...this.known, ...examples]);
  }

  readGridKind(kind: GridKind, outline: Outline): void {
    const candidates = groupBy(candidatesOf(kind, outline, this.known), ({ number }) => number);
    for (const [number, copies] of candidates) {
      const baseTable = this.known.find((table) => table.number === number);
      try {
        const [parsed, ...others] = copies.map((copy) => readGrids(kind, copy, this.context.isExcerpt, baseTable));
        if (parsed && others.every((other) => isDeepStrictEqual(other, parsed))) this.add(number, parsed, baseTable);
        else
          this.problems.push({
            rule: 'conflicting-tables',
            table: number,
            message: 'another table has this number; both are left out',
          });
      } catch (error) {
        this.problems.push({ rule: 'unreadable-table', table: number, message: `${messageOf(error)}; ${leftOut}` });
      }
    }
    this.resolveSharedInputs();
  }

  /** If two captions give the same inputs, a table with a known number keeps the inputs of the release's table. */
  private resolveSharedInputs(): void {
    const claimed = this.tables.splice(0);
    for (const table of claimed) {
      const { number } = table;
      const baseTable = this.known.find((each) => each.number === number);
      const conflicting = claimed.find((other) => other !== table && sameInputs(other, table));
      if (baseTable && !sameInputs(baseTable, table)) {
        const outcome = conflicting
          ? `those of Table ${conflicting.number}; the table is known by its number and shape`
          : `other than before: ${JSON.stringify(table.appliesTo)}`;
        this.notices.push(`Table ${number}: the inputs that its caption gives are ${outcome}.`);
      }
      if (!conflicting) this.tables.push(table);
      else if (baseTable) this.tables.push({ ...table, appliesTo: baseTable.appliesTo });
      else
        this.problems.push({
          rule: 'conflicting-tables',
          table: number,
          message: `Table ${conflicting.number} claims the same inputs; ${leftOut}`,
        });
    }
  }

  /** An excerpt need not quote the sentences; a whole document must have them. */
  readTextKind(kind: TextKind, { clauses }: Outline, release: TableSet): void {
    for (const number of kind.clauses) {
      const clause = clauses.get(number);
      try {
        if (!clause) throw new Error('the document has no such clause');
        this.add(
          number,
          kind.readText(textOf(clause), number, release),
          this.known.find((table) => table.number === number),
        );
      } catch (error) {
        const message = `${messageOf(error)}; the ${kind.kind} of the clause's text are left out`;
        if (!this.context.isExcerpt) this.problems.push({ rule: 'unreadable-table', table: number, message });
      }
    }
  }

  private add(number: string, parsed: ParsedTable, baseTable: Table | undefined): void {
    const { kind, specification } = this.kind;
    const { source, isExcerpt } = this.context;
    const { rows } = parsed;
    if (!rows[0]) throw new Error('no rows');
    requireKnownSigns(parsed, this.isUnknownSign);
    const [only] = this.known.length === 1 ? this.known : [];
    const similar = baseTable ?? this.known.find((table) => sameInputs(table, parsed)) ?? only;
    // An excerpt may quote too few rows to tell the inputs or the width by.
    const isPart = isExcerpt && baseTable !== undefined && rows.length < baseTable.rows.length;
    const { appliesTo = similar?.appliesTo, bits = similar?.bits } = isPart ? baseTable : parsed;
    if (!appliesTo) {
      const message = `nothing says which inputs this table of ${kind} is for; ${leftOut}`;
      return void this.problems.push({ rule: 'unknown-caption', table: number, message });
    }
    const clause = baseTable?.clause ?? `${specification} ${clauseOfTable(number)}`;
    this.tables.push({
      kind,
      number,
      clause,
      source,
      appliesTo,
      ...(bits !== undefined && { bits }),
      columns: Object.keys(rows[0]),
      rows,
    });
  }
}

/** `release` has the tables that the running text refers to. */
export const readKind = (kind: TableKind, outline: Outline, context: ParseContext, release: TableSet): Extraction => {
  const reader = new KindReader(kind, context);
  if ('read' in kind) reader.readGridKind(kind, outline);
  else reader.readTextKind(kind, outline, release);
  return reader;
};
