import { deepStrictEqual } from 'node:assert';
import { join } from 'node:path';
import { diff } from '../../../src/spec/diff/result.js';
import { lint } from '../../../src/spec/lint/lint.js';
import type { SharedCheck } from '../main.js';

const slipsOf = async (document: string): Promise<string[]> =>
  (await lint(document)).findings.map(({ table, rule, message }) => `${table} ${rule} ${message.split(':')[0]}`);

export const check: SharedCheck = async (folder) => {
  const [v17, v19] = [join(folder, 'specs/38212-v17.13.0.docx'), join(folder, 'specs/38212-v19.3.0.docx')];
  deepStrictEqual(await slipsOf(v17), []);
  deepStrictEqual(await slipsOf(v19), ['7.3.1.1.2-18A value-overlap value 3, 4', '7.3.1.1.2-23A value-gap value 2-11']);

  const suites = ['pdsch-antenna-ports', 'pusch-antenna-ports'];
  const [documents, releases] = [await diff(v17, v19), await diff('rel17', 'rel19', { suites })];
  deepStrictEqual(documents.changes, releases.changes);
  deepStrictEqual((await diff(v19, 'rel19')).changes, []);
  return `V19.3.0 has its two slips and V17.13.0 none; they differ as rel17 and rel19 do, in ${documents.changes.length} vectors`;
};
