// The least that a harness in Node can do: start an adapter, pipe ready requests to it, and parse its replies.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';

const adapter = spawn(process.argv[2]);
adapter.stdin.end(readFileSync(0));
let rest = '';
adapter.stdout.setEncoding('utf8').on('data', (chunk) => {
  const lines = (rest + chunk).split('\n');
  rest = lines.pop();
  for (const line of lines) JSON.parse(line);
});
adapter.on('exit', (code) => (process.exitCode = code ?? 1));
