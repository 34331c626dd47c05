import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../errors.js';
import { packageRoot } from './paths.js';

/** Major is the format, minor adds vectors, patch corrects a value. */
export const corpusVersion = '1.2.0';

export const toolVersion = (): string =>
  (JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8')) as { version: string }).version;

export const requireFormatVersion = (path: string, found: unknown, newest: number): void => {
  if (typeof found === 'number' && Number.isInteger(found) && found >= 1 && found <= newest) return;
  const advice = typeof found === 'number' && found > newest ? '; upgrade dmrs-conformance to read it' : '';
  throw new UsageError(`${path}: expected formatVersion ${newest}, got ${JSON.stringify(found) ?? 'none'}${advice}`);
};
