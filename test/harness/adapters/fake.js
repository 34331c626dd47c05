// What the fake adapters share. They answer from the frozen vectors, so that only their fault shows. The tests start
// them hundreds of times, so they load nothing of the package.
import { readFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';

export const suite = 'pdsch-antenna-ports';
export const hello = { hello: { protocol: 1, name: 'fake', version: '0.1', suites: [suite] } };

export const line = (message) => `${JSON.stringify(message)}\n`;
export const write = (text) => void process.stdout.write(text);

const outputs = ['cdmGroupsWithoutData', 'ports', 'frontLoadSymbols'];
const files = {};

/** For the two antenna-port suites of rel15, whose files hold the inputs after the id and in the order of a request. */
export const rightReply = ({ id, suite, input }) => {
  const text = (files[suite] ??= readFileSync(new URL(`../../../vectors/rel15/${suite}.csv`, import.meta.url), 'utf8'));
  const inputs = `,${Object.values(input).join()},`;
  const start = text.indexOf(inputs) + inputs.length;
  const cells = text.slice(start, text.indexOf('\n', start)).split(',', outputs.length);
  if (cells[0] === '') return { id, rejected: true };
  return {
    id,
    output: Object.fromEntries(cells.map((cell, at) => [outputs[at], JSON.parse(cell.replaceAll(' ', ','))])),
  };
};

/** The vector on which the fake adapters misbehave: pdsch-antenna-ports/type1.len2.cw1.v7. */
export const isTrigger = ({ input }) =>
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
