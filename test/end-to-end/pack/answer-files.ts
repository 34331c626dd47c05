// grade.py and the harness check the same files, as people and programs write them.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ofGradePy, ofHarness } from '../../../scripts/verify/pack/reports.js';
import { openCorpus } from '../../../src/corpus/corpus.js';
import { checkAnswers, type CheckOptions } from '../../../src/harness/answers/check.js';
import { workbook } from '../../support/workbook.js';
import { exec } from '../support/steps.js';
import { flagsOf } from './adapters.js';

type Options = Pick<CheckOptions, 'suites' | 'only' | 'complete' | 'fields'>;
type Case = readonly [status: number, content: string | Buffer, options?: Options];

type Pilots = { id: string; output: { re: number[] } };

const suites = ['pdsch-antenna-ports'];
const header = 'dmrsType,maxLength,codewords,value,cdmGroupsWithoutData,ports,frontLoadSymbols,rejected';
const id = 'pdsch-antenna-ports/type1.len1.cw1.v11';
const input = { dmrsType: 1, maxLength: 1, codewords: 1, value: 11 };
const output = { cdmGroupsWithoutData: 2, ports: [0, 2], frontLoadSymbols: 1 };

const csv = (...rows: string[]): string => `${[header, ...rows].join('\n')}\n`;
const jsonl = (...rows: object[]): string => rows.map((row) => `${JSON.stringify(row)}\n`).join('');
const plain = csv('1,1,1,11,2,[0 2],1,', '1,1,1,12,,,,true');
const hello = (fields: object): object => ({ hello: { protocol: 1, name: 'mine', suites, fields } });

const rightRows = [
  'type1,len1,1,0x0B,2.0,"{0,2}",len1,FALSE',
  "1,1,1,4'b1011,2,{0,2},1,0",
  '1,1,1,10,2,0-3,1,NA',
  '1,1,1,1E+00,1,[1],1,',
  '1,1,1,11,2,1000 1002,1,',
  '1,1,1,12,Reserved,reserved,,',
  '1,1,1,12,0,[],0,WAHR',
  ' 1 , 1 , 1 , 11 , 2 , "0;2" , 1 ',
];
const wrongRows = [
  '1,1,1,11,2,[2 0],1,',
  '1,1,1,11,,,,',
  '1,1,1,11,2,[0 2],,',
  '1,1,1,12,,,,false',
  '1,1,1,11,2,[0 1002],1,',
];
const unreadableRows = [
  '1,1,1,0100,2,[1],1,',
  '1,1,1,11,2,3-Jan,1,',
  '1,1,1,11,2,46025,1,',
  '1,1,1,11,2,0,2,1,false',
  '1,1,1,11,2,"0 2,1,',
  '1,1,1,11,Reserved,[0 2],1,',
  '1,1,1,11,two,[0 2],1,',
  '1,1,1,11,2,[0 2],1,perhaps',
  '1,1,1,12,",,,1\n1,1,1,11,",,,1',
  '3,1,1,11,2,[0 2],1,',
  ',1,1,11,2,[0 2],1,',
];

const right = [1, 1, 1, 11, 2, '0,2', 1];
const error = { xml: ' t="e"><v>#N/A</v>' };
const sheet = (row: unknown[], merged = 'J9:J10'): Buffer =>
  Buffer.from(workbook({ Only: [[...header.split(','), 'note'], row, right] }, `<mergeCell ref="${merged}"/>`));

