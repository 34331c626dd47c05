import { expect, test } from '@jest/globals';
import { cli } from '../support/cli.js';

const row = ['pdsch-antenna-ports', 'dmrsType=2', 'maxLength=1', 'codewords=1'];
const json = (args) => JSON.parse(cli([...args, '--format', 'json']).stdout);

test('query gives the answer with its clause, table and row, from the newest release', () => {
  expect(json(['query', ...row, 'value=23'])).toMatchObject({
    release: 'rel19',
    output: { cdmGroupsWithoutData: 2, ports: [0, 2], frontLoadSymbols: 1 },
    source: { clause: 'TS 38.212 7.3.1.2.2', table: '7.3.1.2.2-3', row: 'value 23' },
  });
  expect(cli(['query', ...row, 'value=24'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^rejected +reserved-value/),
  });
});

test('query draws the slot', () => {
  const { stdout } = cli(['query', 'ptrs-symbols', 'startSymbol=0', 'length=5', 'dmrsSymbols=3', 'timeDensity=1']);
  expect(stdout).toMatch(/P +P +P +D +P +\./);
});

test('a PDU ends with the query of its mapper, and both draw the slot', () => {
  const grant = 'dciFormat=1_0 mappingType=A startSymbol=1 length=9 typeAPosition=2 rnti=9 startPrb=0 prbs=1';
  const cell = 'physCellId=1 numerology=1 slot=0 bwpStartPrb=0 bwpPrbs=51';
  const pdu = cli(`query pdsch-pdu ${grant} ${cell}`.split(' ')).stdout;
  const mapped = cli(/^next +(query pdsch-mapper .*)/m.exec(pdu)[1].split(' ')).stdout;
  // TS 38.211 Table 7.4.1.1.2-3, l_d 10 and pos2.
  for (const text of [pdu, mapped]) expect(text).toContain('.  -  D  -  -  -  D  -  -  D  .  .  .  .');
});

test('a suite finds its own release, and a draft is marked', () => {
  const shift = ['query', 'lte-pusch-cyclic-shift', 'field=1', 'layer=0'];
  expect(json(shift)).toMatchObject({ release: 'lte', output: { nDmrs2: 6, occ: [1, -1] } });
  expect(cli([...shift, '--release', 'draft-lte']).stdout).toContain('draft-lte (non-normative)');
});

test('list gives versions, counts and fields', () => {
  const [lte] = json(['list', '--release', 'lte']).releases;
  expect(lte.suites).toContainEqual(expect.objectContaining({ name: 'lte-pusch-cyclic-shift', count: 32 }));
  expect(cli(['list']).stdout).toMatch(/rel17.*\n.*TS 38.212 V17.13.0[^]*draft-rel15 \(non-normative\)/);
  expect(cli(['list', '--suite', 'ptrs-symbols']).stdout).toContain('timeDensity: one of 1, 2, 4');
});

test.each([
  [['query', 'pdsch'], 'unknown suite "pdsch"; choose from pdsch-antenna-ports'],
  [['query', ...row, 'value=1', '--release', 'rel9'], 'unknown release "rel9"; choose from rel15'],
  [['query', ...row, 'value=1', '--release', 'lte'], 'unknown lte suite'],
  [['query', ...row, 'valu=1'], 'field "valu"; choose from dmrsType'],
  [['query', ...row, 'value=x'], 'value: expected an integer'],
  [['query', ...row, 'value=-1'], 'value: expected an integer from 0'],
  [['query', ...row], 'value: expected an integer from 0 to 1023, got nothing'],
  [['query', ...row, 'value=1', 'value=2'], 'given twice'],
  [['query', ...row, '7'], 'expected name=value'],
  [['query', 'ptrs-symbols'], 'needs the fields startSymbol, length'],
  [['list', '--format', 'xml'], 'text, json'],
  [['lsit'], 'unknown command "lsit"; choose from run'],
])('%j exits 2 with one line', (args, cause) => {
  const { status, stdout, stderr } = cli(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(cause);
});
