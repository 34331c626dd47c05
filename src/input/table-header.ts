import { UsageError } from '../errors.js';
import { clip } from '../text.js';
import { nameKey } from './csv-layout.js';
import { nearestName } from './near-names.js';
import { listItemColumns } from './list-columns.js';

/** What is known of a table's columns before its file is read. */
export interface ExpectedColumns {
  /** The name of its folder. */
  readonly kind?: string;
  /** Those of the table that it replaces. */
  readonly columns?: readonly string[];
  /** Those of the other tables of its kind. They are read only if the header has a name that is not in `columns`. */
  readonly related?: () => readonly string[];
}

/** A column of the table, and the file's columns that hold it. */
export interface Column {
  readonly name: string;
  readonly at: readonly number[];
  /** Bit n stands for the item n. */
  readonly isMask?: boolean;
}

/** Optional columns of an antenna-port table. A misspelt one would silently take its default. */
const optionalPortColumns = ['frontLoadSymbols', 'nScid', 'occIndex2', 'occIndex4', 'occLength', 'codewords'];

/** Any table of a draft may have these. */
const draftColumns = ['status', 'basis'];

const listColumn = 'ports';

/** Tables are read on first use, by any command or by a program, so the notice goes by Node's warnings. */
const warn = (message: string): void => process.emitWarning(clip(message, 600), 'Notice');

/** The header's columns, in the spelling that the rules know. Columns of the user's own are kept. */
export const tableColumns = (place: string, header: readonly string[], expectedColumns: ExpectedColumns): Column[] => {
  const { columns: expected = [], related, kind } = expectedColumns;
  const optionalColumns = kind?.endsWith('antenna-ports') ? optionalPortColumns : [];
  const isAsExpected = header.every((name) => name === '' || expected.includes(name));
  const ofKind = isAsExpected ? expected : [...expected, ...(related?.() ?? [])];
  const known = isAsExpected ? expected : [...new Set([...ofKind, ...optionalColumns, ...draftColumns])];
  const names = header.map((name) =>
    known.includes(name) ? name : (known.find((each) => nameKey(each) === nameKey(name)) ?? name),
  );
  const repeated = names.find((name, at) => name !== '' && names.indexOf(name) < at);
  if (repeated) throw new UsageError(`${place}: two columns are named ${repeated}`);

  const lacksList = known.includes(listColumn) && !names.includes(listColumn);
  const items = lacksList ? listItemColumns(place, names, (key) => key === listColumn) : [];
  const columns = names.flatMap((name, at): Column | [] => {
    if (items.includes(at)) return at === items[0] ? { name: listColumn, at: items } : [];
    const isMask = lacksList && items.length === 0 && nameKey(name) === `${listColumn}mask`;
    return name === '' ? [] : { name: isMask ? listColumn : name, at: [at], isMask };
  });

  const lacks = (name: string): boolean => !columns.some((column) => column.name === name);
  const missing = expected.find(lacks);
  for (const { name } of columns.filter((column) => !expected.includes(column.name))) {
    if (known.includes(name)) continue;
    if (missing) {
      const choices = `the table that this one replaces has ${expected.join(', ')}`;
      throw new UsageError(`${place}: no column ${missing}, and an unknown one, ${JSON.stringify(name)}; ${choices}`);
    }
    const nearest = nearestName(name, optionalColumns.filter(lacks));
    if (nearest) {
      const advice = 'Rename it to that or, if it is your own, to a clearly different name';
      throw new UsageError(`${place}: unknown column ${JSON.stringify(name)}; the nearest is ${nearest}. ${advice}`);
    }
    if (ofKind.length > 0)
      warn(`${place}: ignored the column ${JSON.stringify(name)}; tables of this kind have ${known.join(', ')}`);
  }
  return columns;
};
