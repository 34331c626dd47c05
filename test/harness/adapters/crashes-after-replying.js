import { crash, isVictim, reply, serve } from './fake.js';

serve((request) => {
  reply(request);
  if (isVictim(request)) crash('double free');
});
