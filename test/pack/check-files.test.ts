import { createHash } from 'node:crypto';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { checkPackFiles, isPack } from '../../src/pack/check-files.js';
import { scratch } from '../support/cli.js';

const files = { 'manifest.json': '{}', 'pack.json': '{"formatVersion":1}', 'c/a.h': 'a', 'c/b.h': 'b' };
const sumsOf = (listed: Record<string, string>) =>
  Object.entries(listed)
    .map(([path, text]) => `${createHash('sha256').update(text).digest('hex')}  ${path}\n`)
    .join('');
const pack = (changes = {}) => scratch({ ...files, SHA256SUMS: sumsOf(files), ...changes });

test('an untouched pack has no problem, even with its sums saved on Windows', () => {
  expect(checkPackFiles(pack())).toEqual([]);
  const windows = `\uFEFF${sumsOf(files).replaceAll('\n', ' \r\n').replaceAll('  ', ' *')}`;
  expect(checkPackFiles(pack({ SHA256SUMS: windows }))).toEqual([]);
});

test('every changed, added and removed file is named', () => {
  const folder = pack({ 'c/a.h': 'A', 'deep/down/.hidden': '' });
  rmSync(join(folder, 'c/b.h'));
  expect(checkPackFiles(folder)).toEqual(['c/a.h was changed', 'c/b.h was removed', 'deep/down/.hidden was added']);
});

test.each(['SHA256SUMS', 'manifest.json', 'pack.json'])('a pack without %s is still a pack', (name) => {
  const folder = pack();
  rmSync(join(folder, name));
  expect(isPack(folder)).toBe(true);
  expect(checkPackFiles(folder)).toEqual([expect.stringContaining(`${name} was removed`)]);
});

test('emptied sums are the one problem', () => {
  expect(checkPackFiles(pack({ SHA256SUMS: '' }))).toEqual(['SHA256SUMS was changed: it lists no file']);
});

test('a corpus directory is no pack', () => {
  expect(isPack(scratch({ 'manifest.json': '{}' }))).toBe(false);
});

test('a link to a folder is not followed', () => {
  const folder = pack();
  rmSync(join(folder, 'c/a.h'));
  symlinkSync(folder, join(folder, 'c/a.h'), 'junction');
  expect(checkPackFiles(folder)).toEqual(['c/a.h was changed']);
});

test('a damaged line of the sums is named, and a path outside the pack is never read', () => {
  const problems = checkPackFiles(pack({ SHA256SUMS: `${sumsOf({ ...files, '../x': '' })}rubbish\n` }));
  expect(problems).toEqual([expect.stringContaining('SHA256SUMS was changed: line 6'), '../x was removed']);
});

test('a pack of a newer format asks for an upgrade', () => {
  const newer = { ...files, 'pack.json': '{"formatVersion":2}' };
  expect(() => checkPackFiles(scratch({ ...newer, SHA256SUMS: sumsOf(newer) }))).toThrow(/got 2; upgrade/);
});
