import { join } from 'node:path';
import { expect } from '@jest/globals';
import { openCorpus } from '../../src/corpus/corpus.js';
import { runImplementation } from '../../src/harness/live/run.js';
import { root } from '../support/cli.js';

export const suite = 'pdsch-antenna-ports';
export const trigger = `${suite}/type1.len2.cw1.v7`;
export const entry = openCorpus('rel15').manifest.suites.find(({ name }) => name === suite);

export const fake = (name, ...args) => [process.execPath, join(root, 'test/harness/adapters', `${name}.js`), ...args];

export const run = async (options) => {
  const result = await runImplementation({ release: 'rel15', suites: [suite], ...options });
  return { ...result, failures: [...result.failures], notice: result.notices.join('\n') };
};

export const expectAllPassed = (result) => {
  expect(result.summary).toMatchObject({ total: entry.count, passed: entry.count });
  expect(result.verdict).toBe('conforms');
};

/** Gives the error that the trigger vector got. */
export const expectOnlyTriggerFails = (result) => {
  expect(result.failures.map(({ id }) => id)).toEqual([trigger]);
  expect(result.summary).toMatchObject({ total: entry.count, passed: entry.count - 1, errors: 1 });
  expect(result.verdict).toBe('fails');
  return result.failures[0].actual;
};
