import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readJsonFile } from '../../corpus/files.js';
import { requireSchema } from '../../corpus/schema-check.js';
import { requireFormatVersion } from '../../corpus/version.js';
import { UsageError } from '../../errors.js';
import { isObject } from '../../suites/values.js';
import { type Report, reportSchema } from './json-schema.js';
import { reportFormatVersion } from './overview.js';

/** A report is read whole, and Node holds no string of more than twice this. */
const mostMebibytes = 256;

/** `path` is a report.json, or the folder that `--out` wrote it to. */
export const readReport = (path: string): Report => {
  const file = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'report.json') : path;
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > mostMebibytes * 2 ** 20) {
    throw new UsageError(`${file} is over the limit of ${mostMebibytes} MiB for a report; use more shards`);
  }
  const report = readJsonFile(file);
  if (!isObject(report) || !('verdict' in report)) throw new UsageError(`${file} is not a report.json of run`);
  requireFormatVersion(file, report.formatVersion, reportFormatVersion);
  requireSchema(file, reportSchema, report);
  return report as Report;
};
