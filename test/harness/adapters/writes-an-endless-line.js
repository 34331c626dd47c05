import { isVictim, reply, serve } from './fake.js';

const pour = () => process.stdout.write('x'.repeat(65_536), pour);
let isPouring = false;
serve((request) => {
  if (isPouring) return;
  isPouring = isVictim(request);
  if (isPouring) pour();
  else reply(request);
});
