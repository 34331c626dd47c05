// Reads the tables of one described kind from a document.
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../errors.js';
import type { Table, TableSet } from '../../reference/table.js';
import { describeText, embeddedObject, struckThrough } from '../structure/block.js';
import { clauseOfTable, isVoid } from '../structure/caption.js';
import { isOmission, isRowOf, saysOmitted } from '../structure/omission.js';
import { type CaptionedTable, type Outline, textOf } from '../structure/outline.js';
import { groupBy } from '../../group-by.js';
import type { GridKind, Reading, TableKind, TextKind } from './kind.js';
import { printedTable } from './printed-table.js';
import { type Extraction, type ImportProblem, leftOut, type ReadingContext } from './problem.js';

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

/** Whether a sign is foreign to the cells of such tables, as those of `FFS`, `[7]` and a lost object are. */
const foreignTo = (tables: readonly Table[]): ((sign: string) => boolean) => {
  const signs = new Set([...'0123456789 -', ...tables.flatMap(({ rows }) => rows.flatMap(Object.values)).join('')]);
  return (sign) => (tables.length > 0 ? !signs.has(sign) : sign === embeddedObject || sign === struckThrough);
};

const requireKnownSigns = ({ rows }: Reading, isForeign: (sign: string) => boolean): void => {
  for (const [at, row] of rows.entries()) {
    for (const [column, cell] of Object.entries(row)) {
      if ([...cell].some(isForeign))
        throw new Error(`entry ${at + 1}, column ${column}: cannot read ${describeText(cell)}`);
    }
  }
};

const readGrids = (kind: GridKind, table: CaptionedTable, isExcerpt: boolean, twin: Table | undefined): Reading => {
  if (table.isObject) throw new Error('an embedded object, not a table, follows the caption');
  if (!isExcerpt) return kind.read(printedTable(table), twin?.appliesTo);
  const without = (isMark: (text: string) => boolean): Reading =>
    kind.read(
      printedTable({ ...table, grids: table.grids.map((grid) => grid.filter((row) => !isRowOf(isMark, row))) }),
      twin?.appliesTo,
      true,
    );
  // Some tables have rows of dots of their own.
  try {
    return without(saysOmitted);
  } catch {
    return without(isOmission);
  }
};

const sameInputs = (table: Table, { appliesTo }: Reading): boolean => isDeepStrictEqual(table.appliesTo, appliesTo);

class KindReader implements Extraction {
  readonly tables: Table[] = [];
  readonly problems: ImportProblem[] = [];
  readonly notices: string[] = [];
  private readonly known: readonly Table[];
  private isForeign: ((sign: string) => boolean) | undefined;

  constructor(
    private readonly kind: TableKind,
    private readonly context: ReadingContext,
  ) {
    this.known = context.known.filter((table) => table.kind === kind.kind);
  }

  readGridKind(kind: GridKind, outline: Outline): void {
    const candidates = groupBy(candidatesOf(kind, outline, this.known), ({ number }) => number);
    for (const [number, copies] of candidates) {
      const twin = this.known.find((table) => table.number === number);
      try {
        const [reading, ...others] = copies.map((copy) => readGrids(kind, copy, this.context.isExcerpt, twin));
        if (reading && others.every((other) => isDeepStrictEqual(other, reading))) this.add(number, reading, twin);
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
    this.settleInputs();
  }

  /** Of tables whose captions give the same inputs, those with a known number have the inputs that it is known for. */
  private settleInputs(): void {
    const claimed = this.tables.splice(0);
    for (const table of claimed) {
      const { number } = table;
      const twin = this.known.find((each) => each.number === number);
      const rival = claimed.find((other) => other !== table && sameInputs(other, table));
      if (twin && !sameInputs(twin, table)) {
        const outcome = rival
          ? `those of Table ${rival.number}; the table is known by its number and shape`
          : `other than before: ${JSON.stringify(table.appliesTo)}`;
        this.notices.push(`Table ${number}: the inputs that its caption gives are ${outcome}.`);
      }
      if (!rival) this.tables.push(table);
      else if (twin) this.tables.push({ ...table, appliesTo: twin.appliesTo });
      else
        this.problems.push({
          rule: 'conflicting-tables',
          table: number,
          message: `Table ${rival.number} claims the same inputs; ${leftOut}`,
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

  private add(number: string, reading: Reading, twin: Table | undefined): void {
    const { kind, specification } = this.kind;
    const { source, isExcerpt, examples = [] } = this.context;
    const { rows } = reading;
    if (!rows[0]) throw new Error('no rows');
    this.isForeign ??= foreignTo([...this.known, ...examples.filter((table) => table.kind === kind)]);
    requireKnownSigns(reading, this.isForeign);
    const [only] = this.known.length === 1 ? this.known : [];
    const model = twin ?? this.known.find((table) => sameInputs(table, reading)) ?? only;
    // An excerpt may quote too few rows to tell the inputs or the width by.
    const isPart = isExcerpt && twin !== undefined && rows.length < twin.rows.length;
    const { appliesTo = model?.appliesTo, bits = model?.bits } = isPart ? twin : reading;
    if (!appliesTo) {
      const message = `nothing says which inputs this table of ${kind} is for; ${leftOut}`;
      return void this.problems.push({ rule: 'unknown-caption', table: number, message });
    }
    const clause = twin?.clause ?? `${specification} ${clauseOfTable(number)}`;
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
export const readKind = (kind: TableKind, outline: Outline, context: ReadingContext, release: TableSet): Extraction => {
  const reader = new KindReader(kind, context);
  if ('read' in kind) reader.readGridKind(kind, outline);
  else reader.readTextKind(kind, outline, release);
  return reader;
};
