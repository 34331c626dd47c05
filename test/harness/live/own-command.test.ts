import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { packageRoot } from '../../../src/corpus/paths.js';
import { ownCommand } from '../../../src/harness/live/own-command.js';
import { scratch } from '../../support/cli.js';

test('npx starts the tool anywhere in a project that has installed it', () => {
  const project = scratch({ 'node_modules/.bin/dmrs-conformance': '', 'phy/test/notes.txt': '' });
  expect(ownCommand(join(project, 'phy/test'))).toEqual(['npx', 'dmrs-conformance']);
});

test('elsewhere node does, by a path that is valid from there', () => {
  expect(ownCommand(packageRoot)).toEqual(['node', join('dist/cli/main.js')]);
  expect(ownCommand(scratch({}))).toEqual(['node', join(packageRoot, 'dist/cli/main.js')]);
});
