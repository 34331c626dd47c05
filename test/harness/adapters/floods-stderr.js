import { crash, isVictim, reply, serve } from './fake.js';

const noise = `${'noise '.repeat(20_000)}\n`;
let queue = Promise.resolve();
serve((request) => {
  queue = queue.then(async () => {
    await new Promise((resolve) => process.stderr.write(noise, resolve));
    if (isVictim(request)) process.stderr.write('last words', () => crash(''));
    if (isVictim(request)) await new Promise(() => undefined);
    reply(request);
  });
});
