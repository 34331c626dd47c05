import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { bin, cli, root, scratch } from '../support/cli.js';

const example = join(root, 'examples/rrc-setup.txt');
const text = readFileSync(example, 'utf8');
const saved = (content) => join(scratch({ file: content }), 'file');
const rrc = ['--release', 'rel18', '--rrc', example, '--rrc', 'typeAPosition=2', '--rrc', 'bwpPrbs=24'];

test('explain marks the defaults and draws each row', () => {
  const { status, stdout } = cli(['explain', example, 'dmrs-TypeA-Position=pos2']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/dmrs-Type +type1 \(default\)\n +dmrs-AdditionalPosition +pos1\n/);
  expect(stdout).toMatch(/1 +A +96 +1 +9 +\.-D------D\.\.\.\.\n/);
});

test('explain gives a grant as query does', () => {
  const { stdout } = cli(['explain', example, 'typeAPosition=2', 'dciFormat=1_1', 'timeDomain=0', 'antennaPorts=9']);
  const input =
    'dciFormat=1_1 mappingType=A startSymbol=1 length=13 typeAPosition=2 antennaPorts=9 additionalPosition=1 mcsTable=2';
  expect(stdout).toContain(cli(['query', 'pdsch-grant', ...input.split(' ')]).stdout);
});

test('a forbidden setting exits 1 with its clause and line', () => {
  const { status, stdout } = cli(['explain', saved(text.replace('dmrs-AdditionalPosition pos1', 'maxLength len2'))]);
  expect(status).toBe(1);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(/FORBIDDEN .* line 13\)\. TS 38.214 5.1.6.2/);
});

test('several messages are listed, and exit 2', () => {
  expect(cli(['explain', saved(text + text)])).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/^message=1 +RRCSetup .*line 7\nmessage=2 +RRCSetup .*line 41\n$/),
    stderr: expect.stringContaining('Choose with message=N'),
  });
});

test('run --rrc passes the reference model', () => {
  const { status, stdout } = cli(['run', ...rrc, '--format', 'json', '--', process.execPath, bin, 'serve']);
  expect(stdout).toContain('test values');
  // Two rows, with 12 values and the fallback; then with both scrambling identities, and the whole BWP in each format.
  // The latter are asked three times: whole, as a PDU and of the mapper.
  const total = 2 * 13 + 3 * (2 * 25 + 2);
  expect([status, JSON.parse(stdout).summary]).toMatchObject([0, { total, passed: total }]);
});

test('check --rrc grades the answers to requests --rrc', () => {
  const requests = cli(['requests', ...rrc, '--suite', 'pdsch-grant']);
  expect(requests.stderr).toContain('test values');
  const [, ...replies] = cli(['serve', '--release', 'rel18'], { input: requests.stdout }).stdout.trimEnd().split('\n');
  const { status, stdout } = cli(['check', ...rrc, '--complete', '--format', 'json', saved(replies.join('\n'))]);
  expect([status, JSON.parse(stdout).summary]).toMatchObject([1, { total: 26, passed: 25, failed: 1 }]);
});
