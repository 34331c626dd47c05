import { nameKey } from '../../corpus/csv-layout.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { isObject } from '../../suites/values.js';
import { jsonRecords } from './json-records.js';
import { fieldNamed, marks, type ReaderContext, type Row, type RowReader, type Side } from './row.js';

type JsonObject = Readonly<Record<string, unknown>>;

const topKeys = new Set<string>([...marks, 'input', 'output']);

/** MATLAB writes `[]` for a field that one element of a struct array does not use. */
export const isEmptyJson = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** The object with its keys respelt. It is the same object if all are right already, as they nearly always are. */
const respelt = (object: JsonObject, spell: (key: string) => string | undefined, place: Row['place']): JsonObject => {
  const keys = Object.keys(object);
  if (keys.every((key) => spell(key) === key)) return object;
  const entries = new Map<string, unknown>();
  for (const key of keys) {
    const name = spell(key);
    if (name === undefined) continue;
    if (entries.has(name)) throw new UsageError(`${place()}: ${name} is given twice`);
    entries.set(name, object[key]);
  }
  return Object.fromEntries(entries);
};

const spellTopKey = (key: string): string => (topKeys.has(key) || !topKeys.has(nameKey(key)) ? key : nameKey(key));

const valuesOf = (record: JsonObject, suite: Suite, side: Side, place: Row['place']): JsonObject | undefined => {
  // A table that was saved as JSON has its fields at the top.
  if (!('input' in record) && !('output' in record)) {
    const flat = respelt(record, (key) => fieldNamed(suite, side, key), place);
    return Object.values(flat).some((value) => value !== null) ? flat : undefined;
  }
  const given = record[side];
  if (isEmptyJson(given)) return undefined;
  if (isObject(given)) return respelt(given, (key) => fieldNamed(suite, side, key) ?? key, place);
  throw new UsageError(`${place(side)}: expected an object, got ${JSON.stringify(given).slice(0, 60)}`);
};

export const jsonRows = ({ name, onRow }: ReaderContext): RowReader => {
  let count = 0;
  let lastLine = 0;
  return jsonRecords(name, (parsed, line) => {
    if ('hello' in parsed) return;
    count++;
    // An array may be all on one line.
    const which = line === lastLine ? `${line} (answer ${count})` : line;
    lastLine = line;
    const place: Row['place'] = (field) => `${name}, line ${which}${field ? `, ${field}` : ''}`;
    const record = respelt(parsed, spellTopKey, place);
    onRow({
      location: `${name}:${which}`,
      isCells: false,
      place,
      mark: (key) => record[key],
      values: (suite, side) => valuesOf(record, suite, side, place),
    });
  });
};
