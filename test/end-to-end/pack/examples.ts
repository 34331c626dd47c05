import assert from 'node:assert/strict';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src/corpus/paths.js';
import { exec } from '../support/steps.js';
import { compilers } from './read-back.js';

export const icarus = ['iverilog', '-g2012', '-Ireadmemh', '-o', 'bench.vvp'];

export const exampleIn = (guide: string, language: string): string => {
  const example = guide.split(`\`\`\`${language}\n`)[1]?.split('```')[0];
  assert(example, `the guide has no ${language} example`);
  return example;
};

/** The guide's examples run as they are printed, and do not pass, since they answer nothing. */
export const checkGuide = (pack: string): string => {
  const guide = readFileSync(join(pack, 'README.md'), 'utf8');
  for (const language of ['c', 'systemverilog'])
    writeFileSync(join(pack, `guide.${language}`), exampleIn(guide, language));
  for (const compiler of compilers) {
    exec(pack, [...compiler, '-Ic', '-o', 'guide', 'guide.c']);
    assert.match(exec(pack, ['./guide'], 2).stdout, /INCONCLUSIVE/);
  }
  exec(pack, [...icarus, 'guide.systemverilog']);
  assert.match(exec(pack, ['vvp', 'bench.vvp'], 1).stdout, /INCONCLUSIVE/);
  return 'its examples run';
};

const edited = (pack: string, path: string, copy: string, right: string, wrong: string): string => {
  const text = readFileSync(join(pack, path), 'utf8');
  assert(text.includes(right), `${path} has no ${right}`);
  writeFileSync(join(pack, copy), text.replace(right, wrong));
  return copy;
};

const checkCExample = (pack: string): void => {
  const example = 'adapters/pack-headers/ptrs_symbols.c';
  const run = (status: number, right = '', wrong = ''): string => {
    exec(pack, ['cc', '-Ic', '-o', 'example', edited(pack, example, 'example.c', right, wrong)]);
    return exec(pack, ['./example'], status).stdout;
  };
  const withOptions = (status: number, options: string): string => run(status, 'NULL', `&(dmrs_options){${options}}`);
  assert.match(run(0), /^ptrs-symbols: CONFORMS\n/);
  assert.match(
    run(1, 'l_ref = symbol;\n', 'continue;\n'),
    /^FAIL ptrs-symbols\/\S+\n {2}expected {2}symbols=\[[\d ]*\]\n {2}actual {4}symbols=\[[\d ]*\]\n {2}see +TS 38\.211 /,
  );
  assert.match(
    run(1, '> 14) return DMRS_REJECTED', '> 14) return DMRS_ERROR'),
    /CONFORMS, but FAILS on invalid inputs/,
  );
  assert.match(run(1, 'return DMRS_OUTPUT', 'out->symbols_count = 9999; return DMRS_OUTPUT'), /9999 items, more than/);
  assert.match(withOptions(0, '.only = DMRS_ONLY_VALID, .fields = "symbols"'), /\n {2}0 invalid vectors/);
  assert.match(withOptions(2, '.fields = "symbol"'), /options.fields must name outputs/);
};

const checkBenchExample = (pack: string): void => {
  const bench = 'adapters/systemverilog/checking_bench.sv';
  const design = 'adapters/systemverilog/antenna_port_decoder.sv';
  const run = (status: number, ...plusargs: string[]): string =>
    exec(pack, ['vvp', 'bench.vvp', ...plusargs], status).stdout;
  const build = (row: string): unknown =>
    exec(pack, [...icarus, bench, edited(pack, design, 'design.sv', "4'b0101", row)]);
  exec(pack, [...icarus, edited(pack, bench, 'stuck.sv', '#1 clk = 1;', '@(posedge clk);'), design]);
  assert.match(run(1), /ended before the last vector/);
  build("4'b0011");
  assert.match(
    run(1),
    /v11\n {2}expected {2}ports=\[0 2\]\n {2}actual {4}ports=\[0 1\]\n {2}see +TS 38\.212 .*value 11\n/,
  );
  build("4'b0x01");
  assert.match(run(1), /error: X or Z/);
  build("4'b0101");
  assert.match(run(0), /PARTIAL\n.* 25 passed, 0 failed/);
  assert.match(run(0, '+only=valid'), /\n {2}0 invalid vectors/);
  assert.match(run(1, '+complete'), /: FAILS\n/);
  for (const ending of ['hex', 'names.txt']) {
    const path = join(pack, `readmemh/dmrs_pdsch_antenna_ports.${ending}`);
    renameSync(path, `${path}.away`);
    assert.match(run(1), /cannot open readmemh\/dmrs_pdsch_antenna_ports/);
    writeFileSync(path, readFileSync(`${path}.away`).subarray(0, 5000));
    assert.match(run(1), /is cut short/);
    renameSync(`${path}.away`, path);
  }
};

export const checkExamples = (pack: string): string => {
  const listed = (folder: string): string[] =>
    readdirSync(join(folder, 'adapters'), { recursive: true, encoding: 'utf8' })
      .filter((path) => !path.includes('__pycache__'))
      .sort();
  const needsNode = (path: string): boolean => /^(?:javascript|example-phy)/.test(path);
  assert.deepEqual(
    listed(pack),
    listed(packageRoot).filter((path) => !needsNode(path)),
  );
  checkCExample(pack);
  checkBenchExample(pack);
  return 'the C runner and the bench pass a right implementation, and fail it with a mistake or without their files';
};
