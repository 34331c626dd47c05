import type { GradingOptions } from './options.js';
import type { RunRecord } from './result.js';
import { UsageError } from '../../errors.js';

/** What is known of the record when a job starts. */
export const startRecord = ({ device, deviceVersion }: GradingOptions): RunRecord => {
  if (device?.trim() === '') throw new UsageError('--device: expected a name, got none');
  if (deviceVersion && device === undefined) throw new UsageError('--device-version needs --device NAME');
  return {
    date: new Date().toISOString().replace(/\.\d+Z$/, 'Z'),
    ...(device !== undefined && { device: { name: device, ...(deviceVersion && { version: deviceVersion }) } }),
    answers: [],
  };
};
