import { isTrigger, reply, serve } from './fake.js';

const writeMore = () => process.stdout.write('x'.repeat(65_536), writeMore);
let isPouring = false;
serve((request) => {
  if (isPouring) return;
  isPouring = isTrigger(request);
  if (isPouring) writeMore();
  else reply(request);
});
