import { nameKey } from '../../input/csv-layout.js';
import type { Loose } from '../../suites/roles.js';

/** The names that a reply or a row may have besides its suite's inputs and outputs. */
export const metaFields = [
  'id',
  'suite',
  'rejected',
  'unsupported',
  'error',
  'signal',
  'exitCode',
  'grid',
  'gridType',
] as const;
export type MetaField = (typeof metaFields)[number];

const standardKeys = new Map([...metaFields, 'input', 'output'].map((key) => [nameKey(key), key]));
const standardNames = new Set(standardKeys.values());

export const isStandardKey = (key: string): boolean => standardNames.has(key);

export const hasOnly = (object: Loose, isKnown: (key: string) => boolean): boolean => {
  for (const key in object) if (!isKnown(key)) return false;
  return true;
};

/** `Rejected` is `rejected`. Of several spellings the exact one is read, or else the last. */
export const withStandardKeys = (record: Loose): Loose =>
  hasOnly(record, isStandardKey)
    ? record
    : Object.fromEntries(
        Object.keys(record).map((key) => {
          const name = standardKeys.get(nameKey(key)) ?? key;
          return [name, record[Object.hasOwn(record, name) ? name : key]];
        }),
      );

const replyKeys = ['output', 'rejected', 'unsupported', 'error'] as const;

/** For a record with standard keys. */
export const hasReplyKey = (record: Loose): boolean => replyKeys.some((key) => key in record);
