// The least that a Node adapter can do: parse each request and write a reply. It is the baseline for `run`.
import { readFileSync, writeFileSync } from 'node:fs';

const replies = readFileSync(0, 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => {
    const { id, input } = JSON.parse(line);
    return JSON.stringify({ id, output: { ports: [input.value ?? 0], symbols: [input.startSymbol ?? 0] } });
  });
writeFileSync(1, `${replies.join('\n')}\n`);
