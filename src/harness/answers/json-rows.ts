import { isBlank } from '../../input/field-value.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { isObject } from '../../suites/values.js';
import { hasOnly, isStandardKey, withStandardKeys } from '../protocol/reply-keys.js';
import { type FlatLayout, flatLayout, nearInputs, possibleInputsAt, valuesAt } from './flat-row.js';
import { jsonRecords } from './json-records.js';
import {
  findFields,
  findOutputKeys,
  findUnknownNames,
  metaFieldNamed,
  type Positions,
  type UnknownName,
  formatUnknownNames,
  unknownNamesNotice,
  unknownInputMessage,
  unreadNames,
} from './names.js';
import { type ReaderContext, type Row, type RowReader, saysReserved, type Side } from './row.js';

type JsonObject = Readonly<Record<string, unknown>>;

/** MATLAB writes `[]` for a field that one element of a struct array does not use. */
export const isEmptyJson = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** A cache by set of keys, since files repeat a few sets. Unlike `memoized`, it has a size limit. */
const boundedCache = <Result>(): ((keys: readonly unknown[], make: () => Result) => Result) => {
  const results = new Map<string, Result>();
  return (keys, make) => {
    const signature = JSON.stringify(keys);
    const known = results.get(signature);
    if (known) return known;
    if (results.size >= 1000 || signature.length > 100_000) results.clear();
    const result = make();
    results.set(signature, result);
    return result;
  };
};

type JsonRowReader = (parsed: JsonObject, location: string, place: Row['place']) => Row;

/** Makes rows of JSON objects, from a file or from an adapter. */
export const jsonRowReader = (onNotice: ReaderContext['onNotice']): JsonRowReader => {
  const layouts = boundedCache<FlatLayout>();
  const [nestedLayouts, outerUnknownNames] = [boundedCache<Positions>(), boundedCache<UnknownName[]>()];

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
    const names = Object.keys(record).map((key) => (isStandardKey(key) && !metaFieldNamed(key) ? '' : key));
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
      const found =
        side === 'input' ? findFields(row.place(side), names, suite, side, 'key') : findOutputKeys(names, suite);
      const others = unreadNames(names, found);
      const unknown = side === 'input' && others.find(Boolean);
      if (unknown) throw new UsageError(`${row.place(side)}: ${unknownInputMessage(suite, unknown)}`);
      const unknownNames = findUnknownNames(others, [...found.keys(), ...Object.keys(suite.input)], suite);
      if (unknownNames.length > 0) onNotice(unknownNamesNotice('key', suite, unknownNames));
      return found;
    });
    return valuesAt(positions, Object.values(given), null) ?? {};
  };

  return (parsed, location, place) => {
    const record = withStandardKeys(parsed);
    if (record !== parsed && Object.keys(record).length < Object.keys(parsed).length) {
      onNotice('A key is given in two spellings in one object; the exact one is read, or else the last.');
    }
    const isPlain = hasOnly(record, isStandardKey);
    const isNested = 'input' in record || 'output' in record;
    const row: Row = {
      location,
      isFromCsv: false,
      record,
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
    return row;
  };
};

export const jsonRows = ({ name, onRow, onNotice, onHello }: ReaderContext): RowReader => {
  const rowOf = jsonRowReader(onNotice);
  let count = 0;
  let lastLine = 0;
  return jsonRecords({ name, onNotice }, (parsed, line) => {
    if ('hello' in parsed && isEmptyJson(parsed.id)) return onHello(parsed.hello, `${name}, line ${line}`);
    count++;
    // An array may be all on one line.
    const which = line === lastLine ? `${line} (answer ${count})` : line;
    lastLine = line;
    onRow(rowOf(parsed, `${name}:${which}`, (field) => `${name}, line ${which}${field ? `, ${field}` : ''}`));
  });
};