const cases: readonly Case[] = [
  [0, csv(...rightRows)],
  [1, csv(...wrongRows)],
  ...unreadableRows.map((row): Case => [2, csv(row)]),
  [0, Buffer.from(`\uFEFF${plain.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
  [0, Buffer.from(`Prüfung\n\n${plain.replaceAll(',', ';')}${plain.replaceAll(',', ';')}`, 'latin1')],
  [0, `sep=|\n${plain.replace('dmrsType', 'DMRS Type').replaceAll(',', '|')}`],
  [0, `id,cdmGroupsWithoutData,ports_1,ports_2,ports_3,frontLoadSymbols,note\n${id},2,0,2,,1,mine\n`, {}],
  [0, `id,cdmGroupsWithoutData,portsMask,frontLoadSymbols\n${id},2,0b101,1\n`],
  [2, `id,ports,Ports\n${id},1,1\n`],
  [2, plain.replace('rejected', 'twoTci')],
  [1, plain, { suites, complete: true }],
  [0, plain, { suites, only: 'invalid' }],
  [2, plain, { suites: [...suites, 'ptrs-symbols'] }],
  [2, plain, {}],
  [2, `1,1,1,11,2,[0 3],1,\n${plain}`],
  [0, `\uFEFF${plain}\uFEFF${plain}`],
  [1, 'startSymbol,length,dmrsSymbols,timeDensity,symbols\n0,1,0,1,\n', { suites: ['ptrs-symbols'] }],
  [0, sheet([...right, null, error])],
  [0, sheet([...right, null, 'note'], 'I2:I3')],
  [0, sheet(right.with(3, 10.999999999999998))],
  [2, sheet([...right, error])],
  [2, sheet([...right, { xml: ' t="str"><f>A1</f>' }])],
  [2, sheet(right, 'B2:B3')],
  [2, csv()],
  [2, ''],
  [2, 'a,b\n1,2\n'],
  [
    0,
    JSON.stringify(
      [
        { input, output },
        { ...input, ...output },
      ],
      undefined,
      2,
    ),
  ],
  [0, jsonl({ Input: { ...input, dmrsType: 'type1', dmrsTypeEnh: 0 }, output: { ...output, ports: '[0 2]' } })],
  [0, jsonl(hello({ 'pdsch-antenna-ports': ['ports'] }), { id, output: { portsMask: 5 } }), {}],
  [0, jsonl({ id, output: { ports: [0, 2] } }), { suites, fields: ['ports'] }],
  [
    1,
    jsonl(
      { id, output: { ports: [0, 2] } },
      { id, output: { ...output, frontLoadSymbols: true } },
      { id },
      { id, error: 'no' },
    ),
  ],
  [2, jsonl(hello({ 'pdsch-antenna-ports': 'ports' }), { id, output })],
  [2, jsonl({ id, unsupported: true })],
  [2, jsonl({ id, input: { value: 10 }, output })],
  [2, jsonl({ input: { ...input, dmrsTypeEnhanced: true }, output })],
  [2, jsonl({ input, output }).slice(0, -5)],
];

/** The grids of the pack's numpy example: as it writes them, as raw samples, and with data in an empty CDM group. */
const gridScript = `
import json, numpy as np
rows = [row for row in map(json.loads, open("grids/answers.jsonl")) if "grid" in row]
forms = {
    "fortran.npy": lambda grid, path: np.save(path, np.asfortranarray(grid.astype(">c16"))),
    "raw.bin": lambda grid, path: grid.astype("c8").tofile(path),
    "fixed.bin": lambda grid, path: np.round(grid.astype("c8").view("f4") * 8000).astype("i2").tofile(path),
    "filled.npy": lambda grid, path: np.save(path, np.where(grid == 0, 1, grid)),
    "shifted.npy": lambda grid, path: np.save(path, np.roll(grid, 1, -1)),
    "turned.npy": lambda grid, path: np.save(path, grid.T[None]),
    "spare.bin": lambda grid, path: np.concatenate([grid, 0 * grid]).astype("c8").tofile(path),
    "doubled.npy": lambda grid, path: np.save(path, np.concatenate([grid, grid])),
    "narrow.npy": lambda grid, path: np.save(path, grid[..., :6]),
    "ones.npy": lambda grid, path: np.save(path, np.ones_like(grid)),
}
for form, save in forms.items():
    with open(f"grids/{form}.jsonl", "w") as answers:
        for at, row in enumerate(rows[::4]):
            save(np.load("grids/" + row["grid"]), f"grids/{at}.{form}")
            print(json.dumps(dict(row, grid=f"{at}.{form}")), file=answers)
`;
const gridStatuses = {
  answers: 0,
  'fortran.npy': 0,
  'raw.bin': 0,
  'fixed.bin': 0,
  'filled.npy': 1,
  'shifted.npy': 1,
  'turned.npy': 0,
  'spare.bin': 0,
  'doubled.npy': 1,
  'narrow.npy': 2,
};

const checkOwnMessages = (pack: string): void => {
  const check = (status: number, ...args: string[]): string => {
    const { stdout, stderr } = exec(pack, ['python3', 'grade.py', 'check', ...args, 'answers.txt'], status);
    return stdout + stderr;
  };
  const sequence = { input: { slot: 3, symbol: 5, scramblingId: 12_345, nScid: 1, count: 7 }, rejected: true };
  writeFileSync(join(pack, 'answers.txt'), jsonl({ id, output }, { suite: 'dmrs-sequence', ...sequence }));
  assert.match(
    check(2),
    /NOT GRADED: 1 row with an input outside the pack, the first at answers.txt:2[^]*INCONCLUSIVE/,
  );
  assert.match(check(0, '--skip-outside'), /NOT GRADED: 1 row[^]*PARTIAL +Required/);
  const [pbch] = (JSON.parse(readFileSync(join(pack, 'json/pbch-dmrs.json'), 'utf8')) as { vectors: Pilots[] }).vectors;
  const re = pbch?.output.re.map((part, at) => (at === 100 ? -part : part));
  writeFileSync(join(pack, 'answers.txt'), jsonl({ id: pbch?.id, output: { ...pbch?.output, re } }));
  assert.match(check(1), /\n {2}at +re\[100\]: expected .*\n {2}see +TS 38\.211 /);
  const path = join(pack, 'json/pbch-dmrs.json');
  const vectors = readFileSync(path, 'utf8');
  writeFileSync(path, vectors.replace('"re":[', '"re":[0,'));
  assert.match(check(2, '--skip-outside'), /is not as SHA256SUMS lists it/);
  writeFileSync(path, vectors);
};

export const checkAnswerFiles = async (pack: string, name: string): Promise<string> => {
  const release = openCorpus(name);
  const compare = async (status: number, file: string, options: Options, label: string): Promise<void> => {
    const expected = await ofHarness(checkAnswers({ release, file, ...options }));
    assert.deepEqual({ label, ...ofGradePy(pack, 'check', [...flagsOf(options), file]) }, { label, ...expected });
    assert.deepEqual({ label, status: expected.status }, { label, status });
  };
  for (const [status, content, options = { suites }] of cases) {
    writeFileSync(join(pack, 'answers.txt'), content);
    await compare(status, join(pack, 'answers.txt'), options, String(content));
  }
  writeFileSync(join(pack, `acme.${suites.join()}.csv`), plain);
  await compare(0, join(pack, `acme.${suites.join()}.csv`), {}, 'the suite is in the name');
  for (const suite of release.manifest.suites) {
    await compare(0, join(pack, `csv/${suite.name}.csv`), { suites: [suite.name], complete: true }, suite.name);
  }
  exec(pack, ['python3', '-B', 'adapters/numpy/answer_requests.py', 'requests/pdsch-transmission.jsonl', 'grids']);
  exec(pack, ['python3', '-c', gridScript]);
  const ofGrids: Options = { suites: ['pdsch-transmission'], only: 'valid' };
  for (const [form, status] of Object.entries(gridStatuses)) {
    await compare(status, join(pack, `grids/${form}.jsonl`), ofGrids, form);
  }
  await compare(1, join(pack, 'grids/ones.npy.jsonl'), { ...ofGrids, fields: ['k', 'l'] }, 'ones');
  checkOwnMessages(pack);
  const count = cases.length + 2 + release.manifest.suites.length + Object.keys(gridStatuses).length;
  return `grade.py gives the harness's report on ${count} files, grids included`;
};
