import { crash, isTrigger, reply, serve } from './fake.js';

const noise = `${'noise '.repeat(20_000)}\n`;
let queue = Promise.resolve();
serve((request) => {
  queue = queue.then(async () => {
    await new Promise((resolve) => process.stderr.write(noise, resolve));
    if (isTrigger(request)) process.stderr.write('last words', () => crash(''));
    if (isTrigger(request)) await new Promise(() => undefined);
    reply(request);
  });
});
