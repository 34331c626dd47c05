import { nameKey } from '../../input/csv-layout.js';
import { isBlank } from '../../input/field-value.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { isObject } from '../../suites/values.js';
import { type FlatLayout, flatLayout, nearInputs, possibleInputsAt, valuesAt } from './flat-row.js';
import { jsonRecords } from './json-records.js';
import {
  findFields,
  findUnknownNames,
  metaFieldNamed,
  type Positions,
  type UnknownName,
  formatUnknownNames,
  unknownNamesNotice,
  unknownInputMessage,
  unreadNames,
} from './names.js';
import { metaFields, type ReaderContext, type Row, type RowReader, saysReserved, type Side } from './row.js';

type JsonObject = Readonly<Record<string, unknown>>;

const sides = ['input', 'output'] as const;
const topKeys = new Set<string>([...metaFields, ...sides]);

/** MATLAB writes `[]` for a field that one element of a struct array does not use. */
export const isEmptyJson = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

const hasOnly = (object: JsonObject, isKnown: (key: string) => boolean): boolean => {
  for (const key in object) if (!isKnown(key)) return false;
  return true;
};

const isTopKey = (key: string): boolean => topKeys.has(key);

/** A cache by set of keys, since files repeat a few sets. Unlike `memoized`, it has a size limit. */
const boundedCache = <Result>(): ((keys: readonly unknown[], make: () => Result) => Result) => {
  const results = new Map<string, Result>();
  return (keys, make) => {
    const signature = keys.join('\n');
    const known = results.get(signature);
    if (known) return known;
    if (results.size >= 1000 || signature.length > 100_000) results.clear();
    const result = make();
    results.set(signature, result);
    return result;
  };
};

export const jsonRows = ({ name, onRow, onNotice, onHello }: ReaderContext): RowReader => {
  const [spellings, layouts] = [boundedCache<string[]>(), boundedCache<FlatLayout>()];
  const [nestedLayouts, outerUnknownNames] = [boundedCache<Positions>(), boundedCache<UnknownName[]>()];

  const withStandardKeys = (parsed: JsonObject, place: Row['place']): JsonObject => {
    const keys = Object.keys(parsed);
    const names = spellings(keys, () => {
      const spelt = keys.map((key) => metaFieldNamed(key) ?? sides.find((side) => side === nameKey(key)) ?? key);
      const repeated = [...topKeys].find((key) => spelt.indexOf(key) !== spelt.lastIndexOf(key));
      if (repeated) throw new UsageError(`${place()}: ${repeated} is given twice`);
      return spelt.every((key, at) => key === keys[at]) ? [] : spelt;
    });
    return names.length > 0 ? Object.fromEntries(Object.values(parsed).map((value, at) => [names[at], value])) : parsed;
  };

  /** A table that was saved as JSON has its fields at the top. */
  const layoutOf = (row: Row, record: JsonObject, suite: Suite): FlatLayout => {
    const names = Object.keys(record);
    return layouts([suite.name, names], () => flatLayout({ place: row.place(), names, noun: 'key' }, suite, onNotice));
  };

  const flatValues = (row: Row, record: JsonObject, suite: Suite, side: Side): JsonObject | undefined => {
    const values = valuesAt(layoutOf(row, record, suite)[side], Object.values(record), null);
    return values && Object.values(values).some((value) => value === '' || !isBlank(value)) ? values : undefined;
  };

  /** The keys beside `input` and `output`. An input that stands there would not be read. */
  const outerInputs = (row: Row, record: JsonObject, suite: Suite): UnknownName[] => {
    const names = Object.keys(record).map((key) => (isTopKey(key) && !metaFieldNamed(key) ? '' : key));
    const given = Object.keys(row.values(suite, 'input') ?? {});
    return outerUnknownNames([suite.name, names, given], () => {
      const unknownNames = findUnknownNames(names, given, suite);
      if (unknownNames.length > 0)
        onNotice(`Ignored keys beside input and output: ${formatUnknownNames(unknownNames)}.`);
      return nearInputs(suite, unknownNames);
    });
  };

  const nestedValues = (row: Row, given: unknown, suite: Suite, side: Side): JsonObject | undefined => {
    if (isEmptyJson(given) || isBlank(given)) return undefined;
    if (!isObject(given)) {
      throw new UsageError(`${row.place(side)}: expected an object, got ${JSON.stringify(given).slice(0, 60)}`);
    }
    const fields = suite[side];
    if (hasOnly(given, (key) => Object.hasOwn(fields, key))) return given;
    const names = Object.keys(given);
    const positions = nestedLayouts([suite.name, side, names], () => {
      const found = findFields(row.place(side), names, suite, side, 'key');
      const others = unreadNames(names, found);
      const unknown = side === 'input' && others.find(Boolean);
      if (unknown) throw new UsageError(`${row.place(side)}: ${unknownInputMessage(suite, unknown)}`);
      const unknownNames = findUnknownNames(others, [...found.keys(), ...Object.keys(suite.input)], suite);
      if (unknownNames.length > 0) onNotice(unknownNamesNotice('key', suite, unknownNames));
      return found;
    });
    return valuesAt(positions, Object.values(given), null) ?? {};
  };

  let count = 0;
  let lastLine = 0;
  return jsonRecords({ name, onNotice }, (parsed, line) => {
    if ('hello' in parsed) return onHello(parsed.hello, `${name}, line ${line}`);
    count++;
    // An array may be all on one line.
    const which = line === lastLine ? `${line} (answer ${count})` : line;
    lastLine = line;
    const place: Row['place'] = (field) => `${name}, line ${which}${field ? `, ${field}` : ''}`;
    const isPlain = hasOnly(parsed, isTopKey);
    const record = isPlain ? parsed : withStandardKeys(parsed, place);
    const isNested = 'input' in record || 'output' in record;
    const row: Row = {
      location: `${name}:${which}`,
      isFromCsv: false,
      place,
      meta: (key) => (key === 'rejected' && saysReserved(record.output) ? true : record[key]),
      values: (suite, side) => {
        if (isNested) return nestedValues(row, record[side], suite, side);
        return isPlain ? undefined : flatValues(row, record, suite, side);
      },
      possibleInputs: (suite) => {
        if (isPlain) return [];
        const unknownNames = isNested ? outerInputs(row, record, suite) : layoutOf(row, record, suite).nearInputs;
        return possibleInputsAt('key', unknownNames, Object.values(record));
      },
    };
    onRow(row);
  });
};
