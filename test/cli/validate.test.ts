import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cli, root, scratch } from '../support/cli.js';

const file = 'lte-pusch-cyclic-shift.csv';

const copyOfLte = () => {
  const folder = scratch();
  cpSync(join(root, 'vectors/lte'), folder, { recursive: true });
  return folder;
};
const edit = (name, change) => (folder) =>
  writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
const firstRow = (text) => text.split('\n')[1];

test('every shipped release is valid', () => {
  const { status, stdout } = cli(['validate', '--format', 'json']);
  const { valid, corpora } = JSON.parse(stdout);
  expect([status, valid]).toEqual([0, true]);
  expect(corpora.map(({ source }) => source)).toEqual(expect.arrayContaining(['rel15', 'rel19', 'lte', 'draft-rel18']));
});

test.each([
  ['a repeated row', edit(file, (text) => `${text}${firstRow(text)}\n`), /line 34.*the id is on line 2 too/],
  ['a lost row', edit(file, (text) => text.replace(`${firstRow(text)}\n`, '')), /gives count 32, but it is 31/],
  ['a changed value', edit(file, (text) => text.replace('[1 1]', '[1 -1]')), /the manifest gives sha256/],
  ['a value outside the schema', edit(file, (text) => text.replace('[1 1]', '[1 5]')), /line 2.*output\/occ\/1/],
  ['text for a number', edit(file, (text) => text.replace('[1 1]', '[1 x]')), /line 2: expected integer, got "x"/],
  ['an id of another input', edit(file, (text) => text.replace(/\n[^,]*/, '$&0')), /its input has the id/],
  ['a missing file', (folder) => rmSync(join(folder, file)), /no such file/],
  ['an extra file', (folder) => writeFileSync(join(folder, 'mine.csv'), ''), /mine.csv: the manifest does not list it/],
  [
    'a wrong total',
    edit('manifest.json', (text) => text.replace(/"count": \d+/, '"count": 1')),
    /manifest.json: the manifest gives count 1/,
  ],
  [
    'a manifest of the wrong shape',
    edit('manifest.json', (text) => text.replace('"normative": true', '"normative": 1')),
    /normative must be boolean/,
  ],
])('%s is named', (_, damage, message) => {
  const folder = copyOfLte();
  damage(folder);
  const { status, stdout } = cli(['validate', folder]);
  expect(stdout).toMatch(message);
  expect(status).toBe(1);
});

test('a run refuses vectors that are not the ones in the manifest', () => {
  const folder = copyOfLte();
  edit(file, (text) => text.replace('[1 1]', '[1 -1]'))(folder);
  expect(cli(['requests', '--release', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/was changed/),
  });
});

test.each([
  [['rel14'], /unknown release or folder "rel14"; choose from rel15/],
  [[join(root, 'package.json')], /is a file/],
  [[join(root, 'docs')], /has no manifest.json/],
])('validate %j cannot be done', (args, message) => {
  expect(cli(['validate', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
