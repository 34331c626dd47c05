import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { explainRrc } from '../../../src/rrc/explain.js';
import type { RrcSource } from '../../../src/rrc/read-messages.js';
import type { SharedCheck } from '../main.js';

const rendered = 'commercial-reconfiguration-type2-len2.hex';
const renderings = [['-V'], ['-T', 'json'], ['-T', 'pdml']];

const pipe = (command: string, args: readonly string[], input: string | Buffer): Buffer =>
  execFileSync(command, args, { input, stdio: 'pipe', maxBuffer: 2 ** 26 });

export const check: SharedCheck = (shared) => {
  const folder = join(shared, 'rrc');
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const expected = JSON.parse(read('expected.json')) as Record<string, object>;

  const requireEntry = (name: string, files: RrcSource): void => {
    const entry = expected[name];
    assert(entry, `${name} has no entry in expected.json`);
    const explanation = explainRrc({ files });
    const actual = Object.fromEntries(Object.entries(explanation).filter(([key]) => key in entry));
    assert.deepEqual({ name, ...actual }, { name, ...entry });
    assert.deepEqual(explanation.findings, [], `${name}, which a working network sent, has a forbidden setting`);
  };

  const texts = readdirSync(folder).filter((name) => /\.(?:txt|json)$/.test(name) && name !== 'expected.json');
  assert.deepEqual([...texts, rendered].sort(), Object.keys(expected).sort());
  for (const name of texts) requireEntry(name, join(folder, name));

  const dump = `0000 ${read(rendered).trim().replace(/../g, '$& ')}\n`;
  const capture = pipe('text2pcap', ['-q', '-P', 'nr-rrc.dl.dcch', '-', '-'], dump);
  for (const flags of renderings) {
    // Node's pipes are sockets, which tshark does not read.
    const text = pipe('sh', ['-c', 'cat | tshark -n -r - "$@"', 'sh', ...flags], capture).toString();
    requireEntry(rendered, { name: `tshark ${flags.join(' ')}`, text });
  }
  return `${texts.length} messages and ${renderings.length} renderings by tshark give their entries`;
};
