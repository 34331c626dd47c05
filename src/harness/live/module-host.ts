// The adapter process behind `run --module FILE`. Only the harness writes to it, so its input is trusted.
import { createInterface } from 'node:readline';
import { messageOf } from '../../errors.js';
import type { Values } from '../../reference/answer.js';
import { askModule, helloOfModule, loadModuleImplementation } from './module-implementation.js';
import { type HarnessHello, protocolVersion } from '../protocol/messages.js';

type Line = { readonly hello: HarnessHello } | { readonly id: number; readonly suite: string; readonly input: Values };

const write = process.stdout.write.bind(process.stdout);
const send = (message: object): void => void write(`${JSON.stringify(message)}\n`);

// What the module prints must not land in the middle of a reply.
process.stdout.write = process.stderr.write.bind(process.stderr);

const serveModule = async (path: string): Promise<void> => {
  const implementation = await loadModuleImplementation(path);
  let release = '';
  for await (const text of createInterface({ input: process.stdin })) {
    const line = JSON.parse(text) as Line;
    if ('hello' in line) {
      release = line.hello.release;
      send({ hello: { protocol: protocolVersion, ...helloOfModule(implementation) } });
    } else send({ ...(await askModule(implementation, line, release)), id: line.id });
  }
};

// A promise that never settles is a hang for the harness to time, so this process lives as long as the harness does.
const harness = process.ppid;
setInterval(() => process.ppid === harness || process.exit(1), 1000);

// The module sees no arguments, as when any other program imports it.
const [path = ''] = process.argv.splice(2);
await serveModule(path).catch((error: unknown) => send({ error: messageOf(error) }));
write('', () => process.exit());
