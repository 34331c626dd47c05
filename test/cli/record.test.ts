import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { requireSchema } from '../../src/corpus/schema-check.js';
import { reportSchema } from '../../src/report/run/json-schema.js';
import { fake, suite } from '../harness/live-support.js';
import { cli, scratch } from '../support/cli.js';
import { inputOf, jsonLines, right } from '../support/type1-answers.js';

const ports = ['--release', 'rel15', '--suite', suite];
const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const reportIn = (cwd, folder) => JSON.parse(readFileSync(join(cwd, folder, 'report.json'), 'utf8'));

test('every report of check has the device, the date and the hash of each file, of a pipe and of the grids', () => {
  const [a, piped] = [0, 11].map((value) => jsonLines([{ input: inputOf(value), ...right[value], grid: `g${value}` }]));
  const cwd = scratch({ a, g0: 'first', g11: 'second' });
  const before = Date.now() - 1000;
  const device = ['--device', 'Modem <i>X', '--device-version', 'fw 4'];
  expect(cli(['check', ...ports, ...device, '--out', 'out', 'a', '-'], { cwd, input: piped }).status).toBe(0);
  const report = reportIn(cwd, 'out');
  requireSchema('report.json', reportSchema, report);
  expect(report.record).toMatchObject({
    device: { name: 'Modem <i>X', version: 'fw 4' },
    answers: [
      { file: 'a', sha256: sha256(a) },
      { file: 'standard input', sha256: sha256(piped) },
      { file: '2 grid files', sha256: sha256('firstsecond') },
    ],
  });
  expect(Date.parse(report.record.date)).toBeGreaterThan(before);
  for (const name of ['junit.xml', 'summary.md', 'report.html']) {
    const text = readFileSync(join(cwd, 'out', name), 'utf8');
    for (const fact of ['Modem &lt;i&gt;X', 'fw 4', report.record.date, sha256(a), sha256(piped)]) {
      expect(text).toContain(fact);
    }
  }
});

test('the hash of a run is that of its saved answers, saved or not', () => {
  const cwd = scratch();
  cli(['run', ...ports, '--out', 'kept', '--save-answers', 'saved', '--', ...fake('correct')], { cwd });
  cli(['run', ...ports, '--out', 'unkept', '--', ...fake('correct')], { cwd });
  const hash = sha256(readFileSync(join(cwd, 'saved')));
  expect(reportIn(cwd, 'kept').record.answers).toEqual([{ file: 'saved', sha256: hash }]);
  expect(reportIn(cwd, 'unkept').record.answers).toEqual([{ sha256: hash }]);
});

test('a version needs a device', () => {
  expect(cli(['check', ...ports, '--device-version', '4', '-']).stderr).toMatch('needs --device NAME');
});
