import { join } from 'node:path';
import { scratch } from './cli.js';

export const portColumns = 'codewords,value,cdmGroupsWithoutData,ports';

/** A draft of rel15 with these files. */
export const draftWith = (files: Record<string, string>, release = {}, name = 'mine') => {
  const all = {
    'release.json': JSON.stringify({ parent: 'rel15', suites: ['pdsch-antenna-ports'], ...release }),
    ...files,
  };
  return join(scratch(Object.fromEntries(Object.entries(all).map(([file, text]) => [`${name}/${file}`, text]))), name);
};

/** A draft whose Table 7.3.1.2.2-1 (type 1, one symbol, 4 bits) has these rows, each `value,groups,ports`. */
export const portDraft = (rows: string[], release = {}, name = 'mine') =>
  draftWith(
    { 'pdsch-antenna-ports/7.3.1.2.2-1.csv': [portColumns, ...rows.map((row) => `1,${row}`)].join('\n') },
    release,
    name,
  );

export const reserved = (values: string) => `${values},Reserved,Reserved`;
