// What the fake adapters share. They answer one suite from the reference model, so that only their fault shows.
import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { answer } from '../../../dist/corpus/look-up.js';

export const suite = 'pdsch-antenna-ports';
export const hello = { hello: { protocol: 1, name: 'fake', version: '0.1', suites: [suite] } };

export const line = (message) => `${JSON.stringify(message)}\n`;
export const write = (text) => void process.stdout.write(text);

export const rightReply = ({ id, suite, input }) => {
  const { output } = answer('rel15', suite, input);
  return output ? { id, output } : { id, rejected: true };
};

/** The vector that the faults pick on: pdsch-antenna-ports/type1.len2.cw1.v7. */
export const isVictim = ({ input }) =>
  input.dmrsType === 1 && input.maxLength === 2 && input.codewords === 1 && input.value === 7;

export const crash = (message) => {
  writeSync(2, `${message}\n`);
  process.kill(process.pid, 'SIGSEGV');
};

export const hang = () => {
  for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
};

export const reply = (request) => write(line(rightReply(request)));

export const serve = (onRequest = reply, greeting = line(hello)) =>
  createInterface({ input: process.stdin }).on('line', (text) => {
    const message = JSON.parse(text);
    if (message.hello) write(greeting);
    else onRequest(message);
  });
