import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { packageRoot } from '../../corpus/paths.js';
import { readAdapterReply } from '../answers/adapter-reply.js';
import { askModule, helloOfModule, type ModuleImplementation } from './module-implementation.js';
import { type Adapter, type AdapterSettings, settlesWithin, timedOut } from './adapter.js';
import type { CommandLine } from './child.js';

/** A module file runs in a process of its own: a worker thread would not survive a native addon's segfault. */
export const moduleCommand = (path: string): CommandLine => [
  process.execPath,
  join(packageRoot, 'dist/harness/live/module-host.js'),
  path,
];

/** The loop yields this often, so that timers and signal handlers can run. */
const yieldIntervalMs = 20;

/** An object in this process. A promise that never settles times out; a loop that never ends cannot be stopped. */
export const objectAdapter = (implementation: ModuleImplementation, settings: AdapterSettings): Adapter => ({
  hello: helloOfModule(implementation),
  advance: async (questions) => {
    let nextYield = 0;
    for (const question of questions) {
      if (performance.now() > nextYield) {
        await nextTurn();
        nextYield = performance.now() + yieldIntervalMs;
      }
      if (settings.signal.aborted) return;
      const body = askModule(implementation, question.vector, settings.hello.release);
      if (body instanceof Promise && !(await settlesWithin(body, settings.timeout))) {
        question.reply = { error: timedOut(settings.timeout) };
        question.fault = 'timeout';
        return;
      }
      question.reply = readAdapterReply(body instanceof Promise ? await body : body, question.vector);
    }
  },
  close: () => Promise.resolve([]),
});
