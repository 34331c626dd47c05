// What grade.py gives a lab: requests, the files of --out, and messages.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SaxesParser } from 'saxes';
import type { Report } from '../../../src/report/run/json-schema.js';
import { dmrs, exec, type Output } from '../support/steps.js';

const ports = ['--suite', 'pdsch-antenna-ports'];
/** Markup, a formula, a template's placeholder and a terminal escape. */
const device = '=<b>$title\x1b[31m';

const sha256Of = (path: string): string => createHash('sha256').update(readFileSync(path)).digest('hex');

/** Throws unless the XML is well formed. */
const countElements = (xml: string, name: string): number => {
  let count = 0;
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => void (count += Number(tag.name === name)));
  parser.write(xml).close();
  return count;
};

export const checkRecord = async (pack: string, release: string): Promise<string> => {
  const lab = join(pack, '../lab');
  mkdirSync(lab);
  const gradePy = ['-S', join(pack, 'grade.py')];
  const grade = (status: number, ...args: string[]): Output => exec(lab, ['python3', ...gradePy, ...args], status);
  const read = (path: string): string => readFileSync(join(lab, path), 'utf8');
  const report = (): Report => JSON.parse(read('out/report.json')) as Report;

  for (const args of [[], ['--only', 'invalid'], [...ports, '--format', 'csv', '--only', 'valid']]) {
    const expected = exec(lab, dmrs('requests', '--release', release, ...args)).stdout;
    assert(grade(0, 'requests', ...args).stdout === expected, `requests ${args.join(' ')} differs from the harness's`);
  }

  // TS 38.212 Table 7.3.1.2.2-1: value 0 is valid, and 12 is reserved.
  const rows = [0, 12].map((value) => `{"id":"pdsch-antenna-ports/type1.len1.cw1.v${value}","rejected":true}\n`);
  writeFileSync(join(lab, 'answers'), rows.join(''));
  const { stdout } = grade(
    1,
    'check',
    ...ports,
    '--device',
    device,
    '--device-version',
    '4.2',
    '--out',
    'out',
    'answers',
  );
  const { record, selection } = report();
  const hashes = [sha256Of(join(lab, 'answers')), sha256Of(join(pack, 'SHA256SUMS'))];
  assert.deepEqual(record, {
    date: record?.date,
    device: { name: device, version: '4.2' },
    answers: [{ file: 'answers', sha256: hashes[0] }],
    packSha256: hashes[1],
  });
  assert(Math.abs(Date.parse(record.date) - Date.now()) < 3_600_000, `the date is ${record.date}`);
  assert.deepEqual(selection, [ports.join(' ')]);
  for (const written of [read('out/junit.xml'), read('out/report.html')]) {
    for (const fact of ['=&lt;b&gt;$title\\u001b[31m', record.date, ...hashes, ...selection, 'type1.len1.cw1.v0']) {
      assert(written.includes(fact), `a report lacks ${fact}`);
    }
  }
  assert.deepEqual(
    ['testcase', 'failure'].map((name) => countElements(read('out/junit.xml'), name)),
    [3, 2],
  );
  for (const printed of [
    stdout,
    grade(2, 'check', 'answers', `--${device}`).stderr,
    grade(2, 'check', device).stderr,
  ]) {
    assert(printed.includes('\\u001b') && !printed.includes('\x1b'), `an escape code in ${printed}`);
  }

  grade(0, 'run', ...ports, '--out', 'out', '--', 'python3', join(pack, 'adapters/python/adapter.py'));
  const ofRun = report();
  assert.equal(ofRun.record?.answers[0]?.sha256, sha256Of(join(lab, 'out/replies.jsonl')));
  grade(0, 'check', ...ports, '--out', 'out', 'out/replies.jsonl');
  assert.deepEqual([report().summary, report().implementation], [ofRun.summary, ofRun.implementation]);
  assert.match(grade(2, 'check', '--out', 'out', 'out/report.json').stderr, /would overwrite/);

  assert.match(
    grade(2, 'run', '--out', 'answers/out', '--', 'touch', 'started').stderr,
    /^error: cannot write answers/,
  );
  assert(!existsSync(join(lab, 'started')), 'the adapter ran before --out was checked');
  assert.match(grade(2, 'run', ...ports, '--timeout', '1', '--', 'sleep', '60').stderr, /raise --timeout\n$/);

  exec(lab, ['mkfifo', 'pipe']);
  const child = spawn('python3', [...gradePy, 'check', '--out', 'out', 'pipe'], { cwd: lab });
  const [stderr, ended] = [text(child.stderr), once(child, 'exit')];
  // This returns once grade.py has opened the pipe.
  const pipe = await open(join(lab, 'pipe'), 'w');
  child.kill('SIGINT');
  await pipe.close();
  assert.deepEqual([await stderr, await ended], ['error: interrupted\n', [2, null]]);
  assert.deepEqual(readdirSync(join(lab, 'out')), ['replies.jsonl']);
  return 'grade.py prints the requests of the harness, and its reports hold the record and keep text as text';
};
