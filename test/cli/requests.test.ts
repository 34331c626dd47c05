import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { cli, scratch } from '../support/cli.js';

// TS 36.211 Table 5.5.2.1.1-1: 8 field values, 4 layers.
const shifts = ['--release', 'lte', '--suite', 'lte-pusch-cyclic-shift'];

const check = (name, text, ...args) =>
  JSON.parse(cli(['check', ...shifts, ...args, '--format', 'json', join(scratch({ [name]: text }), name)]).stdout)
    .summary;

describe('requests', () => {
  test('prints lines that carry no answer, and that serve and check take', () => {
    const { stdout } = cli(['requests', ...shifts, '--format', 'jsonl']);
    expect(JSON.parse(stdout.split('\n')[0])).toEqual({
      id: expect.stringMatching(/^lte-pusch-cyclic-shift\//),
      suite: 'lte-pusch-cyclic-shift',
      input: { field: 0, layer: 0 },
    });
    const replies = cli(['serve', '--release', 'lte'], { input: stdout }).stdout;
    expect(check('replies.jsonl', replies, '--complete')).toMatchObject({ total: 32, passed: 32 });
  });

  test('prints a sheet that check takes once it is filled in', () => {
    const { stdout } = cli(['requests', ...shifts, '--where', 'field=0', '--where', 'layer=0', '--format', 'csv']);
    expect(stdout).toMatch(/^id,field,layer,nDmrs2,occ,rejected\n[^,]+,0,0,,,\n$/);
    expect(check('sheet.csv', stdout.replace(',,,', ',0,[1 1],'))).toMatchObject({ total: 1, passed: 1 });
  });

  test('prints every suite if none is named', () => {
    const suites = new Set(cli(['requests', '--release', 'lte']).stdout.match(/(?<="suite":")[^"]+/g));
    expect([...suites].sort()).toEqual([
      'lte-dmrs-port-parameters',
      'lte-pdsch-antenna-ports',
      'lte-pusch-cyclic-shift',
    ]);
  });

  test.each([
    [[], /--release.*rel15/],
    [['--release', 'lte', '--format', 'csv'], /takes one --suite; choose from .*lte-pusch/],
    [[...shifts, '--only', 'invalid'], /nothing is selected/],
  ])('refuses %j', (args, message) => {
    expect(cli(['requests', ...args])).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });
});
