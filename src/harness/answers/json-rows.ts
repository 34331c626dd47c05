import { nameKey } from '../../input/csv-layout.js';
import { isBlank } from '../../input/field-value.js';
import { UsageError } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import { isObject } from '../../suites/values.js';
import { type FlatLayout, flatLayout, nearInputs, suspectsAt, valuesAt } from './flat-row.js';
import { jsonRecords } from './json-records.js';
import {
  findFields,
  findStrays,
  markNamed,
  type Positions,
  type Stray,
  strayList,
  strayNotice,
  unknownInput,
  unread,
} from './names.js';
import { marks, type ReaderContext, type Row, type RowReader, saysReserved, type Side } from './row.js';

type JsonObject = Readonly<Record<string, unknown>>;

const sides = ['input', 'output'] as const;
const topKeys = new Set<string>([...marks, ...sides]);

/** MATLAB writes `[]` for a field that one element of a struct array does not use. */
export const isEmptyJson = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

const hasOnly = (object: JsonObject, isKnown: (key: string) => boolean): boolean => {
  for (const key in object) if (!isKnown(key)) return false;
  return true;
};

const isTopKey = (key: string): boolean => topKeys.has(key);

/** Files repeat a few sets of keys, so each is worked out once. A file of ever new ones must not fill the memory. */
const remembered = <Plan>(): ((keys: readonly unknown[], make: () => Plan) => Plan) => {
  const plans = new Map<string, Plan>();
  return (keys, make) => {
    const signature = keys.join('\n');
    const known = plans.get(signature);
    if (known) return known;
    if (plans.size >= 1000 || signature.length > 100_000) plans.clear();
    const plan = make();
    plans.set(signature, plan);
    return plan;
  };
};

export const jsonRows = ({ name, onRow, onNotice, onHello }: ReaderContext): RowReader => {
  const [spellings, layouts] = [remembered<string[]>(), remembered<FlatLayout>()];
  const [nestedLayouts, outerStrays] = [remembered<Positions>(), remembered<Stray[]>()];

  const respelt = (parsed: JsonObject, place: Row['place']): JsonObject => {
    const keys = Object.keys(parsed);
    const names = spellings(keys, () => {
      const spelt = keys.map((key) => markNamed(key) ?? sides.find((side) => side === nameKey(key)) ?? key);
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
  const outerInputs = (row: Row, record: JsonObject, suite: Suite): Stray[] => {
    const names = Object.keys(record).map((key) => (isTopKey(key) && !markNamed(key) ? '' : key));
    const given = Object.keys(row.values(suite, 'input') ?? {});
    return outerStrays([suite.name, names, given], () => {
      const strays = findStrays(names, given, suite);
      if (strays.length > 0) onNotice(`Ignored keys beside input and output: ${strayList(strays)}.`);
      return nearInputs(suite, strays);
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
      const others = unread(names, found);
      const unknown = side === 'input' && others.find(Boolean);
      if (unknown) throw new UsageError(`${row.place(side)}: ${unknownInput(suite, unknown)}`);
      const strays = findStrays(others, [...found.keys(), ...Object.keys(suite.input)], suite);
      if (strays.length > 0) onNotice(strayNotice('key', suite, strays));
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
    const record = isPlain ? parsed : respelt(parsed, place);
    const isNested = 'input' in record || 'output' in record;
    const row: Row = {
      location: `${name}:${which}`,
      isCells: false,
      place,
      mark: (key) => (key === 'rejected' && saysReserved(record.output) ? true : record[key]),
      values: (suite, side) => {
        if (isNested) return nestedValues(row, record[side], suite, side);
        return isPlain ? undefined : flatValues(row, record, suite, side);
      },
      suspects: (suite) => {
        if (isPlain) return [];
        const strays = isNested ? outerInputs(row, record, suite) : layoutOf(row, record, suite).nearInputs;
        return suspectsAt('key', strays, Object.values(record));
      },
    };
    onRow(row);
  });
};
